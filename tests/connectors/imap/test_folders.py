import pytest
from hypothesis import given
from hypothesis import strategies as st

from connectors.imap.folders import decoded, encoded
from connectors.interface import SourceError
from repository.sources.counts import Counts
from tests.support import dovecot
from tests.support.imap_sources import connector_of, folders_read, watch
from tests.support.samples import mail

LAYOUTS = {
    "dots": ("", ".", ""),
    "slashes": ("", "/", "mail_location = maildir:~/Maildir:LAYOUT=fs"),
    "prefixed": ("INBOX.", ".", ""),
}
NAMESPACES = """
namespace inbox {{
  inbox = yes
  prefix = {0}
  separator = {1}
  mailbox Unwanted {{
    special_use = \\Junk
  }}
}}
namespace {{
  type = public
  prefix = Public{1}
  separator = {1}
  location = maildir:~/Public
  list = children
}}
{2}
"""


@pytest.fixture(scope="module", params=LAYOUTS)
def server(request):
    with dovecot.running(NAMESPACES.format(*LAYOUTS[request.param])) as server:
        prefix, delimiter, _ = LAYOUTS[request.param]
        server.spell = lambda path: (
            ("" if path.startswith(("INBOX", "Public")) else prefix) + path.replace("/", delimiter)
        )
        yield server


def mailbox_with(server, *paths):
    """Each of these folders holds one message."""
    mailbox = server.new_mailbox()
    for path in paths:
        if path != "INBOX":
            mailbox.create(server.spell(path))
        mailbox.append(mail(path), folder=server.spell(path))
    return mailbox


def test_a_tree_is_read_under_the_same_paths_on_every_kind_of_server(server):
    kept = ["INBOX", "2026", "Projects/Entwürfe", "Projects/R&D/受信"]
    mailbox = mailbox_with(server, *kept, "Private", "Private/Doctor", "Unwanted", "Public/News")
    assert folders_read(mailbox, include="*", exclude=["private", "\\Junk"]) == kept
    assert folders_read(mailbox, include="projects/*") == ["INBOX", *kept[2:]]
    assert folders_read(mailbox) == ["INBOX"]


def test_other_peoples_folders_are_read_only_when_they_are_named(server):
    mailbox = mailbox_with(server, "Public/News")
    assert folders_read(mailbox, include="*") == []
    assert folders_read(mailbox, include="Public/*") == ["Public/News"]


def test_a_folder_can_be_named_by_path_by_role_or_as_the_server_spells_it(server):
    mailbox = mailbox_with(server, "Projects/Open", "Unwanted")
    spelt = server.spell("Projects/Open")
    for name in ("Projects/Open", "projects/OPEN", spelt):
        assert (
            folders_read(mailbox, name) == folders_read(mailbox, include=name) == ["Projects/Open"]
        )
    assert folders_read(mailbox, "\\Junk") == ["Unwanted"]
    assert folders_read(mailbox, "Projects", include="Projects/*") == ["Projects/Open"]


def test_created_folders_come_back_under_the_paths_that_were_asked_for(server):
    mailbox = server.new_mailbox()
    paths = ["File plan/Finance/Contract No. 5", "File plan/Größe"]
    with connector_of(mailbox) as connector:
        for _ in range(2):
            connector.create_folders(*connector.mailboxes(), paths)
    made = [name for name in mailbox.folders() if "File plan" in name]
    assert len(made) == 4
    for name in made:
        mailbox.append(mail(), folder=name)
    expected = sorted(["File plan", "File plan/Finance", *paths])
    assert folders_read(mailbox, also_watch=["file plan"]) == expected


def test_mail_is_moved_to_a_folder_that_is_then_not_watched(office, server):
    mailbox = mailbox_with(server, "INBOX", "Projects")
    watch(office, mailbox, include="*", after="move", move_to="Done/2026")
    assert (office.sync().counts, office.sync().counts) == (Counts(captured=2), Counts())
    assert mailbox.subjects(server.spell("Done/2026")) == ["INBOX", "Projects"]


def test_one_folders_trouble_is_named_and_blocks_no_other(office, mailbox, proxy):
    mailbox.create("A", "B")
    for folder in "AB":
        mailbox.append(mail(folder), folder=folder)
    proxy.refuse('"A"', "NO [NOPERM] Permission denied")
    watch(office, mailbox, via=proxy, include="*")
    assert office.sync().error == "The folder A cannot be opened: [NOPERM] Permission denied."
    assert office.titles() == ["B"]
    proxy.mend()
    assert office.sync().counts == Counts(captured=1)


def test_a_folder_that_cannot_be_created_stops_no_other(mailbox, proxy):
    proxy.refuse('CREATE "A"', "NO Over quota")
    with connector_of(mailbox, via=proxy) as connector:
        with pytest.raises(SourceError, match="The folder A cannot be created: Over quota"):
            connector.create_folders(None, ["A", "B"])
        assert mailbox.folders() == ["B", "INBOX"]


@given(st.text())
def test_any_name_survives_its_encoding(name):
    assert decoded(encoded(name).encode()) == name


@given(st.binary() | st.text("&-,AZaz09+ ").map(str.encode))
def test_a_wrongly_encoded_name_is_shown_as_it_is(name):
    assert decoded(name) == name.decode(errors="replace") or encoded(decoded(name)).encode() == name
