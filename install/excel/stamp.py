"""What an add-in was built from. It also tells ours from another file of the same name."""

import json
import re
import zipfile
from importlib import metadata
from pathlib import Path
from typing import NamedTuple

from ...core import __version__

STAMP_PART = "docProps/core.xml"
_MOST_BYTES_READ = 100_000  # the file may be anyone's


class Stamp(NamedTuple):
    mechcells: str
    xlwings: str
    interpreter: str

    def xml(self) -> str:
        # Escaped as JSON, so that reading it back needs no XML parser.
        keywords = json.dumps(self._asdict()).replace("&", "\\u0026")
        return (
            '<?xml version="1.0" encoding="UTF-8" standalone="yes"?><cp:coreProperties '
            'xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties" '
            'xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>mechcells</dc:title>'
            f"<cp:keywords>{keywords}</cp:keywords></cp:coreProperties>"
        )


def current_stamp(interpreter: str) -> Stamp:
    return Stamp(__version__, metadata.version("xlwings"), interpreter)


def read_stamp(path: Path) -> Stamp | None:
    try:
        with zipfile.ZipFile(path) as archive, archive.open(STAMP_PART) as part:
            found = re.search(rb"<cp:keywords>(.*?)</cp:keywords>", part.read(_MOST_BYTES_READ))
        fields = json.loads(found[1]) if found else {}
        return Stamp(*(str(fields[name]) for name in Stamp._fields))
    except (OSError, zipfile.BadZipFile, KeyError, ValueError, TypeError):
        return None
