"""The sync loop, driven through a connector that is installed as a third party's would be."""

from collections import Counter
from dataclasses import dataclass, field
from datetime import timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from connectors.interface import (
    Blob,
    Connector,
    Entry,
    Excluded,
    Failed,
    Fetched,
    Found,
    Mark,
    SourceError,
)
from connectors.sync.sources import connector_of
from repository.errors import Conflict, StorageError
from repository.fileplan.closing import close_folder, reopen_folder
from repository.intake import take_in
from repository.sources.counts import Counts
from repository.sources.decisions import accept, reject
from repository.sources.registry import password_of
from tests.support.office import OPERATOR
from tests.support.samples import mail, mbox


@dataclass
class Shelf:
    """Each thing is bytes, or a word for how its fetch goes wrong."""

    things: list = field(default_factory=list)
    acknowledged: list = field(default_factory=list)
    on_acknowledge: object = lambda: None


SHELVES = {}


class ShelfConnector(Connector):
    def check(self):
        self.shelf = SHELVES[self.account.url]

    def list_new(self, cursor):
        self.check()
        for number in range(int(cursor.get("next", 0)), len(self.shelf.things)):
            yield Entry(str(number), f"slot {number}")
            yield Mark("next", str(number + 1))

    def fetch(self, entries):
        for entry in entries:
            match self.shelf.things[int(entry.ref)]:
                case "busy":
                    yield Failed(entry, "It is busy.")
                case "gone":
                    yield Excluded(entry, "It has gone.")
                case "drop":
                    raise SourceError("The connection was lost.")
                case "bug":
                    raise KeyError("oops")
                case bytes(content):
                    yield Fetched(entry, Found(Blob(content)))

    def acknowledge(self, entries):
        self.shelf.on_acknowledge()
        self.shelf.acknowledged += [int(entry.ref) for entry in entries]


@pytest.fixture(autouse=True)
def installed(tmp_path, monkeypatch):
    package = tmp_path / "site" / "shelf-1.0.dist-info"
    package.mkdir(parents=True)
    (package / "METADATA").write_text("Name: shelf\nVersion: 1.0\n")
    (package / "entry_points.txt").write_text(
        f"[capture_gateway.connectors]\nshelf = {__name__}:ShelfConnector\n"
    )
    monkeypatch.syspath_prepend(package.parent)


def shelf_of(office, *things, name="post", **choices):
    SHELVES[f"shelf://{name}"] = shelf = Shelf(list(things))
    office.add_source(f"shelf://{name}", name, **choices)
    return shelf


def test_everything_is_accounted_for_and_one_bad_item_blocks_no_other(office):
    shelf = shelf_of(office, mail("A"), "busy", b"", "silent", "gone", mail("A"), mail("B"))
    assert office.sync().counts == office.source().counts == Counts(2, 1, 1, 3)
    assert (office.titles(), shelf.acknowledged) == (["A", "B"], [0, 5, 6])
    assert {each.place: each.reason for each in office.quarantine()} == {
        "slot 1": "It is busy.",
        "slot 2": "The file is empty.",
        "slot 3": "The source listed it, but did not give it when asked.",
    }
    assert Counter(office.actions())["source.quarantined"] == 3


def test_quarantine_is_retried_when_due_and_less_often_each_time(office):
    shelf = shelf_of(office, "busy")
    office.sync()
    assert office.sync(retry_all=False).counts.seen == 0
    office.ahead += timedelta(seconds=5)
    assert office.sync(retry_all=False).counts.failed == 1
    [held] = office.quarantine()
    assert held.attempts == 2
    assert held.retry_at - held.first_failed_at >= timedelta(seconds=15)
    shelf.things[0] = mail()
    office.sync()
    assert (office.source().counts, office.quarantine(), shelf.acknowledged) == (Counts(1), [], [0])
    assert office.actions().count("source.quarantined") == 1


def test_the_source_is_acknowledged_only_after_the_commit(office):
    shelf, durable = shelf_of(office, mail("A")), []
    shelf.on_acknowledge = lambda: durable.extend([office.titles(), office.faults()])
    office.sync()
    assert durable == [["A"], []]


def test_when_storage_fails_nothing_is_acknowledged_and_the_cursor_stays(office, monkeypatch):
    shelf = shelf_of(office, mail("A"), mail("B"))

    def full_disk(*_, **__):
        raise StorageError("The disk is full.")

    with monkeypatch.context() as patch:
        patch.setattr("connectors.sync.batch.account_for", full_disk)
        assert office.sync().error == office.source().last_error == "The disk is full."
    assert (office.titles(), shelf.acknowledged, office.quarantine()) == ([], [], [])
    assert office.sync().counts == Counts(captured=2)
    assert office.source().last_error is None
    assert office.actions()[-1] == "source.recovered"


@pytest.mark.parametrize(("fault", "words"), [("drop", "connection was lost"), ("bug", "KeyError")])
def test_a_pass_that_breaks_off_keeps_its_batches_and_resumes(sqlite_office, fault, words):
    shelf = shelf_of(sqlite_office, *(b"note %d" % number for number in range(1200)))
    shelf.things[1100] = fault
    outcome = sqlite_office.sync()
    assert (words in outcome.error, outcome.counts) == (True, Counts(captured=1000))
    shelf.things[1100] = b"at last"
    assert sqlite_office.sync().counts == Counts(captured=200)
    assert shelf.acknowledged == list(range(1200))


