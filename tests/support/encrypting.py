"""Keys, and S/MIME messages that the real `openssl cms` has encrypted."""

import tempfile
from functools import cache
from pathlib import Path
from typing import NamedTuple

from cryptography.hazmat.primitives.asymmetric import rsa

from connectors.formats import Limits
from connectors.formats.encryption.certificates import read_private_key
from connectors.preparing import preparer_for
from connectors.sending import capture_for
from repository.encryption.keys import add_key
from repository.intake import Origin, Route
from tests.support import signing
from tests.support.office import OPERATOR
from tests.support.samples import mail, read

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
    issued = signing.issue(name, key=None if curve else rsa.generate_private_key(65537, 2048))
    return Holder(issued.private(), issued.pem)


def openssl(*arguments, given=b""):
    """An argument that is bytes is put in a file."""
    with tempfile.TemporaryDirectory() as directory:
        files = {each: str(n) for n, each in enumerate(arguments) if isinstance(each, bytes)}
        for content, name in files.items():
            Path(directory, name).write_bytes(content)
        named = (files.get(each, each) for each in arguments)
        return signing.openssl(*named, stdin=given, cwd=directory)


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
