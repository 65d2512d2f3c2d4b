from contextlib import suppress

import pytest

from repository.access.defining import define_marking, delete_marking
from repository.access.descriptors import define_descriptor, delete_descriptor
from repository.access.groups import amend_group, create_group, delete_group
from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.fileplan.classes import create_class
from repository.fileplan.closing import open_new_part
from repository.protection.reading import get_access
from repository.protection.withheld import find_withheld, withheld_in
from repository.records.declaration import declare
from repository.retention.model import Kind
from repository.retention.targets import get_target
from repository.sources.decisions import reject
from repository.sources.entries import Entry
from repository.sources.quarantine import Remark, list_quarantine, replace_failures
from tests.support.access import acting, group, id_of, policy, protect, seen
from tests.support.office import OPERATOR
from tests.support.samples import mail


@pytest.fixture
def folder(office):
    """It holds one record, and ana, ben and cy are ordinary users."""
    for name in ("ana", "ben", "cy"):
        office.user(name)
    folder = office.folder()
    office.capture(OPERATOR, mail("Offer"), folder_id=folder)
    return folder


def readers(office):
    return [name for name in ("ana", "ben", "cy") if seen(office, name)]


@pytest.mark.requirement("A.5.10", "A.5.26", "A.5.27", "A.5.47", "A.5.48", "A.5.49", "A.5.50")
def test_all_groups_are_needed_and_named_users_extend_them(office, folder):
    group(office, "Budget", "ana", "ben")
    group(office, "Board", "ana")
    protect(office, folder, groups=["budget", "Board"])
    assert readers(office) == ["ana"]
    protect(office, folder, users=["cy"])
    assert readers(office) == ["ana", "cy"]
    policy(office, one_group_suffices=True)
    assert readers(office) == ["ana", "ben", "cy"]
    protect(office, folder, marking="restricted")
    assert readers(office) == []


@pytest.mark.requirement("A.5.23", "A.5.24")
def test_an_inactive_or_deleted_group_opens_nothing_up(office, folder):
    group(office, "Budget", "ana")
    protect(office, folder, groups=["Budget"])
    office.do(OPERATOR, amend_group, "Budget", active=False)
    assert readers(office) == []
    office.do(OPERATOR, amend_group, "Budget", active=True, members=["ben"])
    assert readers(office) == ["ben"]
    office.do(OPERATOR, delete_group, "Budget")
    group(office, "Budget", "ben")
    assert readers(office) == []
    protect(office, folder, groups=["Budget (deleted)"], users=["cy"])
    assert readers(office) == ["cy"]


@pytest.mark.requirement("A.5.8")
def test_nobody_applies_a_control_that_they_do_not_hold(office, folder):
    group(office, "Budget", "ana")
    with pytest.raises(Forbidden, match="not in the group Budget"):
        protect(office, folder, "ben", groups=["Budget"], users=["ben"])
    with pytest.raises(Invalid, match="leave you out"):
        protect(office, folder, "ben", users=["ana"])
    with pytest.raises(Forbidden, match="not cleared"):
        protect(office, folder, "ben", marking="restricted")
    assert readers(office) == ["ana", "ben", "cy"]
    protect(office, folder, "ana", groups=["Budget"])
    assert readers(office) == ["ana"]


@pytest.mark.requirement("A.5.7")
def test_an_ordinary_user_applies_each_control_that_they_hold_to_folders_and_records(
    office, folder
):
    office.user("eve", clearance="secret")
    for name in ("Budget", "Board", "Audit"):
        group(office, name, "eve")
    for thing in (id_of(office.find()[0]), folder):
        protect(office, thing, "eve", marking="secret", groups=["Budget"], users=["eve"])
        protect(office, thing, "eve", groups=["Budget", "Board"])
        access = office.do(OPERATOR, get_access, thing)
        held = access.thing.marking, access.controls.groups, access.controls.users
        assert held == ("secret", ("Board", "Budget"), ("eve",))
    policy(office, one_group_suffices=True)
    with pytest.raises(Forbidden, match="can add controls"):
        protect(office, folder, "eve", groups=["Budget", "Board", "Audit"])


@pytest.mark.requirement("A.5.28")
def test_every_part_of_a_folder_has_the_folders_controls_as_they_change(office, folder):
    office.do(OPERATOR, open_new_part, folder)
    office.capture(OPERATOR, mail("Second"), folder_id=folder)
    parts = [id for (id,) in office.sql("SELECT id FROM parts")]

    def found(name):
        with office.read(acting(office, name)) as work, suppress(NotFound):
            return len([get_target(work, Kind.PART, each) for each in parts]), seen(office, name)
        return None, seen(office, name)

    whole, hidden = (2, ["Offer", "Second"]), (None, [])
    assert found("ana") == found("ben") == whole
    protect(office, folder, users=["ana"])
    assert (found("ana"), found("ben")) == (whole, hidden)
    protect(office, folder, marking="secret")
    assert found("ana") == hidden
    for part in parts:
        assert office.do(OPERATOR, get_target, Kind.PART, part).marking == "secret"
        with pytest.raises(NotFound):
            protect(office, part, marking="unclassified")