def test_an_item_that_the_intake_chokes_on_does_not_hold_back_its_batch(office, monkeypatch):
    large = bytes(range(256)) * 3000

    def choking(work, arrivals):
        receipts = take_in(work, arrivals)
        if any(receipt.item.title == "Poison" for receipt in receipts):
            raise ValueError("unforeseen")
        return receipts

    monkeypatch.setattr("connectors.sync.batch.take_in", choking)
    shelf = shelf_of(office, large, mail("Poison"), mail("B"))
    assert office.sync().counts == office.source().counts == Counts(captured=2, failed=1)
    assert "unforeseen" in office.quarantine()[0].reason
    assert (shelf.acknowledged, office.original(office.find()[-1])) == ([0, 2], large)


def test_what_is_bound_for_a_closed_folder_waits_until_it_is_reopened(office):
    shelf_of(office, mail(), folder_path="Finance/Post")
    folder_id = office.source().folder.stamp.id
    office.do(OPERATOR, close_folder, folder_id)
    assert office.sync().counts == Counts(failed=1)
    assert "was closed" in office.quarantine()[0].reason
    office.do(OPERATOR, reopen_folder, folder_id)
    office.sync()
    assert [item.state for item in office.find()] == ["record"]


def test_only_the_failed_message_of_a_container_is_retried(sqlite_office):
    messages = [b"Subject: %d\n\nText\n" % number for number in range(700)]
    shelf = shelf_of(sqlite_office, mbox(*messages, mail(body="x " * 900)))
    assert sqlite_office.sync(message_bytes=1000).counts == Counts(captured=700, failed=1)
    assert (sqlite_office.quarantine()[0].place, shelf.acknowledged) == ("slot 0, message 701", [])
    assert sqlite_office.sync().counts == Counts(captured=1)
    assert (sqlite_office.source().counts, shelf.acknowledged) == (Counts(captured=701), [0])


def test_a_sources_password_is_stored_encrypted_and_kept_out_of_the_trail(office):
    shelf_of(office, password="hunter2!")
    assert "hunter2" not in f"{office.sql('SELECT * FROM sources')}{office.events()}"
    assert office.do(OPERATOR, password_of, office.source()) == "hunter2!"


THINGS = st.sampled_from([b"a", b"b", b"c", "busy", "silent", "gone", "drop"])


@settings(max_examples=30)
@given(st.lists(st.lists(THINGS, max_size=5), min_size=1, max_size=3))
def test_after_any_run_of_faults_the_account_adds_up_to_what_the_source_holds(
    sqlite_office, rounds
):
    name = f"s{len(sqlite_office.actions())}"
    owner = sqlite_office.user(name)
    shelf = shelf_of(sqlite_office, name=name, owner=name)
    for things in rounds:
        shelf.things += things
        sqlite_office.sync(name)
    shelf.things = [b"z" if each in ("busy", "silent", "drop") else each for each in shelf.things]
    sqlite_office.sync(name)
    contents = [each for each in shelf.things if each != "gone"]
    distinct, gone = len(set(contents)), shelf.things.count("gone")
    assert sqlite_office.source(name).counts == Counts(distinct, len(contents) - distinct, gone)
    assert len(sqlite_office.find(actor=owner)) == distinct
    assert len(shelf.acknowledged) == len(contents)


def test_an_acknowledgement_that_fails_holds_back_no_capture_and_is_repeated(office):
    shelf = shelf_of(office, *(b"note %d" % number for number in range(501)))
    shelf.on_acknowledge = lambda: 1 / 0
    outcome = office.sync()
    assert ("ZeroDivisionError" in outcome.error, outcome.counts) == (True, Counts(captured=501))
    shelf.on_acknowledge = lambda: None
    assert (office.sync().error, office.sync().error) == (None, None)
    assert sorted(shelf.acknowledged) == list(range(501))


def test_what_was_listed_before_the_listing_failed_is_taken(sqlite_office, monkeypatch):
    def list_new(self, cursor):
        self.check()
        yield Entry("0", "slot 0")
        raise SourceError("The second mailbox is locked.", retry_after=90)

    monkeypatch.setattr(ShelfConnector, "list_new", list_new)
    shelf_of(sqlite_office, mail())
    outcome = sqlite_office.sync()
    assert (outcome.counts, outcome.retry_after) == (Counts(captured=1), 90)


def test_a_permanent_ref_that_is_listed_again_is_fetched_only_if_it_had_gone(office, monkeypatch):
    monkeypatch.setattr(ShelfConnector, "refs_are_permanent", True)
    shelf = shelf_of(office, mail(), "gone")
    office.sync()
    office.sql("DELETE FROM source_marks")
    shelf.things = ["bug", mail("Back again")]
    outcome = office.sync()
    assert (outcome.error, outcome.counts) == (None, Counts(captured=1))


def test_an_administrator_can_accept_what_is_too_large_or_reject_it(office):
    shelf = shelf_of(office, b"x" * 200, b"y" * 200, "busy")
    office.sync(file_bytes=100)
    first, second, busy = office.quarantine()
    office.do(OPERATOR, accept, first.id, "It is needed")
    office.do(OPERATOR, reject, second.id, "It is a film")
    with pytest.raises(Conflict, match="cannot be overruled"):
        office.do(OPERATOR, accept, busy.id, "Please")
    office.sync(file_bytes=100)
    assert (office.source().counts, shelf.acknowledged) == (Counts(1, 0, 1, 1), [0])
    assert [each.id for each in office.quarantine()] == [busy.id]


def test_a_connectors_memory_is_encrypted_and_outlives_it(office):
    shelf_of(office)
    connector_of(office, OPERATOR, office.source()).account.memory.save("refresh-token")
    assert connector_of(office, OPERATOR, office.source()).account.memory.load() == "refresh-token"
    assert "refresh-token" not in str(office.sql("SELECT * FROM source_memories"))
