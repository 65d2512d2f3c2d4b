"""How a message is encrypted, from what its reader took out of it."""

from connectors.formats import media_types as types
from connectors.formats.encryption import pgp
from connectors.formats.reading import Reading
from repository.encryption.cipher import SMIME, Cipher
from repository.storage.blob import Blob

RIGHTS_MANAGEMENT = Cipher("Microsoft rights management")
_ARMOUR = "-----BEGIN PGP MESSAGE-----"


def cipher_of(blob: Blob, reading: Reading) -> Cipher:
    """For a message, in any format, or an S/MIME file, that its reader has found encrypted."""
    from connectors.formats.encryption.enveloped import MEDIA_TYPES, enveloped_in

    try:
        for each in (blob, *(part.blob for part in reading.parts)):
            if enveloped := enveloped_in(each):
                return enveloped.cipher
    except ValueError:
        return Cipher(SMIME)
    if (start := reading.text.find(_ARMOUR)) >= 0:
        return pgp.cipher_of(reading.text[start : start + pgp.HEAD].encode(errors="replace"))
    for part in reading.parts:
        if (found := pgp.cipher_of(part.blob.head(pgp.HEAD))).key_exchange:
            return found
    labels = {label for part in reading.parts for label in (part.declared_type, part.name)}
    if labels & {"application/x-microsoft-rpmsg-message", "message.rpmsg"}:
        return RIGHTS_MANAGEMENT
    if reading.message is None or labels & {*MEDIA_TYPES, "smime.p7m"}:
        return Cipher(SMIME)
    return Cipher(pgp.SCHEME if types.PGP in labels else "Unknown")
