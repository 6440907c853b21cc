"""The function that a call means, under the prefixes with which hosts store its name."""

import re
from functools import lru_cache

from ...udfs.registry import FUNCTIONS

_ADD_IN_PREFIX = re.compile(
    r"^(?:_XLL\.|_XLUDF\.|_XLDUDF_|_XLFN\.)*(?:(?:ORG\.)?MECHCELLS[._](?:[A-Z]+\.)*)?"
)


@lru_cache
def _without_add_in(written: str) -> str:
    return _ADD_IN_PREFIX.sub("", written.rpartition("!")[2].upper())


def our_name(written: str) -> str | None:
    """None if it is no function of mechcells."""
    name = _without_add_in(written)
    return name if name in FUNCTIONS else None


def builtin_name(written: str) -> str:
    return written.upper().removeprefix("_XLFN.").removeprefix("_XLWS.")
