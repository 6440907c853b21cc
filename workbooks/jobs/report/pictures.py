"""A workbook's picture, encoded anew, so that nothing but its pixels gets into the report."""

import io

from PIL import Image

from .document import Figure

_FORMATS = ("PNG", "JPEG", "GIF", "BMP", "TIFF")
_MOST_PIXELS = 50_000_000
_LARGEST_SIDE = 2_000
_LEFT_OUT = "A picture is left out: it is damaged, too large, or not PNG, JPEG, GIF, BMP or TIFF."


def _encoded(image: Image.Image) -> Figure:
    if image.format == "JPEG":
        kind = "jpeg"
        pixels = image.convert("RGB")
    else:
        kind = "png"
        pixels = image.convert("RGBA")
    pixels.thumbnail((_LARGEST_SIDE, _LARGEST_SIDE))
    buffer = io.BytesIO()
    pixels.save(buffer, kind)
    return Figure(buffer.getvalue(), kind, "Sketch")


def picture_figure(data: bytes) -> Figure | str:
    """The figure, or a sentence that says why there is none."""
    try:
        with Image.open(io.BytesIO(data), formats=_FORMATS) as image:
            if image.width * image.height > _MOST_PIXELS:
                return _LEFT_OUT
            return _encoded(image)
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        return _LEFT_OUT
