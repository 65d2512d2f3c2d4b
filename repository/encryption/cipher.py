"""How a file is encrypted. It is kept among the file's properties, whose names never change."""

from collections.abc import Mapping
from dataclasses import dataclass

SCHEME = "Encryption"
ALGORITHM = "Encryption algorithm"
STRENGTH = "Encryption strength"
KEY_EXCHANGE = "Key exchange"
SMIME = "S/MIME"


@dataclass(frozen=True, slots=True)
class Cipher:
    """What the file does not reveal is None."""

    scheme: str
    algorithm: str | None = None
    key_bits: int | None = None
    #: How the key reaches those who may have it.
    key_exchange: str | None = None

    @property
    def properties(self) -> dict[str, str]:
        facts = {
            SCHEME: self.scheme,
            ALGORITHM: self.algorithm,
            STRENGTH: self.key_bits and f"{self.key_bits} bits",
            KEY_EXCHANGE: self.key_exchange,
        }
        return {name: fact for name, fact in facts.items() if fact}


def cipher_in(properties: Mapping[str, str]) -> Cipher | None:
    """None also for what was captured before these facts were kept."""
    if SCHEME not in properties:
        return None
    bits = properties.get(STRENGTH, "").removesuffix(" bits")
    return Cipher(
        properties[SCHEME],
        properties.get(ALGORITHM),
        int(bits) if bits.isdecimal() else None,
        properties.get(KEY_EXCHANGE),
    )
