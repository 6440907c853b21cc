"""Built-in functions that the engine computes differently from Excel: mended, or refused."""

import math
import operator
import re
from collections.abc import Callable
from typing import Any

from ...udfs.cells import CellError, broadcast, flatten
from ...udfs.literals import at_15_digits
from ..formulas.syntax import Call, constant, source
from .references import UnsupportedError

_REFUSED = frozenset(
    """
    ACCRINT ACCRINTM ARABIC COMPLEX CUMIPMT CUMPRINC DAVERAGE DAYS360 DB DCOUNT DCOUNTA DDB DGET
    DMAX DMIN DOLLARDE DPRODUCT DSTDEV DSTDEVP DSUM DVAR DVARP FORMULATEXT FREQUENCY IMCONJUGATE
    IMSQRT IPMT IRR ISFORMULA MODE MODE.MULT MODE.SNGL POISSON POISSON.DIST PPMT PRICE ROMAN
    TEXTAFTER TEXTBEFORE
    """.split()
)
# Excel cuts degrees of freedom and sample sizes to whole numbers.
_WHOLE_POSITIONS = {
    **dict.fromkeys("CHISQ.DIST CHISQ.DIST.RT CHISQ.INV CHISQ.INV.RT CHIDIST CHIINV".split(), (1,)),
    **dict.fromkeys("T.DIST T.DIST.2T T.DIST.RT T.INV T.INV.2T TDIST TINV".split(), (1,)),
    **dict.fromkeys("F.DIST F.DIST.RT F.INV F.INV.RT FDIST FINV".split(), (1, 2)),
    **dict.fromkeys("CONFIDENCE CONFIDENCE.NORM CONFIDENCE.T".split(), (2,)),
}
# Left out, the argument that asks for an intercept is TRUE.
_INTERCEPT_POSITION = {"LINEST": 2, "LOGEST": 2, "TREND": 3, "GROWTH": 3}
# With more arguments than these, the engine ignores or misreads some.
_MOST_ARGUMENTS = {"ADDRESS": 3, "GCD": 2, "LCM": 2, "XLOOKUP": 5, "XMATCH": 3}
_MATCH_MODE_POSITION = {"XLOOKUP": 4, "XMATCH": 2}
_SIMPLE_FORMAT = re.compile(r"(?:#,##)?0(?:\.0+)?%?|yyyy-mm-dd|dd[./]mm[./]yyyy|mm/dd/yyyy")


def corrected_arguments(call: Call, texts: list[str], hides_rows: bool) -> list[str]:
    """Raises for a call whose result could not be trusted."""
    name = call.builtin
    if name in _REFUSED:
        raise UnsupportedError(f"calls {name}, which the engine can get wrong")
    if len(texts) > _MOST_ARGUMENTS.get(name, 255):
        raise UnsupportedError(
            f"calls {name} with {len(texts)} arguments, which the engine can get wrong"
        )
    if name == "TEXT" and not _SIMPLE_FORMAT.fullmatch(str(constant(call.arguments[-1]))):
        raise UnsupportedError(
            f"calls TEXT with the format {source(call.arguments[-1])[:40]}, which the engine can "
            "get wrong"
        )
    if name in ("SUBTOTAL", "AGGREGATE") and hides_rows:
        raise UnsupportedError(
            f"calls {name} in a workbook with hidden or filtered rows, which the engine would count"
        )
    mode_at = _MATCH_MODE_POSITION.get(name, 255)
    if len(texts) > mode_at and texts[mode_at] not in ("", "0", "2"):
        # The engine finds the next smaller or larger value in sorted data only.
        key = f"MECHCELLS_NEAREST({texts[0] or 0},{texts[1]},{texts[mode_at]})"
        return [key, *texts[1:mode_at], "0"]
    return [
        f"INT({text or 0})"
        if at in _WHOLE_POSITIONS.get(name, ())
        else text or "TRUE" * (at == _INTERCEPT_POSITION.get(name))
        for at, text in enumerate(texts)
    ]


def _number(cell: Any) -> Any:
    if isinstance(cell, CellError):
        return cell
    try:
        return float(cell or 0) if cell != "" else CellError("#VALUE!")
    except (ValueError, TypeError):
        return CellError("#VALUE!")


def _to_multiple(rounding: Callable[[float], int], is_classic: bool) -> Callable[..., Any]:
    """CEILING and FLOOR heed the sign of their step; their newer forms have a mode instead."""

    def apply(*cells: Any) -> Any:
        given = list(map(_number, cells))
        if error := next((cell for cell in given if isinstance(cell, CellError)), None):
            return error
        number, step, mode = (*given, *(0.0, 1.0, 0.0)[len(given) :])[:3]
        if not number or not step:
            return CellError("#DIV/0!") if number and is_classic and rounding is math.floor else 0.0
        if not is_classic:
            step = -abs(step) if mode and number < 0 else abs(step)
        steps = at_15_digits(number / step)
        return (
            CellError("#NUM!") if number > 0 > step or math.isinf(steps) else rounding(steps) * step
        )

    return apply


def _nearest(keys: Any, values: Any, mode: Any) -> Any:
    """The value that a match mode of 1 or -1 finds; without one, the key, which is not found."""

    def rank(cell: Any) -> tuple[int, Any]:
        return (1, cell.lower()) if isinstance(cell, str) else (2 * isinstance(cell, bool), cell)

    cells = [
        cell for cell in flatten(values) if cell is not None and not isinstance(cell, CellError)
    ]

    def nearest(given: Any) -> Any:
        if isinstance(key := given[0], CellError) or mode not in (1, -1):
            return key if mode == 0 or isinstance(key, CellError) else CellError("#VALUE!")
        reaches, best = (operator.ge, min) if mode == 1 else (operator.le, max)
        return best(
            (cell for cell in cells if reaches(rank(cell), rank(0.0 if key is None else key))),
            key=rank,
            default=key,
        )

    return broadcast(nearest, [keys])


REPLACEMENTS = {
    "MECHCELLS_NEAREST": _nearest,
    "CEILING": _to_multiple(math.ceil, is_classic=True),
    "FLOOR": _to_multiple(math.floor, is_classic=True),
    **dict.fromkeys(
        ("CEILING.MATH", "CEILING.PRECISE", "ISO.CEILING"),
        _to_multiple(math.ceil, is_classic=False),
    ),
    **dict.fromkeys(("FLOOR.MATH", "FLOOR.PRECISE"), _to_multiple(math.floor, is_classic=False)),
}
