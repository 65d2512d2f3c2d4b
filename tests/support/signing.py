"""Authorities and signers. Mail is signed by the real `openssl cms`, and PDFs by pyHanko."""

import asyncio
import io
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from functools import cache
from pathlib import Path

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import Encoding

from connectors.formats import Limits
from connectors.preparing import Preparer
from connectors.sending import capture_for
from connectors.signatures.examining import examine
from connectors.signatures.judging import judge_all
from repository.intake import Origin, Route
from repository.signatures.checks import checks_of
from repository.signatures.trust import add_trust
from repository.signed import Trust
from tests.support.office import OPERATOR
from tests.support.programs import need_program
from tests.support.samples import read

NOW = datetime.now(UTC)
HEADERS = b"From: Ana Ruiz <ana@example.test>\r\nTo: ben@example.test\r\nSubject: Offer\r\n"
TEXT = b"Content-Type: text/plain\r\n\r\nWe offer 900 euros.\r\n"


def days(number):
    return NOW + timedelta(days=number)


@cache
def rsa_key(bits=2048):
    return rsa.generate_private_key(65537, bits)


@dataclass(frozen=True)
class Holder:
    key: object
    certificate: x509.Certificate

    @property
    def pem(self):
        return self.certificate.public_bytes(Encoding.PEM)

    @property
    def der(self):
        return self.certificate.public_bytes(Encoding.DER)

    def private(self, encoding=Encoding.PEM):
        form = serialization.PrivateFormat.PKCS8
        return self.key.private_bytes(encoding, form, serialization.NoEncryption())

    def revoke(self, *holders, on=-1, next_due=30):
        """A revocation list, in DER."""
        listed = x509.CertificateRevocationListBuilder(
            self.certificate.subject, days(min(next_due, 0) - 1), days(next_due)
        )
        for each in holders:
            entry = x509.RevokedCertificateBuilder(each.certificate.serial_number, days(on))
            listed = listed.add_revoked_certificate(entry.build())
        return listed.sign(self.key, hashes.SHA256()).public_bytes(Encoding.DER)


def issue(
    name,
    by=None,
    address=None,
    valid=(-400, 400),
    key=None,
    is_authority=False,
    purpose=None,
    depth=None,
    extension=None,
):
    """With no issuer it is self-signed. `valid` counts days from today."""
    key = key or ec.generate_private_key(ec.SECP256R1())
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    issuer, serial = by.certificate.subject if by else subject, x509.random_serial_number()
    dates = (days(each).replace(tzinfo=None) for each in valid)
    builder = x509.CertificateBuilder(issuer, subject, key.public_key(), serial, *dates)
    says = [
        x509.BasicConstraints(is_authority, depth),
        extension,
        x509.SubjectKeyIdentifier.from_public_key(key.public_key()),
        address and x509.SubjectAlternativeName([x509.RFC822Name(address)]),
        purpose and x509.ExtendedKeyUsage([getattr(x509.ExtendedKeyUsageOID, purpose)]),
    ]
    for each in (one for one in says if one is not None):
        builder = builder.add_extension(each, critical=isinstance(each, x509.ExtendedKeyUsage))
    return Holder(key, builder.sign(by.key if by else key, hashes.SHA256()))


ROOT = issue("Example Root", valid=(-4000, 4000), is_authority=True)


def ana(by=ROOT, **choices):
    return issue("Ana Ruiz", by, "ana@example.test", **choices)


ANA = ana()
BEN = issue("Ben Okafor", ROOT, "ben@example.test")


def openssl(*arguments, stdin=b"", cwd=None):
    command = [need_program("openssl", "openssl"), *map(str, arguments)]
    return subprocess.run(command, input=stdin, capture_output=True, cwd=cwd, check=True).stdout


def cms_sign(content, *options, by=(ANA,), carrying=()):
    with tempfile.TemporaryDirectory() as directory:
        arguments = []
        for number, each in enumerate(by):
            Path(directory, f"{number}.pem").write_bytes(each.pem + each.private())
            arguments += ["-signer", f"{number}.pem"]
        if carrying:
            Path(directory, "more.pem").write_bytes(b"".join(each.pem for each in carrying))
            arguments += ["-certfile", "more.pem"]
        return openssl("cms", "-sign", *arguments, *options, stdin=content, cwd=directory)


def signed_mail(*options, content=TEXT, **choices):
    return HEADERS + cms_sign(content, *options, **choices)


def _as_asn1(holder):
    from asn1crypto import keys
    from asn1crypto.x509 import Certificate

    return Certificate.load(holder.der), keys.PrivateKeyInfo.load(holder.private(Encoding.DER))


def stamper(at=0, by=ROOT):
    """A timestamping authority whose clock says so many days from today."""
    from pyhanko.sign.timestamps import DummyTimeStamper

    clock = issue("Example Clock", by, valid=(-3000, 3000), key=rsa_key(), purpose="TIME_STAMPING")
    return DummyTimeStamper(*_as_asn1(clock), fixed_dt=days(at))


def changing(document):
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

    return IncrementalPdfFileWriter(io.BytesIO(document))


def written(writer):
    writer.write(output := io.BytesIO())
    return output.getvalue()


def signed_pdf(document, by=ANA, field="First", timestamper=None, box=None, **metadata):
    from pyhanko import stamp
    from pyhanko.sign import fields, signers
    from pyhanko_certvalidator.registry import SimpleCertificateStore

    signer = signers.PdfSigner(
        signers.PdfSignatureMetadata(field, **metadata),
        signers.SimpleSigner(*_as_asn1(by), SimpleCertificateStore()),
        timestamper=timestamper,
        stamp_style=stamp.TextStampStyle(background=None),
        new_field_spec=box and fields.SigFieldSpec(field, box=box),
    )
    return awaited(signer.async_sign_pdf(changing(document))).getvalue()


def awaited(coroutine):
    """In a thread of its own, since Playwright leaves a loop running in the tests' thread."""
    with ThreadPoolExecutor(1) as pool:
        return pool.submit(asyncio.run, coroutine).result()


def found_in(content, name="", trusting=(ROOT,), lists=()):
    """The signatures in some bytes, judged, with no store."""
    trust = Trust(tuple(each.der for each in trusting), tuple(lists))
    return judge_all(examine(read(content, name), Limits()), trust, datetime.now(UTC))


def outcomes_in(content, name="", **choices):
    return [each.outcome for each in found_in(content, name, **choices)]


def trust(office, holder=ROOT):
    return office.do(OPERATOR, add_trust, holder.pem)[0]


def hand_in(office, content, name="", actor=OPERATOR, **filing):
    """Captures as an upload does, which `office.capture` does not: it checks nothing."""
    by = office, actor, Preparer(office.content, Limits())
    return capture_for(*by, read(content, name), Origin(Route.API, name), **filing)[0].item


def history(office, item):
    """The outcomes of each check."""
    checks = office.do(OPERATOR, checks_of, item)
    return [[each.outcome for each in check.signatures] for check in checks]
