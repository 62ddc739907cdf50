"""Makes a picture that a user has sent safe to publish."""

from io import BytesIO

from PIL import Image, ImageOps

FORMATS = ("JPEG", "PNG", "WEBP")
MIME_TYPE = "image/jpeg"
MAX_BYTES = 10 * 1024**2
MAX_PIXELS = 25_000_000
LONGEST_SIDE = 1024


class BadPicture(ValueError):
    pass


class PictureTooLarge(BadPicture):
    pass


def redrawn(data: bytes) -> bytes:
    """Return a small, upright JPEG of the pixels alone: no place, camera or comment survives."""
    if len(data) > MAX_BYTES:
        raise PictureTooLarge
    try:
        with Image.open(BytesIO(data), formats=FORMATS) as image:
            # Only the header has been read so far.
            if image.width * image.height > MAX_PIXELS:
                raise Image.DecompressionBombError
            image.thumbnail((LONGEST_SIDE, LONGEST_SIDE))
            upright = ImageOps.exif_transpose(image)
            if upright.mode == "I;16":
                upright = upright.point(lambda grey: grey / 256)
            pixels = upright.convert("RGBA")
    except Image.DecompressionBombError:
        raise PictureTooLarge from None
    except Exception as error:  # The decoders raise all kinds for a damaged file.
        raise BadPicture from error
    canvas, stored = Image.new("RGB", pixels.size, "white"), BytesIO()
    canvas.paste(pixels, mask=pixels)
    canvas.save(stored, "JPEG", quality=85)
    return stored.getvalue()
