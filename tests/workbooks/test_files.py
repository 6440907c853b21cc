"""Reading a file within a limit, and writing one so that a failure leaves the old one whole."""

import errno
import os
import pickle
import stat
from pathlib import Path
from types import SimpleNamespace

import pytest
from mechcells.workbooks.files import FileError, describe_os_error, read_file, write_atomically

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs links and modes")


@pytest.fixture
def path(tmp_path):
    old = tmp_path / "book.xlsx"
    old.write_bytes(b"old")
    return old


@pytest.fixture
def synced(monkeypatch):
    """How many bytes each file held when the disk was waited for."""
    sizes = []
    monkeypatch.setattr(os, "fsync", lambda descriptor: sizes.append(os.fstat(descriptor).st_size))
    return sizes


def test_a_file_is_replaced_and_no_draft_remains(path):
    write_atomically(path, b"new")
    assert path.read_bytes() == b"new"
    assert list(path.parent.iterdir()) == [path]


def test_missing_folders_are_made(tmp_path):
    write_atomically(str(target := tmp_path / "a" / "b" / "book.xlsx"), b"new")
    assert target.read_bytes() == b"new"


def test_the_whole_of_a_new_file_reaches_the_disk(tmp_path, synced):
    write_atomically(tmp_path / "new", b"12345")
    assert synced == [5]


def test_only_a_new_file_may_skip_the_wait_for_the_disk(path, synced):
    write_atomically(path.with_name("new"), b"1", durable=False)
    write_atomically(path, b"12", durable=False)
    assert synced == [2]


@posix_only
def test_a_replaced_file_keeps_its_permissions(path):
    path.chmod(0o604)
    write_atomically(path, b"new")
    assert stat.S_IMODE(path.stat().st_mode) == 0o604


@posix_only
def test_a_link_stays_a_link(path):
    link = path.with_name("link.xlsx")
    link.symlink_to(path)
    write_atomically(link, b"new")
    assert link.is_symlink()
    assert path.read_bytes() == b"new"


def test_a_folder_is_not_replaced(tmp_path):
    with pytest.raises(FileError, match="it is a folder or a device") as caught:
        write_atomically(tmp_path, b"new")
    assert caught.value.path == str(tmp_path)


def test_a_read_only_file_is_not_replaced(path, monkeypatch):
    monkeypatch.setattr(os, "access", lambda _, mode: mode != os.W_OK)  # an administrator may
    with pytest.raises(FileError, match="cannot write .*book.xlsx: it is read-only"):
        write_atomically(path, b"new")
    assert path.read_bytes() == b"old"


@pytest.mark.parametrize(
    ("owner", "step", "failure", "raised", "cause"),
    [
        (os, "fsync", OSError(errno.ENOSPC, "No space left"), FileError, "No space left$"),
        (Path, "replace", PermissionError(errno.EACCES, "Denied"), FileError, "open in Excel"),
        (os, "fsync", KeyboardInterrupt("stop"), KeyboardInterrupt, "stop"),
    ],
)
def test_a_failed_write_leaves_the_old_file_whole(
    path, monkeypatch, owner, step, failure, raised, cause
):
    def fail(*_):
        raise failure

    monkeypatch.setattr(owner, step, fail)
    with pytest.raises(raised, match=cause):
        write_atomically(path, b"new")
    assert path.read_bytes() == b"old"
    assert list(path.parent.iterdir()) == [path]


def test_an_error_of_the_system_is_described_without_its_number():
    assert describe_os_error(OSError(errno.ENOENT, "No such file", "x")) == "No such file"
    assert describe_os_error(OSError("broken")) == "broken"


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(FileError, match="cannot read .*absent.xlsx: No such file"):
        read_file(tmp_path / "absent.xlsx", 10)


@pytest.mark.parametrize("states_its_size", [True, False], ids=["file", "pipe"])
def test_a_file_is_read_up_to_the_limit(path, monkeypatch, states_its_size):
    megabyte = 1024 * 1024
    if not states_its_size:
        monkeypatch.setattr(os, "fstat", lambda _: SimpleNamespace(st_size=0))
    path.write_bytes(bytes(3 * megabyte))
    assert read_file(path, 3 * megabyte) == bytes(3 * megabyte)
    path.write_bytes(bytes(3 * megabyte + 1))
    with pytest.raises(FileError, match="book.xlsx is larger than the limit of 3 MB"):
        read_file(path, 3 * megabyte)


def test_a_file_that_states_too_large_a_size_is_not_read(path, monkeypatch):
    monkeypatch.setattr(os, "fstat", lambda _: SimpleNamespace(st_size=11))
    with pytest.raises(FileError, match="larger than the limit"):
        read_file(path, 10)


def test_an_error_can_come_back_from_another_process():
    error = pickle.loads(pickle.dumps(FileError("cannot read a", Path("a"))))
    assert (str(error), error.path) == ("cannot read a", "a")
    assert FileError("it is empty").path is None
