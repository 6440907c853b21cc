import pytest
from mechcells.core import MechError
from mechcells.workbooks.jobs.batch.decoding import decode

TEXT = "Größe;€\n1;2\n"
UNICODE = ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"]


@pytest.mark.parametrize("encoding", UNICODE)
def test_a_byte_order_mark_names_the_encoding(encoding):
    assert decode(f"\ufeff{TEXT}".encode(encoding)) == TEXT


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("text", [TEXT, "a", TEXT * 50])
def test_without_a_mark_the_bytes_tell(text, encoding):
    assert decode(text.encode(encoding)) == text


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
def test_a_few_letters_with_a_low_byte_of_zero_do_not_turn_the_byte_order(encoding):
    assert decode("case\n\u4e00".encode(encoding)) == "case\n\u4e00"


def test_the_end_of_file_mark_of_dos_is_dropped():
    assert decode(b"a\r\n1\r\n\x1a") == "a\r\n1\r\n"


def test_two_encodings_in_one_file_are_refused_with_the_line():
    with pytest.raises(MechError, match="mixes UTF-8 with another encoding, in line 3;"):
        decode("ö\n1\n".encode() + "ö\n2\n".encode("cp1252"))


@pytest.mark.parametrize(
    "data",
    [
        b"a\x81",  # a gap in Windows-1252
        b"\xef\xbb\xbfa\xf6",
        b"\xff\xfea",
        b"a" * 300 + b"\0",
        "a,b".encode("utf-32-le"),
    ],
)
def test_what_is_no_text_is_refused(data):
    with pytest.raises(MechError, match="it is not text in UTF-8, UTF-16 or Windows-1252"):
        decode(data)
