from datetime import UTC, datetime, timedelta, timezone
from urllib.parse import quote

import pytest

from connectors.imap.mailbox import Mailbox
from connectors.interface import Account, Entry, Excluded, Fetched, Invalid
from connectors.registry import connector_for
from repository.sources.changes import Edit, Reach, amend_source
from repository.sources.counts import Counts
from tests.support.imap_sources import connector_of, entries_of, watch
from tests.support.office import OPERATOR
from tests.support.programs import free_port
from tests.support.samples import mail, word


@pytest.mark.requirement("A.2.1", "A.2.9", "A.2.45")
def test_mail_is_captured_whole_and_left_unread(office, mailbox):
    content = mail(attachments={"lease.docx": word("escrow")})
    mailbox.append(content, received=datetime(2026, 7, 1, 12, tzinfo=timezone(timedelta(hours=2))))
    ana = office.user("ana")
    office.add_source(mailbox.url(), password=mailbox.password, owner="ana")
    assert office.sync().counts == Counts(captured=1)
    [item] = office.find("escrow", ana)
    assert (office.original(item), mailbox.flags()) == (content, [set()])
    assert item.acquired == item.message.received == datetime(2026, 7, 1, 10, tzinfo=UTC)


def test_a_later_pass_sees_only_what_is_new(office, mailbox):
    watch(office, mailbox)
    assert office.sync().counts == Counts()
    mailbox.append(mail("A"))
    assert (office.sync().counts, office.sync().counts) == (Counts(captured=1), Counts())
    mailbox.append(mail("B"))
    assert office.sync().counts == Counts(captured=1)


def test_a_large_folder_is_searched_in_windows(office, mailbox, proxy, monkeypatch):
    monkeypatch.setattr("connectors.imap.listing._UIDS_PER_SEARCH", 3)
    monkeypatch.setattr("connectors.imap.listing.UIDS_PER_COMMAND", 2)
    mailbox.append(*(mail(str(number)) for number in range(12)))
    with mailbox.client("INBOX") as client:
        client.delete_messages([2, 3])
        client.expunge()
    watch(office, mailbox, via=proxy)
    assert (office.sync().counts, office.sync().counts) == (Counts(captured=10), Counts())
    windows = [command.split()[-1].strip('"') for command in proxy.sent("SEARCH UID")]
    assert windows == ["1:5", "6:8", "9:11", "12:*", "13:*"]


def test_reused_uids_do_not_hide_new_mail(office, mailbox):
    folder = "Entwürfe R&D"
    watch(office, mailbox, folder)
    with mailbox.client() as client:
        client.create_folder(folder)
        client.append(folder, mail("A"))
        office.sync()
        client.delete_folder(folder)
        client.create_folder(folder)
    mailbox.append(mail("B"), mail("A"), folder=folder)
    assert office.sync().counts == Counts(captured=1, duplicate=1)
    assert office.titles() == ["A", "B"]


def test_uids_that_go_back_without_a_new_validity_are_reported(office, mailbox):
    mailbox.create("Post")
    mailbox.append(mail("A"), mail("B"), folder="Post")
    mailbox.set_validity(7, "Post")
    watch(office, mailbox, "Post")
    office.sync()
    with mailbox.client() as client:
        client.delete_folder("Post")
    mailbox.create("Post")
    mailbox.append(mail("C"), folder="Post")
    mailbox.set_validity(7, "Post")
    assert "its UIDs have gone back" in office.sync().error
    mailbox.set_validity(8, "Post")
    assert office.sync().counts == Counts(captured=1)


def test_progress_does_not_outlive_a_change_of_account(office, dovecot_server):
    first, second = dovecot_server.new_mailbox(), dovecot_server.new_mailbox()
    for mailbox, subject in ((first, "A"), (second, "B")):
        mailbox.append(mail(subject))
        mailbox.set_validity(7)
    watch(office, first)
    office.sync()
    with office.write(OPERATOR) as work:
        work.db.exec_driver_sql("UPDATE sources SET url = ?", (second.url(),))
        amend_source(work, "post", Edit(password=second.password), Reach.CHOICES)
    assert office.sync().counts == Counts(captured=1)
    assert office.titles() == ["A", "B"]


def test_the_same_mail_in_two_mailboxes_is_sighted_in_both(office, dovecot_server):
    for name in ("one", "two"):
        mailbox = dovecot_server.new_mailbox()
        mailbox.append(mail())
        office.add_source(mailbox.url(), name, password=mailbox.password)
        office.sync(name)
    assert (office.source("one").counts, office.source("two").counts) == (Counts(1), Counts(0, 1))
    assert office.sql("SELECT count(*) FROM sightings") == [(2,)]


def test_cursors_and_refs_in_their_older_forms_keep_their_meaning(mailbox):
    mailbox.append(mail("A"), mail("B"))
    mailbox.set_validity(7)
    with connector_of(mailbox, "inbox") as connector:
        cursor = {f"{mailbox.user}@127.0.0.1:{mailbox.server.port}/inbox": "7:1"}
        entry, _ = connector.list_new(cursor)
        [answer] = connector.fetch([Entry("7:1", "inbox, UID 1")])
    assert (entry.place, type(answer)) == ("INBOX, UID 2", Fetched)


