from datetime import UTC, datetime, timedelta

import pytest

from repository.errors import Forbidden
from repository.fileplan.classes import create_class
from repository.intake.copies import copy_record
from repository.planning.moving import move_folders
from repository.protection.expiry import expire_markings
from repository.records.declaration import declare
from repository.records.moving import move_records
from tests.support.access import acting, id_of, markings, protect, seen
from tests.support.office import OPERATOR
from tests.support.samples import mail


@pytest.fixture
def guarded(office):
    """A folder whose class only mia sees, a record in it, and a folder that is open to all."""
    office.user("mia", "records-manager")
    office.user("ana")
    top, folder = office.do(OPERATOR, create_class, "Staff"), office.folder("Staff/Cases")
    protect(office, top, users=["mia"])
    record = id_of(office.capture(OPERATOR, mail("Case"), folder_id=folder))
    return folder, record, office.folder("Open/Open")


def test_a_moved_folder_keeps_its_old_lists_until_they_are_dropped(office, guarded):
    folder, mia = guarded[0], acting(office, "mia")
    office.do(mia, move_folders, [folder], id_of(office.do(OPERATOR, create_class, "Else")))
    assert (seen(office, "ana"), seen(office, "mia")) == ([], ["Case"])
    protect(office, folder, mia, drop_kept=True)
    assert seen(office, "ana") == ["Case"]


def test_neither_copying_nor_moving_a_record_opens_it_up(office, guarded):
    (folder, record, other), mia = guarded, acting(office, "mia")
    office.do(mia, copy_record, record, folder_id=other)
    office.do(mia, move_records, [record], folder, other, "Misfiled")
    assert (seen(office, "ana"), seen(office, "mia")) == ([], ["Case", "Case"])


def test_only_a_custodian_takes_a_record_to_other_readers(office, guarded):
    (folder, record, other), mia = guarded, acting(office, "mia")
    protect(office, folder, custodian="ana")
    for attempt in (
        lambda work: declare(work, record, other),
        lambda work: copy_record(work, record, folder_id=other),
        lambda work: move_records(work, [record], folder, other, "Misfiled"),
    ):
        with pytest.raises(Forbidden, match="Only its custodian"):
            office.do(mia, attempt)


@pytest.mark.requirement("A.5.30", "A.5.31")
def test_a_folder_moved_under_a_higher_class_rises_with_its_records(office, guarded):
    folder, record, _ = guarded
    high = office.do(OPERATOR, create_class, "High", "secret")
    office.do(OPERATOR, move_folders, [folder], id_of(high))
    assert markings(office, folder, record) == ["secret", "secret"]
    assert office.faults() == []


def test_what_inherits_an_expiring_marking_later_falls_with_it(office):
    top, on = office.do(OPERATOR, create_class, "A"), datetime.now(UTC).date() + timedelta(days=2)
    protect(office, top, marking="secret", expires_on=on)
    folder, own = office.folder("A/B/Inherits"), office.folder("A/B/Own", "secret")
    record = office.capture(OPERATOR, mail(), folder_id=folder, marking="restricted")
    office.ahead += timedelta(days=3)
    expire_markings(office, OPERATOR)
    assert markings(office, folder, record, own) == ["unclassified", "restricted", "secret"]
