import csv
import hashlib
import io
import json

import pytest
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey
from openpyxl import load_workbook

from gateway.audit_exports import Form, export_trail
from gateway.outside_checkpoints import checkpoints_in
from repository.access.policy import set_policy
from repository.audit.selection import Selection
from repository.audit.verify_export import verify_export
from repository.errors import Invalid
from repository.fileplan.classes import create_class
from tests.support.access import protect
from tests.support.office import OPERATOR
from tests.support.tampering import tamper

EDIT = "UPDATE audit_events SET actor = 'eve' WHERE sequence = 3"


@pytest.fixture
def aud(office, api_of):
    office.capture(OPERATOR, b"Terms", title="=1+1 Größe\u2028", folder_id=office.folder("A/Open"))
    office.capture(OPERATOR, b"Plans", folder_id=office.folder("A/Nightjar", "secret"))
    office.sign_own_events()
    return api_of("aud", "auditor")


@pytest.fixture
def checked(office, tmp_path):
    def check(data, outside=(), key=office.checkpoints.public_key):
        (file := tmp_path / "trail.json").write_bytes(data)
        return verify_export(file, key, outside)

    return check


def whole(office):

    export_trail(office, OPERATOR, Selection(), Form.JSON, file := io.BytesIO())
    return file.getvalue()


def test_spreadsheets_say_what_happened_and_hold_no_formula(office, aud):
    def export(form):
        asked = {"format": form, "action": "item.captured", "user": OPERATOR.name}
        return aud.get("/audit/export", params=asked).content

    [row] = csv.DictReader(io.StringIO(export("csv").decode("utf-8-sig")))
    assert row["What happened"] == f"The operator {OPERATOR.name} captured “=1+1 Größe”."
    _, cells = load_workbook(io.BytesIO(export("xlsx"))).active.rows
    assert cells[3].value == row["What happened"]
    assert "f" not in {cell.data_type for cell in cells}
    filters = {"events": "Captured", "user": OPERATOR.name}
    assert office.events()[-1].details == {"count": 1, "format": "xlsx", "filters": filters}


def test_the_signed_form_is_as_documented(office, aud):
    data = aud.get("/audit/export").content
    export, signed = json.loads(data), data[: data.rindex(b"\n", 0, -1) + 1]
    assert export["seal"]["sha256"] == hashlib.sha256(signed).hexdigest()
    statement = f"capture-gateway audit export 1\n{export['seal']['sha256']}\n".encode()
    office.checkpoints.public_key.verify(bytes.fromhex(export["seal"]["signature"]), statement)
    names = ["previous", "sequence", "at", "actor", "actor_kind", "action", "object_id"]
    for event in export["events"]:
        values = [event[name] for name in (*names, "object_name", "folder_id", "details")]
        text = json.dumps(values, separators=(",", ":"), ensure_ascii=False)
        assert hashlib.sha256(text.encode()).hexdigest() == event["hash"]
    assert b"Nightjar" not in data


def test_a_whole_trail_and_a_selection_verify_whatever_their_line_ends(office, aud, checked):
    for data, is_complete in ((whole(office), True), (aud.get("/audit/export").content, False)):
        for saved in (data, b"\xef\xbb\xbf" + data.replace(b"\n", b"\r\n")):
            result = checked(saved, [office.checkpoint()])
            assert (result.faults, result.complete) == ([], is_complete)
            assert result.events == len(json.loads(data)["events"])


def test_any_line_that_is_changed_dropped_or_cut_off_shows(office, aud, checked):
    lines = whole(office).splitlines(keepends=True)
    for at in range(1, len(lines)):
        changed = lines[at].replace(b"e", b"f", 1)
        for new in (
            lines[:at],
            lines[:at] + lines[at + 1 :],
            [*lines[:at], changed, *lines[at + 1 :]],
        ):
            assert checked(b"".join(new)).faults
    other = Ed25519PrivateKey.generate().public_key()
    assert "not signed with this key" in checked(b"".join(lines), key=other).faults[0]
    with pytest.raises(Invalid, match="not an audit trail"):
        checked(b"Number,Time\n")


@pytest.mark.parametrize(
    ("statement", "rehash", "fault"),
    [
        (EDIT, False, "event 3 has been altered"),
        (EDIT, True, "rewritten"),
        ("DELETE FROM audit_events WHERE sequence > 5", False, "cut short"),
    ],
)
def test_signing_an_export_does_not_cover_up_tampering(
    office, aud, checked, statement, rehash, fault
):
    office.checkpoint()
    tamper(office, statement, rehash=rehash)
    assert fault in checked(aud.get("/audit/export").content).faults[0]
    assert any(each in checked(whole(office)).faults[0] for each in (fault, "rewritten"))


def test_an_event_with_a_hidden_path_is_marked_and_the_rest_verifies(office, api_of, checked):

    office.do(OPERATOR, set_policy, folder_below_class=True)
    office.do(OPERATOR, create_class, "Nightjar", "secret")
    protect(office, office.folder("Nightjar/Open"), marking="unclassified", reason="Public")
    data = api_of("aud", "auditor").get("/audit/export").content
    assert b"Nightjar" not in data
    assert any(each.get("redacted") for each in json.loads(data)["events"])
    assert checked(data).faults == []


@pytest.mark.requirement("A.6.12")
def test_an_export_is_kept_as_a_record_marked_as_highly_as_its_events(office, aud, api_of, checked):
    body = {"folder_id": office.folder("Audit/2026")}
    assert aud.post("/audit/records", json=body).status_code == 403
    ada = api_of("ada", "administrator", clearance="secret")
    for about, marking in (("A/Open", "unclassified"), ("A", "secret")):
        record = ada.post("/audit/records", params={"about": about}, json=body).json()
        assert (record["state"], record["marking"]) == ("record", marking)
        assert checked(ada.get(f"/items/{record['id']}/original").content).faults == []


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_kept_checkpoint_is_read_however_it_was_saved(office, aud, tmp_path, encoding):
    text, key = (
        json.dumps(aud.get("/audit/checkpoint").json(), indent=2),
        office.checkpoints.public_key,
    )
    (file := tmp_path / "kept.txt").write_text(f"Kept:\n{text}", encoding, newline="\r\n")
    assert checkpoints_in([file], key) == [office.checkpoints.newest()]
    file.write_text(text.replace('"at": "2', '"at": "1'))
    with pytest.raises(Invalid, match="not signed with this key"):
        checkpoints_in([file], key)
    file.write_text("")
    with pytest.raises(Invalid, match="no checkpoint"):
        checkpoints_in([file], key)


def test_an_exported_trail_verifies_on_a_machine_with_no_data_directory(product):
    product.run("import", product.write("a.txt", b"Terms"), "--folder", "A/B")
    product.write("key.pem", product.run("audit", "public-key").stdout)
    product.write("kept.json", product.run("audit", "checkpoint", "--json").stdout)
    [written] = product.rows("audit", "export", "trail.json")
    copy = product.data.rename(product.home / "copy")
    asked = ("trail.json", "--public-key", "key.pem", "--checkpoints", "kept.json")
    [result] = product.rows("audit", "verify", *asked)
    assert (result["events"], result["complete"], result["faults"]) == (written["events"], True, 0)
    assert not product.data.exists()
    product.env["CAPTURE_GATEWAY_DATA"], before = str(copy), (copy / "records.db").read_bytes()
    assert product.rows("verify", "--read-only", "--checkpoints", "kept.json")[-1]["items"] == 1
    assert (copy / "records.db").read_bytes() == before
