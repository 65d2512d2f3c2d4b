from datetime import UTC, datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from connectors.graph import session
from connectors.interface import Entry, Excluded, Failed, Fetched, Mark, SourceError
from repository.sources.counts import Counts
from tests.support.graph_mail import refusal
from tests.support.graph_passes import listed, taken
from tests.support.microsoft import SECRET
from tests.support.microsoft_https import Reply
from tests.support.samples import mail


def test_only_real_properties_are_requested(graph, ana, connect):
    message = ana.deliver(mail("Offer"))
    connector = connect(after="flag")
    assert (taken(connector), message.categories, graph.faults) == (["Offer"], ["Captured"], [])
    # The server would have said so: a message has no property called size.
    with pytest.raises(SourceError, match="400"):
        connector._mailboxes[ana.address].get("/mailFolders/inbox/messages/delta?$select=size")
    assert graph.faults.pop() == "No property is named {'size'}"


def test_an_entry_has_its_mailbox_folder_size_and_time_of_receipt(ana, connect):
    message = ana.deliver(mail("Offer"), received="2019-07-01T23:30:00Z")
    [entry] = listed(connect())
    assert (entry.mailbox, entry.folder, entry.size) == (ana.address, "Inbox", len(message.mime))
    # The quarantine hands an entry to a connector that has never listed it.
    [answer] = connect().fetch([Entry(entry.ref, entry.place)])
    assert answer.found.received == datetime(2019, 7, 1, 23, 30, tzinfo=UTC)


def test_each_mark_follows_the_entries_of_its_page(graph, ana, connect):
    graph.largest_page = 2
    for subject in "ABCDE":
        ana.deliver(mail(subject))
    listing = list(connect().list_new({}))
    assert [type(each) for each in listing] == [Entry, Entry, Mark] * 2 + [Entry, Mark]
    resumed = listed(connect(), {listing[2].key: listing[2].value})
    assert resumed == [each for each in listing[3:] if isinstance(each, Entry)]


def test_a_folder_of_more_than_5000_is_listed_in_full(ana, connect):
    for _ in range(5003):
        ana.deliver(b"Subject: Same\r\n\r\n")
    assert len({entry.ref for entry in listed(connect())}) == 5003


def test_an_unchanged_mailbox_costs_two_requests(graph, ana, connect):
    ana.deliver(mail("Offer"))
    connector, cursor = connect(), {}
    taken(connector, cursor)
    graph.requests.clear()
    assert (taken(connector, cursor), len(graph.requests)) == ([], 2)


def test_replays_and_partial_entries_are_neither_downloaded_nor_counted_again(graph, ana, office):
    graph.replays = True
    message = ana.deliver(mail("Offer"))
    ana.purge(ana.deliver(mail("Gone before the first round")))
    office.add_source(graph.url(ana.address), password=SECRET)
    office.sync()
    ana.change(message, is_read=True, mime=mail("Offer", "Graph writes its MIME anew each time."))
    assert office.sync().error is None
    graph.sync_states.clear()
    assert office.sync().error is None
    assert (office.source().counts, graph.count("$value")) == (Counts(captured=1), 1)


def test_a_message_first_seen_as_a_partial_entry_is_captured(ana, connect):
    connector, cursor = connect(), {}
    taken(connector, cursor)
    ana.change(ana.deliver(mail("Read at once")), is_read=True)
    assert taken(connector, cursor) == ["Read at once"]


@pytest.mark.parametrize(
    "expired",
    [Reply(410), refusal(400, "syncStateNotFound"), refusal(409, "SyncStateNotFound")],
)
@pytest.mark.parametrize("kind", ["$deltatoken", "$skiptoken"])
def test_an_expired_link_starts_the_folder_again(graph, ana, connect, expired, kind):
    graph.largest_page, graph.expired = 1, expired
    for subject in "AB":
        ana.deliver(mail(subject))
    marks = [each for each in connect().list_new({}) if isinstance(each, Mark)]
    graph.sync_states.clear()
    [cursor] = [{mark.key: mark.value} for mark in marks if kind in mark.value]
    assert (taken(connect(), cursor), taken(connect(), cursor)) == (["A", "B"], [])


