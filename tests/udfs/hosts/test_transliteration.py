import pytest
from mechcells.udfs.hosts.transliteration import spelt_in_ascii


@pytest.mark.parametrize(
    ("text", "spelt"),
    [
        ("plain_text (1)", "plain_text (1)"),
        ("√a²·b³ − c⁴ ≤ 2×d′", "sqrta^2*b^3 - c^4 <= 2xd'"),
        ("⌈a÷b⌉ ≥ 30° ± 1–2", "ceil(a/b) >= 30deg +/- 1-2"),
        ("“Rötscher”, Maß für Stähle", '"Roetscher", Mass fuer Staehle'),
        ("π Δ ϱ ς", "pi delta rho sigma"),
        ("Lamé x₁", "Lame x1"),
        ("軸\ue000", "??"),
    ],
)
def test_symbols_are_spelt_out(text, spelt):
    assert spelt_in_ascii(text) == spelt
