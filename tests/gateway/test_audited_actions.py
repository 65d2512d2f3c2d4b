"""Does each kind of thing that must be audited, as a user would, and reads what the trail says."""

import pytest

from gateway.app import create_app
from gateway.settings import Settings
from repository.access.profiles import amend_user
from repository.work import Event
from repository.work.events import A, P, S
from tests.support import clamd, mail_server
from tests.support.bags import small_bag
from tests.support.office import OPERATOR
from tests.support.programs import need_program
from tests.support.samples import mail, word


@pytest.fixture
def app(office, tmp_path, clamd_url):
    with mail_server.running(tmp_path) as postbox:
        more = {"public_url": "https://example.test", "clamd": clamd_url}
        yield create_app(office, Settings(**postbox.settings, **more))


@pytest.fixture
def do(office, api_of):
    """Makes a request, which must cause each of the events with at least those uses and details."""
    ada = api_of("ada", "administrator", "records-manager", email="ada@example.test")

    def request(line, causes, *, status=None, details=None, **arguments):
        after = office.sql("SELECT max(sequence) FROM audit_events")[0][0]
        reply = ada.request(*line.split(), **arguments)
        assert reply.status_code == status if status else reply.is_success, reply.text
        events = office.sql(f"SELECT action FROM audit_events WHERE sequence > {after}")
        assert set(causes) <= {action for (action,) in events}, line
        assert all(uses in Event(action).uses for action, uses in causes.items()), line
        for event in office.events():
            if details and event.sequence > after and event.action == next(iter(causes)):
                recorded = {**event.details, "title": event.object_name, "by": event.actor}
                assert recorded | details | {"by": "ada"} == recorded, line
        return reply.json() if reply.content.startswith(b"{") else None

    return request


def file(name, content):
    return {"files": {"file": (name, content)}}


@pytest.mark.requirement("A.6.2", "A.6.3")
def test_a_documents_life_is_recorded_with_its_particulars(office, do):
    checks = {"item.fixity-checked": P | A | S, "item.format-identified": P}
    made = do(
        "POST /captures",
        {"item.captured": P | A | S, **checks},
        details={"title": "invoice.txt", "size": 5},
        **file("invoice.txt", b"Terms"),
    )
    item = f"/items/{made['id']}"
    change = {"before": {"title": ["invoice.txt"]}, "after": {"title": ["Invoice 7"]}}
    do(
        f"PATCH {item}/metadata",
        {"item.described": P | A | S},
        details=change,
        json={"title": "Invoice 7"},
    )
    do(f"POST {item}/check-out", {"item.checked-out": P})
    do(f"DELETE {item}/check-out", {"item.check-out-cancelled": P | A | S})
    do(f"POST {item}/check-out", {"item.checked-out": P})
    do(
        f"POST {item}/versions",
        {"item.checked-in": P | A | S, "item.version-added": P | A | S},
        details={"name": "scan.txt", "size": 9},
        data={"check_in": True},
        **file("scan.txt", b"New terms"),
    )
    do(f"GET {item}", {"item.viewed": A | S})
    do(f"GET {item}/original", {"item.downloaded": A | S})
    first, second = (
        do("POST /folders", {"folder.created": A | S}, json={"path": f"Finance/{title}"})["id"]
        for title in ("First", "Second")
    )
    do(f"POST {item}/declare", {"item.declared": P | A | S}, json={"folder_id": first})
    do(f"POST {item}/declare", {"item.placed": P | A | S}, json={"folder_id": second})
    do(f"DELETE /folders/{second}{item}?reason=Wrong", {"item.unplaced": A | S})
    do(
        f"POST /folders/{first}/items/move",
        {"item.moved": P | A | S},
        details={"other": "Finance/First", "folder": "Finance/Second"},
        json={"item_ids": [made["id"]], "to_folder_id": second, "reason": "Misfiled"},
    )
    copy = do(f"POST {item}/copies", {"item.copied": P | A}, json={})
    link = {"relation": "see-also", "item_id": copy["id"]}
    do(f"POST {item}/links", {"item.linked": P | A | S}, json=link)
    do(f"DELETE {item}/links/see-also/{copy['id']}", {"item.unlinked": P | A | S})
    do(f"PATCH /access/{made['id']}", {"item.access-changed": P | A}, json={"users": ["ada"]})
    do(f"PATCH /folders/{first}", {"folder.amended": A | S}, json={"title": "Old"})
    hold = do("POST /holds", {"folder.held": P | A}, json={"folder_ids": [first], "reason": "Case"})
    do(f"DELETE /holds/{hold['id']}", {"folder.released": P | A})
    do(f"DELETE {item}?reason=Error", {"item.deleted": P | A | S}, details={"title": "Invoice 7"})
    do(f"DELETE /folders/{first}?reason=Error", {"folder.deleted": A | S})
    assert office.faults() == []


