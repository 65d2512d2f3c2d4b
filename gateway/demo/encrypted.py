"""The harbour's decryption key, and a message that came encrypted to it."""

from datetime import timedelta
from email.utils import format_datetime

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import Encoding, pkcs7

from connectors.formats import Found, read_capture
from connectors.formats.encryption.certificates import read_private_key
from connectors.sending import capture_for
from gateway.demo.harbour import Harbour
from gateway.demo.people import PEOPLE
from gateway.demo.settings import DemoSettings
from repository.encryption.keys import add_key
from repository.fileplan.folders import create_folder
from repository.intake import Origin, Route
from repository.storage.blob import Blob

_INSIDE = (
    b"Content-Type: text/plain\r\n\r\n"
    b"The owner of the Morning Star would settle for 41,000 euros. I advise you to accept.\r\n"
)


def receive_encrypted(harbour: Harbour, settings: DemoSettings) -> None:
    """Mei and Ravi hold its key. Adam does not, and so finds it under Key holders."""
    key = rsa.generate_private_key(65537, 2048)
    name = x509.Name.from_rfc4514_string("CN=Harbour Trust legal mailbox")
    certificate = (
        x509.CertificateBuilder(name, name, key.public_key(), x509.random_serial_number())
        .not_valid_before(harbour.now - timedelta(days=30))
        .not_valid_after(harbour.now + timedelta(days=700))
        .sign(key, hashes.SHA256())
    )
    plain = serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    pem = key.private_bytes(Encoding.PEM, *plain) + certificate.public_bytes(Encoding.PEM)
    with harbour.acting("adam") as work:
        add_key(work, read_private_key(pem), holders=["ravi"])
    headers = (
        "From: Ines Carvalho <ines@counsel.example.test>\n"
        f"To: {PEOPLE['mei'].email}\nSubject: Advice on settling\n"
        f"Date: {format_datetime(harbour.now - timedelta(days=2))}\n"
    )
    envelope = pkcs7.PKCS7EnvelopeBuilder().set_data(_INSIDE).add_recipient(certificate)
    content = headers.encode() + envelope.encrypt(Encoding.SMIME, [pkcs7.PKCS7Options.Binary])
    with harbour.write(mei := harbour.actor("mei")) as work:
        folder = create_folder(work, "Correspondence/Settling with the Morning Star")
    capture = read_capture(Found(Blob(content), is_message=True), settings.limits)
    origin, preparer = Origin(Route.ADD_IN, "message.eml"), settings.preparer(harbour)
    capture_for(harbour, mei, preparer, capture, origin, folder_id=folder.stamp.id)
