from itertools import product

import pytest

from repository.access.roles import Role
from repository.errors import Forbidden, Invalid, NotFound
from repository.fileplan.classes import create_class, list_classes
from repository.fileplan.folders import create_folder, get_folder, list_folders
from repository.records.declaration import declare
from repository.records.downloads import download_component, download_original
from repository.records.items import get_item, inbox
from repository.search.results import count_matches
from tests.support.office import OPERATOR
from tests.support.samples import mail

LEVELS = ["unclassified", "restricted", "confidential", "secret", "top-secret"]


@pytest.mark.requirement("A.5.9", "A.5.45", "A.5.46", "A.5.52")
def test_the_rule_agrees_with_its_plain_reading_for_every_role_and_clearance(office):
    users = [office.user(f"{r}.{c}", r, clearance=c) for r, c in product(Role, LEVELS)]
    owner = next(user for user in users if user.name == "user.confidential")
    folders = {level: office.folder(f"Plan/{level}", level) for level in LEVELS}
    cases = list(product([None, owner.user_number], LEVELS, [None, *LEVELS]))
    for whose, level, filed in cases:
        title, folder_id = f"{whose} {level} {filed}", folders.get(filed)
        office.capture(
            OPERATOR, mail(title), owner_number=whose, marking=level, folder_id=folder_id
        )

    for user in users:
        role, clearance = user.name.split(".")
        cleared = LEVELS[: LEVELS.index(clearance) + 1]
        theirs = [user.user_number, *([None] if role == "records-manager" else [])]
        expected = sorted(
            f"{whose} {level} {filed}"
            for whose, level, filed in cases
            if level in cleared and (filed in cleared if filed else whose in theirs)
        )
        assert office.titles(actor=user) == office.titles("attached", user) == expected
        assert office.do(user, count_matches, "attached") == len(expected)
        assert office.do(user, inbox).total == sum(each.endswith("None") for each in expected)
        assert {folder.title for folder in office.do(user, list_folders)} == set(cleared)


def test_what_an_administrator_may_not_see_is_the_same_as_what_does_not_exist(office):
    admin, open_folder = office.user("ada", "administrator"), office.folder("A/Open")
    secret = office.folder("A/Secret", "secret")
    hidden = office.capture(OPERATOR, mail(attachments={"a.txt": b"a"}), folder_id=secret).stamp.id
    attempts = [(get_item,), (download_original,), (download_component, 1), (declare, open_folder)]
    for real, (operation, *rest) in [
        *((hidden, each) for each in attempts),
        (secret, (get_folder,)),
    ]:
        answers = []
        for target in (real, "no-such-thing"):
            with pytest.raises(NotFound) as refusal:
                office.do(admin, operation, target, *rest)
            answers.append(str(refusal.value))
        assert answers[0] == answers[1]


def test_the_trail_shows_an_uncleared_auditor_nothing_of_marked_things(office):
    office.do(OPERATOR, create_class, "Nightjar", "secret")
    office.capture(OPERATOR, mail("Nightjar budget"), folder_id=office.folder("Nightjar/Nightjar"))
    office.capture(OPERATOR, mail("Canteen menu"), folder_id=office.folder("Estates/Canteen"))
    auditor, cleared = (
        office.user("al", "auditor"),
        office.user("cy", "auditor", clearance="secret"),
    )
    assert "Canteen menu" in str(office.events(actor=auditor))
    assert "Nightjar" not in str(office.events(actor=auditor))
    assert "Nightjar budget" in str(office.events(actor=cleared))
    assert [each.title for each in office.do(auditor, list_classes)] == ["Estates"]
    with pytest.raises(Forbidden):
        office.events(actor=office.user("ana"))


def test_a_duplicate_does_not_give_away_an_item_marked_above_its_owner(office):
    ana = office.user("ana")
    hidden = office.capture(OPERATOR, mail(), owner_number=ana.user_number, marking="secret")
    receipt = office.receipt(ana, mail())
    assert (receipt.duplicate, receipt.item.stamp.id != hidden.stamp.id) == (False, True)


@pytest.mark.requirement("A.5.7", "A.5.8")
def test_markings_can_be_applied_up_to_ones_own_clearance(office):
    mia = office.user("mia", "records-manager", clearance="restricted")
    assert office.capture(mia, mail(), marking="Restricted").marking == "restricted"
    with pytest.raises(Forbidden, match="not cleared"):
        office.capture(mia, mail("Other"), marking="secret")
    with pytest.raises(Forbidden, match="not cleared"):
        office.do(mia, create_folder, "A/B", "secret")
    with pytest.raises(Invalid, match="Choose from: unclassified"):
        office.capture(mia, mail("Other"), marking="cosmic")
