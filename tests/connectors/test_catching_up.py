"""After a restore, each kind of source gives again what it gave since the backup."""

import pytest

from repository.erasure.deleting import delete_item
from repository.sources.mapping import map_folder
from tests.support import graph as stand_in
from tests.support.backups import Vault
from tests.support.erasure import erase
from tests.support.ews import Exchange
from tests.support.microsoft import SECRET
from tests.support.office import OPERATOR
from tests.support.samples import mail

pytestmark = pytest.mark.requirement("A.9.15")
AFTER = pytest.mark.parametrize("after", [{"after": "flag"}, {"after": "move", "move_to": "Done"}])


@pytest.fixture
def vault(sqlite_office, tmp_path):
    return Vault(sqlite_office, tmp_path)


def assert_catches_up(vault, deliver):
    office = vault.office
    deliver("Early")
    assert office.sync().counts.captured == 1
    vault.take()
    for subject in ("Late", "Destroyed"):
        deliver(subject)
    assert office.sync().counts.captured == 2
    erase(office, delete_item, office.find("destroyed")[0].stamp.id)
    vault.copy_trail()
    deliver("New")
    with vault.restored() as new:
        outcome = new.sync()
        assert (outcome.error, outcome.counts.captured) == (None, 2)
        assert new.titles() == ["Early", "Late", "New"]
        assert "item.sighted" not in new.actions(new.find("early")[0])
        assert (new.sync().counts.seen, new.faults()) == (0, [])


@AFTER
def test_an_imap_mailbox_catches_up(vault, mailbox, after):
    vault.office.add_source(mailbox.url(**after), password=mailbox.password)
    assert_catches_up(vault, lambda subject: mailbox.append(mail(subject)))


@AFTER
def test_a_graph_mailbox_catches_up(vault, tmp_path, after):
    with stand_in.running(tmp_path) as graph:
        ana = graph.add_mailbox("ana@example.test")
        vault.office.add_source(graph.url("ana@example.test", "Inbox", **after), password=SECRET)
        assert_catches_up(vault, lambda subject: ana.deliver(mail(subject)))


@AFTER
def test_an_exchange_mailbox_catches_up(vault, after):
    with Exchange() as exchange:
        vault.office.add_source(exchange.url("Inbox", **after), password=exchange.password)
        assert_catches_up(vault, lambda subject: exchange.ana.inbox.add(mail(subject)))


@pytest.mark.parametrize("mode", ["watch", "drop"])
def test_a_directory_catches_up(vault, tmp_path, mode):
    (share := tmp_path / "share").mkdir()
    vault.office.add_source(f"{share.as_uri()}?settle=0&mode={mode}")
    assert_catches_up(vault, lambda name: (share / f"{name}.eml").write_bytes(mail(name)))


def test_moved_mail_that_may_have_been_in_a_mapped_folder_is_not_misfiled(vault, mailbox):
    office, url = vault.office, mailbox.url(after="move", move_to="Done")
    mailbox.create("Legal")
    office.add_source(url, password=mailbox.password, folder_path="Post/General")
    office.folder("Legal/Dispute")
    office.do(OPERATOR, map_folder, "post", "Legal", "Legal/Dispute")
    vault.take()
    mailbox.append(mail("Advice"), folder="Legal")
    assert office.sync().counts.captured == 1
    with vault.restored() as new:
        assert new.sync().error is None
        assert [(each.title, each.state) for each in new.find()] == [("Advice", "document")]
