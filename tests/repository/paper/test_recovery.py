"""Paper folders and markers outlast the loss of a store."""

import pytest

from repository.erasure.deleting import delete_item
from repository.fileplan.folders import get_folder
from repository.fileplan.homes import set_home
from repository.stubs.stub import get_stub
from tests.support.access import id_of
from tests.support.backups import Vault
from tests.support.markers import marker
from tests.support.office import OPERATOR, Office
from tests.support.paper import SHELF, paper_folder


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
