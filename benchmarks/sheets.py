"""Recalculating and filling workbooks, against LibreOffice with our extension."""

import math
import tempfile
from collections.abc import Iterator
from pathlib import Path

import openpyxl
from mechcells.workbooks import export, new
from support.books import named_values
from support.office import Office
from timing import MECHCELLS, Result, best_of, run


def _for_office(office: Office, path: Path) -> Path:
    if office.binds_plain_names:
        return path
    export(path, path.with_stem("old"), "libreoffice")
    return path.with_stem("old")


def _calls(path: Path, count: int) -> Path:
    workbook = openpyxl.Workbook(write_only=True)
    sheet = workbook.create_sheet()
    for row in range(1, count + 1):
        sheet.append(
            [140 + row / 1000, 100, 1 + row % 50, f"=GLAND_BOLT_FORCE(A{row},B{row},C{row})"]
        )
    workbook.save(path)
    return path


def recalc() -> Iterator[Result]:
    office = Office().install()
    with tempfile.TemporaryDirectory() as name:
        folder, peaks = Path(name), []
        small, large = (_calls(folder / f"{count}.xlsx", count) for count in (10_000, 100_000))
        theirs = _for_office(office, small)
        ours, peer, tenfold = best_of(
            5,
            lambda: run(MECHCELLS, "recalc", small, "-o", folder / "a.xlsx"),
            lambda: office.convert([theirs], folder / "out"),
            lambda: peaks.append(run(MECHCELLS, "recalc", large, "-o", folder / "b.xlsx")),
        )
        results = (
            openpyxl.load_workbook(path, data_only=True).active["D10000"].value
            for path in (folder / "a.xlsx", folder / "out" / theirs.name)
        )
        assert math.isclose(*results)
    office.close()
    yield Result("`recalc` of 10,000 calls", "LibreOffice with our extension", ours, peer, 0.7)
    yield Result("`recalc` of 100,000 calls", "our own 10,000", tenfold, ours, 11)
    yield Result("its memory", "the limit", max(peaks), 500, 1, "MB")


def batch() -> Iterator[Result]:
    office = Office().install()
    with tempfile.TemporaryDirectory() as name:
        folder, peaks = Path(name), []
        new("cup-seal", template := folder / "template.xlsx")
        theirs = _for_office(office, template)

        def ours(count: int) -> None:
            (folder / "cases.csv").write_text(
                "pressure\n" + "".join(f"{50 + at / 100}\n" for at in range(count))
            )
            peaks.append(
                run(
                    MECHCELLS,
                    "batch",
                    template,
                    folder / "cases.csv",
                    "-o",
                    folder / f"ours-{count}",
                )
            )

        def peer() -> None:
            workbook = openpyxl.load_workbook(theirs)
            [(sheet, cell)] = workbook.defined_names["pressure"].destinations
            paths = [folder / f"{at}.xlsx" for at in range(1000)]
            for at, path in enumerate(paths):
                workbook[sheet][cell.replace("$", "")] = 50 + at / 100
                workbook.save(path)
            # One run converts no more than 247 files.
            for start in range(0, len(paths), 200):
                office.convert(paths[start : start + 200], folder / "peer")

        own, other = best_of(1, lambda: ours(1000), peer)
        last = (
            named_values(folder / path)["friction"]
            for path in ("ours-1000/case-1000.xlsx", "peer/999.xlsx")
        )
        assert math.isclose(*last)
        ours(4000)
    office.close()
    yield Result("`batch` of 1,000 cases", "openpyxl and LibreOffice", own, other, 1 / 10)
    yield Result("memory for 4,000 cases", "that for 1,000", peaks[1], peaks[0], 1.1, "MB")
