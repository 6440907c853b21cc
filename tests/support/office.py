"""LibreOffice as a real host, in a private profile."""

import os
import re
import shlex
import subprocess
import tempfile
from pathlib import Path
from unittest import mock

import pytest
from mechcells.install.libreoffice import setup
from mechcells.install.libreoffice.programs import find_program, host_environment


class Office:
    def __init__(self):
        if find_program("soffice") is None or find_program("unopkg") is None:
            if os.environ.get("CI"):
                pytest.fail("LibreOffice is missing, and these tests may not skip in CI")
            pytest.skip("LibreOffice is not installed")
        self._temporary = tempfile.TemporaryDirectory(prefix="mechcells-office-")
        self.folder = Path(self._temporary.name)
        self.profile = self.folder / "profile"
        version = self._soffice("--version", profile=self.folder / "probe")
        self.binds_plain_names = int(re.search(r"(\d+)\.", version)[1]) >= 25

    def close(self):
        self._temporary.cleanup()

    def as_user(self):
        """unopkg refuses root a profile, so root runs it as nobody."""
        if not hasattr(os, "geteuid") or os.geteuid():
            return mock.patch.dict(os.environ)
        self.folder.chmod(0o777)
        home, shim = shlex.quote(str(self.folder)), self.folder / "bin" / "unopkg"
        shim.parent.mkdir(exist_ok=True)
        shim.write_text(
            "#!/bin/sh\nfor last; do :; done\n"
            'case "$last" in *.oxt) chmod a+rx "$(dirname "$last")";; esac\n'
            f"cd {home}\nexec setpriv --reuid=nobody --regid=nogroup --clear-groups "
            f"env -i PATH=/usr/bin:/bin HOME={home} {shlex.quote(find_program('unopkg'))} "
            '"$@"\n'
        )
        shim.chmod(0o755)
        return mock.patch.dict(os.environ, PATH=f"{shim.parent}{os.pathsep}{os.environ['PATH']}")

    def install(self):
        with self.as_user():
            setup.install(self.profile)
        return self

    def _soffice(self, *arguments, profile=None):
        place = f"-env:UserInstallation={(profile or self.profile).as_uri()}"
        command = [find_program("soffice"), place, "--headless", *arguments]
        run = subprocess.run(
            command,
            env=host_environment(),
            capture_output=True,
            text=True,
            timeout=900,
            check=True,
        )
        return run.stdout

    def convert(self, paths, folder, kind="xlsx"):
        """Open the files, and save them to `folder`."""
        self._soffice("--convert-to", kind, "--outdir", str(folder), *map(str, paths))
        return [Path(folder, f"{Path(path).stem}.{kind}") for path in paths]
