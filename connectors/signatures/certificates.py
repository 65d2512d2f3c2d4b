"""What a certificate says, in words."""

import re
from contextlib import suppress
from itertools import islice

from asn1crypto import parser, pem, x509

from repository.signed import Certificate
from repository.text import one_line

_LONGEST = 300
# Two nested sequences, and then the version of a modern certificate.
_OPENING = re.compile(rb"0\x82..0(?:\x81.|\x82..)\xa0\x03\x02\x01\x02", re.S)


def tidy(text: object) -> str:
    return one_line(str(text))[:_LONGEST]


def name_of(name: x509.Name) -> str:
    """The common name and the organisation, or else all that there is."""
    said = name.native
    chosen = [said[key] for key in ("common_name", "organization_name") if key in said]
    values = (each if isinstance(each, list) else [each] for each in chosen or said.values())
    return tidy(", ".join(dict.fromkeys(str(one) for several in values for one in several)))


def addresses_of(certificate: x509.Certificate) -> tuple[str, ...]:
    others = certificate.subject_alt_name_value or ()
    found = [each.native for each in others if each.name == "rfc822_name"]
    in_subject = certificate.subject.native.get("email_address", [])
    found += in_subject if isinstance(in_subject, list) else [in_subject]
    return tuple(dict.fromkeys(map(tidy, found)))[:20]


def address_in_remains(damaged: bytes) -> str | None:
    """The address in the subject of a certificate, if what is left of a signature has just one."""
    found = set()
    for match in islice(_OPENING.finditer(damaged), 20):
        with suppress(ValueError, TypeError, KeyError):
            rest = damaged[match.end() : match.end() + 8192]
            for _ in ("serial number", "algorithm", "issuer", "validity"):
                rest = rest[parser.peek(rest) :]
            found.add(tidy(x509.Name.load(rest).native["email_address"]))
    return found.pop() if len(found) == 1 else None


def describe(certificate: x509.Certificate) -> Certificate:
    return Certificate(
        subject=name_of(certificate.subject),
        issuer=name_of(certificate.issuer),
        serial=tidy(f"{certificate.serial_number:x}"),
        valid_from=certificate.not_valid_before,
        valid_until=certificate.not_valid_after,
        sha256=certificate.sha256.hex(),
        pem=pem.armor("CERTIFICATE", certificate.dump()).decode(),
    )


def load(described: Certificate) -> x509.Certificate:
    assert described.pem is not None
    return x509.Certificate.load(pem.unarmor(described.pem.encode())[2])
