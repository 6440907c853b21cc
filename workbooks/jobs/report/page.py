"""A report as one HTML file that needs nothing else."""

import base64
from pathlib import Path
from xml.etree import ElementTree

from .document import HEADING, INPUT, Document, Entry, Figure, Line
from .markup import escaped
from .mathematics import MathML

_MATH = MathML()
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"


def _tag(name: str, text: str, kind: str = "") -> str:
    return (
        f'<{name} class="{kind}">{escaped(text)}</{name}>'
        if text and kind
        else f"<{name}>{escaped(text)}</{name}>"
        if text
        else ""
    )


def _badge(verdict: str) -> str:
    return _tag("span", verdict, f"verdict {escaped(verdict.lower())}")


def _width(element: ElementTree.Element) -> float:
    """Roughly, in characters."""
    parts = [len(element.text or "") + (element.tag == "mo") / 2, *map(_width, element)]
    return max(parts) if element.tag == "mfrac" else sum(parts)


def _math(part: str, is_first: bool, is_result: bool) -> str:
    marks = ' class="result"' * is_result
    if (width := _width(ElementTree.fromstring(part))) > 50:  # smaller rather than cut off
        marks += f' style="font-size: clamp(.5em, {150 / width:.2f}cqw, 1em)"'
    equals = "" if is_first else '<mo form="infix">=</mo>'
    return f'<math displaystyle="true"{marks}>{equals}{part}</math>'


def _line(line: Line, is_result: bool) -> str:
    parts = _MATH.parts(line)
    pieces = (
        _math(part, at == 0, is_result and at == len(parts) - 1) for at, part in enumerate(parts)
    )
    return f'<div class="line">{"".join(pieces)}</div>'


def _entry(entry: Entry) -> str:
    if entry.kind == HEADING:
        return _tag("h2", entry.label)
    label, badge, remark = (
        _tag("span", entry.label, "label"),
        _badge(entry.verdict),
        _tag("p", entry.remark, "remark"),
    )
    if entry.kind == INPUT:
        return (
            f'<div class="input"><div>{label}</div>{_line(entry.lines[0], False)}<div>'
            f"{badge}{remark}</div></div>"
        )
    lines = "".join(
        _line(line, line is entry.lines[-1] and not entry.table) for line in entry.lines
    )
    rows = "".join(
        f"<tr>{''.join(f'<td>{escaped(cell)}</td>' for cell in row)}</tr>" for row in entry.table
    )
    table = f'<div class="line"><table>{rows}</table></div>' if rows else ""
    head = f"<header>{label}{badge}{_tag('span', entry.source, 'source')}</header>"
    return f'<section class="{entry.kind}">{head}{lines}{table}{remark}</section>'


def _figure(figure: Figure) -> str:
    kind = "svg+xml" if figure.kind == "svg" else figure.kind
    return (
        f'<img alt="{escaped(figure.description)}" '
        f'src="data:image/{kind};base64,{base64.b64encode(figure.data).decode()}">'
    )


def as_html(document: Document) -> bytes:
    style = Path(__file__).with_name("report.css").read_text(encoding="utf-8")
    block = "".join(
        f"<dt>{escaped(label)}</dt><dd>{escaped(text)}</dd>" for label, text in document.title_block
    )
    parts = [
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">',
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"{_tag('title', document.title)}<style>\n{style}</style></head><body>",
        _tag("h1", document.title) + _tag("p", document.subtitle, "source"),
        *(_tag("p", notice, "notice") for notice in document.notices),
        f"<dl>{block}</dl>",
        *(
            f'<p class="finding">{_badge(verdict)} {escaped(text)}</p>'
            for verdict, text in document.findings
        ),
        *map(_entry, document.entries),
        f"<h2>Figures</h2><figure>{''.join(map(_figure, document.figures))}</figure>"
        * bool(document.figures),
        f"{_tag('footer', document.footer)}</body></html>\n",
    ]
    return "\n".join(parts).encode()
