"""Decrypts a capture, and reads what was inside."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace

from connectors.formats import Found, Limits, read_capture
from connectors.formats import media_types as types
from connectors.formats.identify import identify
from connectors.formats.mime.entity import parse_entity
from repository.capture import Capture, Component, Description, Transmission
from repository.encryption.cipher import SCHEME, SMIME
from repository.encryption.keys import SealedKey
from repository.encryption.plaintext import as_component, plaintext_of, with_words
from repository.errors import Conflict, Damaged, Invalid
from repository.storage.blob import Blob
from repository.storage.secret import Secret

_CMS = (types.SMIME, "application/x-pkcs7-mime")
_HEAD = 1 << 16
_MOST_TRIED = 100


class NoKey(Conflict):
    """It is not S/MIME, or is encrypted to none of the keys."""


def ciphertext_in(described: Description) -> Description | Component | None:
    """The file that may be the S/MIME container of the whole. One that is attached is not."""
    if not described.encrypted or described.properties.get(SCHEME, SMIME) != SMIME:
        return None
    files: Iterable[Description | Component] = (described, *described.components)
    return next((each for each in files if each.encrypted and each.media_type in _CMS), None)


def opened(
    capture: Capture, keys: Sequence[SealedKey], secret: Secret, limits: Limits
) -> tuple[Capture, tuple[str, ...]]:
    """The capture, decrypted if a key fits, and the ids of the certificates that it is for."""
    file = ciphertext_in(capture)
    if file is None:
        return capture, ()
    blob = next(each for each in capture.blobs if each.sha256 == file.sha256)
    if plaintext_of(capture) is None:
        try:
            plain, _ = decrypted(blob, keys, secret)
            capture = with_plaintext(capture, read_plaintext(plain, capture.message, limits))
        except NoKey:
            pass
        except Invalid as error:
            capture = replace(capture, warnings=(*capture.warnings, str(error)))
    return capture, addressed_to(blob)


def addressed_to(ciphertext: Blob) -> tuple[str, ...]:
    from connectors.formats.encryption.enveloped import enveloped_in

    with suppress(ValueError):
        if enveloped := enveloped_in(ciphertext):
            return tuple(each.key_id for each in enveloped.recipients)
    return ()


def decrypted(
    ciphertext: Blob, keys: Sequence[SealedKey], secret: Secret
) -> tuple[Blob, SealedKey]:
    """With the key that opened it. Raises `NoKey`, or `Invalid` with the cause."""
    from connectors.formats.encryption.decrypting import Unsupported, decrypt
    from connectors.formats.encryption.enveloped import enveloped_in

    failure: Conflict | Invalid = NoKey(
        "It is not encrypted to any of the keys that have been added."
    )
    try:
        enveloped = enveloped_in(ciphertext) if keys else None
    except ValueError as error:
        raise Invalid(f"It could not be decrypted: {error}.") from error
    if enveloped is None:
        raise failure
    for key in sorted(keys, key=lambda each: not each.key_ids):
        # A key that came without its certificate can only be tried on each recipient in turn.
        ours = [e for e in enveloped.recipients if e.key_id in key.key_ids or not key.key_ids]
        for recipient in ours[:_MOST_TRIED]:
            try:
                plain = Blob(decrypt(enveloped, recipient, key.opened(secret)))
                # Once in very many tries, the wrong key gives noise and no error.
                if key.key_ids or identify(plain) != types.UNKNOWN:
                    return plain, key
                continue
            except Unsupported as error:
                cause = f"{error} is not supported"
            except Damaged:
                cause = "the stored key is damaged"
            except ValueError as error:
                cause = str(error)
            if key.key_ids:
                failure = Invalid(f"It could not be decrypted: {cause}.")
    raise failure


def read_plaintext(plain: Blob, around: Transmission | None, limits: Limits) -> Capture:
    """A message's sender and recipients are outside its encryption, so are taken from `around`."""
    if plain.size == 0:
        raise Invalid("It was decrypted, but there is nothing inside.")
    head = plain.head(_HEAD)
    is_mime = "content-type" in parse_entity(head, 0, len(head)).headers
    ending = types.extension_for(types.MESSAGE if is_mime else identify(plain))
    read = read_capture(Found(plain, f"decrypted{ending}", is_mime), limits.for_any_size())
    if read.message and not read.message.sender and around:
        return replace(read, message=around)
    return read


def with_plaintext(capture: Capture, plaintext: Capture) -> Capture:
    at = len(capture.blobs)
    return replace(
        capture,
        components=(*capture.components, as_component(plaintext)),
        text=with_words(capture.text, plaintext.text),
        warnings=(*capture.warnings, *plaintext.warnings),
        blobs=capture.blobs + plaintext.blobs,
        scans=(*capture.scans, *(at + each for each in plaintext.scans)),
        signed=(
            *capture.signed,
            *(replace(s, component=at + s.component) for s in plaintext.signed),
        ),
    )
