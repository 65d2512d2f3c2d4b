"""Decrypts S/MIME. `cryptography`'s own function knows neither GCM, 3DES, OAEP nor EC keys."""

from typing import Any, ClassVar

from asn1crypto import cms, core
from cryptography.exceptions import InvalidTag, UnsupportedAlgorithm
from cryptography.hazmat.decrepit.ciphers.algorithms import TripleDES
from cryptography.hazmat.primitives import hashes, keywrap, serialization
from cryptography.hazmat.primitives.asymmetric import ec, padding, rsa
from cryptography.hazmat.primitives.ciphers import Cipher, algorithms, modes
from cryptography.hazmat.primitives.kdf.x963kdf import X963KDF
from cryptography.hazmat.primitives.padding import PKCS7

from connectors.formats.encryption.enveloped import MALFORMED, Enveloped, Recipient

_HASHES: dict[str, hashes.HashAlgorithm] = {
    each.name: each
    for each in (hashes.SHA1(), hashes.SHA224(), hashes.SHA256(), hashes.SHA384(), hashes.SHA512())
}
# RFC 5753's ephemeral-static ECDH, by the hash that derives the key.
_AGREEMENTS = {
    "1.3.133.16.840.63.0.2": "sha1",
    **{f"1.3.132.1.11.{n}": f"sha{bits}" for n, bits in enumerate((224, 256, 384, 512))},
}
_WRAPPING_KEY_BYTES = {
    f"2.16.840.1.101.3.4.1.{n}": size for n, size in ((5, 16), (25, 24), (45, 32))
}
_SHORTEST_TAG = 12


class Unsupported(Exception):
    """Its text names the algorithm."""


class _Pieces(core.SequenceOf):  # type: ignore[misc]
    _child_spec = core.OctetString


class _SharedInfo(core.Sequence):  # type: ignore[misc]
    _fields: ClassVar = [
        ("key_info", core.Any),
        ("entity_u_info", core.OctetString, {"explicit": 0, "optional": True}),
        ("supp_pub_info", core.OctetString, {"explicit": 2}),
    ]


def decrypt(enveloped: Enveloped, recipient: Recipient, private_key: bytes) -> bytes:
    """`private_key` is PKCS #8 that has been checked. Raises `Unsupported`, or `ValueError`.

    Every failure gives the same error, so that a sender learns nothing from which step failed.
    """
    key = serialization.load_der_private_key(private_key, None, unsafe_skip_rsa_key_validation=True)
    is_transported = isinstance(recipient.info, cms.KeyTransRecipientInfo)
    try:
        if is_transported and isinstance(key, rsa.RSAPrivateKey):
            return _content(enveloped, _transported(recipient, key))
        if not is_transported and isinstance(key, ec.EllipticCurvePrivateKey):
            return _content(enveloped, _agreed(recipient, key))
        raise ValueError("It is for another kind of key.")
    except (*MALFORMED, InvalidTag, keywrap.InvalidUnwrap, UnsupportedAlgorithm) as error:
        raise ValueError("it has been altered, or is damaged") from error


def _transported(recipient: Recipient, key: rsa.RSAPrivateKey) -> bytes:
    algorithm = recipient.info["key_encryption_algorithm"].native
    if algorithm["algorithm"] == "rsaes_pkcs1v15":
        return key.decrypt(recipient.encrypted_key, padding.PKCS1v15())
    if algorithm["algorithm"] != "rsaes_oaep":
        raise Unsupported(algorithm["algorithm"])
    given = algorithm["parameters"]
    oaep = padding.OAEP(
        padding.MGF1(_HASHES[given["mask_gen_algorithm"]["parameters"]["algorithm"]]),
        _HASHES[given["hash_algorithm"]["algorithm"]],
        given["p_source_algorithm"]["parameters"] or None,
    )
    return key.decrypt(recipient.encrypted_key, oaep)


def _agreed(recipient: Recipient, key: ec.EllipticCurvePrivateKey) -> bytes:
    algorithm = recipient.info["key_encryption_algorithm"]
    wrapping = algorithm["parameters"].parse(core.Sequence)
    size = _WRAPPING_KEY_BYTES.get(wrapping[0].dotted)
    if size is None or algorithm["algorithm"].dotted not in _AGREEMENTS:
        raise Unsupported("this kind of key agreement")
    point = recipient.info["originator"].chosen["public_key"].native
    theirs = ec.EllipticCurvePublicKey.from_encoded_point(key.curve, point)
    shared = _SharedInfo(
        {
            "key_info": wrapping,
            "entity_u_info": recipient.info["ukm"].native,
            "supp_pub_info": (8 * size).to_bytes(4),
        }
    )
    derivation = X963KDF(_HASHES[_AGREEMENTS[algorithm["algorithm"].dotted]], size, shared.dump())
    wrapping_key = derivation.derive(key.exchange(ec.ECDH(), theirs))
    return keywrap.aes_key_unwrap(wrapping_key, recipient.encrypted_key)


def _content(enveloped: Enveloped, key: bytes) -> bytes:
    name, algorithm = enveloped.cipher.algorithm, enveloped.content["content_encryption_algorithm"]
    if name not in ("AES-CBC", "AES-GCM", "3DES-CBC"):
        raise Unsupported(name)
    if len(key) != algorithm.key_length:
        raise ValueError("The key has the wrong length.")
    ciphertext = _joined(enveloped.content["encrypted_content"])
    if name == "AES-GCM":
        nonce = algorithm["parameters"].parse(core.Sequence)[0].native
        mode = modes.GCM(nonce, enveloped.data["mac"].native, _SHORTEST_TAG)
        authenticating = Cipher(algorithms.AES(key), mode).decryptor()
        if attributes := enveloped.data["auth_attrs"]:
            authenticating.authenticate_additional_data(attributes.untag().dump())
        return authenticating.update(ciphertext) + authenticating.finalize()
    block = algorithms.AES(key) if name == "AES-CBC" else TripleDES(key)
    decryptor = Cipher(block, modes.CBC(algorithm["parameters"].native)).decryptor()
    unpadder = PKCS7(block.block_size).unpadder()
    padded = decryptor.update(ciphertext) + decryptor.finalize()
    return unpadder.update(padded) + unpadder.finalize()


def _joined(octets: Any) -> bytes:
    """Mail programs write small pieces, which asn1crypto would join in quadratic time."""
    if not octets.method:
        return bytes(octets.contents)
    return b"".join(each.native for each in _Pieces(contents=octets.contents))
