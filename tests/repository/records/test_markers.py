import pytest

from repository.describing.items import describe_item
from repository.disposal import deciding
from repository.disposal.markers import physical_records_of
from repository.disposal.runs import get_run
from repository.erasure.deleting import delete_item
from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.fileplan.closing import close_folder, open_new_part
from repository.fileplan.folders import get_folder
from repository.holds.placing import place_hold
from repository.intake.copies import copy_record
from repository.metadata.defining import amend_field, amend_record_type
from repository.records.declaration import declare
from repository.records.items import get_item, records_in
from repository.records.links import Relation, link_items, links_of
from repository.records.lookalikes import copies_of, filing_warnings
from repository.records.placements import placements_of
from repository.retention.model import Kind
from repository.stubs.stub import get_stub
from repository.transfer.opening import Refused
from repository.workspace.templates import set_template
from tests.support import bags, retention
from tests.support.access import group, id_of, protect, seen
from tests.support.backups import Vault
from tests.support.disposal import bagged, dispose, entries, received
from tests.support.markers import marker
from tests.support.metadata import define, define_type
from tests.support.office import OPERATOR, Office
from tests.support.paper import paper_folder
from tests.support.samples import mail


def listed(office, folder):
    with office.read(OPERATOR) as work:
        return sorted(each.title for each in records_in(work, get_folder(work, folder)).items)


def paths(office, item):
    return [each.folder.path for each in office.do(OPERATOR, placements_of, [item])[id_of(item)]]


def tasks(office, run):
    found = office.do(OPERATOR, physical_records_of, office.do(OPERATOR, get_run, id_of(run)))
    return [(each.title, each.location, each.action, each.marker_is_gone) for each in found]


@pytest.mark.requirement("B.3.9")
def test_a_user_declares_a_marker_into_an_electronic_or_hybrid_folder_and_no_other(office):
    ana, folder = office.user("ana"), office.folder()
    made = marker(office, folder, by=ana, author="Borough surveyor", dated="1911-05-02")
    assert office.do(ana, get_item, id_of(made)) == made
    assert (made.is_marker, made.state, made.declared_by) == (True, "record", "ana")
    assert (made.author, made.dated.year) == ("Borough surveyor", 1911)
    assert listed(office, folder) == ["Quay plan"]
    assert marker(office, paper_folder(office, "Estates/Both", "hybrid")).is_marker
    with pytest.raises(Conflict, match="physical"):
        marker(office, paper_folder(office))
    with pytest.raises(Forbidden):
        marker(office, folder, by=office.user("rev", "reviewer"))
    office.do(OPERATOR, close_folder, folder)
    with pytest.raises(Conflict, match="closed"):
        marker(office, folder)
    assert len(office.find("is:marker")) == 2
    assert office.faults() == []


@pytest.mark.requirement("B.3.10")
def test_markers_have_fields_of_their_own_and_never_lack_a_location(sqlite_office):
    office = sqlite_office
    folder = office.folder()
    define(office, "Scale")
    mandatory = ("marker-kind", "marker-location", "scale")
    office.do(OPERATOR, amend_record_type, "physical-marker", mandatory=mandatory)
    with pytest.raises(Invalid, match="Scale must be filled in"):
        marker(office, folder)
    with pytest.raises(Invalid, match="held at must be filled in"):
        marker(office, folder, at=" ", fields={"scale": "1:500"})
    made = marker(office, folder, fields={"scale": "1:500"})
    assert (made.metadata["scale"], made.location) == (("1:500",), "Chest 3")
    with pytest.raises(Invalid, match="held at must be filled in"):
        office.do(OPERATOR, describe_item, id_of(made), {"marker-location": ""})
    for theirs in ({"scale": "1:500"}, {"marker-location": "Chest 3"}):
        with pytest.raises(Invalid, match="not a field of"):
            office.capture(OPERATOR, mail("Offer"), metadata=theirs)
    with pytest.raises(Invalid, match="A document cannot have the type"):
        office.capture(OPERATOR, mail("Offer"), record_type="physical-marker")


def test_no_definition_takes_a_markers_location_away_or_gives_it_to_a_document(sqlite_office):
    office = sqlite_office
    for change in ({"retired": True}, {"fixed": True}, {"levels": ("folder",)}):
        with pytest.raises(Invalid, match="cannot be"):
            office.do(OPERATOR, amend_field, "marker-location", **change)
    with pytest.raises(Invalid, match="mandatory for markers"):
        office.do(OPERATOR, amend_record_type, "physical-marker", mandatory=("marker-kind",))
    with pytest.raises(Invalid, match="no other type"):
        define_type(office, "Deed", mandatory=("marker-location",))


