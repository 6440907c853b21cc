import os
from pathlib import Path

import pytest
from mechcells.workbooks.jobs.batch.file_names import free_stem, safe_stem, with_paths
from support.cases import table


def file_names(text, sources=()):
    return [task.path.name for task in with_paths(table(text), Path("out"), ".xlsx", sources)]


@pytest.mark.parametrize(
    ("name", "stem"),
    [
        ("Ölpresse 2.5+1-a", "Ölpresse 2.5+1-a"),
        ("../up", "__up"),
        ('a\\b:c*d?e"f<g>h|i', "a_b_c_d_e_f_g_h_i"),
        (".hidden. ", "hidden"),
        ("-rf", "rf"),
        (". -", "case"),
        ("x" * 60, "x" * 60),
        ("x" * 61, "x" * 60),
        ("con", "_con"),
        ("LPT1.old", "_LPT1.old"),
        ("COM²", "_COM²"),
        ("console", "console"),
    ],
)
def test_a_stem_is_allowed_on_every_system(name, stem):
    assert safe_stem(name) == stem


def test_letters_that_the_file_system_lacks_are_spelt_out(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(os, "fsencode", lambda name: name.encode("ascii"))
        stem = safe_stem("Größe")
    assert stem == "Groesse"


def test_equal_names_are_numbered_whatever_their_letter_case():
    names = file_names("case,mu\nTwice,1\nTWICE,1\ntwice,1\nSummary,1\nown,1\n", [Path("Own.csv")])
    stems = ["Twice", "TWICE-2", "twice-3", "Summary-2", "own-2"]
    assert names == [f"{stem}.xlsx" for stem in stems]


def test_after_twenty_copies_the_number_skips_ahead():
    others = {f"other {number}" for number in range(100)}
    taken = others | {"a"} | {f"a-{copy}" for copy in range(2, 21)}
    assert free_stem("a", taken) == "a-21"
    assert free_stem("a", taken | {"a-21"}) == "a-121"
    assert free_stem("a", taken | {"a-21", "a-122"}) == "a-123"


@pytest.mark.parametrize(
    ("count", "first", "last"), [(9, "case-1", "case-9"), (10, "case-01", "case-10")]
)
def test_unnamed_cases_sort_in_the_tables_order(count, first, last):
    names = file_names("mu\n" + "0.1\n" * count)
    assert (names[0], names[-1]) == (f"{first}.xlsx", f"{last}.xlsx")
