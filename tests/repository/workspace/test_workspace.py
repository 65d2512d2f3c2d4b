import pytest

from repository.describing.items import describe_item
from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.records.declaration import declare
from repository.records.items import inbox
from repository.workspace.arranging import copy, discard, make_directory, move, restore
from repository.workspace.browsing import download_file, find, list_directory, list_discarded
from repository.workspace.templates import list_templates, set_template, start_from_template
from tests.support.metadata import define, define_type
from tests.support.office import OPERATOR
from tests.support.workspace import contents, save


@pytest.fixture
def ana(office):
    return office.user("ana")


def paths(office, actor, directory=""):
    return [each.path for each in office.do(actor, list_directory, directory)]


def read(office, actor, path):
    return b"".join(office.do(actor, download_file, path).chunks)


@pytest.mark.requirement("B.2.21")
def test_a_workspace_is_private_and_ignores_case(office, ana):
    save(office, ana, "Bids/Zoë.txt", b"one")
    receipts = [save(office, ana, "/BIDS/zoë.TXT", b"two") for _ in range(2)]
    assert [each.duplicate for each in receipts] == [False, True]
    assert contents(office, receipts[1].item) == [b"one", b"two"]
    assert (paths(office, ana), paths(office, ana, "bids")) == (["Bids"], ["Bids/Zoë.txt"])
    boss = office.user("boss", "administrator", "records-manager")
    assert (paths(office, boss), office.find(actor=boss)) == ([], [])


@pytest.mark.parametrize("path", ["", "../a", "a/./b", "a\\b", "a\nb", "a/ /b", "x" * 256])
def test_a_path_that_cannot_be_one_is_refused(office, ana, path):
    with pytest.raises(Invalid):
        save(office, ana, path, b"one")


def test_nothing_is_put_over_something_else(office, ana):
    save(office, ana, "d/a", b"one")
    save(office, ana, "b", b"two")
    for operation, *arguments in (
        (move, "b", "d/a"),
        (move, "d", "D/e/f"),
        (copy, "b", "d"),
        (make_directory, "b/c"),
    ):
        with pytest.raises(Conflict):
            office.do(ana, operation, *arguments)
    with pytest.raises(Conflict, match="is a directory"):
        save(office, ana, "d", b"three")


def test_a_moved_document_keeps_its_versions_and_takes_its_new_name(office, ana):
    save(office, ana, "d/e/a.txt", b"one")
    office.do(ana, move, "d", "x/y")
    office.do(ana, move, "x/y/e/a.txt", "x/y/e/bravo.txt")
    office.do(ana, move, "x", "X")
    assert office.titles("bravo") == ["bravo.txt"]
    assert contents(office, save(office, ana, "x/y/e/bravo.txt", b"two").item) == [b"one", b"two"]
    assert (paths(office, ana), office.faults()) == (["X"], [])


def test_a_discarded_document_leaves_the_inbox_and_can_be_restored(office, ana):
    item = save(office, ana, "d/a.txt", b"one").item
    office.do(ana, discard, "d")
    assert (paths(office, ana), office.do(ana, inbox).total) == ([], 0)
    assert [each.item for each in office.do(ana, list_discarded)] == [item]
    assert save(office, ana, "d/a.txt", b"other").item.stamp.id != item.stamp.id
    with pytest.raises(Conflict, match="already"):
        office.do(ana, restore, item.stamp.id)
    office.do(ana, restore, item.stamp.id, "b.txt")
    assert (read(office, ana, "b.txt"), office.do(ana, inbox).total) == (b"one", 2)
    assert office.actions(item)[1:4] == ["item.discarded", "item.restored", "item.renamed"]


def test_a_save_can_resume_a_document_that_was_just_taken_away(office, ana):
    save(office, ana, "a.txt", b"one")
    office.do(ana, discard, "a.txt")
    item = save(office, ana, "a.txt", b"two", resume=True).item
    assert (contents(office, item), office.do(ana, list_discarded)) == ([b"one", b"two"], [])


def test_the_same_bytes_at_two_paths_are_one_item_and_two_files(office, ana):
    save(office, ana, "a", b"one")
    assert save(office, ana, "b", b"one").duplicate
    office.do(ana, copy, "a", "c")
    first, fork = save(office, ana, "a", b"two").item, save(office, ana, "b", b"fork").item
    assert [read(office, ana, path) for path in "abc"] == [b"two", b"fork", b"one"]
    assert (contents(office, first), contents(office, fork)) == ([b"one", b"two"], [b"fork"])


def test_moving_or_discarding_a_records_path_leaves_the_record_as_it_is(office, ana):
    record = save(office, ana, "a.txt", b"one", folder_id=office.folder()).item
    office.do(ana, move, "a.txt", "b.txt")
    office.do(ana, discard, "b.txt")
    assert (office.do(ana, find, "b.txt"), office.find(actor=ana)) == (None, [record])


@pytest.mark.requirement("B.2.9")
def test_each_template_gives_its_documents_its_own_set_of_fields(office, ana):
    folder, fields = office.folder(), {"letter": "salutation", "report": "period"}
    for kind, field in fields.items():
        define_type(office, kind, mandatory=(define(office, field).key,))
    for (kind, own), other in zip(fields.items(), reversed(fields.values()), strict=True):
        form = office.capture(ana, kind.encode(), f"{kind}.txt", record_type=kind)
        office.do(ana, set_template, form.stamp.id, True)
        draft = office.do(ana, start_from_template, form.stamp.id, f"New {kind}").item.stamp.id
        with pytest.raises(Invalid, match=f"{own} must be filled in"):
            office.do(ana, declare, draft, folder)
        with pytest.raises(Invalid, match=other):
            office.do(ana, describe_item, draft, {other: "Ben"})
        office.do(ana, describe_item, draft, {own: "Ben"})
        assert office.do(ana, declare, draft, folder).metadata[own] == ("Ben",)


@pytest.mark.requirement("B.2.9")
def test_a_document_starts_with_its_templates_bytes_and_values(office, ana):
    form = office.capture(OPERATOR, b"Dear", "letter.txt", metadata={"language": "fre"})
    office.do(OPERATOR, set_template, form.stamp.id, True)
    with pytest.raises(NotFound):
        office.do(ana, start_from_template, form.stamp.id, "To Ben")
    office.do(OPERATOR, declare, form.stamp.id, office.folder())
    with pytest.raises(Forbidden):
        office.do(ana, set_template, form.stamp.id, False)
    assert [each.title for each in office.do(ana, list_templates)] == ["letter.txt"]
    for name in ("To Eve", "To Ben"):
        office.do(ana, start_from_template, form.stamp.id, name)
    letter = save(office, ana, "To Ben.txt", b"Dear Ben").item
    assert (contents(office, letter), letter.metadata) == ([b"Dear", b"Dear Ben"], form.metadata)
    assert (read(office, ana, "To Eve.txt"), office.faults()) == (b"Dear", [])
