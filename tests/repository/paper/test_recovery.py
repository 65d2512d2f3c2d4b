"""Paper folders and markers outlast the loss of a store."""

import pytest

from repository.disposal.carrying import carry_out
from repository.disposal.paper import confirm_paper
from repository.erasure.deleting import delete_folder, delete_item
from repository.fileplan.closing import open_new_part
from repository.fileplan.folders import get_folder
from repository.fileplan.homes import set_home
from repository.stubs.stub import get_stub, list_stubs
from tests.support.access import id_of
from tests.support.backups import Vault
from tests.support.disposal import dispose
from tests.support.markers import marker
from tests.support.office import OPERATOR, Office
from tests.support.paper import SHELF, paper_folder
from tests.support.retention import define, give


@pytest.mark.parametrize("through", ["backup", "journal"])
def test_paper_folders_and_markers_are_restored_as_they_were(tmp_path, through):
    (journal := tmp_path / "journal").mkdir()
    with Office(tmp_path / "data", journal=journal) as office:
        vault = Vault(office, tmp_path)
        deeds, leases = paper_folder(office), paper_folder(office, "Estates/Leases", "hybrid")
        gone = marker(office, leases, title="Quay sketch", at="Chest 9")
        if through == "journal":
            vault.take()
        office.do(OPERATOR, set_home, deeds, "Annex")
        kept = marker(office, leases)
        office.do(OPERATOR, delete_item, id_of(gone), "Entered twice")
        if through == "backup":
            vault.take()
    with vault.restored() as new:
        folders = [new.do(OPERATOR, get_folder, each) for each in (deeds, leases)]
        told = [(each.medium.value, each.location) for each in folders]
        assert told == [("physical", "Annex"), ("hybrid", SHELF)]
        assert new.find() == new.find("quay") == [kept]
        assert new.do(OPERATOR, get_stub, id_of(gone)).location == "Chest 9"
        assert new.report.faults == new.faults() == []


def test_what_is_erased_again_after_a_restore_keeps_the_word_on_its_paper(sqlite_office, tmp_path):
    office, vault = sqlite_office, Vault(sqlite_office, tmp_path)
    deeds, maps = paper_folder(office), paper_folder(office, "Estates/Maps")
    ola, adam = office.user("ola", "records-officer"), office.user("adam", "administrator")
    office.do(OPERATOR, open_new_part, maps)
    give(office, deeds, define(office, "NOW", "folder-opened", destroy=0))
    run = office.do(ola, confirm_paper, dispose(office).stamp.id, [deeds])
    vault.take()
    carry_out(office, run)
    office.do(adam, delete_folder, maps, "Entered twice", part=1, paper_destroyed=True)
    vault.copy_trail()

    def words(store):
        return [(s.paper_confirmed_by, s.paper_confirmed_at) for s in store.do(adam, list_stubs)]

    with vault.restored() as new:
        assert words(new) == words(office)
        assert [by for by, _ in words(new)] == ["ola", "adam"]
