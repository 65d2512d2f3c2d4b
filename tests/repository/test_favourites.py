import pytest

from repository.errors import NotFound
from repository.fileplan.favourites import favourite_folders, set_favourite


def paths(office, actor):
    return [each.path for each in office.do(actor, favourite_folders)]


def test_favourites_are_each_users_own_and_starring_twice_changes_nothing(office):
    ana, ben, folder = office.user("ana"), office.user("ben"), office.folder("Finance/Tax")
    for _ in range(2):
        office.do(ana, set_favourite, folder, True)
    assert (paths(office, ana), paths(office, ben)) == (["Finance/Tax"], [])
    office.do(ana, set_favourite, folder, False)
    assert paths(office, ana) == []
    assert office.actions().count("user.preferences-changed") == 2
    assert office.faults() == []


def test_a_folder_above_ones_clearance_cannot_be_a_favourite(office):
    with pytest.raises(NotFound):
        office.do(office.user("ana"), set_favourite, office.folder("Legal/Case", "secret"), True)