def test_mail_that_vanishes_after_it_is_listed_is_accounted_for(mailbox):
    mailbox.append(mail())
    with connector_of(mailbox) as connector:
        entry, _ = connector.list_new({})
        with mailbox.client() as client:
            client.select_folder("INBOX")
            client.delete_messages([1])
            client.expunge()
        assert [type(answer) for answer in connector.fetch([entry])] == [Excluded]


def test_an_oversized_message_waits_at_its_source(office, mailbox):
    mailbox.append(mail(body="x " * 900), mail("Small"))
    watch(office, mailbox)
    assert office.sync(message_bytes=1000).counts == Counts(captured=1, failed=1)
    assert office.quarantine()[0].place == "INBOX, UID 1"
    assert office.sync().counts == Counts(captured=1)


def test_a_wrong_password_is_named_and_loses_nothing(office, mailbox):
    mailbox.append(mail())
    office.add_source(mailbox.url(), password="wröng-hunter2")
    error = office.sync().error
    assert "Authentication failed" in error
    assert "hunter2" not in error
    office.do(OPERATOR, amend_source, "post", Edit(password=mailbox.password), Reach.CHOICES)
    assert office.sync().counts == Counts(captured=1)


def test_an_unreachable_server_and_a_missing_folder_are_named(office, mailbox):
    port = free_port()
    office.add_source(f"imap://ana@127.0.0.1:{port}/INBOX", "down", password="x")
    watch(office, mailbox, "Nowhere")
    assert office.sync("down").error == f"Cannot reach 127.0.0.1:{port}: Connection refused."
    assert office.sync().error.startswith("The folder Nowhere cannot be opened: ")


@pytest.mark.parametrize("scheme", ["imaps", "imap"])
def test_tls_is_used_and_its_certificate_is_checked(office, mailbox, monkeypatch, scheme):
    monkeypatch.setattr(Mailbox, "is_local", False)
    server = mailbox.server
    port = server.tls_port if scheme == "imaps" else server.port
    url, trust = (
        f"{scheme}://{quote(mailbox.user)}@127.0.0.1:{port}",
        f"?ca_file={server.certificate}",
    )
    mailbox.append(mail())
    urls = {
        "unknown": url,
        "misnamed": url.replace("127.0.0.1", "localhost") + trust,
        "post": url + trust,
    }
    for name, each in urls.items():
        office.add_source(each, name, password=mailbox.password)
    assert "is not trusted: self-signed" in office.sync("unknown").error.replace("self s", "self-s")
    assert "is not trusted: Hostname mismatch" in office.sync("misnamed").error
    assert office.sync().counts == Counts(captured=1)


def test_a_pass_over_an_unchanged_mailbox_fetches_nothing(office, mailbox, proxy):
    mailbox.create("Full", "Empty")
    for folder in ("INBOX", "Full"):
        mailbox.append(mail(folder), folder=folder)
    watch(office, mailbox, via=proxy, include="*")
    office.sync()
    proxy.commands.clear()
    assert office.sync().counts == Counts()
    assert proxy.sent("FETCH|EXAMINE|SELECT") == ['EXAMINE "INBOX"']


def test_a_message_that_the_server_cannot_read_blocks_no_other(office, mailbox):
    mailbox.append(mail("A"), mail("Damaged"), mail("C"))
    [file] = [each for each in mailbox.maildir.glob("*/*,S=*") if b"Damaged" in each.read_bytes()]
    file.chmod(0)
    watch(office, mailbox)
    assert office.sync().counts == Counts(captured=2, failed=1)
    for each in mailbox.maildir.glob("*/*,S=*"):
        each.chmod(0o600)
    assert office.sync().counts == Counts(captured=1)


def test_mail_that_waits_in_a_folder_that_is_then_deleted_is_accounted_for(mailbox):
    mailbox.create("Old")
    mailbox.append(mail(), folder="Old")
    with connector_of(mailbox, include="*") as connector:
        entries = entries_of(connector)
    with mailbox.client() as client:
        client.delete_folder("Old")
    with connector_of(mailbox, include="*") as connector:
        assert [each.reason for each in connector.fetch(entries)] == [
            "Its folder was renamed or deleted."
        ]


@pytest.mark.parametrize(
    ("query", "words"),
    [
        ("tenant=example.test", "goes with auth=microsoft"),
        ("auth=microsoft", "Give the option 'tenant'"),
        ("auth=google", "JSON file"),
        ("auth=google&redirect_port=70000", "port number"),
        ("auth=kerberos", "takes one of"),
        ("after=flag&flag=Two%20words", "one word"),
        ("after=flag&flag=%5CDeleted", "one word"),
        ("after=move", "go together"),
        ("poll=soon", "number of seconds"),
    ],
)
def test_options_that_cannot_work_are_refused_at_once(query, words):
    with pytest.raises(Invalid, match=words):
        connector_for(Account(url=f"imaps://ana@127.0.0.1/INBOX?{query}", password="x"))
