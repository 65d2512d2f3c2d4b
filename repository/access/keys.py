"""Random keys for tokens, sessions and links. Only their digests are stored."""

import hashlib
import secrets


def new_key(prefix: str = "") -> str:
    return prefix + secrets.token_hex(24)


def digest_of(key: str) -> str:
    return hashlib.sha256(key.encode(errors="replace")).hexdigest()
