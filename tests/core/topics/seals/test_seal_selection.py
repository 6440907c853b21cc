import pytest
from mechcells import core
from mechcells.core.topics.seals import seal_selection
from support.limits import Sides
from support.row_checks import row_tests
from support.rows import EVERY, advises, allowed, choices, gives

NO_STATED_PRESSURE = "states no pressure limit"

ROWS = [
    allowed(EVERY, velocity="at least 0"),
    choices(
        EVERY,
        seal={
            "plain bush": ["Führungsbüchse"],
            "leather cup": ["leather", "Leder", "Lederstulp", "Stulp", "Manschette"],
            "hemp": ["Hanf"],
            "cotton": ["Baumwolle"],
            "white metal": ["Weißmetall"],
            "cooled white metal": ["Weißmetall gekühlt"],
            "cast-iron rings": ["cast iron", "Gusseisen", "Gusseisenringe"],
        },
        medium={
            "liquid": ["water", "oil", "Flüssigkeit", "Wasser", "Öl"],
            "steam": ["Dampf"],
            "gas": ["air", "Luft"],
        },
    ),
    # Each seal at all of Rötscher's limits, and just past each. Where he states none, far out.
    gives(
        "SEAL_VERDICT",
        # The bush is lined with white metal, and he calls it fit for high speeds.
        "plain bush; liquid; 6 at; 190 °C; 1000 m/s -> within limits",
        "plain bush; liquid; 6.01 at; 190 °C; 1 m/s -> pressure too high",
        "plain bush; liquid; 6 at; 190.1 °C; 1 m/s -> too hot",
        "plain bush; steam; 1 at; 20 °C; 1 m/s -> for liquids only",
        "leather cup; liquid; 5600 at; 40 °C; 1 m/s -> within limits",
        "leather cup; liquid; 5600.1 at; 40 °C; 1 m/s -> pressure too high",
        "leather cup; liquid; 5600 at; 40.1 °C; 1 m/s -> too hot",
        "leather cup; liquid; 5600 at; 40 °C; 1.01 m/s -> too fast",
        "leather cup; gas; 1 at; 20 °C; 1 m/s -> for liquids only",
        "hemp; steam; 7 at; 170 °C; 1000 m/s -> within limits",
        "hemp; steam; 7.01 at; 170 °C; 1 m/s -> pressure too high",
        "hemp; steam; 7 at; 170.1 °C; 1 m/s -> too hot",
        "cotton; gas; 10 at; 183 °C; 1000 m/s -> within limits",
        "cotton; gas; 10.01 at; 183 °C; 1 m/s -> pressure too high",
        "cotton; gas; 10 at; 183.1 °C; 1 m/s -> too hot",
        # His lowest melting point, and the least that cooling adds to it, 50 K.
        "white metal; steam; 1e6 at; 190 °C; 1000 m/s -> within limits",
        "white metal; steam; 1 at; 190.1 °C; 1 m/s -> too hot",
        "cooled white metal; steam; 1e6 at; 240 °C; 1000 m/s -> within limits",
        "cooled white metal; steam; 1 at; 240.1 °C; 1 m/s -> too hot",
        # Proell's packing.
        "cast-iron rings; steam; 1e6 at; 350 °C; 1000 m/s -> within limits",
        "cast-iron rings; steam; 1 at; 350.1 °C; 1 m/s -> too hot",
    ),
    # Of several faults, the medium is named first, then pressure, temperature and speed.
    gives(
        "SEAL_VERDICT",
        "leather cup; gas; 6000 at; 50 °C; 2 m/s -> for liquids only",
        "leather cup; liquid; 6000 at; 50 °C; 2 m/s -> pressure too high",
        "leather cup; liquid; 100 at; 50 °C; 2 m/s -> too hot",
    ),
    # The waterworks engine's metal packing bears 12 at.
    advises("SEAL_VERDICT", NO_STATED_PRESSURE, seal="white metal", pressure="at most 12 at"),
    advises("SEAL_SELECT", NO_STATED_PRESSURE, pressure="at most 12 at"),
    advises(
        "SEAL_VERDICT",
        NO_STATED_PRESSURE,
        pressure="100 at",
        seal=Sides(inside="leather cup", outside="cast-iron rings"),
    ),
    gives(
        "SEAL_SELECT",
        "liquid; 1 at; 20 °C; 0.5 m/s -> plain bush, leather cup, hemp, cotton, white metal, "
        "cooled white metal, cast-iron rings",
        "gas; 8 at; 20 °C; 0.5 m/s -> cotton, white metal, cooled white metal, cast-iron rings",
        "steam; 12 at; 300 °C; 2 m/s -> cast-iron rings",
        "steam; 12 at; 351 °C; 2 m/s -> none",
    ),
]
test_rows = row_tests(seal_selection, ROWS)


@pytest.mark.parametrize(("seal", "gauge_at"), [("hemp", 7), ("cotton", 10)])
def test_a_soft_packing_bears_saturated_steam_at_its_pressure_limit(seal, gauge_at):
    """The source states only the pressure; this is the project's rule for the temperature."""
    import chemicals

    pressure = gauge_at * 98066.5
    saturated = chemicals.Tsat_IAPWS(pressure + 101325)
    assert core.seal_verdict(seal, "steam", pressure, saturated - 0.5, 1) == "within limits"
    assert core.seal_verdict(seal, "steam", pressure, saturated + 0.5, 1) == "too hot"
