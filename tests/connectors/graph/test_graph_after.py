import pytest

from connectors.interface import CredentialError, SourceError
from tests.support.graph_mail import refusal
from tests.support.graph_mailbox import GERMAN
from tests.support.graph_passes import listed, taken
from tests.support.samples import mail

MOVE, DELETE = {"after": "move", "move_to": "Inbox/Filed"}, {"after": "delete"}


def test_a_category_joins_the_others_even_one_added_at_that_moment(graph, ana, connect):
    message = ana.deliver(mail("Offer"), categories=["Red"])
    graph.interrupt("PATCH", lambda: ana.change(message, categories=["Red", "Urgent"]))
    taken(connect(after="flag", flag="Im Archiv"))
    assert message.categories == ["Red", "Urgent", "Im Archiv"]


@pytest.mark.parametrize("options", [{"after": "flag"}, MOVE, DELETE])
def test_acknowledging_again_or_what_is_gone_changes_nothing(ana, connect, options):
    kept, gone = ana.deliver(mail("Kept")), ana.deliver(mail("Gone"))
    entries = listed(connect(**options))
    ana.purge(gone)
    before = kept.version
    for _ in range(2):
        connect(**options).acknowledge(entries)
    assert kept.version == before + 1


@pytest.mark.parametrize("options", [MOVE, DELETE])
def test_mail_that_a_person_has_moved_meanwhile_stays_where_they_put_it(ana, connect, options):
    message = ana.deliver(mail("Offer"))
    entries = listed(connector := connect(also_watch=["Records"], **options))
    ana.move(message, "Records")
    connector.acknowledge(entries)
    assert ana.subjects("Records") == ["Offer"]


def test_where_mail_is_moved_to_is_not_watched_in_any_language(graph, connect):
    german = graph.add_mailbox("ana@example.test", GERMAN)
    german.deliver(mail("Offer"))
    connector, cursor = connect(include="*", **MOVE), {}
    assert (taken(connector, cursor), taken(connector, cursor)) == (["Offer"], [])
    assert german.subjects("Posteingang/Filed") == ["Offer"]
    with pytest.raises(SourceError, match="moved to the folder that is watched"):
        connect(after="move", move_to="Posteingang").check()


def test_one_message_that_cannot_be_deleted_does_not_keep_the_others(graph, ana, connect):
    stuck = [ana.deliver(mail(subject)) for subject in "ABCDEFGH"][-1]
    graph.interrupt(f"DELETE /v1.0/users/{ana.address}/messages/{stuck.id}", refusal(500, "Odd"))
    with pytest.raises(SourceError, match="500 Odd"):
        taken(connect(**DELETE))
    assert ana.subjects() == ["H"]


def test_reading_needs_no_leave_to_write_and_the_lack_of_it_is_explained(ana, connect):
    ana.access = "read"
    ana.deliver(mail("Offer"))
    assert taken(connect()) == ["Offer"]
    with pytest.raises(CredentialError, match=r"needs Mail\.ReadWrite for this mailbox"):
        taken(connect(after="flag"))