def test_mail_exports_logs_users_and_refusals_are_recorded(office, do):
    folder = office.folder()
    ids = [office.capture(OPERATOR, mail(each), folder_id=folder).stamp.id for each in "ab"]
    to = ["ben@example.test"]
    for form, count, action in [
        ("links", 1, "link"),
        ("attachments", 1, "attachment"),
        ("links", 2, "links"),
        ("attachments", 2, "attachments"),
    ]:
        body = {"item_ids": ids[:count], "forms": [form], "to": to}
        do("POST /mail", {f"item.{action}-sent": A}, details={"recipients": to}, json=body)
    do(
        "GET /lists/search?format=xlsx",
        {"list.exported": A},
        details={"count": 2, "format": "xlsx"},
    )
    filters = {"level": "error", "since": "2025-01-01", "until": "2025-01-15", "search": "timeout"}
    do("GET /logs", {"log.viewed": A}, details={"filters": filters}, params=filters)
    for form in ("csv", "json"):
        told, asked = {"filters": filters, "format": form}, filters | {"format": form}
        do("GET /logs/export", {"log.exported": A}, details=told, params=asked)
    do("POST /users", {"user.created": A | S}, json={"name": "ben"})
    do("PATCH /users/ben", {"user.amended": A}, json={"full_name": "Ben"})
    do("DELETE /users/ben", {"user.deleted": A | S})
    secret = office.capture(OPERATOR, b"Plans", folder_id=folder, marking="secret")
    do(f"GET /items/{secret.stamp.id}", {"item.refused": A | S}, status=404)


@pytest.mark.requirement("A.6.2", "A.6.3")
def test_moves_schedules_bags_and_disposal_are_recorded(office, do):
    folder = office.folder("Finance/Steel")
    office.capture(OPERATOR, mail(), folder_id=folder)
    other = do("POST /classes", {"class.created": P | A}, json={"path": "Old"})["id"]
    do(
        "POST /folder-moves",
        {"folder.moved": P | A | S},
        details={"other": "Finance", "title": "Old/Steel"},
        json={"folder_ids": [folder], "class_id": other},
    )
    for before, code, action in [(None, "END", "destroy"), ("END", "OUT", "transfer")]:
        stages = [{"action": action, "months": 0}]
        terms = {"name": "Rule", "trigger": "folder-opened", "stages": stages}
        do("POST /schedules", {"schedule.defined": A}, json=terms | {"code": code})
        change = {"before": {"schedule": before}, "after": {"schedule": code}}
        given = {"folder.scheduled": P | A | S}
        do(f"PUT /retention/folder/{folder}", given, details=change, json={"schedule": code})
    do("PUT /schedules/END", {"schedule.amended": A}, json=terms | {"reason": "Law"})
    do("DELETE /schedules/END", {"schedule.deleted": A})
    reviews = f"POST /retention/folder/{folder}/reviews"
    do(reviews, {"folder.reviewed": P | A}, details={"reason": "Due"}, json={"reason": "Due"})
    exported = {"folder.exported": A, "item.exported": A, "bag.exported": A}
    do("POST /bags/exports", exported, json={"folder_ids": [folder]})
    imported = {"bag.imported": A | S, "folder.imported": P | A | S}
    do("POST /bags/imports", imported, **file("bag.zip", small_bag()))
    do(f"POST /folders/{folder}/close", {"folder.closed": P | A})
    run = f"/disposals/{do('POST /disposals', {'disposal.started': A})['id']}"
    for each in ({"confirmation": 1}, {"confirmation": 2}):
        do(f"POST {run}/confirm", {"disposal.confirmed": A}, details=each, json=each)
    do(f"POST {run}/bag", {"disposal.exported": A, **exported})
    gone = dict.fromkeys(("item.destroyed", "folder.destroyed"), P | A | S)
    do(
        f"POST {run}/receipt",
        {"disposal.receipt-confirmed": A, **gone, "disposal.finished": A},
        details={"receipt": "Accession 7"},
        json={"bag_id": do(f"GET {run}", {})["bag"]["id"], "receipt": "Accession 7"},
    )
    assert office.faults() == []


