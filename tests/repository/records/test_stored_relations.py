"""Placements, links and threads under `verify`, and across the migration that brought them."""

import pytest

from repository.fileplan.closing import open_new_part
from repository.records.links import Relation, link_items
from repository.records.moving import move_records
from repository.records.placements import placements_of
from repository.records.threads import thread_of
from repository.storage import migrate
from tests.support.office import OPERATOR
from tests.support.samples import mail


@pytest.mark.parametrize(
    ("statement", "fault"),
    [
        ("UPDATE placements SET placed_by = 'eve'", "its placement"),
        ("UPDATE placements SET id = 'other'", "its placement"),
        ("UPDATE placements SET created_by = 'eve'", "its placement"),
        ("UPDATE placements SET part_number = (SELECT max(number) FROM parts)", "its placement"),
        ("DELETE FROM item_links", "its links"),
        ("UPDATE item_links SET relation = 'supersedes'", "its links"),
        ("UPDATE item_links SET reason = 'Other'", "its links"),
        ("DELETE FROM message_keys", "index of threads"),
    ],
)
def test_verify_names_an_item_whose_relations_were_altered(office, statement, fault):
    first, second = office.folder("Finance/A"), office.folder("Finance/B")
    item = office.capture(OPERATOR, mail(message_id="<1@example.test>"), folder_id=first)
    other = office.capture(OPERATOR, b"Notes")
    office.do(OPERATOR, move_records, [item.stamp.id], first, second, "Misfiled")
    office.do(OPERATOR, open_new_part, second)
    office.do(OPERATOR, link_items, item.stamp.id, Relation.SEE_ALSO, other.stamp.id, "Why")
    assert office.faults() == []
    with office.tampering() as db:
        db.exec_driver_sql(statement)
    assert any(item.stamp.id in each and fault in each for each in office.faults())


def test_the_migration_stamps_placements_and_indexes_the_messages_held(office):
    folder = office.folder()
    first = office.capture(OPERATOR, mail("a", message_id="<a@x>"), folder_id=folder)
    reply = office.capture(OPERATOR, mail("b", in_reply_to="<a@x>"), folder_id=folder)
    before = office.do(OPERATOR, placements_of, [first])[first.stamp.id][0]
    with office.write(OPERATOR) as work:
        for statement in (
            "CREATE TABLE earlier AS SELECT item_number, folder_number, part_number, placed_at,"
            " placed_by, placer_number FROM placements",
            *(f"DROP TABLE {name}" for name in ("placements", "item_links", "message_keys")),
            "ALTER TABLE earlier RENAME TO placements",
            "UPDATE alembic_version SET version_num = '0006'",
        ):
            work.db.exec_driver_sql(statement)
        migrate.upgrade(work.db, "0007")
    after = office.do(OPERATOR, placements_of, [first])[first.stamp.id][0]
    assert (after.placed_at, after.part, after.stamp[2:]) == (before.placed_at, 1, before.stamp[2:])
    assert reply.stamp.number < after.stamp.number < office.capture(OPERATOR, b"x").stamp.number - 1
    assert office.do(OPERATOR, thread_of, first) == [reply]
