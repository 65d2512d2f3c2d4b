from datetime import UTC, datetime

import pytest

from connectors.interface import Entry, Excluded, Failed, Fetched, Mark, SourceError
from repository.sources.counts import Counts
from tests.support.ews import Cut
from tests.support.ews_mailbox import GERMAN
from tests.support.samples import mail

ANA, BEN, UWE = "ana@example.test", "ben@example.test", "uwe@example.test"


def entries_of(connector):
    return [each for each in connector.list_new({}) if isinstance(each, Entry)]


@pytest.mark.requirement("A.2.45")
def test_mail_is_captured_with_its_time_of_receipt(office, exchange, watch):
    exchange.ana.inbox.add(content := mail(), received="2026-07-01T12:00:00+02:00")
    watch()
    office.sync()
    [item] = office.find()
    assert office.original(item) == content
    assert item.message.received == datetime(2026, 7, 1, 10, tzinfo=UTC)


def test_each_page_is_followed_by_a_mark_from_which_to_resume(exchange, connect):
    exchange.page_size = 2
    for number in range(5):
        exchange.ana.inbox.add(mail(str(number)))
    listed = list(connect().list_new({}))
    assert "".join(type(each).__name__[0] for each in listed) == "EEMEEMEM"
    assert list(connect().list_new({listed[2].key: listed[2].value})) == listed[3:]
    assert list(connect().list_new({listed[-1].key: listed[-1].value})) == []


def test_reading_marking_and_deleting_mail_bring_nothing_new(office, exchange, watch):
    inbox = exchange.ana.inbox
    read, marked, deleted = (inbox.add(mail(subject)) for subject in "ABC")
    watch()
    office.sync()
    inbox.note("ReadFlagChange", read)
    inbox.categorise(marked, ["Blue"])
    inbox.remove(deleted)
    assert (office.sync().counts, len(exchange.asked("GetItem"))) == (Counts(), 1)


def test_what_is_not_mail_is_excluded_and_unknown_kinds_are_tried(exchange, connect):
    for kind in ("Contact", "MeetingRequest", "CalendarItem", "SharingMessage"):
        exchange.ana.inbox.add(mail(kind), kind=kind)
    connector = connect()
    reasons = [each.reason for each in connector.list_new({}) if isinstance(each, Excluded)]
    assert reasons == ["It is a contact, not mail.", "It is a calendar entry, not mail."]
    fetched = [each.found.blob.read() for each in connector.fetch(entries_of(connector))]
    assert fetched == [mail("MeetingRequest"), mail("SharingMessage")]


@pytest.mark.parametrize(
    "code", ["ErrorCorruptData", "ErrorAccessDenied", "ErrorInternalServerError", "ErrorBrandNew"]
)
def test_each_item_gets_its_own_answer(exchange, connect, code):
    inbox = exchange.ana.inbox
    inbox.add(mail("Bad"), error=code)
    gone = inbox.add(mail("Gone"))
    inbox.add(b"")
    inbox.add(mail("Good"))
    entries = entries_of(connector := connect())
    inbox.remove(gone)
    answers = list(connector.fetch(entries))
    assert [type(each) for each in answers] == [Failed, Excluded, Failed, Fetched]
    assert [each.entry for each in answers] == entries
    assert code in answers[0].reason


def test_mail_that_lost_rights_hide_is_not_taken_for_deleted(exchange, connect):
    exchange.ana.inbox.add(mail())
    entries = entries_of(connector := connect())
    exchange.ana.shared = []
    assert [type(each) for each in connector.fetch(entries)] == [Failed]


def test_requests_are_bounded_in_bytes_and_in_number(exchange, connect, monkeypatch):
    monkeypatch.setattr("connectors.ews.items._BYTES_PER_REQUEST", 1000)
    for size in (600, 600, 2000, *[1] * 130):
        exchange.ana.inbox.add(b"x" * size)
    connector = connect()
    assert len(list(connector.fetch(entries_of(connector)))) == 133
    asked = [len(each.body.find("{*}ItemIds")) for each in exchange.asked("GetItem")]
    assert asked == [1, 1, 1, 100, 30]


def test_a_reply_cut_short_without_a_stated_length_is_not_believed(exchange, connect):
    def cut(reply):
        raise Cut(True)

    exchange.ana.inbox.add(mail(body="word " * 5000))
    entries = entries_of(connector := connect())
    exchange.rewrite = cut
    with pytest.raises(SourceError, match="cut short"):
        list(connector.fetch(entries))


@pytest.mark.parametrize("access", ["delegate", "impersonation"])
def test_one_mailboxs_trouble_blocks_no_other(office, exchange, watch, access):
    ben = exchange.add_mailbox(BEN)
    ben.shared, ben.may_be_impersonated = [], False
    for mailbox in (ben, exchange.ana):
        mailbox.inbox.add(mail(mailbox.address))
    watch(mailbox=["nobody@example.test", BEN, "Ana@Example.test"], access=access)
    error = office.sync().error
    assert office.titles() == [ANA]
    assert ("nobody@example.test: " in error, f"{BEN}: " in error) == (True, True)
    assert {bool(each.impersonated) for each in exchange.requests} == {access == "impersonation"}
    ben.shared, ben.may_be_impersonated = None, True
    office.sync()
    assert office.titles() == [ANA, BEN]


def test_one_folders_trouble_blocks_no_other(office, exchange, watch):
    exchange.ana.inbox.error = "ErrorAccessDenied"
    exchange.ana.folder("Projects").add(mail("Plan"))
    watch(include="*")
    assert f"{ANA}, Inbox: Exchange says" in office.sync().error
    assert office.titles() == ["Plan"]


