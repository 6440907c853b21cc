import os

import pytest
from mechcells.workbooks.formulas.addresses import Address
from mechcells.workbooks.jobs.batch.case_row import CaseRow
from mechcells.workbooks.jobs.batch.worker import CaseTask, Worker
from support.books import values_of
from support.cases import book_bytes

ROD, BORE = Address("Sheet1", 1, 2), Address("Sheet1", 3, 2)
TEMPLATE = book_bytes({"B1": 100, "B3": "=GLAND_BORE(B1,20)"}, {"bore": "Sheet1!B3"})


def task(path, values, faults=()):
    return CaseTask(CaseRow(2, "", [], values, list(faults)), path)


def test_a_case_leaves_nothing_behind_for_the_next(tmp_path):
    worker = Worker(TEMPLATE, [BORE, ROD], ())
    first = worker(task(tmp_path / "a.xlsx", {ROD: 50.0}))
    assert (first.values, first.fault) == (pytest.approx([90, 50]), "")
    assert first.outcome.values == pytest.approx({"bore": 90})
    assert values_of(tmp_path / "a.xlsx")["B3"] == pytest.approx(90)
    assert worker(task(tmp_path / "b.xlsx", {})).values == pytest.approx([140, 100])
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.xlsx", "b.xlsx"]


def test_a_bad_row_is_not_written(tmp_path):
    computed = Worker(TEMPLATE, [BORE], ())(task(tmp_path / "a.xlsx", {}, ["one", "two"]))
    assert (computed.values, computed.fault) == ([], "one; two")
    assert list(tmp_path.iterdir()) == []


def test_a_file_that_cannot_be_written_fails_its_case_only(tmp_path):
    (tmp_path / "a.xlsx").mkdir()
    assert "cannot write" in Worker(TEMPLATE, [BORE], ())(task(tmp_path / "a.xlsx", {})).fault


def test_a_report_shows_its_own_case_and_nothing_waits_for_the_disk(tmp_path, monkeypatch):
    waits = []
    monkeypatch.setattr(os, "fsync", waits.append)
    Worker(TEMPLATE, [], ["html"])(task(tmp_path / "rod 1.5.xlsx", {ROD: 731.0}))
    page = (tmp_path / "rod 1.5.html").read_text(encoding="utf-8")
    assert "771" in page
    assert "rod 1.5.xlsx" in page
    assert waits == []
