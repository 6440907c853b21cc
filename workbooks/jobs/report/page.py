"""A report as one HTML file that needs nothing else."""

import base64
from pathlib import Path
from xml.etree import ElementTree

from .document import HEADING, INPUT, Document, Entry, Figure, Line
from .markup import escaped
from .mathematics import MathML

_MATH = MathML()
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
_WIDEST_AT_FULL_SIZE = 50  # characters of an equation


def _tag(name: str, text: str, kind: str = "") -> str:
    """Nothing if there is no text."""
    if not text:
        return ""
    opening = f'{name} class="{escaped(kind)}"' if kind else name
    return f"<{opening}>{escaped(text)}</{name}>"


def _badge(verdict: str) -> str:
    return _tag("span", verdict, f"verdict {verdict.lower()}")


def _width(element: ElementTree.Element) -> float:
    """Roughly, in characters."""
    widths = [_width(child) for child in element]
    if element.tag == "mfrac":
        return max(widths)
    spacing = 0.5 if element.tag == "mo" else 0.0
    return len(element.text or "") + spacing + sum(widths)


def _math(part: str, is_first: bool, is_result: bool) -> str:
    marks = ' class="result"' if is_result else ""
    width = _width(ElementTree.fromstring(part))
    if width > _WIDEST_AT_FULL_SIZE:  # smaller rather than cut off
        marks += f' style="font-size: clamp(.5em, {150 / width:.2f}cqw, 1em)"'
    equals = "" if is_first else '<mo form="infix">=</mo>'
    return f'<math displaystyle="true"{marks}>{equals}{part}</math>'


def _line(line: Line, ends_in_result: bool) -> str:
    parts = _MATH.parts(line)
    pieces = (
        _math(part, is_first=at == 0, is_result=ends_in_result and at == len(parts) - 1)
        for at, part in enumerate(parts)
    )
    return f'<div class="line">{"".join(pieces)}</div>'


def _table(rows: list[list[str]]) -> str:
    if not rows:
        return ""
    lines = []
    for row in rows:
        cells = "".join(f"<td>{escaped(cell)}</td>" for cell in row)
        lines.append(f"<tr>{cells}</tr>")
    return f'<div class="line"><table>{"".join(lines)}</table></div>'


def _entry(entry: Entry) -> str:
    if entry.kind == HEADING:
        return _tag("h2", entry.label)
    label = _tag("span", entry.label, "label")
    badge = _badge(entry.verdict)
    remark = _tag("p", entry.remark, "remark")
    if entry.kind == INPUT:
        [line] = entry.lines
        value = _line(line, ends_in_result=False)
        return f'<div class="input"><div>{label}</div>{value}<div>{badge}{remark}</div></div>'
    *inner, own = entry.lines
    lines = "".join(_line(line, ends_in_result=False) for line in inner)
    lines += _line(own, ends_in_result=not entry.table)
    head = f"<header>{label}{badge}{_tag('span', entry.source, 'source')}</header>"
    return f'<section class="{entry.kind}">{head}{lines}{_table(entry.table)}{remark}</section>'


def _image(figure: Figure) -> str:
    kind = "svg+xml" if figure.kind == "svg" else figure.kind
    data = base64.b64encode(figure.data).decode()
    return f'<img alt="{escaped(figure.description)}" src="data:image/{kind};base64,{data}">'


def _figures(figures: list[Figure]) -> str:
    if not figures:
        return ""
    return f"<h2>Figures</h2><figure>{''.join(map(_image, figures))}</figure>"


def _title_block(fields: list[tuple[str, str]]) -> str:
    items = (f"<dt>{escaped(label)}</dt><dd>{escaped(text)}</dd>" for label, text in fields)
    return f"<dl>{''.join(items)}</dl>"


def _finding(verdict: str, text: str) -> str:
    return f'<p class="finding">{_badge(verdict)} {escaped(text)}</p>'


def as_html(document: Document) -> bytes:
    style = Path(__file__).with_name("report.css").read_text(encoding="utf-8")
    parts = [
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">',
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"{_tag('title', document.title)}<style>\n{style}</style></head><body>",
        _tag("h1", document.title) + _tag("p", document.subtitle, "source"),
        *(_tag("p", notice, "notice") for notice in document.notices),
        _title_block(document.title_block),
        *(_finding(verdict, text) for verdict, text in document.findings),
        *map(_entry, document.entries),
        _figures(document.figures),
        f"{_tag('footer', document.footer)}</body></html>\n",
    ]
    return "\n".join(parts).encode()
