from contextlib import suppress

import pytest
from pydantic import SecretStr

from gateway.settings import Settings
from repository.erasure.deleting import delete_item
from repository.errors import StorageError
from repository.records.changes import retitle
from repository.records.texts import erase_texts
from repository.search.engines import catch_up, rebuild_index
from repository.search.results import count_matches
from repository.storage.fulltext import plugged
from tests.support import search_engine
from tests.support.office import OPERATOR
from tests.support.samples import mail


def start_with(office, name):
    """Another process starts with that setting, while `office` stays open."""
    url = office.location.database_url
    settings = Settings(data=office.data, database_url=url and SecretStr(url), search_engine=name)
    settings.open_repository().close()


@pytest.fixture
def cards(office, tmp_path, monkeypatch):
    search_engine.install(tmp_path, monkeypatch)
    plugged._made.cache_clear()
    search_engine.INDEXES.clear()
    return search_engine.INDEXES[office.sql("SELECT id FROM installation")[0][0]]


def on_disk(office):
    return b"".join(path.read_bytes() for path in office.data.glob("records.db*"))


@pytest.mark.requirement("A.3.19")
def test_the_index_moves_to_the_chosen_engine_and_back(office, cards):
    old = office.capture(OPERATOR, mail("Old", "Café zqxjkvbwp"))
    start_with(office, "cards")
    assert cards.cards[old.stamp.number]["body"] == ["cafe", "zqxjkvbwp"]
    assert b"qxjkvbwp" not in on_disk(office)
    start_with(office, None)
    office.capture(OPERATOR, mail("New", "cafe"))
    cards.cards[old.stamp.number]["body"].append("planted")
    assert [office.titles(each) for each in ("café", "planted")] == [["New", "Old"], ["Old"]]
    start_with(office, "built-in")
    assert [office.titles(each) for each in ("café", "planted")] == [["New", "Old"], []]
    assert (cards.cards, office.faults()) == ({}, [])
    assert office.actions().count("repository.configured") == 2


@pytest.mark.requirement("A.3.18", "A.3.19")
def test_nothing_that_an_engine_says_shows_what_is_hidden_or_absent(office, cards):
    start_with(office, "cards")
    ana = office.user("ana")
    office.capture(ana, mail("Mine", "merger"))
    office.capture(OPERATOR, mail("Theirs", "merger"))
    cards.cards[9999] = cards.cards[ana.user_number] = {"body": ["merger"]}
    assert office.titles("merger", ana) == ["Mine"]
    assert [office.do(each, count_matches, "merger") for each in (ana, OPERATOR)] == [1, 2]


def test_an_engine_hears_of_changes_and_erasure_but_not_of_what_is_rolled_back(office, cards):
    start_with(office, "cards")
    item = office.capture(OPERATOR, b"Plain words", "a.txt")
    item = office.do(OPERATOR, retitle, item, "Kept")
    with suppress(KeyError), office.write(OPERATOR) as work:
        erase_texts(work, [retitle(work, item, "Undone")])
        raise KeyError
    assert [office.titles(each) for each in ("kept", "undone")] == [["Kept"], []]
    office.do(OPERATOR, delete_item, item.stamp.id, "Captured by mistake")
    assert cards.cards == {}


def test_an_engine_that_is_down_loses_nothing_and_gives_no_short_answers(office, cards):
    start_with(office, "cards")
    gone = office.capture(OPERATOR, mail("Gone", "lease"))
    cards.is_down = True
    kept = office.capture(OPERATOR, mail("Kept", "lease"))
    office.do(OPERATOR, erase_texts, [gone])
    cards.is_down = False
    with pytest.raises(StorageError, match="cards failed: the drawer is stuck"):
        office.find("lease")
    assert "Kept" in office.titles("is:message")
    catch_up(office)
    assert (office.titles("lease"), list(cards.cards)) == (["Kept"], [kept.stamp.number])


def test_a_switch_to_an_engine_that_is_unknown_or_down_changes_nothing(office, cards):
    office.capture(OPERATOR, mail("Kept", "lease"))
    cards.is_down = True
    for name, cause in {"crads": "There is: built-in, cards", "cards": "stuck"}.items():
        with pytest.raises(StorageError, match=cause):
            start_with(office, name)
    assert office.titles("lease") == ["Kept"]


def test_an_engine_that_is_down_can_be_left(office, cards, caplog):
    office.capture(OPERATOR, mail("Kept", "lease"))
    start_with(office, "cards")
    cards.is_down = True
    start_with(office, "built-in")
    assert office.titles("lease") == ["Kept"]
    assert "Delete its index by hand" in caplog.text


@pytest.mark.parametrize("engine", ["cards", "built-in"])
def test_rebuilding_replaces_whatever_the_index_had(office, cards, engine):
    start_with(office, engine)
    item = office.capture(OPERATOR, mail("Kept", "lease"))
    office.sql("UPDATE items SET title = 'Renamed'")
    cards.cards[9999] = {"body": ["stray"]}
    office.do(OPERATOR, rebuild_index)
    assert office.titles("renamed lease") == ["Renamed"]
    assert list(cards.cards) == [item.stamp.number if engine == "cards" else 9999]
