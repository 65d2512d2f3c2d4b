import hashlib
import json

import pytest
from cryptography.hazmat.primitives.serialization import load_pem_public_key
from sqlalchemy.exc import IntegrityError

from tests.support.office import OPERATOR
from tests.support.samples import mail


@pytest.mark.requirement("A.6.1", "A.6.4")
def test_events_say_who_did_what_to_which_and_when_but_hold_no_body_text(office):
    ana = office.user("ana")
    item = office.capture(ana, mail(body="Xanadu", attachments={"a.txt": b"Yonder"}))
    office.original(item, ana)
    captured, downloaded = office.events(item)
    assert (captured.actor, captured.action) == ("ana", "item.captured")
    assert (captured.object_id, captured.at) == (item.stamp.id, item.stamp.created_at)
    assert (captured.details["sha256"], downloaded.action) == (item.sha256, "item.downloaded")
    trail = str(office.sql("SELECT * FROM audit_events"))
    assert "Xanadu" not in trail
    assert "Yonder" not in trail


@pytest.mark.requirement("A.6.5")
def test_the_database_refuses_every_way_of_changing_an_event(office):
    statements = ["UPDATE audit_events SET actor = 'x'", "DELETE FROM audit_events"]
    if office.location.database_url:
        statements.append("TRUNCATE audit_events")
    else:
        statements.append("INSERT OR REPLACE INTO audit_events SELECT * FROM audit_events")
    for statement in statements:
        with pytest.raises(IntegrityError, match="audit events cannot be"):
            office.sql(statement)


def test_an_outsider_can_check_the_trail_with_the_public_key_and_the_documented_form(office):
    office.capture(OPERATOR, mail("Grüße"), folder_id=office.folder())
    office.sign_own_events()

    head = "0" * 64
    for *columns, stored in office.sql("SELECT * FROM audit_events ORDER BY sequence"):
        text = json.dumps([head, *columns], separators=(",", ":"), ensure_ascii=False)
        head = hashlib.sha256(text.encode()).hexdigest()
        assert head == stored
    directory = office.data / "checkpoints"
    last = json.loads((directory / "checkpoints.jsonl").read_text().splitlines()[-1])
    statement = f"capture-gateway checkpoint 1\n{columns[0]}\n{head}\n{last['at']}\n"
    key = load_pem_public_key((directory / "public-key.pem").read_bytes())
    key.verify(bytes.fromhex(last["signature"]), statement.encode())