@pytest.mark.parametrize(
    "reply",
    [
        Reply(410),
        Reply(200, b"<html>"),
        Reply(200, {"value": []}),
        Reply(200, {"@odata.deltaLink": "https://127.0.0.1/"}),
    ],
)
def test_a_listing_that_cannot_be_finished_is_an_error(graph, ana, connect, reply):
    graph.largest_page = 1
    for subject in "AB":
        ana.deliver(mail(subject))
    graph.interrupt("$skiptoken", reply, times=9)
    with pytest.raises(SourceError, match=r"ana@example\.test, Inbox: "):
        listed(connect(), cursor := {})
    graph.mend()
    assert taken(connect(), cursor) == ["A"]


def test_a_draft_is_left_out_and_is_captured_once_it_is_sent(graph, ana, office):
    draft = ana.deliver(mail("Half written"), "Drafts", is_draft=True)
    office.add_source(graph.url(ana.address, include="*"), password=SECRET)
    assert office.sync().counts == Counts(excluded=1)
    ana.change(draft, folder=ana.folder("Sent Items"), is_draft=False, mime=mail("As sent"))
    office.sync()
    assert office.titles() == ["As sent"]


def test_mail_that_is_moved_after_listing_is_fetched_and_what_is_purged_is_excluded(ana, connect):
    moved, purged = ana.deliver(mail("Moved")), ana.deliver(mail("Purged"))
    entries = listed(connector := connect())
    ana.move(moved, "Elsewhere")
    ana.purge(purged)
    answers = {each.entry.ref.partition("/")[2]: type(each) for each in connector.fetch(entries)}
    assert answers == {moved.id: Fetched, purged.id: Excluded}


@pytest.mark.parametrize(
    "trouble",
    [Reply(200), Reply(503), Reply(200, bytes(9000)), refusal(404, "ErrorItemNotFound")],
    ids=["empty", "unavailable", "endless", "no MIME"],
)
def test_a_message_without_usable_content_fails_alone(ana, connect, waits, monkeypatch, trouble):
    monkeypatch.setattr(session, "_LARGEST_REPLY_BYTES", 8000)
    ana.deliver(mail("Good"))
    ana.deliver(mail("Bad"), trouble=trouble)
    connector = connect()
    assert [type(each) for each in connector.fetch(listed(connector))] == [Failed, Fetched]


def test_a_message_that_cannot_be_described_does_not_hold_up_its_folder(graph, ana, connect):
    ana.deliver(mail("Good"))
    graph.interrupt(ana.deliver(mail("Bad")).id, Reply(503), times=99)
    assert [entry.size for entry in listed(connect())] == [0, len(mail("Good"))]


STEPS = st.sampled_from(["deliver", "aside", "move", "read", "expire", "pass", "half a pass"])


@settings(max_examples=25)
@given(st.lists(st.tuples(STEPS, st.integers(0, 9)), min_size=5, max_size=25))
def test_whatever_happens_all_that_ends_in_the_folder_has_been_listed(graph, connect, steps):
    graph.largest_page = 2
    ana, connector, cursor, seen = graph.add_mailbox("ana@example.test"), connect(), {}, set()
    messages = [ana.deliver(b"First")]
    for step, number in [*steps, ("pass", 0), ("pass", 0)]:
        chosen = messages[number % len(messages)]
        if step in ("deliver", "aside"):
            messages.append(ana.deliver(b"More", "Aside" if step == "aside" else None))
        elif step == "move":
            ana.move(chosen, "Aside" if chosen.folder.name == "Inbox" else None)
        elif step == "read":
            ana.change(chosen, is_read=True)
        elif step == "expire":
            graph.sync_states.clear()
        else:
            for each in list(connector.list_new(cursor))[: None if step == "pass" else number]:
                if isinstance(each, Mark):
                    cursor[each.key] = each.value
                else:
                    seen.add(each.ref)
    assert seen >= {f"{ana.address}/{each.id}" for each in messages if each.folder.name == "Inbox"}