def test_the_same_message_in_two_mailboxes_is_seen_in_both(exchange, connect):
    for mailbox in (exchange.ana, exchange.add_mailbox(BEN)):
        mailbox.inbox.add(mail(), id="same")
    connector = connect(mailbox=[ANA, BEN])
    entries = entries_of(connector)
    assert [each.mailbox for each in entries] == list(connector.mailboxes()) == [ANA, BEN]
    assert len({each.ref for each in entries}) == len({each.place for each in entries}) == 2


def test_a_delegate_needs_no_right_beyond_the_inbox(exchange, connect):
    exchange.ana.shared, exchange.ana.is_read_only = [exchange.ana.inbox], True
    exchange.ana.inbox.add(mail())
    assert len(entries_of(connect())) == 1
    with pytest.raises(SourceError, match="may not list its folders"):
        connect(include="*").check()


def test_a_folder_that_is_missing_or_unreadable_fails_the_check(exchange, connect):
    with pytest.raises(SourceError, match=f"{ANA}: It has no folder Projcts"):
        connect("Projcts").check()
    exchange.ana.inbox.error = "ErrorAccessDenied"
    with pytest.raises(SourceError, match="ErrorAccessDenied"):
        connect().check()


@pytest.mark.parametrize(
    ("choices", "folders"),
    [
        ({"folder": "INBOX"}, ["Inbox"]),
        ({"folder": "Posteingang/R&D"}, ["Inbox/R&D"]),
        ({"folder": "Drafts"}, ["Drafts"]),
        ({"include": "Inbox/*", "exclude": "Posteingang/Privat"}, ["Inbox", "Inbox/R&D"]),
        ({"include": "Post*/*", "exclude": "inbox/privat"}, ["Inbox", "Inbox/R&D"]),
        (
            {"include": "*", "exclude": ["Gelöschte*", "Junk Email", "Inbox/*"]},
            ["Alt", "Inbox", "Sent Items"],
        ),
        ({"also_watch": ["Posteingang/R&D"]}, ["Inbox", "Posteingang/R&D"]),
        ({"also_watch": ["Inbox/Privat"]}, ["Inbox", "Inbox/Privat", "Inbox/Privat/Arzt"]),
    ],
)
def test_folders_are_chosen_in_english_or_the_mailboxs_language(
    exchange, connect, choices, folders
):
    exchange.page_size = 5
    uwe = exchange.add_mailbox(UWE, GERMAN)
    uwe.folder("Posteingang/R&D")
    uwe.folder("Posteingang/Privat/Arzt")
    uwe.folder("Alt", folder_class=None)
    uwe.folder("Ungelesen", kind="SearchFolder")
    for folder in uwe.folders:
        folder.add(mail())
    assert sorted(each.folder for each in entries_of(connect(mailbox=UWE, **choices))) == folders


def test_the_mark_of_a_folder_that_has_gone_is_removed(exchange, connect):
    old = exchange.ana.folder("Old")
    cursor = {mark.key: mark.value for mark in connect(include="*").list_new({})}
    exchange.ana.folders.remove(old)
    [key] = (key for key in cursor if old.id in key)
    assert list(connect(include="*").list_new(cursor)) == [Mark(key, None)]


def test_a_category_is_added_to_those_that_the_user_sets_meanwhile(exchange, connect):
    inbox = exchange.ana.inbox
    item = inbox.add(mail(), categories=["Blue"])

    def user_adds_one(request):
        if exchange.asked("UpdateItem") == [request]:
            inbox.categorise(item, ["Blue", "R&D"])

    exchange.before = user_adds_one
    connector = connect(after="flag", flag="Abgelegt ✓")
    connector.acknowledge(entries_of(connector))
    assert item.categories == ["Blue", "R&D", "Abgelegt ✓"]


@pytest.mark.parametrize(
    "options", [{"after": "flag"}, {"after": "delete"}, {"after": "move", "move_to": "Inbox/A/B"}]
)
def test_acknowledging_again_changes_nothing(exchange, connect, options):
    exchange.ana.inbox.add(mail())
    entries = entries_of(connector := connect(**options))
    changes = []
    for _ in range(2):
        connector.acknowledge(entries)
        changes.append([len(folder.log) for folder in exchange.ana.folders])
    assert changes[0] == changes[1]
    assert len(exchange.ana.inbox.log) == 2


def test_a_mailbox_that_cannot_be_changed_holds_up_no_other(exchange, connect):
    exchange.ana.is_read_only = True
    for mailbox in (exchange.ana, ben := exchange.add_mailbox(BEN)):
        mailbox.inbox.add(mail())
    connector = connect(mailbox=[ANA, BEN], after="delete")
    with pytest.raises(SourceError, match=f"{ANA}: Mail is captured, but after=delete failed"):
        connector.acknowledge(entries_of(connector))
    assert (len(exchange.ana.inbox.items), ben.inbox.items) == (1, [])


def test_mail_is_not_moved_to_the_watched_folder_under_another_name(exchange, connect):
    exchange.add_mailbox(UWE, GERMAN)
    with pytest.raises(SourceError, match="cannot be moved to the folder that is watched"):
        connect(mailbox=UWE, after="move", move_to="Posteingang").check()


def test_missing_folders_are_created_once(exchange, connect):
    uwe = exchange.add_mailbox(UWE, GERMAN)
    for _ in range(2):
        connect(mailbox=UWE).create_folders(UWE, ["Inbox/Akten/R&D", "inbox/akten/Büro", "Neu/"])
    assert all(map(uwe.find, ["Posteingang/Akten/R&D", "Posteingang/Akten/Büro", "Neu"]))
    assert len(exchange.asked("CreateFolder")) == 4
