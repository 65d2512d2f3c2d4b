"""Plain text, in any common encoding."""

from connectors.formats.charsets import decode
from connectors.formats.reading import Material, Reading


def read(material: Material) -> Reading:
    """Only as much is read as can be kept, however large the file."""
    most = material.limits.text_characters
    data = material.blob.head(most - most % 4)
    text, doubt = decode(data, material.charset)
    warnings = [doubt] if doubt else []
    if len(data) < material.blob.size:
        warnings = [f"Only the first {len(data):,} bytes of the text can be searched."]
    return Reading(text=text.replace("\r\n", "\n").replace("\r", "\n"), warnings=warnings)
