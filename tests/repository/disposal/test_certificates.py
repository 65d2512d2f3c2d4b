import hashlib
import json

import pytest
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey
from cryptography.hazmat.primitives.serialization import load_pem_public_key

from repository.disposal.certificates import certificate_of, check_certificate
from repository.errors import Damaged, Invalid
from repository.transfer.bagging import public_pem
from tests.support.disposal import dispose, due_folder
from tests.support.office import OPERATOR
from tests.support.retention import define


@pytest.fixture
def signed(sqlite_office):
    office = sqlite_office
    due_folder(office, "Legal/Año 2019", define(office, "NOW", destroy=0), "One", "Two")
    certificate = office.do(OPERATOR, certificate_of, dispose(office).stamp.id)
    return certificate, (office.data / "checkpoints" / "public-key.pem").read_bytes()


def test_it_verifies_as_the_manual_says_and_is_tied_to_the_trail(sqlite_office, signed):
    certificate, key = signed
    statement, signature = json.loads(certificate).values()
    text = json.dumps(statement, sort_keys=True, separators=(",", ":"), ensure_ascii=False)
    message = f"capture-gateway disposal certificate 1\n{text}\n"
    load_pem_public_key(key).verify(bytes.fromhex(signature), message.encode())
    assert [(e["label"], e["erased"]) for e in statement["entries"]] == [("Legal/Año 2019", 2)]
    *_, before, last = sqlite_office.events()
    assert statement["trail"] == {"sequence": before.sequence, "hash": before.hash}
    assert last.details == {"certificate_sha256": hashlib.sha256(certificate).hexdigest()}


def test_saving_it_another_way_does_no_harm_but_any_change_shows(signed):
    certificate, key = signed
    text = certificate.decode()
    for saved in (text.replace("\n", "\r\n").encode("utf-8-sig"), text.encode("utf-16")):
        assert check_certificate(saved, key)["state"] == "finished"
    for old, new in (
        ('"erased": 2', '"erased": 3'),
        ('"erased": 2', '"erased": 3, "erased": 2'),
        ('"signature"', '"note": "Also the payroll", "signature"'),
    ):
        with pytest.raises(Damaged):
            check_certificate(text.replace(old, new).encode(), key)
    with pytest.raises(Damaged):
        check_certificate(certificate, public_pem(Ed25519PrivateKey.generate().public_key()))
    for wrong in ((b"", key), (b"[1]", key), (b"{}", key), (key, key), (certificate, certificate)):
        with pytest.raises(Invalid):
            check_certificate(*wrong)
