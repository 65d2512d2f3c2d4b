from dataclasses import replace

import pytest
from sqlalchemy import update

from repository.records.derived_text import keep_text_read_again
from repository.records.tables import item_texts, items
from repository.records.texts import erase_texts
from repository.storage import migrate
from repository.storage.fulltext import index_of
from tests.support.office import OPERATOR, Office
from tests.support.samples import mail, read


def erase(work, some):
    erase_texts(work, some)
    index_of(work.db).purge()


def on_disk(office):
    return b"".join(path.read_bytes() for path in office.data.glob("records.db*"))


def test_text_is_not_in_the_database_in_the_clear(sqlite_office):
    sqlite_office.capture(OPERATOR, mail(body="Zebras Quietly Wander home"))
    assert b"quietly wander" not in on_disk(sqlite_office).lower()


@pytest.mark.parametrize("damaged", [False, True])
def test_erasing_leaves_no_word_of_an_item_and_every_word_of_the_others(office, damaged):
    office.capture(OPERATOR, mail("Kept", "shared"))
    item = office.capture(OPERATOR, mail("Gone", "shared zqxjkvbwp"))
    on_sqlite = office.location.database_url is None
    assert (b"qxjkvbwp" in on_disk(office)) == on_sqlite
    with office.write(OPERATOR) as work:
        # Nobody told the index of this change.
        work.db.execute(update(items).filter_by(number=item.stamp.number).values(title="Other"))
        if damaged:
            work.db.execute(
                update(item_texts).filter_by(item_number=item.stamp.number).values(key=b"x")
            )
    office.do(OPERATOR, erase, office.find("zqxjkvbwp"))
    assert [office.titles(each) for each in ("gone OR other OR *xjk*", "shared")] == [[], ["Kept"]]
    assert b"qxjkvbwp" not in on_disk(office)


def test_erasing_the_only_item_leaves_no_word_either(sqlite_office):
    item = sqlite_office.capture(OPERATOR, mail(body="zqxjkvbwp"))
    sqlite_office.do(OPERATOR, erase, [item])
    assert b"qxjkvbwp" not in on_disk(sqlite_office)


def test_a_store_with_the_earlier_index_is_indexed_again_as_it_opens(office, monkeypatch):
    office.capture(OPERATOR, mail("Offer", "indemnity", cc="zoe@example.test"), "exhibit.eml")
    [script] = migrate.SCRIPTS.glob("versions/*_search_zones_and_engines.py")
    revision, upgrade = script.name[:4], migrate.upgrade
    undoing = ["DROP TABLE search_engine", "DROP TABLE search_backlog"]
    if office.location.database_url:
        undoing += ["DELETE FROM search_words WHERE band > 0"]
    else:
        undoing += ["DROP TABLE search_words", "CREATE VIRTUAL TABLE search_words USING fts5(body)"]
    undoing += [f"UPDATE alembic_version SET version_num = '{int(revision) - 1:04}'"]
    with office.write(OPERATOR) as work:
        for statement in undoing:
            work.db.exec_driver_sql(statement)
    monkeypatch.setattr(migrate, "upgrade", lambda db: upgrade(db, revision))
    with Office(office.data, office.location.database_url) as again:
        found = again.titles("content:indemnity cc:zoe filename:exhibit")
        assert (found, again.faults()) == (["Offer"], [])


def test_warnings_of_a_new_reading_take_the_place_of_the_old(office):
    item = office.capture(OPERATOR, content := mail("Offer"))
    for warning in ("A page is torn.", "A page is faded."):
        again = replace(read(content), warnings=(warning,))
        office.do(OPERATOR, keep_text_read_again, item.stamp.id, again)
    assert [office.titles(f"warning:{each}") for each in ("torn", "faded")] == [[], ["Offer"]]
