"""What every mail connector must do. `harness.py` says how to bring one under these tests."""

import random
from contextlib import contextmanager

import pytest

from repository.errors import StorageError
from repository.sources.counts import Counts
from tests.connectors.contract.harness import FLAG, MOVE_TO, needs
from tests.support.samples import mail

AFTER = {
    "flag": {"after": "flag", "flag": FLAG},
    "move": {"after": "move", "move_to": MOVE_TO},
    "delete": {"after": "delete"},
}
each_action = pytest.mark.parametrize("action", AFTER)


def letter(subject, size=0, **headers):
    """It has no Message-ID, so only its bytes tell it from the next."""
    scan = {"scan.bin": random.Random(subject).randbytes(size)} if size else None
    return mail(subject, f"The text of {subject}.", scan, **headers)


A, B, C = (letter(subject) for subject in "ABC")


def assert_holds(office, *messages):
    """Each of these once, byte for byte, and nothing else."""
    assert sorted(map(office.original, office.find())) == sorted(messages)
    assert office.source().counts.captured == len(messages)
    assert office.faults() == []


def assert_done(source, action, subjects, but=()):
    assert (source.waiting(), source.flagged(), source.moved()) == (
        list(but),
        subjects if action == "flag" else [],
        subjects if action == "move" else [],
    )


@contextmanager
def full_disk(office):
    """SQLite may not grow its file, and so fails just as it does when there is no room."""
    write, pages = office.write, 1

    @contextmanager
    def capped(actor):
        with write(actor) as work:
            work.db.exec_driver_sql(f"PRAGMA max_page_count = {pages}").close()
            yield work

    office.write = capped
    yield
    pages = 1 << 30


@pytest.mark.requirement("A.2.45")
def test_new_mail_is_captured_once_and_byte_for_byte(office, source):
    awkward = mail("Awkward", "Größe\n.\n..dots\nFrom here on", {"a.bin": bytes(range(256))})
    source.deliver(A)
    source.add_source()
    source.run()
    assert_holds(office, A)
    source.deliver(B, awkward)
    source.run()
    source.run()
    assert_holds(office, A, B, awkward)
    assert (office.source().counts, office.source().last_error) == (Counts(captured=3), None)


def test_old_mail_that_is_moved_in_is_captured(office, source):
    old = letter("Old", date="Tue, 03 Mar 2009 08:00:00 +0000")
    source.put_aside(old)
    source.deliver(A)
    source.add_source()
    source.run()
    assert_holds(office, A)
    source.move_in(old)
    source.run()
    assert_holds(office, A, old)


def test_a_replay_is_counted_as_a_duplicate(office, source):
    source.add_source()
    for _ in range(2):
        source.deliver(A)
        source.run()
    assert_holds(office, A)
    assert office.source().counts == Counts(captured=1, duplicate=1)


def test_a_lost_cursor_neither_loses_nor_doubles_anything(office, source):
    source.deliver(A, B)
    source.add_source()
    source.run()
    source.lose_cursor()
    source.deliver(C)
    source.run()
    assert_holds(office, A, B, C)


@needs("expire_cursor")
def test_a_cursor_that_the_server_disowns_is_replaced(office, source):
    source.deliver(A)
    source.add_source()
    source.run()
    source.expire_cursor()
    source.deliver(B)
    source.run()
    assert_holds(office, A, B)
    counts = office.source().counts
    source.run()
    assert (office.source().counts, office.source().last_error) == (counts, None)


def test_a_connection_dropped_mid_batch_loses_nothing_and_stores_no_fragment(office, source):
    long = letter("Long", 30_000)
    source.deliver(A, long, C)
    source.add_source()
    source.drop_connection_at(long)
    source.run()
    assert "Long" not in office.titles()
    source.mend()
    source.run()
    assert_holds(office, A, long, C)
    assert (office.quarantine(), office.source().last_error) == ([], None)


def test_a_failure_between_commit_and_acknowledgement_doubles_nothing(office, source):
    source.deliver(A)
    source.add_source()
    source.lose_acknowledgement()
    source.run()
    source.deliver(B)
    source.run()
    assert_holds(office, A, B)


