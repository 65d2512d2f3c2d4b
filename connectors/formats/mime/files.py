"""What a part's headers say that it is: a body to show, or a file with a name and a role."""

import re
from dataclasses import dataclass

from connectors.formats import media_types as types
from connectors.formats.charsets import wide_encoding_of
from connectors.formats.mime.embedded import embedded_files
from connectors.formats.mime.entity import Entity
from connectors.formats.mime.parameters import Field, parse_field
from connectors.formats.mime.texts import BODY_TYPES
from connectors.formats.reading import Part
from repository.capture import ComponentRole
from repository.storage.blob import Blob

_MESSAGE_TYPES = ("message/global", "message/news")
_CONTROL = re.compile(rb"[\x00-\x08\x10-\x19\x1c-\x1f]")
_FILE_STARTS = (b"%PDF-", b"PK\x03\x04", b"\x89PNG", b"\xff\xd8\xff", b"\xd0\xcf\x11\xe0")
_UUENCODED_NAME = re.compile(rb"^begin [0-7]{3,6} +([ -~]{1,255})\r?$", re.M)


@dataclass(slots=True)
class Label:
    media_type: str
    content_type: Field
    disposition: str
    name: str | None
    charset: str | None

    def is_body(self, content: bytes) -> bool:
        """Text that has no name and is not set apart, unless its bytes show that it is a file."""
        if self.media_type not in BODY_TYPES or self.name or self.disposition == "attachment":
            return False
        head = content[:512]
        if head.startswith(_FILE_STARTS):
            return False
        if b"\x00" not in head or wide_encoding_of(head) or b"=ybegin " in head:
            return True
        is_wide = self.charset is not None and self.charset.lower().startswith(("utf-16", "utf-32"))
        return is_wide or len(_CONTROL.findall(head.rstrip(b"\x00"))) <= 2 + len(head) // 20

    @property
    def is_smime(self) -> bool:
        """Whether it stands for the message's own content, and is not a signed file attached."""
        name = (self.name or "").lower()
        return name == "smime.p7m" or (
            self.media_type.endswith("pkcs7-mime") and "." not in name.removesuffix(".p7m")
        )

    @property
    def is_ciphertext(self) -> bool:
        """Exchange relabels PGP/MIME as mixed, which leaves its first part as the only sign."""
        kind = self.content_type.parameters.get("smime-type", "").lower()
        is_rights_managed = self.media_type == "application/x-microsoft-rpmsg-message"
        return (
            is_rights_managed
            or (self.media_type == "application/pgp-encrypted" and not _names_a_file(self.name))
            or (self.is_smime and "enveloped" in kind)
        )


def label_of(
    entity: Entity, content_type: Field, media_type: str, hint: str | None, doubts: list[str]
) -> Label:
    """`hint` is the character set to try for a name that is written in raw bytes."""
    disposition = parse_field(entity.header("content-disposition"))
    charset = content_type.charset
    hint = hint or charset
    name = None
    if disposition.parameters or content_type.parameters.keys() - {"charset", "format"}:
        name = (
            disposition.text("filename", hint, doubts)
            or content_type.text("name", hint, doubts)
            or content_type.text("filename", hint, doubts)
            or disposition.text("name", hint, doubts)
        )
    if not name and media_type not in BODY_TYPES:
        name = _name_elsewhere(entity)
    return Label(media_type, content_type, disposition.value, name, charset)


def as_part(entity: Entity, label: Label, content: bytes) -> Part:
    name, media_type = label.name, label.media_type
    if media_type in _MESSAGE_TYPES:
        media_type = types.MESSAGE
    elif media_type.endswith("binhex40"):
        for file in embedded_files(content, 1):
            if file.whole:
                name, content = file.name.decode("mac-roman"), file.content
                media_type = types.UNKNOWN
    content_id = entity.header("content-id").strip("<> ") or None
    role = _role(media_type, label.disposition, content_id)
    return Part(Blob(content), name, role, media_type, label.charset, content_id)


def _names_a_file(name: str | None) -> bool:
    return name is not None and name.lower().endswith((".pgp", ".gpg", ".asc"))


def _name_elsewhere(entity: Entity) -> str | None:
    if "uu" in entity.header("content-transfer-encoding").lower():
        end = min(entity.end, entity.body_start + 1024)
        if begin := _UUENCODED_NAME.search(entity.data, entity.body_start, end):
            return begin[1].decode()
    # A web page that is sent whole names its images only by their addresses.
    last = entity.header("content-location").partition("?")[0].rpartition("/")[2]
    return last if "." in last and last.isascii() and last.isprintable() else None


def _role(media_type: str, disposition: str, content_id: str | None) -> ComponentRole:
    if media_type.endswith(("pgp-signature", "pkcs7-signature")):
        return ComponentRole.SIGNATURE
    shown = disposition == "inline" or (content_id is not None and disposition != "attachment")
    if shown and media_type.startswith("image/"):
        return ComponentRole.INLINE
    return ComponentRole.ATTACHMENT
