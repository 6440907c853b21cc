"""CONTRIBUTING.md, followed as it stands in a copy of the project."""

import os
import re
import shutil
import subprocess
import sys

import pytest
from support.books import ROOT

GUIDE = (ROOT / "CONTRIBUTING.md").read_text(encoding="utf-8")
SAMPLES = re.findall(r"`([\w/]+\.py)`:\n\n```(python|diff)\n(.*?)```", GUIDE, re.S)
# The whole suite would double the time of a run. These look at the samples, or at everything.
CONCERNED = (
    "GLAND_RING_LENGTH or GLAND_TRAVEL or stuffing or test_glands or test_completeness or "
    "test_generated or test_layout or test_docs or nothing_released or examples or starter"
)


def side_of(diff, mark):
    return "".join(line[1:] for line in diff.splitlines(keepends=True) if line[0] in (" ", mark))


def replace(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert text.count(old) == 1
    path.write_text(text.replace(old, new), encoding="utf-8")


def add_sample(project, name, kind, code):
    """Unless it is there: a reader may have tried the samples before running this test."""
    path = project / name
    if kind == "diff":
        if side_of(code, "+") not in path.read_text(encoding="utf-8"):
            replace(path, side_of(code, "-"), side_of(code, "+"))
        return
    definition = re.search(r"def \w+\(", code)[0]
    sources = (project / name.partition("/")[0]).rglob("*.py")
    if not any(definition in source.read_text(encoding="utf-8") for source in sources):
        before = path.read_text(encoding="utf-8") + "\n\n" if path.exists() else ""
        path.write_text(before + code, encoding="utf-8")


def python(project, *arguments):
    """With the copy in place of the installed package."""
    environment = os.environ | {"PYTHONPATH": str(project.parent)}
    command = [sys.executable, *arguments]
    return subprocess.run(command, cwd=project, env=environment, capture_output=True, text=True)


def assert_passes(project, *arguments):
    run = python(project, "-m", "pytest", "-q", *arguments)
    assert run.returncode == 0, run.stdout[-4000:]


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    copy = tmp_path_factory.mktemp("contributor") / "mechcells"
    left_out = shutil.ignore_patterns(".*", "*.egg-info", "__pycache__", "build", "dist", "out")
    shutil.copytree(ROOT, copy, ignore=left_out)
    assert len(SAMPLES) == GUIDE.count("```") // 2
    for name, kind, code in SAMPLES:
        add_sample(copy, name, kind, code)
    rebuild = python(copy, "tools/rebuild.py")
    assert rebuild.returncode == 0, rebuild.stderr
    return copy


def test_the_suite_passes_with_the_samples(project):
    assert_passes(project, "--ignore=tests/contributing", "-k", CONCERNED)


def test_the_samples_reach_every_host_and_export(project):
    assert_passes(project, "tests/contributing/with_samples.py")


@pytest.mark.parametrize(
    ("old", "new", "is_break"),
    [
        ("reserve: Length = 0", "reserve: Length = 0.002", False),
        ("factor: Ratio = 3, *, reserve", "factor: Ratio = 2, *, reserve", True),
        ("factor: Ratio = 3, *, reserve", "factor: Ratio = 3, reserve", True),
    ],
    ids=["an unreleased default", "a released default", "an argument before units"],
)
def test_only_what_was_released_is_frozen(project, old, new, is_break):
    source = project / "core" / "topics" / "seals" / "glands.py"
    replace(source, old, new)
    try:
        run = python(project, "-B", "-m", "pytest", "-q", "tests/release", "-k", "nothing_released")
    finally:
        replace(source, new, old)
    assert run.returncode == is_break
    assert ("GLAND_TRAVEL" in run.stdout) == is_break
