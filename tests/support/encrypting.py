"""Keys, and S/MIME messages that the real `openssl cms` has encrypted."""

import subprocess
import tempfile
from datetime import UTC, datetime, timedelta
from functools import cache
from pathlib import Path
from typing import NamedTuple

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa

from connectors.formats import Limits
from connectors.formats.encryption.certificates import read_private_key
from connectors.preparing import preparer_for
from connectors.sending import capture_for
from repository.encryption.keys import add_key
from repository.intake import Origin, Route
from tests.support.office import OPERATOR
from tests.support.programs import need_program
from tests.support.samples import mail, read

PEM = serialization.Encoding.PEM
INSIDE = mail(
    None,
    "The ceiling is quoted in guilders.",
    {"terms.txt": b"Demurrage is waived."},
    from_=None,
    to=None,
    date=None,
)


class Holder(NamedTuple):
    key: bytes
    certificate: bytes

    @property
    def pem(self):
        return self.key + self.certificate


@cache
def holder(name, curve=False):
    key = (
        ec.generate_private_key(ec.SECP256R1()) if curve else rsa.generate_private_key(65537, 2048)
    )
    subject, now = x509.Name.from_rfc4514_string(f"CN={name}"), datetime.now(UTC)
    address = x509.RFC822Name(f"{name}@example.test")
    certificate = (
        x509.CertificateBuilder(subject, subject, key.public_key(), x509.random_serial_number())
        .not_valid_before(now - timedelta(days=1))
        .not_valid_after(now + timedelta(days=30))
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), False)
        .add_extension(x509.SubjectAlternativeName([address]), False)
        .sign(key, hashes.SHA256())
    )
    plain = serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    return Holder(key.private_bytes(PEM, *plain), certificate.public_bytes(PEM))


def openssl(*arguments, given=b""):
    """An argument that is bytes is put in a file."""
    with tempfile.TemporaryDirectory() as directory:
        command = [need_program("openssl", "openssl")]
        for index, each in enumerate(arguments):
            if isinstance(each, bytes):
                (path := Path(directory, str(index))).write_bytes(each)
            command.append(path if isinstance(each, bytes) else each)
        return subprocess.run(command, input=given, capture_output=True, check=True).stdout


def encrypted(*options, inside=INSIDE, to="ben@example.test", subject="Ceiling", for_=None):
    """A message from Ana, by default for the key of the registry, in AES-256-CBC."""
    certificate = (for_ or holder("registry")).certificate
    headers = ("-from", "ana@example.test", "-to", to, "-subject", subject)
    command = ("cms", "-encrypt", "-binary", "-aes256", *headers, "-recip", certificate)
    return openssl(*command, *options, given=inside)


def supply(office, whose=None, **choices):
    key = read_private_key((whose or holder("registry")).pem)
    return office.do(OPERATOR, add_key, key, **choices)


def preparer_of(office):
    return preparer_for(office, Limits())


def send(office, actor, content, name="", **filing):
    """Capture it as an upload is, with the store's keys."""
    by = office, actor, preparer_of(office)
    return capture_for(*by, read(content, name), Origin(Route.API, name), **filing)[0].item
