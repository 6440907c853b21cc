"""Which cell styles show a number as a date or a time."""

import re
from xml.etree.ElementTree import Element

# The formats that ECMA-376 (part 1, 18.8.30) builds in, with the East Asian ones.
_BUILT_IN_DATES = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')
_DATE_PART = re.compile("[dmyhs]", re.IGNORECASE)


def _is_date_format(code: str) -> bool:
    return _DATE_PART.search(_LITERALS.sub("", code)) is not None


def read_date_styles(stylesheet: Element) -> set[int]:
    is_date: dict[str | None, bool] = {str(number): True for number in _BUILT_IN_DATES}
    for own in stylesheet.iterfind("{*}numFmts/{*}numFmt"):
        is_date[own.get("numFmtId")] = _is_date_format(own.get("formatCode", ""))
    styles = stylesheet.iterfind("{*}cellXfs/{*}xf")
    return {index for index, style in enumerate(styles) if is_date.get(style.get("numFmtId"))}
