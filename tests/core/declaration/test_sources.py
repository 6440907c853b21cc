from mechcells.core.declaration.sources import reuleaux, roetscher


def test_a_citation_names_author_equations_and_place():
    assert reuleaux(254) == "Reuleaux (254)"
    assert roetscher(167, "249d", place="table 96") == "Rötscher (167), (249d), table 96"
    assert roetscher(place="table 96") == "Rötscher, table 96"
