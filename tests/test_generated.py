"""What is committed equals what `python tools/rebuild.py` writes."""

import re
from xml.etree.ElementTree import canonicalize

import pytest
import rebuild
import valve_validation
from support.books import BUILT, ROOT, close_to, parts_of, values_of

STALE = "stale: run python tools/rebuild.py"


def structure(path):
    """Without the numbers' last digits, and whatever else depends on the libraries' versions."""
    return {
        name: data
        if name.endswith(".png")
        else re.sub("<v>[^<]*</v>", "", canonicalize(data.decode()))
        for name, data in parts_of(path).items()
        if name.startswith("xl/") and "theme" not in name
    }


def test_built_workbooks_are_current(tmp_path):
    rebuild.write_workbooks(tmp_path)
    assert {path.name for path in BUILT.glob("*.xlsx")} == {
        path.name for path in tmp_path.iterdir()
    }, STALE
    for fresh in tmp_path.iterdir():
        assert structure(BUILT / fresh.name) == structure(fresh), f"{fresh.name} is {STALE}"
        assert values_of(BUILT / fresh.name) == close_to(values_of(fresh), rel=1e-4), (
            f"{fresh.name} is {STALE}"
        )


def test_generated_texts_are_current():
    fresh = rebuild.texts()
    assert set(rebuild.REFERENCE.rglob("*.md")) <= set(fresh), STALE
    for path, text in fresh.items():
        assert path.exists(), f"{path.name} is {STALE}"
        assert path.read_text(encoding="utf-8") == text, f"{path.name} is {STALE}"


def test_published_valve_errors_are_current():
    assert valve_validation.error_table() in (ROOT / "docs" / "valve-motion.md").read_text(
        encoding="utf-8"
    )


@pytest.mark.parametrize(
    "page", [*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md")], ids=lambda page: page.name
)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\(([^)#:]+)[)#]", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []
