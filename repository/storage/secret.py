"""The installation's secret, kept outside the database, and the keys that come from it."""

import hmac
import os
from pathlib import Path

from cryptography.exceptions import InvalidTag
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey
from cryptography.hazmat.primitives.ciphers.aead import AESGCM

from repository.errors import Damaged, StorageError
from repository.storage.files import disk_errors, write_atomically

_LENGTH = 32
_NONCE = 12


class Secret:
    def __init__(self, value: bytes) -> None:
        self._value = value
        self._wrapper = AESGCM(self._derive("wrap"))
        #: Tells one secret from another, and reveals nothing of it.
        self.fingerprint = self._derive("fingerprint").hex()

    def __reduce__(self) -> tuple[type["Secret"], tuple[bytes]]:
        return Secret, (self._value,)

    @classmethod
    def create(cls, path: Path) -> "Secret":
        (secret := cls(os.urandom(_LENGTH))).save(path)
        return secret

    @property
    def as_file(self) -> bytes:
        return self._value.hex().encode() + b"\n"

    def save(self, path: Path) -> None:
        with disk_errors(f"write the secret {path}"):
            write_atomically(path, self.as_file)

    @classmethod
    def load(cls, path: Path) -> "Secret":
        with disk_errors(f"read the secret {path}, which the stored content needs"):
            text = path.read_text("utf-8-sig", errors="replace")
        try:
            value = bytes.fromhex(text)
        except ValueError:
            value = b""
        if len(value) != _LENGTH:
            raise StorageError(f"{path} does not hold a secret of 64 hexadecimal digits.")
        return cls(value)

    def _derive(self, purpose: str) -> bytes:
        return hmac.digest(self._value, f"capture-gateway/{purpose}".encode(), "sha256")

    @property
    def signing_key(self) -> Ed25519PrivateKey:
        return Ed25519PrivateKey.from_private_bytes(self._derive("sign"))

    def tag(self, text: str) -> str:
        """A value that only this installation can compute from `text`."""
        return hmac.digest(self._derive("tag"), text.encode(), "sha256").hex()

    def wrap(self, value: bytes, label: str) -> bytes:
        """Encrypt a key or password so that it opens only under the same `label`."""
        nonce = os.urandom(_NONCE)
        return nonce + self._wrapper.encrypt(nonce, value, label.encode())

    def unwrap(self, wrapped: bytes, label: str) -> bytes:
        try:
            return self._wrapper.decrypt(wrapped[:_NONCE], wrapped[_NONCE:], label.encode())
        except (InvalidTag, ValueError, TypeError) as error:
            raise Damaged("its key has been altered") from error
