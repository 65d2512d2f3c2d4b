from contextlib import suppress

import pytest

from repository.access.defining import amend_role, define_role, delete_role
from repository.access.groups import amend_group, create_group, delete_group
from repository.access.passwords import set_password
from repository.access.profiles import amend_user, delete_user, follow_provider, set_active
from repository.access.sessions import actor_of_session, sign_in
from repository.access.tokens import actor_of_token
from repository.access.users import add_user, get_user
from repository.audit.trail import list_warnings
from repository.errors import Conflict, Forbidden, Invalid, NotFound, Unauthenticated
from repository.fileplan.classes import create_class, list_classes
from repository.fileplan.folders import create_folder
from repository.protection.people import change_group, change_user
from repository.work import Permission
from tests.support.access import acting, group, protect, seen
from tests.support.office import OPERATOR
from tests.support.samples import mail

PASSWORD = "four plain words"


@pytest.mark.requirement("A.5.1", "A.5.3", "A.5.11")
def test_a_user_gets_in_only_with_a_profile_and_its_password_and_while_they_are_active(office):
    ada = office.user("ada", "administrator")

    def entering(password=PASSWORD):
        with suppress(Unauthenticated):
            session = sign_in(office, "ana", password, address="here")
            return office.do(OPERATOR, actor_of_session, session)
        return None

    assert entering() is None
    with pytest.raises(Invalid, match="username"):
        office.do(ada, add_user, "")
    assert office.do(ada, add_user, "ana", clearance="restricted").roles == ("user",)
    assert entering() is entering("") is None
    office.do(OPERATOR, set_password, "ana", PASSWORD)
    assert entering("another password") is None
    assert (entering().name, entering().markings) == ("ana", {"unclassified", "restricted"})
    office.do(ada, set_active, "ana", False)
    assert entering() is None
    office.do(ada, set_active, "ana", True)
    assert entering() == acting(office, "ana")
    office.do(ada, delete_user, "ana")
    assert entering() is None


@pytest.mark.requirement("A.5.12", "A.5.15", "A.5.16", "A.5.22", "A.5.24")
def test_only_an_administrator_changes_a_users_clearance_and_groups(office):
    ada, mia = office.user("ada", "administrator"), office.user("mia", "records-manager")
    assert office.do(ada, get_user, "mia").groups == ()
    for change, args, given, groups in (
        (create_group, ("Board", ["mia"]), {}, ("Board",)),
        (create_group, ("Audit",), {}, ("Board",)),
        (amend_user, ("mia",), {"groups": ["Audit", "Board"]}, ("Audit", "Board")),
        (amend_group, ("Board",), {"members": []}, ("Audit",)),
        (amend_user, ("mia",), {"groups": [], "clearance": "secret"}, ()),
    ):
        with pytest.raises(Forbidden):
            office.do(mia, change, *args, **given)
        office.do(ada, change, *args, **given)
        assert office.do(ada, get_user, "mia").groups == groups
    assert office.do(ada, get_user, "mia").clearance == "secret"


@pytest.mark.requirement("A.5.3")
def test_deactivation_ends_sessions_and_tokens_and_reactivation_brings_neither_back(office):
    token = office.token(office.user("ana", password=PASSWORD))
    session = sign_in(office, "ana", PASSWORD, address="here")
    for active in (False, True):
        office.do(OPERATOR, set_active, "ana", active)
        for way_in, key in ((actor_of_token, token), (actor_of_session, session)):
            with pytest.raises(Unauthenticated):
                office.do(OPERATOR, way_in, key)
        if not active:
            with pytest.raises(Unauthenticated):
                sign_in(office, "ana", PASSWORD, address="here")
    assert sign_in(office, "ana", PASSWORD, address="here")


@pytest.mark.requirement("A.5.3")
def test_a_deleted_users_documents_pass_on_and_the_trail_still_names_them(office):
    ana, _ = office.user("ana"), office.user("ben")
    office.user("mia", "records-manager")
    draft = office.capture(ana, mail("Draft"))
    office.do(OPERATOR, delete_user, "ana", "ben")
    office.capture(OPERATOR, mail("Late"), owner_number=ana.user_number)
    assert (seen(office, "ben"), seen(office, "mia")) == (["Draft", "Late"], [])
    office.do(OPERATOR, delete_user, "ben")
    assert seen(office, "mia") == ["Draft", "Late"]
    assert office.events(draft)[0].actor == "ana"
    with pytest.raises(NotFound):
        office.do(OPERATOR, get_user, "ana")
    with pytest.raises(Conflict, match="audit trail names"):
        office.do(OPERATOR, add_user, "Ana")
    assert office.faults() == []


def test_nobody_locks_out_the_last_administrator(office):
    ada = office.user("ada", "administrator")
    office.user("old", "administrator")
    office.do(ada, set_active, "old", False)
    for attempt in (
        lambda work: set_active(work, "ada", False),
        lambda work: delete_user(work, "ada"),
        lambda work: amend_user(work, "ada", roles=["user"]),
        lambda work: amend_role(work, "administrator", ["manage-access"]),
    ):
        with pytest.raises(Conflict, match="dministrator"):
            office.do(ada, attempt)
    user = office.do(OPERATOR, get_user, "ada")
    assert office.do(OPERATOR, follow_provider, user, roles=["user"]).roles[0] == "administrator"