@pytest.mark.requirement("B.3.11")
def test_a_marker_has_a_kind_from_a_list_that_an_administrator_extends(sqlite_office):
    office = sqlite_office
    folder = office.folder()
    for kind in ("bound volume", "map or plan", "database", "video"):
        marker(office, folder, title=kind, kind=kind)
    with pytest.raises(Invalid, match="not on the list"):
        marker(office, folder, kind="Core sample")
    admin = office.user("adam", "administrator")
    office.do(admin, amend_field, "marker-kind", choices=("Video", "Core sample"))
    marker(office, folder, title="Borehole 4", kind="Core sample")
    assert office.titles('marker-kind:"core sample"') == ["Borehole 4"]
    assert office.titles("marker-kind:video") == ["video"]


@pytest.mark.requirement("B.3.12")
def test_one_marker_is_in_several_folders(sqlite_office):
    office = sqlite_office
    folders = [office.folder(f"Works/{name}") for name in "ABC"]
    made = marker(office, *folders[:2])
    office.do(OPERATOR, declare, id_of(made), folders[2])
    assert paths(office, made) == ["Works/A", "Works/B", "Works/C"]
    assert office.titles() == ["Quay plan"]


@pytest.mark.requirement("B.3.13")
def test_the_trail_tells_of_each_change_to_a_marker_and_verify_finds_any_other(office):
    made, olga = marker(office, office.folder()), office.user("olga", "records-officer")
    with pytest.raises(Forbidden):
        office.do(office.user("ana"), describe_item, id_of(made), {"marker-location": "Home"})
    changes = {"author": "Surveyor", "reason": "Flood"}
    office.do(olga, describe_item, id_of(made), {"marker-location": "Attic"}, **changes)
    first, *_, last = office.events(made)
    assert first.details["place"] == "Map or plan, held at Chest 3"
    assert (last.action, last.actor, last.details["reason"]) == ("item.described", "olga", "Flood")
    assert last.details["before"] == {"author": [], "marker-location": ["Chest 3"]}
    assert last.details["after"] == {"author": ["Surveyor"], "marker-location": ["Attic"]}
    assert office.faults() == []
    office.sql("UPDATE metadata_values SET value = 'Skip' WHERE field = 'marker-location'")
    assert "its metadata differs" in office.faults()[0]


def test_one_search_finds_markers_and_electronic_records(office):
    folder = office.folder()
    marker(office, folder, at="Annex/Strongroom")
    office.capture(OPERATOR, mail("Quay survey"), folder_id=folder)
    assert office.titles("quay") == ["Quay plan", "Quay survey"]
    for query in ("quay is:marker", "strongroom", "marker-location:annex"):
        assert office.titles(query) == ["Quay plan"]
    assert office.titles("NOT is:marker") == ["Quay survey"]


@pytest.mark.requirement("B.3.18")
def test_a_marker_is_guarded_by_its_marking_and_by_its_own_and_its_folders_lists(office):
    office.user("ana"), office.user("sam", clearance="secret")
    group(office, "Survey", "sam")
    public, private = office.folder("Works/Public"), office.folder("Works/Private")
    protect(office, private, groups=["Survey"])
    marker(office, public, title="Open")
    protect(office, marker(office, public, title="Listed"), groups=["Survey"])
    hidden = marker(office, private, title="Inside")
    marker(office, public, title="Marked", marking="secret")
    assert seen(office, "ana") == ["Open"]
    assert seen(office, "sam") == ["Inside", "Listed", "Marked", "Open"]
    with pytest.raises(NotFound):
        office.do(office.user("ben"), get_item, id_of(hidden))


def test_markers_with_the_same_words_are_two_and_outlive_each_other(office):
    one, other = office.folder("Works/A"), office.folder("Works/B")
    first, second = marker(office, one), marker(office, other)
    with office.read(OPERATOR) as work:
        assert filing_warnings(work, second, [get_folder(work, one)]) == []
        assert copies_of(work, first) == []
    assert office.titles(f"sha256:{first.sha256}") == []
    office.do(OPERATOR, delete_item, id_of(first), "Entered twice")
    assert office.faults() == []
    office.do(OPERATOR, delete_item, id_of(second), "Lost")
    assert office.sql("SELECT * FROM contents") == office.sql("SELECT * FROM destroyed_originals")
    assert office.find() == []
    marker(office, one)
    assert office.faults() == []


def test_what_needs_content_refuses_a_marker(sqlite_office):
    office = sqlite_office
    made = marker(office, office.folder())
    for attempt in (
        lambda: office.original(made),
        lambda: office.do(OPERATOR, copy_record, id_of(made)),
        lambda: office.do(OPERATOR, set_template, id_of(made), True),
    ):
        with pytest.raises(Conflict, match="'Quay plan' is a marker"):
            attempt()


