"""An encrypted item is limited to its key holders."""

import pytest

from connectors.formats.encryption.certificates import read_certificate
from repository.access.groups import create_group
from repository.access.policy import Policy, set_policy
from repository.access.profiles import delete_user, set_active
from repository.access.users import actor_for, user_named
from repository.encryption.certificates import register_certificate
from repository.encryption.holders import encryption_of, limited_items, set_key_holders
from repository.erasure.deleting import delete_item
from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.intake import Origin, Route
from repository.intake.copies import copy_record
from repository.protection.changing import change_access
from repository.protection.reading import get_access
from repository.records.declaration import declare
from repository.records.items import count_items, get_item
from repository.workspace.drafting import add_version
from repository.workspace.templates import set_template, start_from_template
from tests.support.disposal import dispose
from tests.support.encrypting import encrypted, holder, send, supply
from tests.support.office import OPERATOR
from tests.support.retention import define, give
from tests.support.samples import mail


@pytest.fixture(autouse=True)
def limiting(request):
    for name in {"office", "sqlite_office"} & set(request.fixturenames):
        request.getfixturevalue(name).do(OPERATOR, set_policy, limit_encrypted=True)


def holders(office, item):
    found = office.do(OPERATOR, encryption_of, item)
    return [*found.users, *found.groups]


def afresh(office, actor):
    return office.do(OPERATOR, lambda work: actor_for(work, user_named(work, actor.name)))


@pytest.mark.requirement("B.1.14")
def test_an_encrypted_record_is_seen_only_by_key_holders_whom_its_other_controls_let_in(office):
    cleared = {"clearance": "secret"}
    ana, cy = office.user("ana", **cleared), office.user("cy", **cleared)
    ben = office.user("ben", email="Ben@Example.test", **cleared)
    di = office.user("di", email="di@example.test")
    ida = office.user("ida", "administrator", "records-manager", "auditor", **cleared)
    office.do(
        OPERATOR, register_certificate, "cy", read_certificate(holder("registry").certificate)
    )
    content = encrypted(to="ben@example.test, di@example.test")
    item = send(office, ana, content, folder_id=office.folder(marking="secret"))
    assert holders(office, item) == ["ana", "ben", "cy", "di"]
    for actor in (ana, ben, cy):
        assert office.original(item, actor) == content
        assert office.titles("key-holder:ben", actor) == ["Ceiling"]
    for actor in (di, ida):
        assert (office.titles("", actor), office.do(actor, count_items)) == ([], 0)
        with pytest.raises(NotFound):
            office.original(item, actor)
    assert not [each for each in office.events(actor=ida) if each.object_id == item.stamp.id]
    assert office.faults() == []


def test_holders_are_amended_by_those_entitled_and_never_so_that_nobody_gets_in(sqlite_office):
    office = sqlite_office
    ana, ben = office.user("ana"), office.user("ben", email="ben@example.test")
    cy, mia = office.user("cy"), office.user("mia", "records-manager")
    office.user("di")
    office.do(OPERATOR, set_active, "di", False)
    office.do(OPERATOR, create_group, "Legal", ["cy"])
    cy = afresh(office, cy)
    item = send(office, ana, encrypted(), folder_id=office.folder())
    for actor, names, refusal in (
        (cy, ["cy"], NotFound),
        (ben, ["ben"], Forbidden),
        (ana, ["ben"], Invalid),
        (mia, ["di"], Invalid),
        (mia, ["nobody"], Invalid),
    ):
        with pytest.raises(refusal):
            office.do(actor, set_key_holders, item.stamp.id, names)
    assert (office.titles("", ben), office.titles("", cy)) == (["Ceiling"], [])
    office.do(ana, set_key_holders, item.stamp.id, ["ana"], ["Legal"], "Ben has moved")
    assert (office.titles("", ben), office.titles("", cy)) == ([], ["Ceiling"])
    told = office.events(item)[-1].details
    assert told["before"] == {"key_holders": ["ana", "ben"]}
    assert (told["after"], told["reason"]) == ({"key_holders": ["Legal", "ana"]}, "Ben has moved")
    office.do(ana, set_key_holders, item.stamp.id, [])
    assert (office.titles("", ben), office.faults()) == (["Ceiling"], [])


def test_other_changes_and_copies_leave_the_holders_of_what_is_decrypted(sqlite_office):
    office = sqlite_office
    ana, cy = office.user("ana"), office.user("cy")
    supply(office)
    item = send(office, ana, encrypted(), folder_id=office.folder())
    assert office.do(ana, get_access, item.stamp.id).controls.kept == ()
    office.do(ana, change_access, item.stamp.id, {"users": ["ana", "cy"], "drop_kept": True})
    copy = office.do(ana, copy_record, item.stamp.id, folder_id=office.folder("Finance/Copies"))
    assert (holders(office, item), holders(office, copy)) == (["ana"], ["ana"])
    with pytest.raises(Invalid, match="at least one"):
        office.do(ana, set_key_holders, item.stamp.id, [])
    assert (office.titles("", cy), office.faults()) == ([], [])


