from mechcells.core.topics.joints import shaft_joints
from support.row_checks import row_tests
from support.rows import EVERY, choices, default, gives, requires, usual

ROWS = [
    # The defaults are the cautious ones of the text's values.
    default(EVERY, centring="inner", safety="3"),
    choices(
        EVERY,
        centring={
            "inner": ["innen", "innenzentriert", "Innenzentrierung"],
            "flank": ["Flanke", "flankenzentriert", "Flankenzentrierung"],
        },
    ),
    # 27 kN at a radius of 20 mm on 6 flanks of 4 × 25 mm, of which 0.75 or 0.9 bear.
    gives(
        "SPLINE_PRESSURE",
        "44 mm; 36 mm; 25 mm; 6; 540 N·m; inner -> 60 MPa",
        "44 mm; 36 mm; 25 mm; 6; 540 N·m; flank -> 50 MPa",
    ),
    gives("SPLINE_HUB_LENGTH", "44 mm; 36 mm; 6; 540 N·m; 60 MPa; inner -> 25 mm"),
    requires(
        "SPLINE_PRESSURE SPLINE_HUB_LENGTH",
        "inner_diameter must be less",
        outer_diameter="38 mm",
        inner_diameter="below 38 mm",
    ),
    usual("SPLINE_ALLOWABLE_CAST_IRON", safety="2 to 3"),
    gives("SPLINE_ALLOWABLE_CAST_IRON", "240 MPa; 2 -> 120 MPa"),
    usual("SPLINE_ALLOWABLE_STEEL", safety="1.5 to 3"),
]
test_rows = row_tests(shaft_joints, ROWS)
