"""What `mechcells doctor` reports, and the error of a failed installation."""

from typing import NamedTuple

from ..core.errors import MechError


class InstallError(MechError):
    pass


class Finding(NamedTuple):
    subject: str
    state: str
    remedy: str = ""
    broken: bool = False  # a host that is absent, or has no add-in, is not broken