def test_an_ordinary_user_can_add_controls_but_not_take_off_somebody_elses(office):
    office.user("ana", clearance="secret")
    record = office.capture(OPERATOR, mail(), folder_id=office.folder(), marking="restricted")
    protect(office, record, "ana", marking="confidential", users=["ana"])
    later = {"expires_on": "2999-01-01"}
    for loosening in ({"marking": "restricted"}, {"users": []}, {"custodian": "ana"}, later):
        with pytest.raises(Forbidden, match="can add controls"):
            protect(office, record, "ana", **loosening)
    with pytest.raises(Forbidden, match="can add controls"):
        protect(office, record, "ana", marking="secret", **later)
    with pytest.raises(Forbidden, match="can add controls"):
        protect(office, office.folder("A/B"), "ana", marking="secret", pass_down=True, **later)
    protect(office, record, "ana", marking="secret", expires_to="confidential", **later)


@pytest.mark.requirement("A.5.41", "A.5.44")
def test_a_custodian_decides_who_sees_a_folder_and_its_records(office, folder):
    office.user("mia", "records-manager")
    office.user("ada", "administrator")
    protect(office, folder, "mia", custodian="ana")
    for thing in (folder, office.find()[0]):
        with pytest.raises(Forbidden, match="Only its custodian"):
            protect(office, thing, "mia", users=["mia"])
    protect(office, folder, "ada", custodian="ben")
    protect(office, folder, "ben", custodian_only=True)
    assert readers(office) == ["ben"]
    protect(office, folder, "ben", users=["cy"])
    assert readers(office) == ["ben", "cy"]
    group(office, "Registry", "ana")
    protect(office, folder, "ben", custodian_group="Registry")
    assert readers(office) == ["ana", "cy"]


@pytest.mark.requirement("A.5.42", "A.5.43")
@pytest.mark.parametrize("kind", ["folder", "record"])
def test_a_custodian_keeps_a_thing_to_themselves_and_lets_in_whom_they_choose(office, folder, kind):
    thing = folder if kind == "folder" else office.find()[0]
    protect(office, thing, custodian="ana", custodian_only=True)
    assert readers(office) == ["ana"]
    protect(office, thing, "ana", users=["ben"])
    assert readers(office) == ["ana", "ben"]
    group(office, "Board", "ana", "cy")
    protect(office, thing, "ana", users=[], groups=["Board"])
    assert readers(office) == ["ana", "cy"]


def test_a_list_on_a_class_holds_beneath_it_unless_a_folder_may_stand_alone(office):
    office.user("ana")
    top = office.do(OPERATOR, create_class, "Staff")
    folder = office.folder("Staff/Cases/Leave")
    record = office.capture(OPERATOR, mail("Leave"), folder_id=folder)
    office.user("ben")
    protect(office, top, users=["ben"])
    assert (seen(office, "ana"), seen(office, "ben")) == ([], ["Leave"])
    (above,) = office.do(acting(office, "ben"), get_access, record.stamp.id).inherited
    assert (above.place.label, above.controls.users) == ("Staff", ("ben",))
    with pytest.raises(Conflict, match="policy"):
        protect(office, folder, stands_alone=True)
    policy(office, folder_below_class=True)
    protect(office, folder, stands_alone=True)
    assert seen(office, "ana") == ["Leave"]


def test_a_document_is_private_until_its_owner_shares_it(office):
    ana, _, _ = (office.user(name) for name in ("ana", "ben", "cy"))
    group(office, "Team", "cy")
    draft = office.capture(ana, mail("Draft"))
    assert readers(office) == ["ana"]
    protect(office, draft, "ana", shared_users=["ben"])
    assert readers(office) == ["ana", "ben"]
    with pytest.raises(Forbidden, match="Only its owner"):
        protect(office, draft, "ben", shared_users=["ben", "cy"])
    protect(office, draft, "ana", shared_users=[], shared_groups=["Team"])
    assert readers(office) == ["ana", "cy"]
    folder = office.folder()
    office.do(ana, declare, draft.stamp.id, folder)
    protect(office, folder, users=["ana"])
    assert readers(office) == ["ana"]


@pytest.mark.requirement("A.5.5", "A.5.6")
def test_only_what_an_administrator_has_defined_can_be_applied(office, folder):
    ada, mia = office.user("ada", "administrator"), office.user("mia", "records-manager")
    for define, args, control in (
        (define_marking, ("internal", "unclassified"), {"marking": "internal"}),
        (create_group, ("Board",), {"groups": ["Board"]}),
        (define_descriptor, ("Staff",), {"descriptors": ["Staff"]}),
    ):
        with pytest.raises(Invalid, match="There is no"):
            protect(office, folder, **control)
        with pytest.raises(Forbidden):
            office.do(mia, define, *args)
        office.do(ada, define, *args)
        protect(office, folder, **control)
    with pytest.raises(Invalid, match="There is no"):
        office.user("eve", clearance="cosmic")
    for delete, name in (
        (delete_marking, "secret"),
        (delete_group, "Board"),
        (delete_descriptor, "Staff"),
    ):
        with pytest.raises(Forbidden, match="not allowed"):
            office.do(mia, delete, name)


