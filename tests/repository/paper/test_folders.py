import pytest

from repository.describing.plan import describe_class, describe_folders, describe_part
from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.fileplan.amending import set_folder_cut_off
from repository.fileplan.classes import create_class
from repository.fileplan.closing import open_new_part
from repository.fileplan.cut_off import cut_off_due_parts
from repository.fileplan.cut_off_rule import CutOff
from repository.fileplan.favourites import set_favourite
from repository.fileplan.folders import get_folder, list_folders
from repository.fileplan.homes import set_home, shelving
from repository.holds.placing import place_hold
from repository.metadata.model import Medium
from repository.metadata.values import values_of
from repository.paper.medium import set_medium
from repository.planning.moving import move_folders
from repository.records.declaration import declare
from repository.records.folder_documents import keep_in_folder
from repository.records.moving import move_records
from repository.search.choices import Kind
from repository.search.results import Search, search
from repository.suggestions.shortcuts import open_favourites, open_folders
from tests.support.access import group, id_of, protect
from tests.support.markers import marker
from tests.support.metadata import define
from tests.support.office import OPERATOR
from tests.support.paper import SHELF, paper_folder
from tests.support.reports import table
from tests.support.retention import on
from tests.support.samples import mail


def folder(office, folder_id):
    return office.do(OPERATOR, get_folder, folder_id)


def values(office, folder_id):
    number = folder(office, folder_id).stamp.number
    return office.do(OPERATOR, values_of, [number])[number]


def found(office, query, actor=OPERATOR):
    with office.read(actor) as work:
        return sorted(each.title for each in search(work, Search(query, Kind.FOLDERS)).items)


def test_a_physical_folder_takes_nothing_by_any_route_and_is_never_offered(office, tmp_path):
    deeds, post = paper_folder(office), office.folder("Estates/Post")
    record = office.capture(OPERATOR, mail("Filed"), folder_id=post)
    document = office.capture(OPERATOR, mail("Loose"))
    for attempt in (
        lambda: office.capture(OPERATOR, mail("New"), folder_id=deeds),
        lambda: office.do(OPERATOR, declare, id_of(document), deeds),
        lambda: office.do(OPERATOR, declare, id_of(record), deeds),
        lambda: office.do(OPERATOR, keep_in_folder, id_of(document), deeds),
        lambda: office.do(OPERATOR, move_records, [id_of(record)], post, deeds, "Tidying"),
        lambda: office.add_source("imaps://ana@example.test/INBOX", folder_path="Estates/Deeds"),
    ):
        with pytest.raises(Conflict, match="is a physical folder"):
            attempt()
    ana = office.user("ana", "user")
    office.do(ana, set_favourite, deeds, True)
    assert office.do(ana, open_favourites) == []
    assert office.do(ana, open_folders, 9) == office.do(ana, list_folders, only_open=True)
    assert [each.title for each in office.do(ana, open_folders, 9)] == ["Post"]


@pytest.mark.requirement("B.3.4")
def test_folders_with_paper_inherit_from_their_class_as_others_do(office):
    given = {"keywords": "Land", "paper-form": "Box file"}
    estates = id_of(office.do(OPERATOR, create_class, "Estates", metadata=given))
    deeds, leases = paper_folder(office), paper_folder(office, "Estates/Leases", "hybrid")
    post = office.folder("Estates/Post")
    assert values(office, deeds) == {"keywords": ("Land",), "paper-form": ("Box file",)}
    office.do(OPERATOR, describe_class, estates, {"keywords": "Quays", "paper-form": "Roll"})
    both = {"keywords": ("Quays",), "paper-form": ("Roll",)}
    assert [values(office, e) for e in (deeds, leases, post)] == [
        both,
        both,
        {"keywords": ("Quays",)},
    ]
    other = id_of(office.do(OPERATOR, create_class, "Old", metadata={"paper-form": "Volume"}))
    office.do(OPERATOR, move_folders, [deeds, post], other, "Tidying", inherit=True)
    assert (values(office, deeds), values(office, post)) == ({"paper-form": ("Volume",)}, {})
    office.do(OPERATOR, set_medium, post, Medium.HYBRID)
    assert values(office, post) == {"paper-form": ("Volume",)}
    office.do(OPERATOR, set_medium, post, Medium.ELECTRONIC, "All scanned")
    assert (values(office, post), office.faults()) == ({}, [])


