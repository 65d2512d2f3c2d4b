"""Throttling, tokens, clouds and hosts."""

from threading import Event

import pytest

from connectors.graph.settings import Settings
from connectors.interface import Account, CredentialError, Invalid, SourceError
from connectors.registry import connector_for
from tests.support.graph_mail import refusal
from tests.support.graph_passes import listed, taken
from tests.support.microsoft import SECRET
from tests.support.microsoft_https import Reply, serving
from tests.support.samples import mail


def throttled(seconds=None, status=429):
    return refusal(status, "ApplicationThrottled", **({"Retry_After": seconds} if seconds else {}))


@pytest.mark.parametrize("where", ["/delta", "$batch", "$expand", "$value", "PATCH"])
@pytest.mark.parametrize("status", [429, 503])
def test_a_short_wait_is_sat_out(graph, ana, connect, waits, where, status):
    ana.deliver(mail("Offer"))
    graph.interrupt(where, throttled("2.128", status))
    assert (taken(connect(after="flag")), waits) == (["Offer"], [2.128])


@pytest.mark.parametrize("header", [None, "soon", "nan", "-3"])
def test_without_a_usable_retry_after_the_waits_double(graph, ana, connect, waits, header):
    graph.interrupt("/delta", throttled(header), times=5)
    with pytest.raises(SourceError) as raised:
        listed(connect())
    assert (waits, raised.value.retry_after) == ([1, 2, 4, 8], 16)


@pytest.mark.parametrize("where", ["/delta", "$expand", "$value"])
def test_a_long_wait_ends_the_pass_and_nothing_is_asked_meanwhile(
    graph, ana, connect, waits, where
):
    ana.deliver(mail("Offer"))
    graph.interrupt(where, throttled("120"))
    connector = connect()
    for _ in range(2):
        graph.requests.clear()
        with pytest.raises(SourceError, match="left alone for 120 s") as raised:
            taken(connector)
        connector.close()
    assert (raised.value.retry_after, waits, graph.requests) == (120, [], [])
    waits.append(120)
    assert taken(connector) == ["Offer"]


def test_only_the_throttled_part_of_a_batch_is_sent_again(graph, ana, connect, waits):
    sizes = {ana.deliver(bytes(size)).id: size for size in range(1, 46)}
    graph.interrupt("$expand", throttled("1"), skip=3, times=2)
    assert {each.ref.partition("/")[2]: each.size for each in listed(connect())} == sizes
    assert graph.count("$expand") == 45 + 2


def test_requests_overlap_but_keep_within_the_limit(graph, ana, connect):
    for number in range(12):
        ana.deliver(mail(str(number)))
    entries = listed(connector := connect(after="flag"))
    graph.latency = 0.02
    for answer in connector.fetch(entries):
        if answer.entry is entries[0]:
            connector.acknowledge(entries)
    assert 1 < graph.most_at_once < 4


def test_an_outage_during_downloads_is_not_blamed_on_the_messages(graph, ana, connect):
    ana.deliver(mail("Offer"))
    entries = listed(connector := connect())
    graph.interrupt("", Reply(502, b"Bad gateway"), times=99)
    with pytest.raises(SourceError, match="answered 502"):
        list(connector.fetch(entries))


def test_a_token_that_expires_mid_pass_is_replaced_once(graph, ana, connect):
    for subject in "ABCDEF":
        ana.deliver(mail(subject))
    graph.interrupt("$value", graph.login.access_tokens.clear)
    assert (taken(connect()), len(graph.login.asked)) == (list("ABCDEF"), 2)


def test_a_certificate_can_stand_in_for_the_secret(graph, ana, connect):
    ana.deliver(mail("Offer"))
    assert taken(connect(password=graph.login.new_certificate())) == ["Offer"]


def test_a_person_who_signs_in_opens_their_own_and_shared_mailboxes(graph, ana, connect):
    shared = graph.add_mailbox("tenders@example.test")
    shared.deliver(mail("Bid"))
    connector = connect(password=None, mailbox=shared.address)
    with pytest.raises(CredentialError, match="Nobody is signed in"):
        connector.check()
    connector.sign_in(lambda prompt: graph.login.approve(prompt.code, ana.address), Event())
    with pytest.raises(SourceError, match=r"^tenders@example\.test: .*Mail\.Read\.Shared"):
        connector.check()
    shared.delegates.add(ana.address)
    graph.login.access_tokens.clear()
    assert taken(connector) == ["Bid"]


@pytest.mark.parametrize(
    ("cloud", "graph_host", "login_host"),
    [
        ("gcc-high", "graph.microsoft.us", "login.microsoftonline.us"),
        ("dod", "dod-graph.microsoft.us", "login.microsoftonline.us"),
        ("china", "microsoftgraph.chinacloudapi.cn", "login.partner.microsoftonline.cn"),
    ],
)
def test_a_national_cloud_has_hosts_and_tokens_of_its_own(
    graph, ana, connect, cloud, graph_host, login_host
):
    read = Settings.of(Account(url=f"graph://a@example.test?tenant=t&client_id=c&cloud={cloud}"))
    assert (read.graph_host, read.registration.login_host) == (graph_host, login_host)
    graph.resource = f"https://{graph_host}"
    connect(cloud=cloud).check()
    with pytest.raises(CredentialError, match="401 InvalidAuthenticationToken"):
        connect().check()


def test_a_token_goes_to_no_other_host_by_link_redirect_or_stored_cursor(graph, ana, connect):
    graph.largest_page, heard = 1, []
    for subject in "AB":
        ana.deliver(mail(subject))
    with serving(heard.append, graph.login.ca_file, graph.login.key_file) as other:
        graph.link_host = other
        with pytest.raises(SourceError, match="links to a host other than"):
            listed(connect(), cursor := {})
        graph.link_host = graph.host
        assert taken(connect(), cursor) == ["A", "B"]
        graph.interrupt("$value", Reply(302, headers={"Location": f"https://{other}/"}))
        [answer] = connect().fetch(listed(connect())[:1])
    assert ("answered 302" in answer.reason, heard) == (True, [])


def test_making_a_connector_contacts_nothing(graph, connect):
    connector = connect(mailbox=["Ben@example.test", "ANA@example.test", "o'neil+x@example.test"])
    expected = ["ana@example.test", "ben@example.test", "o'neil+x@example.test"]
    assert (connector.mailboxes(), graph.login.asked, graph.requests) == (expected, [], [])


@pytest.mark.parametrize(
    ("start", "words"),
    [
        ("graph:///Inbox?", "must name a mailbox"),
        ("graph://ana/Inbox?", "'ana' is not a mailbox's address"),
        ("graph://?mailbox=a@example.test,b@example.test&", "an option mailbox=ADDRESS of its own"),
        ("graph://a@example.test?after=flag&flag=a,b&", "no comma"),
        ("graph://a@example.test?graph_host=127.0.0.1/v1.0&", "HOST or HOST:PORT"),
        ("graph://a@example.test?cloud=mars&", "takes one of: global"),
    ],
)
def test_a_url_that_can_never_work_is_refused(start, words):
    with pytest.raises(Invalid, match=words):
        connector_for(Account(url=f"{start}tenant=t&client_id=c", password=SECRET))