@pytest.mark.requirement("B.3.29")
def test_a_bag_carries_a_marker_with_its_folders_and_links_and_no_file(office, tmp_path):
    one, other = office.folder("Works/A"), office.folder("Works/B")
    made = marker(office, one, other, dated="1911-05-02")
    letter = office.capture(OPERATOR, mail("Survey"), folder_id=one)
    office.do(OPERATOR, link_items, id_of(made), Relation.SEE_ALSO, id_of(letter), "Same quay")
    bag, _ = bags.export(office, "Works")
    assert bags.read_bag(bag).records["Quay plan"].files == ()
    with Office(tmp_path / "archive") as archive:
        bags.receive(archive, bag)
        [there] = archive.find("is:marker")
        assert (id_of(there), there.whereabouts) == (id_of(made), "Map or plan, held at Chest 3")
        assert paths(archive, there) == ["Works/A", "Works/B"]
        assert [each.other.title for each in archive.do(OPERATOR, links_of, there)] == ["Survey"]
        assert archive.faults() == []


@pytest.mark.parametrize(
    ("old", "new", "why"),
    [
        ("application/x-capture-gateway-marker", "text/plain", "belies its content"),
        ("e3b0c442", "00000000", "but has content"),
        ("marker-location", "marker-kind", "no kind or location|twice"),
    ],
)
def test_a_bag_with_a_false_marker_is_refused(sqlite_office, old, new, why):
    made = marker(sqlite_office, sqlite_office.folder("Works/A"))
    bag, _ = bags.export(sqlite_office, "Works")
    [xml] = [each for each in bag.rglob("*.xml") if id_of(made) in str(each)]
    bags.edit(xml, old, new)
    bags.sign_anew(bag)
    with pytest.raises(Refused, match=why):
        bags.receive(sqlite_office, bag)


@pytest.mark.requirement("B.3.30")
def test_markers_go_with_their_folder_and_the_run_lists_the_physical_records(office, tmp_path):
    retention.define(office, "END", destroy=0)
    retention.define(office, "GIVE", transfer=0)
    old, given, kept = (office.folder(f"Works/{name}") for name in ("Old", "Given", "Kept"))
    plan = marker(office, old)
    marker(office, given, title="Ledger", kind="Bound volume", at="Attic")
    marker(office, old, given, title="Film", at="Vault")
    marker(office, old, kept, title="Model")
    office.capture(OPERATOR, mail("Survey"), folder_id=old)
    for folder, code in ((old, "END"), (given, "GIVE")):
        office.do(OPERATOR, close_folder, folder)
        retention.give(office, folder, code)
    proposal = deciding.start_run(office, OPERATOR)
    expected = [
        ("Ledger", "Attic", "transfer"),
        ("Quay plan", "Chest 3", "destroy"),
        ("Film", "Vault", "transfer"),
    ]
    assert tasks(office, proposal) == [(*each, False) for each in expected]
    assert "It holds 3 markers" in entries(office, proposal)["Works/Old"].cautions["markers"]
    office.do(OPERATOR, deciding.cancel, id_of(proposal), "")
    assert tasks(office, proposal) == []

    run = dispose(office)
    assert office.titles() == ["Film", "Ledger", "Model"]
    received(office, bagged(office, run, tmp_path / "bag"))
    assert sorted(bags.read_bag(tmp_path / "bag").records) == ["Film", "Ledger"]
    assert office.titles() == ["Model"]
    assert tasks(office, run) == [(*each, True) for each in expected]
    stub = office.do(OPERATOR, get_stub, id_of(plan))
    assert (stub.kind, stub.location, stub.sha256) == ("marker", "Chest 3", None)
    assert office.faults() == []


def test_a_run_lists_only_the_markers_of_the_part_that_is_due(sqlite_office):
    office = sqlite_office
    retention.define(office, "PART", "part-closed", destroy=0)
    folder = office.folder()
    marker(office, folder, title="Earlier")
    office.do(OPERATOR, open_new_part, folder)
    marker(office, folder, title="Later")
    retention.give(office, folder, "PART")
    assert [each[0] for each in tasks(office, deciding.start_run(office, OPERATOR))] == ["Earlier"]


def test_a_hold_keeps_a_marker(sqlite_office):
    made = marker(sqlite_office, folder := sqlite_office.folder())
    sqlite_office.do(OPERATOR, place_hold, [folder], "Dispute")
    with pytest.raises(Conflict, match="on hold"):
        sqlite_office.do(OPERATOR, delete_item, id_of(made), "Tidying")


def test_a_restore_brings_markers_back_but_for_one_deleted_since(sqlite_office, tmp_path):
    office, vault = sqlite_office, Vault(sqlite_office, tmp_path)
    gone = marker(office, folder := office.folder())
    kept = marker(office, folder)
    vault.take()
    office.do(OPERATOR, delete_item, id_of(gone), "Entered twice")
    vault.copy_trail()
    with vault.restored() as new:
        assert (new.find(), new.report.faults, new.faults()) == ([kept], [], [])


def test_markers_take_no_schedule_apart_from_their_folder(sqlite_office):
    office = sqlite_office
    made, code = (
        marker(office, office.folder()),
        retention.define(office, "A", "declared", destroy=0),
    )
    for name, kind in (("physical-marker", Kind.RECORD_TYPE), (id_of(made), Kind.RECORD)):
        with pytest.raises(Conflict):
            retention.give(office, name, code, kind)
