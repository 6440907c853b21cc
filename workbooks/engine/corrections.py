"""Built-in functions that the engine computes differently from Excel: mended, or refused."""

import re

from ..formulas.tree import FunctionCall, constant, source
from .builtins import MOST_ARGUMENTS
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
_TRUSTED_ARGUMENTS = {"ADDRESS": 3, "GCD": 2, "LCM": 2, "XLOOKUP": 5, "XMATCH": 3}
_MATCH_MODE_POSITION = {"XLOOKUP": 4, "XMATCH": 2}
_SIMPLE_FORMAT = re.compile(r"(?:#,##)?0(?:\.0+)?%?|yyyy-mm-dd|dd[./]mm[./]yyyy|mm/dd/yyyy")


def corrected_arguments(call: FunctionCall, texts: list[str], hides_rows: bool) -> list[str]:
    """Raises for a call whose result could not be trusted."""
    _require_trusted(call, hides_rows)
    name = call.builtin
    mode_at = _MATCH_MODE_POSITION.get(name)
    if mode_at is not None and len(texts) > mode_at and texts[mode_at] not in ("", "0", "2"):
        # The engine finds the next smaller or larger value in sorted data only.
        key = f"MECHCELLS_NEAREST({texts[0] or 0},{texts[1]},{texts[mode_at]})"
        return [key, *texts[1:mode_at], "0"]
    return [_corrected_argument(name, at, text) for at, text in enumerate(texts)]


def _require_trusted(call: FunctionCall, hides_rows: bool) -> None:
    name = call.builtin
    count = len(call.children)
    if name in _REFUSED:
        raise UnsupportedError(f"calls {name}, which the engine can get wrong")
    if count > _TRUSTED_ARGUMENTS.get(name, MOST_ARGUMENTS):
        raise UnsupportedError(
            f"calls {name} with {count} arguments, which the engine can get wrong"
        )
    if name == "TEXT" and not _SIMPLE_FORMAT.fullmatch(str(constant(call.children[-1]))):
        raise UnsupportedError(
            f"calls TEXT with the format {source(call.children[-1])[:40]}, which the engine can "
            "get wrong"
        )
    if name in ("SUBTOTAL", "AGGREGATE") and hides_rows:
        raise UnsupportedError(
            f"calls {name} in a workbook with hidden or filtered rows, which the engine would count"
        )


def _corrected_argument(name: str, at: int, text: str) -> str:
    if at in _WHOLE_POSITIONS.get(name, ()):
        return f"INT({text or 0})"
    if not text and at == _INTERCEPT_POSITION.get(name):
        return "TRUE"
    return text