def test_whoever_manages_keys_can_let_themselves_in_to_destroy_it_and_the_trail_warns(office):
    ana, ida = office.user("ana", clearance="secret"), office.user("ida", "administrator")
    item = send(office, ana, encrypted(), folder_id=office.folder())
    secret = send(office, ana, encrypted(), folder_id=office.folder("Finance/Bids", "secret"))
    office.do(OPERATOR, set_active, "ana", False)
    assert [each.item.stamp.id for each in office.do(ida, limited_items)] == [item.stamp.id]
    with pytest.raises(NotFound):
        office.do(ida, set_key_holders, secret.stamp.id, ["ida"])
    office.do(ida, set_key_holders, item.stamp.id, ["ida"])
    assert office.events(item)[-1].details["warning"] == "ida widened their own access."
    office.do(ida, delete_item, item.stamp.id, "Sent in error")
    assert (len(office.find()), office.faults()) == (1, [])


def test_a_folder_with_an_encrypted_record_is_disposed_of_once_its_manager_holds_the_key(
    sqlite_office,
):
    office = sqlite_office
    ana, mia = office.user("ana"), office.user("mia", "records-manager")
    folder = office.folder()
    item = send(office, ana, encrypted(), folder_id=folder)
    define(office, "NOW", "folder-opened", destroy=0)
    give(office, folder, "NOW")
    office.do(mia, set_key_holders, item.stamp.id, ["ana", "mia"])
    dispose(office, mia)
    assert (office.find(), office.faults()) == ([], [])


def test_an_heir_takes_the_place_of_a_deleted_holder(sqlite_office):
    office = sqlite_office
    ana, ben, cy = office.user("ana"), office.user("ben"), office.user("cy")
    send(office, ana, encrypted(subject="Filed"), folder_id=office.folder())
    send(office, ana, encrypted(subject="Waiting"))
    office.do(OPERATOR, delete_user, "ana", "ben")
    assert office.titles("", cy) == []
    assert office.titles("", afresh(office, ben)) == ["Filed", "Waiting"]


def test_mail_in_the_shared_inbox_reaches_its_holder_or_stays_there_if_none_is_known(sqlite_office):
    office = sqlite_office
    ben, mia = office.user("ben", email="ben@example.test"), office.user("mia", "records-manager")
    send(office, OPERATOR, encrypted(subject="For Ben"))
    send(office, OPERATOR, encrypted(subject="For a stranger", to="zed@far.test"))
    assert (office.titles("", ben), office.titles("", mia)) == (["For Ben"], ["For a stranger"])
    assert office.faults() == []


def test_an_encrypted_attachment_limits_nothing_until_holders_are_named(sqlite_office):
    office = sqlite_office
    ana, folder = office.user("ana"), office.folder()
    cover = send(office, ana, mail(attachments={"a.eml": encrypted()}), folder_id=folder)
    assert holders(office, cover) == []
    office.do(ana, set_key_holders, cover.stamp.id, ["ana"])
    assert office.titles("", office.user("cy")) == []
    with pytest.raises(Conflict, match="not encrypted"):
        office.do(ana, set_key_holders, send(office, ana, mail()).stamp.id, ["ana"])


def test_a_document_is_limited_by_its_first_encrypted_version(sqlite_office):
    office = sqlite_office
    ana, cy = office.user("ana"), office.user("cy")
    item = send(office, ana, b"Open words", "a.txt", access={"shared_users": ["cy"]})
    assert office.do(cy, get_item, item.stamp.id)
    staged = office.arrival(ana, encrypted("-outform", "DER"), "a.p7m").staged
    office.do(ana, add_version, item.stamp.id, staged, Origin(Route.API, ""))
    assert (holders(office, item), office.titles("", cy), office.faults()) == (["ana"], [], [])


def test_whoever_saves_an_encrypted_version_of_anothers_document_can_read_it_back(sqlite_office):
    office = sqlite_office
    ana, cy = office.user("ana"), office.user("cy")
    item = send(office, ana, b"Open words", "a.txt", access={"shared_users": ["cy"]})
    staged = office.arrival(cy, encrypted("-outform", "DER"), "a.p7m").staged
    office.do(cy, add_version, item.stamp.id, staged, Origin(Route.API, ""))
    assert office.do(cy, get_item, item.stamp.id).encrypted
    assert (holders(office, item), office.faults()) == (["ana", "cy"], [])


def test_a_document_that_starts_from_a_decrypted_template_is_limited_too(sqlite_office):
    office = sqlite_office
    ana, cy = office.user("ana"), office.user("cy")
    supply(office)
    item = send(office, ana, encrypted("-outform", "DER", inside=b"In guilders"), "a.p7m")
    office.do(ana, set_template, item.stamp.id, True)
    made = office.do(ana, start_from_template, item.stamp.id, "b").item
    office.do(ana, declare, made.stamp.id, office.folder())
    assert (holders(office, made), office.titles("guilders", cy)) == (["ana"], [])
    assert office.faults() == []


def test_without_the_policy_only_what_is_decrypted_is_limited(office):
    assert not Policy().limit_encrypted
    office.do(OPERATOR, set_policy, limit_encrypted=False)
    ana, ben, folder = office.user("ana"), office.user("ben"), office.folder()
    sealed = send(office, ana, encrypted(), folder_id=folder)
    supply(office)
    opened = send(office, ana, encrypted("-aes-128-cbc"), folder_id=folder)
    assert [holders(office, each) for each in (sealed, opened)] == [[], ["ana"]]
    assert [each.stamp.id for each in office.find(actor=ben)] == [sealed.stamp.id]