def test_widening_ones_own_access_by_any_means_is_flagged_in_the_trail(office):
    office.user("ada", "administrator")
    office.user("ana")
    group(office, "Board")
    for widens, change in [
        (False, lambda work: amend_user(work, "ana", clearance="secret")),
        (False, lambda work: amend_user(work, "ada", full_name="Ada Byron")),
        (True, lambda work: amend_role(work, "administrator", clearance="restricted")),
        (True, lambda work: amend_user(work, "ada", clearance="secret")),
        (True, lambda work: amend_user(work, "ada", roles=["administrator", "records-manager"])),
        (True, lambda work: amend_group(work, "Board", members=["ada"])),
        (True, lambda work: delete_user(work, "ana", "ada")),
    ]:
        office.do(acting(office, "ada"), change)
        assert ("warning" in office.events()[-1].details) == widens
    warnings = office.do(acting(office, "ada"), list_warnings, 10)
    assert [each.details["warning"] for each in warnings] == ["ada widened their own access."] * 5


@pytest.mark.requirement("A.5.14", "A.5.21")
def test_a_users_own_clearance_replaces_their_roles_and_groups_add_up(office):
    board, audit = (group(office, name).stamp.number for name in ("Board", "Audit"))
    office.do(OPERATOR, define_role, "Director", [], "secret", ["Board"])
    office.do(OPERATOR, define_role, "Clerk", [], "restricted")
    assert office.do(OPERATOR, add_user, "ana", ["clerk", "director"]).clearance == "secret"
    lowered = office.do(OPERATOR, amend_user, "ana", clearance="unclassified", groups=["audit"])
    assert (lowered.clearance, acting(office, "ana").groups) == ("unclassified", {board, audit})
    assert office.do(OPERATOR, amend_user, "ana", clearance="").clearance == "secret"


@pytest.mark.requirement("A.5.17", "A.5.18", "A.5.19", "A.5.20", "A.1.40")
def test_roles_can_be_changed_defined_and_deleted(office):
    office.user("ana")
    office.do(OPERATOR, create_class, "A")
    ada, mia = office.user("ada", "administrator"), office.user("mia", "records-manager")
    for change, role in ((amend_role, "user"), (define_role, "checker"), (delete_role, "user")):
        with pytest.raises(Forbidden):
            office.do(mia, change, role)
    office.do(ada, amend_role, "user", ["create-folder"])
    office.do(acting(office, "ana"), create_folder, "A/B")
    with pytest.raises(Forbidden):
        office.capture(acting(office, "ana"), mail())
    with pytest.raises(Invalid, match="no permission called 'verify'"):
        office.do(OPERATOR, define_role, "checker", ["verify"])
    office.do(ada, define_role, "checker", ["read-audit"])
    office.do(OPERATOR, amend_user, "ana", roles=["checker"])
    assert acting(office, "ana").permissions == {Permission.READ_AUDIT}
    with pytest.raises(Conflict, match="Some users have"):
        office.do(OPERATOR, delete_role, "checker")
    with pytest.raises(Invalid, match="at least one role"):
        office.do(OPERATOR, amend_user, "ana", roles=[])
    office.do(OPERATOR, amend_user, "ana", roles=["user"])
    office.do(OPERATOR, delete_role, "checker")


@pytest.mark.requirement("A.5.25")
def test_a_group_confines_its_members_to_its_section_even_when_inactive(office):
    office.user("ana")
    for path in ("Finance/Pay/2026", "Finance/Tax/2026", "Estates/Leases"):
        office.capture(OPERATOR, mail(path), folder_id=office.folder(path))
    group(office, "Payroll", "ana")
    office.do(OPERATOR, change_group, "Payroll", sections=["finance/pay"])
    assert seen(office, "ana") == ["Finance/Pay/2026"]
    assert [each.title for each in office.do(acting(office, "ana"), list_classes)] == ["Finance"]
    office.do(OPERATOR, change_group, "Payroll", active=False)
    assert seen(office, "ana") == []
    with pytest.raises(Conflict, match="Lift that limit first"):
        office.do(OPERATOR, delete_group, "Payroll")


def test_an_administrator_neither_sees_nor_lifts_a_section_that_is_hidden_from_them(office):
    ada, _ = office.user("ada", "administrator"), office.user("olu", "records-officer")
    hidden = office.do(OPERATOR, create_class, "Nightjar")
    office.do(OPERATOR, change_user, "olu", sections=["Nightjar"])
    protect(office, hidden, marking="secret")
    office.do(ada, change_user, "olu", sections=[])
    assert acting(office, "olu").sections == {hidden.stamp.number}
    assert "Nightjar" not in str(office.events(actor=ada))
