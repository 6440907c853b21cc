"""A report as a PDF. Typst gets it as data, and lays it out by report.typ."""

import json
import re
import tempfile
from pathlib import Path
from typing import Any

from ...files import FileError
from .document import Document
from .markup import printable
from .mathematics import TypstMath

# Typst brings fonts for Latin, Greek and Cyrillic; looking for others takes time.
_OTHER_SCRIPTS = re.compile("[\u0530-\u1dff\u2600-\U0010ffff]")


def _printable(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _printable(item) for key, item in value.items()}
    if isinstance(value, str):
        return printable(value)
    return [_printable(item) for item in value]


def _as_json(document: Document, picture_names: list[str]) -> str:
    notation = TypstMath()
    entries = [
        vars(entry) | {"lines": list(map(notation.parts, entry.lines))}
        for entry in document.entries
    ]
    content = vars(document) | {"entries": entries, "figures": picture_names}
    return json.dumps(_printable(content), ensure_ascii=False)


def as_pdf(document: Document) -> bytes:
    import typst  # slow to load, and a report in HTML does without

    pictures = {f"figure{at}.{one.kind}": one.data for at, one in enumerate(document.figures)}
    data = _as_json(document, list(pictures))
    has_other_scripts = bool(_OTHER_SCRIPTS.search(data))
    layout = Path(__file__).with_name("report.typ").read_bytes()
    with tempfile.TemporaryDirectory() as folder:
        for name, file in {"report.typ": layout, "report.json": data.encode(), **pictures}.items():
            Path(folder, name).write_bytes(file)
        try:
            return typst.compile(
                Path(folder, "report.typ"), ignore_system_fonts=not has_other_scripts
            )
        except typst.TypstError as error:
            raise FileError(f"it cannot be typeset: {' '.join(str(error).split())}") from None