def test_quarantine_is_recorded_with_its_decisions(office, do):
    for decision, event in (("reject", "source.rejected"), ("accept", "source.accepted")):
        infected = file("a.txt", clamd.INFECTED)
        do("POST /captures", {"source.quarantined": A | S}, status=409, **infected)
        [(held,)] = office.sql("SELECT id FROM quarantined")
        why = {"reason": "Looked at"}
        do(f"POST /quarantine/{held}/{decision}", {event: A | S}, details=why, json=why)


def test_a_rendition_is_recorded(office, do):
    need_program("soffice", "libreoffice-writer")
    item = office.capture(OPERATOR, word("Terms"), "a.docx", folder_id=office.folder())
    told = {"source_sha256": item.sha256}
    do(f"POST /items/{item.stamp.id}/renditions", {"item.rendered": P | A | S}, details=told)


@pytest.mark.requirement("A.6.2")
def test_changes_to_classes_folders_parts_and_records_are_recorded(office, do):
    made = do("POST /classes", {"class.created": A}, json={"path": "Finance"})
    do(f"PATCH /classes/{made['id']}", {"class.amended": A}, json={"title": "Money"})
    folder = do("POST /folders", {"folder.created": A}, json={"path": "Money/Steel"})["id"]
    item = do("POST /captures", {"item.declared": A}, data={"folder_id": folder}, **file("a", b"A"))
    do(f"POST /folders/{folder}/parts", {"part.closed": A, "part.opened": A})
    do(f"PATCH /folders/{folder}", {"folder.amended": A}, json={"title": "Iron"})
    levels = ["class", "folder", "part"]
    do("POST /fields", {}, json={"name": "Note", "kind": "text", "levels": levels})
    places = [f"classes/{made['id']}", f"folders/{folder}", f"folders/{folder}/parts/2"]
    for level, place in zip(levels, places, strict=True):
        change = {"before": {"note": []}, "after": {"note": ["Urgent"]}}
        body = {"metadata": {"note": "Urgent"}}
        event = f"{level.replace('part', 'folder')}.described"
        do(f"PATCH /{place}/metadata", {event: A}, details=change, json=body)
    amendment = {"title": "Offer", "reason": "Misnamed"}
    do(f"PATCH /items/{item['id']}/metadata", {"item.described": A}, json=amendment)


@pytest.mark.requirement("A.6.3")
def test_changes_of_marking_and_clearance_are_recorded_with_both_values(office, do):
    folder = office.folder()
    item = office.capture(OPERATOR, b"Plans", folder_id=folder).stamp.id
    office.do(OPERATOR, amend_user, "ada", clearance="secret")
    for level, thing in (("item", item), ("folder", folder)):
        do(f"PATCH /access/{thing}", {f"{level}.access-changed": A}, json={"marking": "secret"})
    keys = {"item.access-changed": "marking", "folder.access-changed": "marking"}
    for name, key in (keys | {"user.amended": "clearance"}).items():
        [*_, event] = (each for each in office.events() if each.action == name)
        values = [event.details[side][key] for side in ("before", "after")]
        assert values == ["unclassified", "secret"]


@pytest.mark.requirement("A.6.8")
def test_a_records_trail_outlives_it_and_its_folder(office, do, api_of):
    folder = office.folder()
    item = office.capture(OPERATOR, b"Plans", folder_id=folder).stamp.id
    auditor = api_of("aud", "auditor")

    def trail(about):
        return [each["action"] for each in auditor.get(f"/audit?about={about}").json()["events"]]

    before = {each: trail(each) for each in (item, folder)}
    do(f"DELETE /folders/{folder}?reason=Error", {"folder.deleted": A})
    assert trail(item) == [*before[item], "item.deleted"]
    assert {"item.captured", "folder.created"} <= {*before[item], *before[folder]}
    assert trail(folder)[: len(before[folder])] == before[folder]
