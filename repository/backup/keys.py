"""The secret and the settings in a backup. The secret opens all the rest."""

import json
import os
import unicodedata
from collections.abc import Mapping
from pathlib import Path

from cryptography.exceptions import InvalidTag
from cryptography.hazmat.primitives.ciphers.aead import AESGCM
from cryptography.hazmat.primitives.kdf.scrypt import Scrypt

from repository.backup.layout import Generation
from repository.errors import Invalid
from repository.storage.files import write_synced
from repository.storage.secret import Secret
from repository.text import canonical_json

PLAIN, PROTECTED, SETTINGS = "secret.key", "secret.json", "settings.sealed"
_SETTINGS_LABEL = "settings in a backup"
_COST = {"n": 1 << 16, "r": 8, "p": 2}


def _cipher(passphrase: str, salt: bytes, cost: Mapping[str, int]) -> AESGCM:
    typed = unicodedata.normalize("NFC", passphrase).encode("utf-8", "surrogateescape")
    return AESGCM(Scrypt(salt, 32, cost["n"], cost["r"], cost["p"]).derive(typed))


def write_secret(directory: Path, secret: Secret, passphrase: str | None) -> None:
    if passphrase is None:
        write_synced(directory / PLAIN, [secret.as_file])
        return
    salt, nonce = os.urandom(16), os.urandom(12)
    sealed = _cipher(passphrase, salt, _COST).encrypt(nonce, secret.as_file, None)
    stored = {"scrypt": _COST, "salt": salt.hex(), "nonce": nonce.hex(), "sealed": sealed.hex()}
    write_synced(directory / PROTECTED, [canonical_json(stored).encode()])


def read_secret(generation: Generation, passphrase: str | None) -> Secret | None:
    """None if it was left out."""
    files = generation.manifest().files
    if PLAIN in files:
        return Secret.load(generation.checked(PLAIN))
    if PROTECTED not in files:
        return None
    if passphrase is None:
        raise Invalid("The secret in this backup is protected. Give its passphrase.")
    stored = json.loads(generation.checked(PROTECTED).read_bytes())
    salt, nonce, sealed = (bytes.fromhex(stored[name]) for name in ("salt", "nonce", "sealed"))
    try:
        text = _cipher(passphrase, salt, stored["scrypt"]).decrypt(nonce, sealed, None)
    except InvalidTag:
        raise Invalid("That is not the passphrase of this backup.") from None
    return Secret(bytes.fromhex(text.decode()))


def write_settings(directory: Path, secret: Secret, settings: Mapping[str, str]) -> None:
    """They can hold passwords."""
    text = json.dumps(dict(settings)).encode()
    write_synced(directory / SETTINGS, [secret.wrap(text, _SETTINGS_LABEL)])


def read_settings(generation: Generation, secret: Secret) -> dict[str, str] | None:
    if SETTINGS not in generation.manifest().files:
        return None
    wrapped = generation.checked(SETTINGS).read_bytes()
    return dict(json.loads(secret.unwrap(wrapped, _SETTINGS_LABEL)))