def test_one_bad_message_blocks_no_other_and_stays_at_its_source(office, source):
    huge = letter("Huge", 9000)
    source.deliver(A, huge, C)
    source.add_source()
    source.run(message_bytes=5000)
    assert_holds(office, A, C)
    assert "Huge" in source.waiting()
    source.run()
    assert_holds(office, A, huge, C)
    assert office.quarantine() == []


@needs("withhold")
def test_a_message_that_the_server_will_not_give_waits_in_quarantine(office, source):
    source.deliver(A, B, C)
    source.add_source()
    source.withhold(B)
    source.run()
    assert office.source().counts == Counts(captured=2, failed=1)
    source.mend()
    source.run()
    assert_holds(office, A, B, C)
    assert office.source().counts == Counts(captured=3)


def test_a_full_disk_leaves_mail_at_its_source_until_there_is_room(office, source):
    long = letter("Long", 40_000)
    source.deliver(long)
    source.add_source()
    with full_disk(office):
        source.run()
    assert (office.titles(), source.waiting()) == ([], ["Long"])
    source.run()
    assert_holds(office, long)
    assert office.source().counts == Counts(captured=1)


@needs("after")
def test_by_default_mail_is_left_as_it_was(office, source):
    source.deliver(A, B)
    source.add_source()
    source.run()
    assert_holds(office, A, B)
    assert_done(source, "leave", [], but="AB")


@needs("after")
@each_action
def test_stored_mail_is_dealt_with_as_chosen_and_not_taken_again(office, source, action):
    # A sender of this form has stopped other products from storing mail that they then moved.
    odd = b"From: <a@example.test> <b@example.test>\r\nSubject: Odd\r\n\r\nText\r\n"
    source.deliver(A, B, odd)
    source.add_source(**AFTER[action])
    source.run()
    source.run()
    assert_holds(office, A, B, odd)
    assert_done(source, action, ["A", "B", "Odd"])
    assert (office.source().counts, office.source().last_error) == (Counts(captured=3), None)


@needs("after")
@each_action
def test_nothing_is_touched_unless_it_is_stored(office, source, action):
    source.deliver(letter("Long", 40_000), letter("Huge", 90_000))
    source.add_source(**AFTER[action])
    with full_disk(office):
        source.run()
    assert_done(source, action, [], but=["Huge", "Long"])
    source.run(message_bytes=80_000)
    assert office.titles() == ["Long"]
    assert_done(source, action, ["Long"], but=["Huge"])
    source.run()
    assert_done(source, action, ["Huge", "Long"])


@needs("after")
@each_action
def test_an_acknowledgement_that_was_lost_is_made_in_the_next_pass(office, source, action):
    source.deliver(A, B)
    source.add_source(**AFTER[action])
    source.lose_acknowledgement()
    source.run()
    assert_holds(office, A, B)
    assert_done(source, action, [], but="AB")
    source.run()
    assert_done(source, action, ["A", "B"])
    assert (office.source().counts, office.source().last_error) == (Counts(captured=2), None)


@needs("after")
@each_action
def test_an_acknowledgement_that_is_made_twice_is_harmless(office, source, action, monkeypatch):
    def dying(*_):
        raise StorageError("The process ended.")

    source.deliver(A)
    source.add_source(**AFTER[action])
    with monkeypatch.context() as patch:
        patch.setattr("connectors.sync.passes.note_acknowledged", dying)
        source.run()
    assert_done(source, action, ["A"])
    source.run()
    assert_done(source, action, ["A"])
    assert (office.source().counts, office.source().last_error) == (Counts(captured=1), None)


@needs("after")
def test_mail_that_is_listed_again_after_a_lost_cursor_is_not_counted_again(office, source):
    source.deliver(A, B)
    source.add_source()
    source.run()
    source.lose_cursor()
    source.run()
    assert (office.source().counts, office.source().last_error) == (Counts(captured=2), None)
