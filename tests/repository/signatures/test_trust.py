import base64

import pytest
from cryptography.hazmat.primitives.serialization import Encoding, pkcs7
from hypothesis import given
from hypothesis import strategies as st

from repository.errors import Forbidden, Invalid, NotFound
from repository.signatures.extent import Extent, set_extent
from repository.signatures.trust import add_trust, current_trust, list_trust, remove_trust
from repository.signatures.trust_files import read_trust_file
from repository.signed import Trust
from tests.support.office import OPERATOR
from tests.support.signing import ANA, ROOT, trust


def test_an_administrator_manages_the_store_and_each_change_is_audited(office):
    adam, listed = office.user("adam", "administrator"), ROOT.revoke(ANA)
    for data in (ROOT.pem, ROOT.der, listed):
        office.do(adam, add_trust, data)
    assert office.do(adam, current_trust) == Trust((ROOT.der,), (listed,))
    root, _ = office.do(adam, list_trust)
    office.do(adam, remove_trust, bytes.fromhex(root.fingerprint).hex(":").upper())
    with pytest.raises(NotFound):
        office.do(adam, remove_trust, root.fingerprint)
    told = [(e.action, e.details["kind"]) for e in office.events() if e.action.startswith("trust.")]
    assert sorted(told) == [
        ("trust.added", "authority"),
        ("trust.added", "revocation-list"),
        ("trust.removed", "authority"),
    ]
    assert office.faults() == []


def test_nobody_else_may(sqlite_office):
    mei, root = sqlite_office.user("mei", "records-manager"), trust(sqlite_office)
    for call in (
        (add_trust, ANA.pem),
        (remove_trust, root.fingerprint),
        (set_extent, Extent.OUTCOME),
    ):
        with pytest.raises(Forbidden):
            sqlite_office.do(mei, *call)


@pytest.mark.parametrize(
    "data",
    [
        b"subject=CN = Example Root\n" + ROOT.pem.replace(b"\n", b"\r\n"),
        ROOT.pem.decode().encode("utf-16"),
        ROOT.pem.decode().encode("utf-8-sig"),
        base64.encodebytes(ROOT.der),
        pkcs7.serialize_certificates([ROOT.certificate], Encoding.DER),
        pkcs7.serialize_certificates([ROOT.certificate], Encoding.PEM),
    ],
    ids=range(6),
)
def test_a_certificate_is_read_however_it_was_saved(data):
    assert [(each.name, each.der) for each in read_trust_file(data)] == [("Example Root", ROOT.der)]


def test_a_file_with_a_private_key_or_a_broken_part_is_refused_whole():
    with pytest.raises(Invalid, match="private key"):
        read_trust_file(ROOT.pem + ROOT.private())
    for data in (b"", b"Dear Ana", ROOT.pem + ANA.pem[:200], ROOT.private(Encoding.DER)):
        with pytest.raises(Invalid, match="not a certificate"):
            read_trust_file(data)


@given(st.sampled_from([ROOT.der, ROOT.revoke(ANA)]), st.integers(0, 200), st.integers(0, 255))
def test_a_damaged_file_is_read_or_refused_in_words(der, at, byte):
    try:
        assert read_trust_file(der[:at] + bytes([byte]) + der[at + 1 :])[0].name
    except Invalid as error:
        assert "damaged" in str(error)  # noqa: PT017


@pytest.mark.parametrize(
    "statement", ["DELETE FROM trust_entries", "UPDATE trust_entries SET der = x'00'"]
)
def test_verify_finds_a_store_that_was_tampered_with(sqlite_office, statement):
    sqlite_office.do(OPERATOR, add_trust, ROOT.pem)
    sqlite_office.sql(statement)
    assert "The trust store's entry for Example Root" in sqlite_office.faults()[0]
