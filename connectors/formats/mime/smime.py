"""Reads an S/MIME file (.p7m) that is not inside a message, or is only attached to one."""

import re
from dataclasses import replace

from connectors.formats.mime import message
from connectors.formats.mime.body import SIGNATURE, SIGNED_BY_SMIME
from connectors.formats.mime.cms import open_cms
from connectors.formats.mime.encodings import from_base64
from connectors.formats.mime.entity import parse_entity
from connectors.formats.reading import Material, Part, Reading
from repository.storage.blob import Blob

_ARMOUR = re.compile(rb"-----(?:BEGIN|END) [A-Z0-9 ]{1,40}-----")


def read(material: Material) -> Reading:
    """Signed mail is read as mail, a signed file is a component, and ciphertext is marked."""
    material.limits.check_size(material.blob.size, is_message=True)
    data = material.blob.read()
    opened = open_cms(data if data.startswith(b"0") else from_base64(_ARMOUR.sub(b"", data))[0])
    if opened.content is None:
        warnings = [] if opened.whole else ["The S/MIME file is damaged, so cannot be opened."]
        return Reading(encrypted=opened.encrypted, warnings=warnings)
    content = Blob(opened.content)
    headers = parse_entity(opened.content, 0, content.size).headers
    if headers.keys() & {"content-type", "mime-version", "message-id"}:
        reading = message.read(replace(material, blob=content))
        if not headers.keys() & {"from", "to", "subject", "date"}:
            reading.message = None
    else:
        reading = Reading(parts=[Part(content, None)])
    reading.properties[SIGNATURE] = SIGNED_BY_SMIME
    if not opened.whole:
        reading.warnings.append("The signed content is cut short.")
    return reading
