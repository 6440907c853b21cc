"""Small workbooks for tests, and reading workbooks with openpyxl."""

import csv
import re
import zipfile
from pathlib import Path

import openpyxl
import pytest
from openpyxl.workbook.defined_name import DefinedName

ROOT = Path(__file__).parents[2]
BUILT = ROOT / "workbooks" / "built"

# `right` is given where the printed result is not met: it is worked out from the book's operands.
with (ROOT / "tests" / "workbooks" / "printed_results.csv").open(encoding="utf-8") as file:
    PRINTED = list(csv.DictReader(file))


def write_book(path, cells, names=None, **other_sheets):
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for title, content in {"Sheet1": cells, **other_sheets}.items():
        sheet = workbook.create_sheet(title)
        for address, value in content.items():
            sheet[address] = value
    for name, text in (names or {}).items():
        workbook.defined_names[name] = DefinedName(name, attr_text=text)
    workbook.save(path)
    return path


def parts_of(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def write_parts(path, parts):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
    return path


def patch_part(path, part, old, new):
    parts = parts_of(path)
    assert old.encode() in parts[part]
    return write_parts(path, parts | {part: parts[part].replace(old.encode(), new.encode(), 1)})


def with_rows(path, rows):
    """A workbook whose sheet holds this XML, for what only a spreadsheet program writes."""
    parts = parts_of(write_book(path, {"A1": 1}))
    sheet = parts["xl/worksheets/sheet1.xml"].decode()
    sheet = re.sub("<sheetData>.*</sheetData>", lambda _: f"<sheetData>{rows}</sheetData>", sheet)
    return write_parts(path, parts | {"xl/worksheets/sheet1.xml": sheet.encode()})


def without_values(source, target):
    """A host keeps stored values when it loads a file, which would prove nothing."""
    workbook = openpyxl.load_workbook(source)
    for sheet in workbook:
        for anchor, area in sheet.array_formulae.items():
            for cell in (
                cell for row in sheet[area if ":" in area else f"{area}:{area}"] for cell in row
            ):
                if cell.coordinate != anchor:
                    cell.value = None
    workbook.save(target)
    return target


def values_of(path):
    """The stored values by `Sheet!A1`; those of the first sheet also by `A1`."""
    workbook = openpyxl.load_workbook(path, data_only=True)
    found = {}
    for sheet in workbook:
        for cell in (
            cell for row in sheet.iter_rows() for cell in row if cell.value not in (None, "")
        ):
            found[f"{sheet.title}!{cell.coordinate}"] = cell.value
            if sheet is workbook.worksheets[0]:
                found[cell.coordinate] = cell.value
    return found


def named_values(path):
    workbook = openpyxl.load_workbook(path, data_only=True)
    return {
        name: workbook[sheet][cell.replace("$", "")].value
        for name, defined in workbook.defined_names.items()
        for sheet, cell in defined.destinations
    }


def close_to(values, rel=1e-9):
    """For comparing dicts of numbers and texts."""
    return {
        key: pytest.approx(value, rel=rel, abs=1e-14) if type(value) in (int, float) else value
        for key, value in values.items()
    }
