import pytest
from sqlalchemy import update

from repository.records.tables import item_texts, items
from repository.records.texts import erase_texts
from repository.storage import migrate
from repository.storage.fulltext import index_of
from tests.support.office import OPERATOR, Office
from tests.support.samples import mail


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


def test_a_store_with_the_first_index_is_indexed_again_as_it_opens(office, monkeypatch):
    office.capture(OPERATOR, mail("Offer", "indemnity", cc="zoe@example.test"))
    undoing = ["DROP TABLE saved_searches", "DROP TABLE search_defaults"]
    undoing += ["ALTER TABLE item_texts DROP COLUMN indexed"]
    if office.location.database_url:
        undoing += ["ALTER TABLE search_words DROP COLUMN band"]
    else:
        undoing += ["DROP TABLE search_words_vocabulary"]
    for statement in (*undoing, "UPDATE alembic_version SET version_num = '0007'"):
        office.sql(statement)
    upgrade = migrate.upgrade
    monkeypatch.setattr(migrate, "upgrade", lambda db: upgrade(db, "0008"))
    with Office(office.data, office.location.database_url) as again:
        assert (again.titles("content:indemnity cc:zoe"), again.faults()) == (["Offer"], [])
