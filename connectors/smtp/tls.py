"""The certificate for STARTTLS: the administrator's, or one that the source makes and keeps."""

import secrets
import socket
import ssl
import tempfile
from datetime import UTC, datetime, timedelta
from ipaddress import ip_address
from pathlib import Path

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import Encoding, PrivateFormat

from connectors.interface import Memory, SourceError
from repository.errors import cause_of

_LIFETIME = timedelta(days=3650)


def configured(cert_file: str, key_file: str | None) -> ssl.SSLContext:
    context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    files = " and ".join(filter(None, (cert_file, key_file)))
    try:
        # Given no password, OpenSSL would ask for one on the terminal.
        context.load_cert_chain(cert_file, key_file, password="")
    except ssl.SSLError as error:
        raise SourceError(
            f"{files} must hold a certificate and its key, as PEM and with no passphrase."
        ) from error
    except OSError as error:
        raise SourceError(f"{files} cannot be read: {cause_of(error)}.") from error
    return context


def self_signed(memory: Memory, host: str) -> ssl.SSLContext:
    """The same certificate on every start until it expires, so that senders can pin it."""
    pem = (memory.load() or "").encode()
    if not _is_current(pem):
        pem = _new_pem(host)
        memory.save(pem.decode())
    certificate = x509.load_pem_x509_certificate(pem).public_bytes(Encoding.PEM)
    # OpenSSL reads only files, so the key is written under a password that is then forgotten.
    password = secrets.token_hex(32).encode()
    key = serialization.load_pem_private_key(pem, None).private_bytes(
        Encoding.PEM, PrivateFormat.PKCS8, serialization.BestAvailableEncryption(password)
    )
    context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    with tempfile.TemporaryDirectory() as directory:
        file = Path(directory, "listener.pem")
        file.write_bytes(key + certificate)
        context.load_cert_chain(file, password=password)
    return context


def _is_current(pem: bytes) -> bool:
    try:
        return x509.load_pem_x509_certificate(pem).not_valid_after_utc > datetime.now(UTC)
    except ValueError:
        return False


def _new_pem(host: str) -> bytes:
    # RSA, because many scanners know nothing else.
    key = rsa.generate_private_key(public_exponent=65537, key_size=2048)
    subject, now = x509.Name.from_rfc4514_string("CN=Capture Gateway"), datetime.now(UTC)
    names = [_name_for(each) for each in dict.fromkeys((host, socket.gethostname()))]
    certificate = (
        x509.CertificateBuilder(subject, subject, key.public_key(), x509.random_serial_number())
        .not_valid_before(now - timedelta(days=1))
        .not_valid_after(now + _LIFETIME)
        .add_extension(x509.SubjectAlternativeName(names), critical=False)
        .sign(key, hashes.SHA256())
    )
    secret = key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, serialization.NoEncryption())
    return secret + certificate.public_bytes(Encoding.PEM)


def _name_for(host: str) -> x509.GeneralName:
    try:
        return x509.IPAddress(ip_address(host))
    except ValueError:
        return x509.DNSName(host.encode("idna").decode())
