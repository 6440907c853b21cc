"""Running tests on a copy of the project that holds one fault."""

import contextlib
import os
import shutil
import signal
import subprocess
import sys
from collections.abc import Sequence
from importlib.util import cache_from_source
from pathlib import Path

from .sampling import Fault

_NOT_COPIED = shutil.ignore_patterns(".*", "__pycache__", "*.egg-info", "build", "dist", "out")


class Copy:
    """The project as `folder`/mechcells, which shadows the installed package."""

    def __init__(self, project: Path, folder: Path) -> None:
        self.project, self.root = project, folder / "mechcells"
        shutil.copytree(project, self.root, ignore=_NOT_COPIED)

    def passes(self, tests: Sequence[str], seconds: float | None = None) -> bool:
        """Tests that outlast `seconds` have failed: the fault made an endless loop."""
        run = subprocess.Popen(
            [sys.executable, "-m", "pytest", "-xq", "--tb=no", "-p", "no:cacheprovider", *tests],
            cwd=self.root,
            env=os.environ | {"PYTHONPATH": str(self.root.parent)},
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            start_new_session=True,
        )
        try:
            return run.wait(seconds) == 0
        except subprocess.TimeoutExpired:
            return False
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(run.pid, signal.SIGKILL)  # with any LibreOffice that it started

    def catches(self, fault: Fault, tests: Sequence[str], seconds: float) -> bool:
        path = self.root / fault.path.relative_to(self.project)
        sound = path.read_text(encoding="utf-8")
        try:
            _replace(path, fault.source)
            return not self.passes(tests, seconds)
        finally:
            _replace(path, sound)


def _replace(path: Path, source: str) -> None:
    path.write_text(source, encoding="utf-8")
    # Python would trust its compiled copy of a file of the same size and second.
    Path(cache_from_source(str(path))).unlink(missing_ok=True)
