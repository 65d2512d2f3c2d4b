"""Images: their technical metadata, from their headers. No pixel is decoded."""

from typing import BinaryIO

from PIL import ExifTags, Image, UnidentifiedImageError

from connectors.formats.reading import APPLICATION, Material, Reading

# Pillow knows many more, and runs other programs for some.
_FORMATS = ("JPEG", "PNG", "GIF", "TIFF", "BMP", "WEBP")
_COLOURS = {"1": "Black and white", "L": "Grey", "LA": "Grey", "I;16": "Grey", "P": "Palette"}
# Below this it is a logo, an icon or a banner.
_SHORTEST_SIDE = 150
_FEWEST_PIXELS = 200_000

# Whoever decodes pixels checks the size first.
Image.MAX_IMAGE_PIXELS = None


def opened(file: BinaryIO) -> Image.Image:
    try:
        return Image.open(file, formats=_FORMATS)
    except UnidentifiedImageError as error:
        raise ValueError("its header is damaged") from error


def read(material: Material) -> Reading:
    with material.blob.open() as file, opened(file) as image:
        width, height = image.size
        # Asking a PNG for Exif data would decode all of it.
        exif = image.getexif() if image.format != "PNG" else Image.Exif()
        make, model = (
            str(exif.get(tag, "")).strip("\0 ") for tag in (ExifTags.Base.Make, ExifTags.Base.Model)
        )
        properties = {
            "Width": str(width),
            "Height": str(height),
            "Colour": _COLOURS.get(image.mode, image.mode),
            "Camera": model if model.startswith(make) else f"{make} {model}",
            APPLICATION: str(exif.get(ExifTags.Base.Software) or image.info.get("Software") or ""),
        }
        if (dots := float(image.info.get("dpi", (0,))[0])) > 1:
            properties["Resolution"] = f"{dots:.0f} dpi"
        if image.format == "TIFF":
            properties["Pages"] = str(getattr(image, "n_frames", 1))
    could_be_a_page = min(width, height) >= _SHORTEST_SIDE and width * height >= _FEWEST_PIXELS
    return Reading(properties=properties, needs_ocr=could_be_a_page)
