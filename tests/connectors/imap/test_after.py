import pytest

from connectors.interface import SourceError
from tests.support.imap_sources import connector_of, entries_of
from tests.support.samples import mail

ACTIONS = [{"after": "flag"}, {"after": "delete"}, {"after": "move", "move_to": "Filed"}]
each_action = pytest.mark.parametrize("action", ACTIONS, ids=lambda action: action["after"])


@pytest.mark.parametrize("hidden", [["X"], ["MOVE"], ["MOVE", "UIDPLUS"]], ids="-".join)
@pytest.mark.parametrize("action", ACTIONS[1:], ids=["delete", "move"])
def test_doing_it_twice_is_harmless_and_purges_nobody_elses_mail(mailbox, proxy, action, hidden):
    mailbox.append(mail("Ours"), mail("Theirs"))
    with mailbox.client("INBOX") as client:
        client.delete_messages([2])
    proxy.hide(*hidden)
    with connector_of(mailbox, via=proxy, **action) as connector:
        ours, _ = entries_of(connector)
        for _ in range(2):
            connector.acknowledge([ours])
    left = ["Ours", "Theirs"] if "UIDPLUS" in hidden else ["Theirs"]
    assert mailbox.subjects() == mailbox.subjects("INBOX", "DELETED") == left
    if "move_to" in action:
        assert mailbox.subjects("Filed") == ["Ours"]


@each_action
def test_after_renumbering_the_message_that_now_has_the_uid_is_not_touched(mailbox, action):
    mailbox.create("Post")
    mailbox.append(mail("Stored"), folder="Post")
    with connector_of(mailbox, "Post", **action) as connector:
        entries = entries_of(connector)
        connector.close()
        with mailbox.client() as client:
            client.delete_folder("Post")
        connector.acknowledge(entries)
        connector.close()
        mailbox.create("Post")
        mailbox.append(mail("Not stored"), folder="Post")
        connector.acknowledge(entries)
    assert mailbox.flags("Post") == [set()]


@each_action
def test_another_accounts_refs_touch_nothing(dovecot_server, action):
    first, second = dovecot_server.new_mailbox(), dovecot_server.new_mailbox()
    for mailbox in (first, second):
        mailbox.append(mail())
        mailbox.set_validity(7)
    with connector_of(first) as one, connector_of(second, **action) as other:
        other.acknowledge(entries_of(one))
    assert second.flags() == [set()]


def test_mail_can_be_marked_as_read(mailbox):
    mailbox.append(mail())
    with connector_of(mailbox, after="flag", flag="\\Seen") as connector:
        connector.acknowledge(entries_of(connector))
    assert mailbox.flags() == [{b"\\Seen"}]


def test_a_read_only_folder_is_named_and_stops_no_other(mailbox, proxy):
    mailbox.create("Open")
    for folder in ("INBOX", "Open"):
        mailbox.append(mail(), folder=folder)
    proxy.refuse('^SELECT "INBOX"', "OK [READ-ONLY] Done")
    with connector_of(mailbox, via=proxy, include="*", after="delete") as connector:
        entries = entries_of(connector)
        with pytest.raises(SourceError, match="delete captured mail in INBOX: the folder is read"):
            connector.acknowledge(entries)
    assert (len(mailbox.subjects()), mailbox.subjects("Open")) == (1, [])


def test_mail_stays_if_it_cannot_be_copied(mailbox, proxy):
    mailbox.append(mail())
    proxy.hide("MOVE")
    proxy.refuse("COPY", "NO [OVERQUOTA] Mailbox is full")
    with connector_of(mailbox, via=proxy, **ACTIONS[2]) as connector:
        entries = entries_of(connector)
        with pytest.raises(SourceError, match="Mailbox is full"):
            connector.acknowledge(entries)
    assert mailbox.flags() == [set()]
