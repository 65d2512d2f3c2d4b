"""What proves that we are the registered application: a client secret, or a certificate's key."""

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import serialization

from connectors.interface import Invalid


def client_credential(secret: str) -> str | dict[str, str]:
    """`secret` in the form that msal takes. PEM text may hold a whole chain, in any order."""
    if "-----BEGIN" not in secret:
        return secret.strip()
    pem = secret.encode(errors="replace")
    try:
        key = serialization.load_pem_private_key(pem, None)
        certificates = x509.load_pem_x509_certificates(pem)
    except TypeError:
        raise Invalid("The certificate's private key has a passphrase. Give it without.") from None
    except (ValueError, UnsupportedAlgorithm):
        raise Invalid("Give both the certificate and its private key, as one PEM text.") from None
    own = next((each for each in certificates if each.public_key() == key.public_key()), None)
    if own is None:
        raise Invalid("The private key does not belong to the certificate that is given with it.")
    encoding = serialization.Encoding.PEM
    return {
        "public_certificate": own.public_bytes(encoding).decode(),
        "private_key": key.private_bytes(
            encoding, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
        ).decode(),
    }
