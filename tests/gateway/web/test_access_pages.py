import re

import pytest

from repository.access.users import get_user
from repository.protection.reading import get_access
from tests.support.access import acting, group, protect, seen
from tests.support.office import OPERATOR
from tests.support.samples import mail


def test_an_administrator_looks_after_a_user_from_adding_to_deletion(office, signed_in, visitor):
    ada = signed_in("ada", "administrator")
    office.folder("Finance/Pay")
    assert "Board" in ada.submit("/groups", name="Board").text
    assert "Make a password link" in ada.submit("/users", name="o'neil", roles=["user"]).text
    profile = {"roles": ["records-officer"], "groups": ["Board"], "clearance": "secret"}
    refused = ada.submit("/users/o'neil", **profile, full_name="Olu", sections="Finanse")
    assert refused.status_code == 422
    assert all(words in refused.text for words in ("no class Finanse", 'value="Olu"'))
    assert "Saved." in ada.submit("/users/o'neil", **profile, sections="Finance\r\n").text
    user = office.do(OPERATOR, get_user, "o'neil")
    assert (user.roles, user.groups, user.clearance) == (("records-officer",), ("Board",), "secret")
    assert acting(office, "o'neil").sections
    link = re.search(r"/password/\w+", ada.submit("/users/o'neil/link").text)[0]
    assert visitor.get(link).is_success
    assert "Reactivate" in ada.submit("/users/o'neil/active", active="false").text
    assert visitor.get(link).status_code == 404
    assert "last active administrator" in ada.submit("/users/ada/delete").text
    assert "Deleted" in ada.submit("/users/o'neil/delete", heir="ada").text
    assert "ada widened their own access." in ada.get("/users").text


def test_an_administrator_defines_groups_roles_markings_and_the_policy(office, signed_in):
    ada = signed_in("ada", "administrator", clearance="secret")
    ada.submit("/groups", name="R&D #1", members="ada")
    address = re.search(r'href="(/groups/[^"]+)"', ada.get("/groups").text)[1]
    assert "no user called" in ada.submit(address, name="Labs", members="nobody").text
    assert "Inactive" in ada.submit(address, name="Labs", members="ada").text
    assert "Delete this role" in ada.submit("/roles", name="Night clerk").text
    assert "Labs" in ada.submit("/roles/night-clerk", permissions=["capture"], groups=["Labs"]).text
    assert "Night clerk" not in ada.submit("/roles/night-clerk/delete").text
    assert "No groups yet" in ada.submit("/groups/Labs/delete").text
    assert "Delete Internal" in ada.submit("/markings", marking="Internal", above="restricted").text
    assert "Internal" not in ada.submit("/markings", remove="internal").text
    assert "Delete Legal" in ada.submit("/descriptors", descriptor="Legal").text
    ada.submit("/access-policy", chosen=["show_withheld"])
    assert acting(office, "ada").knows_of_withheld


def test_those_pages_are_closed_to_everybody_else(signed_in):
    mia = signed_in("mia", "records-manager")
    for address in ("/users", "/users/mia", "/groups", "/roles", "/roles/user", "/markings"):
        assert mia.get(address).status_code == mia.submit(address).status_code == 403, address


def test_the_access_form_keeps_what_was_typed_and_saves_every_control(office, signed_in):
    mia, folder = signed_in("mia", "records-manager", clearance="secret"), office.folder()
    office.user("ana", clearance="secret")
    group(office, "Board", "mia")
    form = {"marking": "secret", "expires_on": "2999-01-02", "expires_to": "restricted"}
    refused = mia.submit(f"/access/{folder}", **form, users="ana")
    assert all(words in refused.text for words in ("leave you out", 'value="ana"', "2999-01-02"))
    mia.submit(f"/access/{folder}", **form, users="ana; mia", groups=["Board"], custodian="mia")
    page = mia.get(f"/access/{folder}").text
    assert "members of Board; ana, mia; the custodian, mia" in page
    assert "2 Jan 2999, to restricted" in page
    handed = mia.submit(f"/access/{folder}", **form, custodian="ana", custodian_only="true")
    assert "no longer see it" in handed.text
    assert office.do(OPERATOR, get_access, folder).controls.custodian == "ana"


def test_a_document_is_shared_from_its_access_page(office, signed_in):
    ana, _ = signed_in("ana"), office.user("ben")
    draft = office.capture(acting(office, "ana"), mail("Draft"))
    assert ana.submit(f"/access/{draft.stamp.id}", shared_users="ben").is_success
    assert seen(office, "ben") == ["Draft"]


def test_making_a_password_link_for_a_cleared_user_is_flagged(office, signed_in):
    ada, _ = signed_in("ada", "administrator"), office.user("cy", clearance="secret")
    ada.submit("/users/cy/link")
    assert "sign in as cy, who has access that they lack" in ada.get("/users").text


@pytest.mark.requirement("A.5.37")
def test_a_folders_page_and_the_api_show_its_earlier_markings_and_lists(office, signed_in, api_of):
    ana, folder = signed_in("ana", clearance="secret"), office.folder()
    protect(office, folder, users=["ana"])
    protect(office, folder, marking="secret", users=[])
    page = ana.get(f"/folders/{folder}").text
    assert all(words in page for words in ("Unclassified, until", "ana, until"))
    [earlier] = api_of("ben", clearance="secret").get(f"/access/{folder}").json()["previous_lists"]
    assert (earlier["users"], earlier["changed_by"]) == (["ana"], OPERATOR.name)
