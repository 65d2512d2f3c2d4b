import pytest

from repository.errors import Conflict, Forbidden, NotFound
from repository.fileplan.closing import close_folder
from repository.fileplan.folders import get_folder
from repository.records.check_out import check_out
from repository.records.declaration import declare
from repository.records.folder_documents import documents_in, keep_in_folder, take_out_of_folder
from repository.records.items import inbox, records_in
from tests.support.access import acting, protect, seen
from tests.support.office import OPERATOR


@pytest.fixture
def ana(office):
    office.user("ben")
    return office.user("ana")


@pytest.fixture
def folder(office):
    return office.folder()


@pytest.fixture
def draft(office, ana, folder):
    item = office.capture(ana, b"Terms", "draft.txt")
    return office.do(ana, keep_in_folder, item.stamp.id, folder)


def held(office, folder_id):
    """The titles of its documents, and those of its records."""
    with office.read(OPERATOR) as work:
        folder = get_folder(work, folder_id)
        pages = documents_in(work, folder), records_in(work, folder)
    return tuple([item.title for item in page.items] for page in pages)


@pytest.mark.requirement("B.2.17")
def test_a_folder_holds_documents_beside_records_until_they_are_declared(
    office, ana, folder, draft
):
    office.capture(ana, b"Signed", "final.txt", folder_id=folder)
    assert held(office, folder) == (["draft.txt"], ["final.txt"])
    assert (office.do(ana, inbox).items, seen(office, "ben")) == ([], ["draft.txt", "final.txt"])
    office.do(acting(office, "ben"), declare, draft.stamp.id, folder)
    assert (held(office, folder), office.faults()) == (([], ["final.txt", "draft.txt"]), [])


def test_a_document_that_is_taken_out_is_private_again(office, ana, folder, draft):
    assert seen(office, "ben") == ["draft.txt"]
    with pytest.raises(Forbidden):
        office.do(acting(office, "ben"), take_out_of_folder, draft.stamp.id)
    office.do(office.user("olga", "records-officer"), take_out_of_folder, draft.stamp.id)
    assert (seen(office, "ben"), office.do(ana, inbox).items) == ([], [draft])
    assert office.actions(draft)[-2:] == ["item.kept", "item.unkept"]


def test_a_document_is_guarded_as_its_folder_is_wherever_it_is_declared(office, ana, folder, draft):
    cleo = office.user("cleo")
    protect(office, folder, users=["ana", "cleo"])
    assert (seen(office, "ben"), seen(office, "cleo")) == ([], ["draft.txt"])
    office.do(cleo, declare, draft.stamp.id, office.folder("Finance/Open"))
    assert (seen(office, "ben"), held(office, folder), office.faults()) == ([], ([], []), [])


def test_a_document_takes_its_folders_marking(office):
    sam = office.user("sam", clearance="secret")
    item, folder = office.capture(sam, b"Terms", "a.txt"), office.folder(marking="secret")
    assert office.do(sam, keep_in_folder, item.stamp.id, folder).marking == "secret"
    assert office.faults() == []


def test_only_a_free_document_of_ones_own_goes_into_an_open_folder(office, ana, folder, draft):
    ben, other, closed = acting(office, "ben"), office.folder("A/B"), office.folder("A/C")
    office.do(OPERATOR, close_folder, closed)
    record = office.capture(ana, b"Signed", "final.txt", folder_id=folder)
    private = office.capture(ana, b"Notes", "notes.txt")
    office.do(ben, check_out, draft.stamp.id)
    for actor, item, target, refusal in (
        (ben, draft, other, Forbidden),
        (ben, private, other, NotFound),
        (ana, draft, other, Conflict),
        (ana, record, other, Conflict),
        (ana, private, closed, Conflict),
    ):
        with pytest.raises(refusal):
            office.do(actor, keep_in_folder, item.stamp.id, target)
