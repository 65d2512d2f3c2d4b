"""A user's own views of the plan."""

import pytest

from repository.erasure.deleting import delete_folder
from repository.errors import Conflict, Invalid, NotFound
from repository.fileplan import own_views
from repository.fileplan.classes import create_class
from repository.fileplan.folders import get_folder
from repository.fileplan.own_views import contents_of, list_views, save_view, show_view
from repository.fileplan.retiring import delete_class
from repository.planning.moving import move_folders
from tests.support.access import protect
from tests.support.office import OPERATOR


@pytest.mark.requirement("A.8.15")
def test_a_view_follows_moves_and_loses_what_is_deleted_or_hidden(office):
    ana = office.user("ana")
    moved, deleted, hidden = (office.folder(f"A/{title}") for title in "xyz")
    kept, gone = (office.do(OPERATOR, create_class, title).stamp.id for title in "BC")
    view = office.do(ana, save_view, "Mine", [kept, gone, kept], [moved, deleted, hidden])
    office.do(OPERATOR, move_folders, [moved], kept, "Tidying")
    office.do(OPERATOR, delete_folder, deleted, "Made in error")
    office.do(OPERATOR, delete_class, gone)
    protect(office, office.do(OPERATOR, get_folder, hidden), marking="secret")
    assert [each.path for each in office.do(ana, contents_of, view).all] == ["B", "B/x"]
    with pytest.raises(NotFound):
        office.do(ana, save_view, "Mine", [], [hidden])
    assert office.faults() == []


def test_one_view_at_most_is_shown_and_only_so_many_are_kept(office, monkeypatch):
    monkeypatch.setattr(own_views, "MOST_VIEWS", 2)
    ana = office.user("ana")
    for name in ("One", "Two", "ONE"):
        office.do(ana, save_view, name, [], [])
    for name, shown in (("one", [True, False]), ("Two", [False, True]), (None, [False, False])):
        office.do(ana, show_view, name)
        assert [each.is_shown for each in office.do(ana, list_views)] == shown
    with pytest.raises(Conflict, match="You have 2 views"):
        office.do(ana, save_view, "Three", [], [])


@pytest.mark.parametrize("name", [" ", "a/b", "..", "x" * 61])
def test_a_name_that_could_not_be_in_an_address_is_refused(sqlite_office, name):
    with pytest.raises(Invalid, match="name"):
        sqlite_office.do(sqlite_office.user("ana"), save_view, name, [], [])
