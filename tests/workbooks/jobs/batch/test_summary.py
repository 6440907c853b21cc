import codecs

import openpyxl
import pytest
from mechcells.udfs import CellError
from mechcells.workbooks.jobs.batch.summary import summary_in


def summarised(folder, values, headings=("a",), from_template=()):
    """The lines of the .csv, and the sheet."""
    with summary_in(folder, headings) as summary:
        summary.add(values, from_template)
    lines = (folder / "summary.csv").read_text(encoding="utf-8-sig").splitlines()
    return lines, openpyxl.load_workbook(folder / "summary.xlsx")["Summary"]


def test_the_csv_is_marked_as_utf_8_and_has_commas_and_decimal_points(tmp_path):
    summarised(tmp_path, ["Öl, warm", 0.1 + 0.2, -1 / 3, 2.0, None, 7], ["μ"])
    text = 'μ\r\n"Öl, warm",0.3,-0.333333333333333,2,,7\r\n'
    assert (tmp_path / "summary.csv").read_bytes() == codecs.BOM_UTF8 + text.encode()


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-A1", "@SUM(A1)", " =1"])
def test_no_spreadsheet_runs_a_text(tmp_path, text):
    lines, sheet = summarised(tmp_path, [text], [text])
    assert lines == [f"'{text}", f"'{text}"]
    assert [(cell.value, cell.data_type) for cell in sheet["A"]] == [(text, "s"), (text, "s")]


@pytest.mark.parametrize("from_template", [(), range(7)])
def test_the_workbook_keeps_each_values_type(tmp_path, from_template):
    values = [1.5, True, CellError("#NUM!"), "#NUM!", "", None, "a\x07b"]
    _, sheet = summarised(tmp_path, values, from_template=from_template)
    assert [cell.value for cell in sheet[2]] == [1.5, True, "#NUM!", "#NUM!", None, None, "a b"]
    assert "".join(cell.data_type for cell in sheet[2]) == "nbesnns"


def test_headings_are_bold_and_stay_in_view_and_template_values_are_italic(tmp_path):
    _, sheet = summarised(tmp_path, ["x", 1.0, 2.0, "y"], ["a", "b", "c", "d"], {1, 3})
    assert all(cell.font.bold for cell in sheet[1])
    assert sheet.freeze_panes == "B2"
    assert [bool(cell.font.italic) for cell in sheet[2]] == [False, True, False, True]
    assert sheet["B2"].font.size == sheet["C2"].font.size


def test_a_column_is_as_wide_as_its_heading_within_limits(tmp_path):
    _, sheet = summarised(tmp_path, [], ["a", "b" * 20, "c" * 100])
    assert [sheet.column_dimensions[letter].width for letter in "ABC"] == [14, 23, 60]


def test_an_interrupted_run_writes_no_summary_and_leaves_no_draft(tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    with pytest.raises(KeyboardInterrupt), summary_in(tmp_path, ["a"]) as summary:
        summary.add([1.0])
        raise KeyboardInterrupt
    assert list(tmp_path.iterdir()) == []
