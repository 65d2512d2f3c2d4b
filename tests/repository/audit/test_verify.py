import random

import pytest

from repository.audit.verify import verify
from tests.support.office import OPERATOR
from tests.support.samples import mail
from tests.support.tampering import tamper


@pytest.fixture
def record(office):
    """One record with an attachment, in a trail of ten events that has been signed."""
    folder_id, _ = office.folder("A/Right"), office.folder("A/Wrong")
    record = office.capture(OPERATOR, mail(attachments={"a.txt": b"terms"}), folder_id=folder_id)
    office.user("ana")
    office.user("ben")
    office.sign_own_events()
    return record


def test_an_untouched_store_verifies_and_says_so_in_the_trail(office, record):
    assert office.faults() == []
    assert office.actions()[-1] == "repository.verified"


@pytest.mark.parametrize(
    ("statement", "fault"),
    [
        ("UPDATE items SET title = 'Other'", "metadata differs"),
        ("UPDATE items SET marking = 'secret'", "metadata differs"),
        ("UPDATE items SET declared_by = 'ben'", "metadata differs"),
        ("UPDATE items SET message = replace(message, 'ben@', 'eve@')", "metadata differs"),
        ("UPDATE items SET message = 'nonsense'", "can no longer be read"),
        ("UPDATE components SET name = 'b.txt'", "metadata differs"),
        ("DELETE FROM components", "metadata differs"),
        ("DELETE FROM placements", "metadata differs"),
        ("UPDATE contents SET sealed = substr(sealed, 1, 20) WHERE size = 5", "cut short"),
        ("DELETE FROM item_texts", "extracted text cannot be read"),
    ],
)
def test_verify_names_the_item_whose_content_or_metadata_changed(office, record, statement, fault):
    tamper(office, statement)
    [found] = office.faults()
    assert fault in found
    assert record.stamp.id in found


def test_verify_names_an_item_that_has_vanished(office, record):
    tables = ("placements", "components", "item_texts", "sightings", "items")
    tamper(office, *(f"DELETE FROM {table}" for table in tables))
    assert office.faults() == [
        f"Item {record.stamp.id} (Signed offer): it was captured, but is missing from the database."
    ]


def test_verify_names_a_content_file_that_is_changed_or_gone(office):
    item = office.capture(OPERATOR, random.Random(1).randbytes(600_000))
    path = office.content.path_of(item.sha256)
    path.write_bytes(path.read_bytes()[::-1])
    assert "not in the sealed format" in office.faults()[0]
    path.unlink()
    assert "No such file" in office.faults()[0]


EDIT = "UPDATE audit_events SET actor = 'ben' WHERE sequence = 3"
REMOVE = "DELETE FROM audit_events WHERE sequence = 3"
CLOSE_UP = [
    f"UPDATE audit_events SET sequence = {n - 1} WHERE sequence = {n}" for n in range(4, 11)
]
SWAP = [
    f"UPDATE audit_events SET sequence = {b} WHERE sequence = {a}"
    for a, b in ((3, 99), (4, 3), (99, 4))
]


@pytest.mark.requirement("A.6.5")
@pytest.mark.parametrize(
    ("statements", "rehash", "fault"),
    [
        ([EDIT], False, "event 3 has been altered"),
        ([REMOVE], False, "Event 3 has been removed"),
        ([REMOVE], True, "Event 3 has been removed"),
        ([REMOVE, *CLOSE_UP], True, "ends at event 9, but had 10"),
        (SWAP, False, "event 3 has been altered or moved"),
        ([EDIT], True, "rewritten between events 2 and 10"),
        (SWAP, True, "rewritten between events 2 and 10"),
        (["DELETE FROM audit_events WHERE sequence > 8"], False, "ends at event 8, but had 10"),
    ],
)
def test_verify_names_what_was_done_to_the_trail(office, record, statements, rehash, fault):
    tamper(office, *statements, rehash=rehash)
    assert fault in office.faults()[0]


def test_later_work_does_not_cover_up_a_shortened_trail(office, record):
    tamper(office, "DELETE FROM audit_events WHERE sequence > 8")
    for name in ("cy", "di", "ed"):
        office.user(name)
        office.sign_own_events()
    assert "rewritten" in office.faults()[0]


def test_a_forged_or_missing_checkpoint_is_a_fault(office, record):
    file = office.checkpoints.file
    file.write_text(file.read_text().replace('"sequence":10', '"sequence":9'))
    assert "Line 3" in office.faults()[0]
    file.unlink()
    office.checkpoint()
    assert "first checkpoint is missing" in office.faults()[0]


def test_half_a_checkpoint_left_by_a_crash_is_no_fault(office, record):
    with office.checkpoints.file.open("a") as file:
        file.write('{"at":"2026')
    assert office.faults() == []
    office.sign_own_events()
    assert office.faults() == []


@pytest.mark.parametrize(
    ("statement", "fault"),
    [
        (EDIT, "rewritten"),
        ("DELETE FROM audit_events WHERE action = 'item.downloaded'", "cut short"),
    ],
)
def test_an_outside_copy_catches_one_who_also_trims_the_checkpoints(
    office, record, statement, fault
):
    office.original(record)
    kept, file = office.checkpoint(), office.checkpoints.file
    tamper(office, statement, rehash=True)
    file.write_text(file.read_text().splitlines(keepends=True)[0])
    assert fault in verify(office, office.checkpoints, OPERATOR, outside=[kept]).faults[0]
    assert office.faults() == []