@pytest.mark.requirement("A.5.35")
def test_a_descriptor_must_be_defined_and_bars_nobody(office, folder):
    with pytest.raises(Invalid, match="no descriptor called 'Staff'"):
        protect(office, folder, descriptors=["Staff"])
    office.do(OPERATOR, define_descriptor, "Staff")
    protect(office, folder, "ana", descriptors=["STAFF"])
    protect(office, record := id_of(office.find()[0]), "ana", descriptors=["Staff"])
    assert office.do(OPERATOR, get_access, record).controls.descriptors == ("Staff",)
    office.do(OPERATOR, delete_descriptor, "staff")
    protect(office, folder, custodian="ana")
    assert office.do(OPERATOR, get_access, folder).controls.descriptors == ("Staff",)
    assert readers(office) == ["ana", "ben", "cy"]


@pytest.mark.requirement("A.5.51", "A.5.52")
def test_the_policy_can_show_titles_but_never_what_content_would_tell(office):
    ana, folder = office.user("ana"), office.folder()
    hidden = office.capture(OPERATOR, mail("Merger plan"), folder_id=folder, marking="secret")
    office.capture(office.user("ben"), mail("Merger draft"))
    assert office.do(ana, find_withheld, "merger") == office.do(ana, withheld_in, folder) == []
    policy(office, show_withheld=True)
    ana = acting(office, "ana")
    (found,) = office.do(ana, find_withheld, "merger")
    assert (found.kind, found.title, found.marking) == ("record", "Merger plan", "secret")
    assert office.do(ana, withheld_in, folder) == [found]
    assert "Merger plan" in office.titles("attached")
    assert office.do(ana, find_withheld, "attached") == office.titles("attached", ana) == []
    with pytest.raises(NotFound):
        office.original(hidden, ana)


def test_quarantine_hides_what_is_bound_for_a_folder_that_was_limited_since(
    office, folder, tmp_path
):
    ada = office.user("ada", "administrator")
    share = tmp_path / "share"
    share.mkdir()
    (share / "large.txt").write_text("word " * 100)
    office.add_source(share.as_uri(), folder_path="Finance/Contracts")
    office.sync(file_bytes=100)
    upload = office.arrival(OPERATOR, mail("Held"), "held.eml", folder_id=folder)
    remark = Remark(Entry("held.eml", "held.eml", 1), "held.eml", "Refused.", arrival=upload)
    office.do(OPERATOR, replace_failures, None, [], [remark])
    assert len(office.do(ada, list_quarantine)) == 2
    protect(office, folder, users=["ana"])
    assert office.do(ada, list_quarantine) == []


def test_quarantine_and_its_events_hide_what_is_bound_for_a_mapped_folder_with_a_list(
    office, folder, tmp_path
):
    ada, ana = office.user("ada", "administrator"), office.user("anna", "administrator")
    protect(office, folder, users=["anna"])
    (tmp_path / "share").mkdir()
    source = office.add_source((tmp_path / "share").as_uri())
    remark = Remark(Entry("1", "Nightjar 1", 1), "Nightjar 1", "Too large.", folder_id=folder)
    office.do(OPERATOR, replace_failures, source, [], [remark])
    assert office.do(ada, list_quarantine) == []
    (waiting,) = office.do(ana, list_quarantine)
    office.do(ana, reject, waiting.id, "Not wanted")
    assert "Nightjar" not in str(office.events(actor=ada))
    assert "Nightjar" in str(office.events(actor=ana))


@pytest.mark.parametrize(
    ("access", "shown_to"),
    [
        ({"descriptors": ["Staff"]}, ["ada", "anna"]),
        ({"marking": "secret"}, ["anna"]),
        ({"users": ["anna"]}, ["anna"]),
        ({"groups": ["Board"]}, ["anna"]),
        ({"groups": ["Board", "Misspelt"]}, []),
        ({"custodian_group": "Board", "custodian_only": True}, ["anna"]),
    ],
)
def test_a_held_upload_is_guarded_by_the_access_that_it_asked_for(office, access, shown_to):
    office.user("ada", "administrator")
    office.user("anna", "administrator", clearance="secret")
    group(office, "Board", "anna")
    upload = office.arrival(office.user("ben", clearance="secret"), mail(), access=access)
    remark = Remark(Entry("", "nightjar.eml"), "nightjar.eml", "Refused.", arrival=upload)
    office.do(OPERATOR, replace_failures, None, [], [remark])
    shown = [name for name in ("ada", "anna") if office.do(acting(office, name), list_quarantine)]
    assert shown == shown_to
    office.do(OPERATOR, reject, office.do(OPERATOR, list_quarantine)[0].id, "Not wanted")
    assert ("nightjar" in str(office.events(actor=acting(office, "ada")))) == ("ada" in shown)
    assert not office.sql("SELECT * FROM list_entries")
