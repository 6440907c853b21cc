"""The names that docs/python.md promises."""

import subprocess
import sys

import pytest
from mechcells import workbooks

DOCUMENTED = "Case Outcome Problem batch examples export new recalc report template_names".split()


def test_every_documented_name_is_there():
    assert sorted(workbooks.__all__) == DOCUMENTED
    assert [getattr(workbooks, name).__name__ for name in DOCUMENTED] == DOCUMENTED


def test_another_name_is_an_attribute_error():
    with pytest.raises(AttributeError, match="mechcells.workbooks has no recalculate"):
        _ = workbooks.recalculate


def test_recalc_does_not_wait_for_what_other_jobs_load():
    script = "import sys; from mechcells.workbooks import recalc; print(*sys.modules)"
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert not {"typst", "xlsxwriter", "numpy", "scipy"}.intersection(run.stdout.split())
