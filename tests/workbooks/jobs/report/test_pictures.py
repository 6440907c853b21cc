import io
import struct
import zlib

import pytest
from mechcells.workbooks.jobs.report import pictures
from mechcells.workbooks.jobs.report.pictures import picture_figure
from PIL import Image

RED = (255, 0, 0)


def encoded(kind, size=(4, 3), mode="RGB", colour=RED):
    file = io.BytesIO()
    Image.new(mode, size, colour).save(file, kind)
    return file.getvalue()


def decoded(figure):
    return Image.open(io.BytesIO(figure.data))


@pytest.mark.parametrize(
    ("given", "kind"),
    [("PNG", "png"), ("GIF", "png"), ("BMP", "png"), ("TIFF", "png"), ("JPEG", "jpeg")],
)
def test_only_the_pixels_get_into_the_report(given, kind):
    figure = picture_figure(encoded(given) + b"a secret")
    image = decoded(figure)
    assert (figure.kind, image.format.lower(), image.size) == (kind, kind, (4, 3))
    assert image.getpixel((0, 0))[:3] == pytest.approx(RED, abs=2)
    assert b"a secret" not in figure.data


def test_a_transparent_ground_stays_so():
    figure = picture_figure(encoded("PNG", mode="RGBA", colour=(0, 0, 0, 0)))
    assert decoded(figure).getpixel((0, 0))[3] == 0


@pytest.mark.parametrize(
    ("size", "shown"), [((2000, 4), (2000, 4)), ((4000, 4), (2000, 2)), ((4, 4000), (2, 2000))]
)
def test_a_large_picture_is_made_smaller(size, shown):
    assert decoded(picture_figure(encoded("PNG", size))).size == shown


@pytest.mark.parametrize("data", [b"", b"<svg/>", encoded("PNG")[:45], encoded("PPM")], ids=len)
def test_a_damaged_or_unusual_picture_is_left_out(data):
    assert picture_figure(data).startswith("A picture is left out")


def stating(width, height):
    """A small file whose header states this size."""
    data = encoded("PNG")
    header = b"IHDR" + struct.pack(">II", width, height) + data[24:29]
    return data[:12] + header + struct.pack(">I", zlib.crc32(header)) + data[33:]


def test_more_than_50_million_pixels_are_not_decoded(monkeypatch):
    monkeypatch.setattr(pictures, "_encoded", lambda image: "decoded")
    assert picture_figure(stating(10_000, 5_000)) == "decoded"
    assert picture_figure(stating(16_666_667, 3)).startswith("A picture is left out")
    assert picture_figure(stating(100_000, 100_000)).startswith("A picture is left out")
