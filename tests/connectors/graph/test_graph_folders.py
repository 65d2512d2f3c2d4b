import pytest

from connectors.interface import CredentialError, Invalid, SourceError
from tests.support.graph_mailbox import GERMAN
from tests.support.graph_passes import listed, taken
from tests.support.samples import mail


@pytest.fixture
def german(graph):
    return graph.add_mailbox("ana@example.test", GERMAN)


def fill(mailbox, *paths):
    for path in paths:
        mailbox.deliver(mail(path), path)


def folders_of(connector):
    return sorted(entry.folder for entry in listed(connector))


def test_the_whole_tree_is_read_with_hidden_folders_and_without_search_folders(graph, ana, connect):
    graph.largest_page = 2
    ana.add_folder("Inbox/Hidden", hidden=True)
    ana.add_folder("Unread", shows=ana.folder("Inbox"))
    paths = ["Inbox", "Inbox/Hidden", "Inbox/Hidden/R&D 100%", "Projects/2026/Q1", "Sent Items"]
    fill(ana, *paths)
    assert folders_of(connect(include="*")) == paths


def test_only_the_named_folder_is_watched_by_default(ana, connect):
    fill(ana, "Inbox", "Inbox/Offers", "Inbox/Offers/Old")
    assert folders_of(connect("")) == ["Inbox"]
    assert folders_of(connect("inbox/OFFERS/")) == ["Inbox/Offers"]


@pytest.mark.parametrize("junk", ["Junk Email", "junk-e-mail"])
def test_english_names_choose_folders_in_a_mailbox_of_any_language(german, connect, junk):
    fill(german, *GERMAN[:4], "Posteingang/Angebote", "Junk-E-Mail/Alt")
    assert folders_of(connect("INBOX")) == folders_of(connect("Posteingang")) == ["Posteingang"]
    assert folders_of(connect(include=["Inbox/*", "Sent Items", "Archive"])) == [
        "Gesendete Elemente",
        "Posteingang",
        "Posteingang/Angebote",
    ]
    everything_else = connect(include="*", exclude=[junk, "Deleted Items", "Inbox/Ange*"])
    assert folders_of(everything_else) == ["Gesendete Elemente", "Posteingang"]


def test_a_folder_that_really_has_an_english_name_is_not_overlooked(german, connect):
    fill(german, "Gesendete Elemente", "Sent Items")
    assert folders_of(connect(include="Sent Items")) == ["Gesendete Elemente", "Sent Items"]


def test_a_mapped_folder_is_reported_as_its_mapping_spells_it(german, connect):
    fill(german, "Posteingang/Akten/2026", "Posteingang/Verträge", "Posteingang/Privat")
    connector = connect(also_watch=["Inbox/Akten", "Posteingang/Verträge"])
    assert folders_of(connector) == ["Inbox/Akten/2026", "Posteingang/Verträge"]


def test_a_folder_with_a_slash_in_its_name_can_be_named(ana, connect):
    ana.add_child(ana.folder("Inbox"), "2025/26")
    fill(ana, "Inbox/2025/26")
    assert taken(connect("Inbox/2025/26")) == ["Inbox/2025/26"]


def test_a_missing_folder_is_named_after_the_others_are_read(ana, connect):
    fill(ana, "Projects")
    connector, cursor = connect("Inbox/Ofers", include="Projects"), {}
    for attempt in (connector.check, lambda: listed(connector, cursor)):
        with pytest.raises(SourceError, match=r"ana@example\.test: .* no folder Inbox/Ofers"):
            attempt()
    assert [key.rpartition("/")[2] for key in cursor] == ["Projects"]


def test_a_new_folder_is_noticed_and_a_deleted_one_forgotten(ana, connect):
    connector, cursor = connect(include="Inbox/*"), {}
    taken(connector, cursor)
    fill(ana, "Inbox/New")
    assert (taken(connector, cursor), len(cursor)) == (["Inbox/New"], 2)
    del ana.folders[ana.folder("Inbox/New").id]
    assert (taken(connector, cursor), len(cursor)) == ([], 1)


def test_folders_are_created_once_with_those_above_them(german, connect):
    before = {each.path for each in german.folders.values()}
    for _ in range(2):
        connect().create_folders("Ana@example.test", ["Inbox/Akten/A", "inbox/akten/B", "Ablage"])
    assert sorted(each.path for each in german.folders.values() if each.path not in before) == [
        "Ablage",
        "Posteingang/Akten",
        "Posteingang/Akten/A",
        "Posteingang/Akten/B",
    ]


def test_a_folder_that_somebody_else_creates_meanwhile_is_used(graph, ana, connect):
    graph.interrupt("POST /v1.0/users", lambda: ana.add_folder("Inbox/Records") and None)
    connect().create_folders(ana.address, ["Inbox/Records/A"])
    assert ana.folder("Inbox/Records/A")


def test_creating_folders_needs_a_mailbox_of_the_source_and_leave_to_write(ana, connect):
    with pytest.raises(Invalid, match="one of this source's mailboxes"):
        connect().create_folders("ben@example.test", ["Records"])
    ana.access = "read"
    with pytest.raises(CredentialError, match=r"needs Mail\.ReadWrite"):
        connect().create_folders(ana.address, ["Records"])
