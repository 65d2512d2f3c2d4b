"""Reads an S/MIME file (.p7m) that is not inside a message, or is only attached to one."""

from dataclasses import replace

from connectors.formats.mime import message
from connectors.formats.mime.cms import as_der, open_cms
from connectors.formats.mime.entity import parse_entity
from connectors.formats.mime.signing import SIGNATURE, SIGNED_BY_SMIME
from connectors.formats.reading import Material, Part, Reading
from repository.signed import SignatureKind, Signed
from repository.storage.blob import Blob


def read(material: Material) -> Reading:
    """Signed mail is read as mail, a signed file is a component, and ciphertext is marked."""
    material.limits.check_size(material.blob.size, is_message=True)
    container = as_der(material.blob.read())
    opened = open_cms(container)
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
    reading.signed.append(Signed(SignatureKind.FILE, container, content))
    if not opened.whole:
        reading.warnings.append("The signed content is cut short.")
    return reading
