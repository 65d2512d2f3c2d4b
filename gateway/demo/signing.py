"""An invented authority, and the mail that it vouches for. Its keys are thrown away."""

from datetime import datetime, timedelta
from email.message import EmailMessage

from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import Encoding, pkcs7


class Authority:
    def __init__(self, name: str, founded: datetime) -> None:
        self._key, self._name, self._founded = _new_key(), _named(name), founded
        own = self._issue(self._name, self._key, x509.BasicConstraints(True, 0))
        self.certificate = own.public_bytes(Encoding.PEM)

    def sign(self, mail: EmailMessage) -> bytes:
        """The message as S/MIME, signed by its sender."""
        sender, key = mail["From"].addresses[0], _new_key()
        address = x509.SubjectAlternativeName([x509.RFC822Name(sender.addr_spec)])
        certificate = self._issue(_named(sender.display_name), key, address)
        outer = b""
        for name, value in mail.items():
            if not name.lower().startswith("content-"):
                del mail[name]
                outer += b"" if name == "MIME-Version" else mail.policy.fold_binary(name, value)
        signing = pkcs7.PKCS7SignatureBuilder().set_data(mail.as_bytes())
        # Attributes would say that it was signed today, and not on the day of the story.
        options = [pkcs7.PKCS7Options.DetachedSignature, pkcs7.PKCS7Options.NoAttributes]
        signing = signing.add_signer(certificate, key, hashes.SHA256())
        return outer + signing.sign(Encoding.SMIME, options)

    def _issue(
        self, name: x509.Name, key: ec.EllipticCurvePrivateKey, says: x509.ExtensionType
    ) -> x509.Certificate:
        start = self._founded.replace(tzinfo=None)
        dates = start, start + timedelta(days=20 * 365)
        serial = x509.random_serial_number()
        builder = x509.CertificateBuilder(self._name, name, key.public_key(), serial, *dates)
        return builder.add_extension(says, critical=False).sign(self._key, hashes.SHA256())


def _new_key() -> ec.EllipticCurvePrivateKey:
    return ec.generate_private_key(ec.SECP256R1())


def _named(name: str) -> x509.Name:
    return x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
