"""Notes a message's signatures as it is walked, and how much of the message each one covers."""

from dataclasses import replace

from connectors.formats import media_types as types
from connectors.formats.identify import DETACHED, identify
from connectors.formats.mime.cms import open_cms
from connectors.formats.reading import Part
from repository.signed import SignatureKind, Signed
from repository.storage.blob import Blob

SIGNATURE = "Signature"
SIGNED_BY_SMIME = "S/MIME"
SIGNED_BY_PGP = "OpenPGP"

_PGP = Signed(SignatureKind.OPENPGP, obstacle="OpenPGP signatures are not checked.")


class Signings:
    """Counts what a reader is shown. A signature covers all only if it has all of that inside."""

    def __init__(self, parts: list[Part], most_bytes: int) -> None:
        self.bodies = 0
        #: The places where a limit stopped the walk. Another program would show what is there.
        self.unread = 0
        self.properties: dict[str, str] = {}
        self._parts = parts
        self._signature_parts = 0
        self._bytes_left = most_bytes
        self._found: list[tuple[Signed, int]] = []

    @property
    def shown(self) -> int:
        return self.bodies + self.unread + len(self._parts) - self._signature_parts

    def note_pgp(self) -> None:
        self.properties[SIGNATURE] = SIGNED_BY_PGP
        if (_PGP, 0) not in self._found:
            self._found.append((_PGP, 0))

    def note_smime(self, container: bytes, content: bytes, covered: int) -> None:
        """`covered` is how far `shown` rose while `content` was read."""
        self.properties[SIGNATURE] = SIGNED_BY_SMIME
        self._bytes_left -= len(content)
        if not container:
            signed = Signed(SignatureKind.SMIME, obstacle="The signature itself is missing.")
        elif self._bytes_left < 0:
            signed = Signed(SignatureKind.SMIME, obstacle="The message has too much to check.")
        else:
            signed = Signed(SignatureKind.SMIME, container, Blob(content))
        self._found.append((signed, covered))

    def note_detached(self, beside: list[Part], content: bytes, covered: int) -> None:
        """`beside` holds the files that came of the part where the signature should be."""
        container = beside[0].blob.read() if beside else b""
        # Anything else in that place is one more file that nobody signed.
        if container.startswith(b"0") and _is_only_a_signature(beside[0]):
            self._signature_parts += 1
        self.note_smime(container, content, covered)

    def signed(self) -> list[Signed]:
        """Once the walk is over."""
        return [
            each if each.obstacle else replace(each, covers_all=covered == self.shown)
            for each, covered in self._found
        ]


def _is_only_a_signature(part: Part) -> bool:
    """One that is read as something else, or opened for its content, has something to show."""
    read_as = identify(part.blob, part.name or "", part.declared_type)
    is_empty = read_as == types.SMIME and open_cms(part.blob.read()).content is None
    return (part.name or ".p7s").lower().endswith(".p7s") and (read_as in DETACHED or is_empty)
