"""Writing a file so that a crash, a full disk or a lock leaves the old one whole."""

from __future__ import annotations

import contextlib
import os
import shutil
from pathlib import Path

from ..core.errors import MechError


class FileError(MechError):
    """A file cannot be read or written, or is not what it should be."""

    def __init__(self, message: str, path: object = None) -> None:
        """`path` is the file that the message names, if it names one."""
        super().__init__(message)
        self.path = None if path is None else str(path)


def describe_os_error(error: OSError) -> str:
    reason = error.strerror or str(error)
    locked = isinstance(error, PermissionError)
    return f"{reason} (is it open in Excel, or read-only?)" if locked else reason


def write_atomically(path: str | Path, data: bytes, durable: bool = True) -> None:
    """`durable` also waits for the disk when the file is new; a replaced file always does."""
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{os.urandom(6).hex()}.mechcells")
    try:
        replacing = target.exists()
        if replacing and not target.is_file():
            raise FileError(f"cannot write {path}: it is a folder or a device, not a file", path)
        if replacing and not os.access(target, os.W_OK):
            raise FileError(f"cannot write {path}: it is read-only", path)
        target.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("xb") as file:
            file.write(data)
            if durable or replacing:
                file.flush()
                os.fsync(file.fileno())
        if replacing:
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        raise FileError(f"cannot write {path}: {describe_os_error(error)}", path) from None
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def read_file(path: str | Path, most_bytes: int) -> bytes:
    too_large = FileError(f"{path} is larger than the limit of {most_bytes // 2**20} MB", path)
    try:
        with Path(path).open("rb") as file:
            if os.fstat(file.fileno()).st_size > most_bytes:
                raise too_large
            data = file.read(most_bytes + 1)  # a pipe does not state its size
    except OSError as error:
        raise FileError(f"cannot read {path}: {describe_os_error(error)}", path) from None
    if len(data) > most_bytes:
        raise too_large
    return data
