"""Sources with several mailboxes, through the sync loop."""

from contextlib import closing
from threading import Event

import pytest

from connectors.interface import SourceError
from connectors.sync.passes import Outcome
from connectors.sync.sources import connector_of
from repository.sources.counts import Counts
from tests.support.graph_mail import refusal
from tests.support.graph_passes import listed, taken
from tests.support.microsoft import SECRET
from tests.support.office import OPERATOR
from tests.support.samples import mail

THROTTLED = refusal(429, "ApplicationThrottled", Retry_After="300")


@pytest.fixture
def ben(graph):
    return graph.add_mailbox("ben@example.test")


@pytest.fixture
def both(graph, ana, ben, office):
    """A message in each mailbox, with one id."""
    assert ana.deliver(mail("For Ana")).id == ben.deliver(mail("For Ben")).id
    return lambda **options: office.add_source(
        graph.url(ana.address, mailbox=ben.address, **options), password=SECRET
    )


def test_one_id_in_two_mailboxes_is_two_messages(office, both):
    both()
    office.sync()
    assert sorted(office.titles()) == ["For Ana", "For Ben"]


def test_progress_in_one_mailbox_does_not_carry_over_to_another(graph, ana, ben, connect):
    ben.deliver(mail("For Ben"))
    taken(connect(), cursor := {})
    assert taken(connect(mailbox=ben.address), cursor) == ["For Ben"]
    assert (taken(connect(), cursor), len(cursor)) == ([], 1)


@pytest.mark.parametrize(
    ("reply", "words"),
    [
        (refusal(403, "ErrorAccessDenied"), "needs Mail.Read for this mailbox"),
        (refusal(404, "MailboxNotEnabledForRESTAPI"), "is in Exchange Online"),
        (THROTTLED, "left alone for 300 s"),
    ],
)
def test_trouble_with_one_mailbox_is_named_and_blocks_no_other(graph, office, both, reply, words):
    both()
    graph.interrupt("/ana@", reply, times=99)
    error = office.sync().error
    assert (error.startswith("ana@example.test: "), words in error) == (True, True)
    assert office.titles() == ["For Ben"]
    graph.mend()
    assert (office.sync().error, office.source().counts) == (None, Counts(captured=2))


def test_mail_of_a_mailbox_throttled_mid_download_waits_in_quarantine(graph, ana, office, both):
    both()
    graph.interrupt(f"{ana.address}/messages/{next(iter(ana.messages))}/$value", THROTTLED)
    assert office.sync().counts == Counts(captured=1, failed=1)
    office.sync()
    assert office.source().counts == Counts(captured=2)


def test_a_read_only_mailbox_does_not_keep_another_from_being_tidied(ana, ben, office, both):
    ana.access = "read"
    both(after="delete")
    assert "needs Mail.ReadWrite" in office.sync().error
    assert (ana.subjects(), ben.subjects()) == (["For Ana"], [])
    ana.access = "write"
    assert (office.sync().error, ana.subjects()) == (None, [])


def test_the_source_waits_only_if_every_mailbox_is_throttled(graph, ana, ben, connect):
    graph.interrupt("/ana@", THROTTLED)
    connector, asked = connect(mailbox=ben.address), []
    for _ in range(2):
        with pytest.raises(SourceError) as raised:
            listed(connector)
        asked.append(raised.value.retry_after)
        graph.interrupt("/ben@", refusal(429, "ApplicationThrottled", Retry_After="60"))
    assert asked == [0, 60]


@pytest.mark.parametrize("kind", ["secret", "certificate"])
def test_the_command_adds_and_syncs_a_mailbox_and_shows_no_secret(graph, ana, product, kind):
    ana.deliver(mail("Offer"))
    secret = SECRET if kind == "secret" else graph.login.new_certificate().replace("\n", "")
    url = graph.url(ana.address)
    added = product.run("source", "add", "post", url, "--password-stdin", stdin=secret.encode())
    shown = f"{added}{product.run('sync')}{product.run('source', 'list')}"
    assert product.count("Offer") == 1
    assert secret[:80] not in shown


def test_a_stored_source_keeps_a_persons_sign_in_from_run_to_run(graph, ana, office):
    office.add_source(graph.url(ana.address))
    assert "Nobody is signed in" in office.sync().error
    with closing(connector_of(office, OPERATOR, office.source())) as connector:
        connector.sign_in(lambda ask: graph.login.approve(ask.code, ana.address), Event())
    for subject in "AB":
        ana.deliver(mail(subject))
        # So the token is renewed, and saved, by a thread that downloads.
        graph.interrupt("$expand", graph.login.access_tokens.clear)
        assert office.sync() == Outcome(Counts(captured=1))