@pytest.mark.requirement("B.3.6")
def test_paper_has_fields_of_its_own_and_a_location_whose_changes_are_audited(sqlite_office):
    office = sqlite_office
    define(office, "Box", levels=("folder", "part"), only_for="physical", mandatory=True)
    define(office, "Drive", levels=("folder",), only_for="electronic")
    post = office.folder("Estates/Post")
    with pytest.raises(Invalid, match="Box must be filled in"):
        paper_folder(office)
    deeds = paper_folder(office, metadata={"Box": "7"})
    paper_folder(office, "Estates/Leases", "hybrid", metadata={"Box": "8", "Drive": "G"})
    with pytest.raises(Invalid, match="Box is not a field of electronic folders"):
        office.do(OPERATOR, describe_folders, [post], {"Box": "9"})
    with pytest.raises(Invalid, match="Box is not a field of electronic parts"):
        office.do(OPERATOR, describe_part, post, 1, {"Box": "9"})
    with pytest.raises(Invalid, match="Drive is not a field of physical folders"):
        office.do(OPERATOR, describe_folders, [deeds], {"Drive": "G"})
    office.do(OPERATOR, describe_folders, [deeds], {"Box": "9"})
    office.do(OPERATOR, set_home, deeds, "Annex")
    changes = [(e.details["before"], e.details["after"]) for e in office.events()[-2:]]
    assert changes == [
        ({"box": ["7"]}, {"box": ["9"]}),
        ({"location": SHELF}, {"location": "Annex"}),
    ]


def test_a_folder_loses_a_side_only_when_nothing_would_slip_out_of_control(sqlite_office):
    office, leases = sqlite_office, paper_folder(sqlite_office, medium="hybrid")
    office.do(OPERATOR, set_home, leases, "Annex", 1)
    office.capture(OPERATOR, mail("Lease"), folder_id=leases)
    with pytest.raises(Conflict, match="can be hybrid but not physical"):
        office.do(OPERATOR, set_medium, leases, Medium.PHYSICAL)
    with pytest.raises(Invalid, match="reason"):
        office.do(OPERATOR, set_medium, leases, Medium.ELECTRONIC)
    with pytest.raises(Forbidden, match="disposal"):
        office.do(office.user("ravi", "reviewer"), set_medium, leases, Medium.ELECTRONIC, "Lost")
    office.do(OPERATOR, set_medium, leases, Medium.ELECTRONIC, "All scanned")
    again = office.do(OPERATOR, set_medium, leases, Medium.HYBRID)
    assert office.do(OPERATOR, shelving, again) == {None: [1]}
    office.do(OPERATOR, place_hold, [leases], "Dispute")
    with pytest.raises(Conflict, match="hold"):
        office.do(OPERATOR, set_medium, leases, Medium.ELECTRONIC, "All scanned")
    assert office.faults() == []
    office.sql("UPDATE folders SET medium = NULL")
    assert "its metadata differs" in office.faults()[0]


def test_a_folder_that_a_source_files_in_cannot_become_physical(sqlite_office):
    office, post = sqlite_office, sqlite_office.folder("Estates/Post")
    office.add_source("imaps://ana@example.test/INBOX", folder_path="Estates/Post")
    with pytest.raises(Conflict, match="A source still files"):
        office.do(OPERATOR, set_medium, post, Medium.PHYSICAL)


def test_a_part_of_paper_is_cut_off_although_no_record_is_in_it(sqlite_office):
    office, deeds = sqlite_office, paper_folder(sqlite_office)
    office.do(OPERATOR, set_folder_cut_off, deeds, CutOff(days_open=30))
    on(office, "2099-01-01")
    office.do(OPERATOR, cut_off_due_parts)
    assert office.do(OPERATOR, shelving, folder(office, deeds)) == {SHELF: [1, 2]}


def test_folders_are_found_by_medium_and_location(office):
    deeds = paper_folder(office)
    paper_folder(office, "Estates/Leases", "hybrid", "Annex/Room 20")
    paper_folder(office, "Estates/Maps", location="Depot")
    office.folder("Estates/Post")
    office.do(OPERATOR, open_new_part, deeds)
    office.do(OPERATOR, set_home, deeds, "Depot", 1)
    for query, titles in {
        "medium:physical": ["Deeds", "Maps"],
        "medium:paper": ["Deeds", "Leases", "Maps"],
        "medium:electronic": ["Post"],
        'location:"annex/room 2"': ["Deeds"],
        "location:annex": ["Deeds", "Leases"],
        "NOT location:annex": ["Maps", "Post"],
        "part.location:depot": ["Deeds", "Maps"],
        "part.medium:hybrid": ["Leases"],
        "shelf 14": ["Deeds"],
    }.items():
        assert found(office, query) == titles, query


@pytest.mark.requirement("B.3.17", "B.3.18")
@pytest.mark.parametrize("medium", ["physical", "hybrid"])
@pytest.mark.parametrize("control", [{"groups": ["Legal"]}, {"marking": "secret"}])
def test_one_control_hides_a_folder_with_its_location_and_records(sqlite_office, medium, control):
    office, ben = sqlite_office, sqlite_office.user("ben", "records-officer")
    group(office, "Legal")
    deeds = paper_folder(office, medium=medium)
    if medium == "hybrid":
        office.capture(OPERATOR, mail("Deed"), folder_id=deeds)
        marker(office, deeds, title="Plan")

    def known():
        kept = {at for [at] in table(office, "file-plan", "kept_at", ben) if at}
        return found(office, "location:annex OR shelf", ben), kept, office.titles(actor=ben)

    assert known() == (["Deeds"], {SHELF}, ["Deed", "Plan"] * (medium == "hybrid"))
    protect(office, deeds, **control)
    assert known() == ([], set(), [])
    with pytest.raises(NotFound):
        office.do(ben, set_home, deeds, "Annex")
