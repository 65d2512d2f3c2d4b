"""What was added to the gateway takes no name, key or column from an organisation's own fields."""

import csv
import io

import pytest

from connectors.plan_sheets import export_sheet, import_sheet
from connectors.sheets import Format
from gateway.views.definitions_file import apply_definitions, definitions_of, parse_definitions
from repository.errors import Conflict, Invalid
from repository.fileplan.folders import create_folder, folder_at
from repository.metadata import built_in
from repository.metadata.catalogue import Catalogue
from repository.metadata.defining import amend_field, define_field
from repository.metadata.model import Field, Medium
from tests.support import bags
from tests.support.markers import marker
from tests.support.metadata import define, define_type, held
from tests.support.office import OPERATOR, Office

#: The only built-in fields whose keys an organisation cannot have for its own.
RESERVED = """description keywords language addressee date_acquired home_location current_location
    mandate personal_data_purpose personal_data_exemption disclosable disclosure_exemption
    subject_disclosable subject_exemption environmental_disclosable environmental_exemption
    disclosure_reviewed release_details release_date"""
LATER = [each for key, each in built_in.FIELDS.items() if key not in RESERVED.split()]
OWN_NAMES = (
    *("Watermark", "Location", "Medium", "Signed", "Signer", "Signature", "Kept at"),
    *(each.name for each in LATER),
    *(each.key.replace("-", " ").capitalize() for each in LATER),
)


@pytest.fixture
def office(sqlite_office):
    return sqlite_office


@pytest.fixture
def other(tmp_path):
    with Office(tmp_path / "other") as made:
        yield made


def table(data):
    return list(csv.reader(io.StringIO(data.decode("utf-8-sig"))))


def furnish(office):
    """A record that has 7 in a field of every contested name, and a marker beside it."""
    keys = [define(office, name, "whole-number", ("folder", "item")).key for name in OWN_NAMES]
    assert define_type(office, "Physical marker", mandatory=tuple(keys)).key == "physical_marker"
    define_type(office, "Marker for a physical record")
    folder, values = office.folder("Own/Names"), dict.fromkeys(OWN_NAMES, "7")
    office.capture(
        OPERATOR, b"Ours", "ours", folder_id=folder, record_type="physical_marker", metadata=values
    )
    marker(office, folder, at="Chest 3")
    return keys


def assert_both_are_found(office, keys):
    assert office.titles(" ".join(f"{key}:7 has:{key}" for key in keys)) == ["ours"]
    assert office.titles("type:physical_marker") == ["ours"]
    assert office.titles("is:marker marker-location:chest") == ["Quay plan"]
    assert office.faults() == []


def test_every_built_in_since_the_first_gives_way():
    assert {each.key for each in LATER} | {*built_in.RECORD_TYPES} - {"default"} == (
        built_in.GIVING_WAY
    )


def test_own_fields_and_types_keep_their_keys_and_names_in_searches_and_bags(office, other):
    keys = furnish(office)
    assert keys == [name.lower().replace(" ", "_") for name in OWN_NAMES]
    assert_both_are_found(office, keys)
    bags.receive(other, bags.export(office, "Own")[0])
    assert_both_are_found(other, keys)
    catalogue = other.do(OPERATOR, Catalogue)
    assert [catalogue.field(name).key for name in OWN_NAMES] == keys


def test_an_own_field_is_only_for_the_types_that_list_it(office):
    define(office, "Watermark")
    with pytest.raises(Invalid, match="not a field of documents"):
        office.capture(OPERATOR, b"Ours", "ours", metadata={"watermark": "Crest"})


def test_a_built_in_field_shows_which_it_is_and_can_still_be_changed(office):
    office.do(OPERATOR, amend_field, "paper-form", hint="Box or roll")
    own = define(office, "Form of the paper")
    changed = office.do(OPERATOR, amend_field, "paper-form", hint="Box")
    assert (changed.name, changed.hint) == ("Form of the paper (built in)", "Box")
    assert office.do(OPERATOR, amend_field, "form of the paper", hint="Ours").key == own.key
    with pytest.raises(Conflict, match="already a field"):
        office.do(OPERATOR, amend_field, "paper-form", name=own.name)
    with pytest.raises(Invalid, match="A key is"):
        office.do(OPERATOR, define_field, Field("paper-form", "Another"))


def test_a_file_of_definitions_adds_its_own_and_leaves_the_built_in(office, other):
    wanted = b'{"fields": [{"name": "To be transferred to", "kind": "date"}]}'
    office.do(OPERATOR, apply_definitions, parse_definitions(wanted))
    exported = office.do(OPERATOR, definitions_of).model_dump_json().encode()
    other.do(OPERATOR, apply_definitions, parse_definitions(exported))
    fields = other.do(OPERATOR, Catalogue).fields
    kinds = fields["to_be_transferred_to"].kind, fields["export-destination"].kind
    assert kinds == ("date", "text")


def test_added_columns_of_a_list_come_after_own_fields_under_other_headings(office, api_of):
    define(office, "Medium", levels=("folder",))
    office.do(OPERATOR, create_folder, "Art/Prints", metadata={"medium": "Ink"})
    header, row = table(api_of("mia", "records-manager").get("/lists/folders").content)
    assert header[6:9] == ["Closed (UTC)", "Number", "Identifier"]
    assert header[header.index("Released on") + 1] == "Medium"
    cells = dict(zip(header, row, strict=True))
    assert (cells["Medium"], cells["Medium (built in)"]) == ("Ink", "electronic")


def test_a_column_of_the_plan_is_an_own_fields_before_it_is_the_gateways(office, other):
    names = ("Folder medium", "Paper location", "Location", "Medium")
    for name in names:
        for each in (office, other):
            define(each, name, levels=("folder",))
    import_sheet(office, OPERATOR, f"Path,Type,{','.join(names)}\nA/Own,folder,a,b,c,d".encode())
    office.do(OPERATOR, create_folder, "A/Paper", medium=Medium.PHYSICAL)
    sheet = export_sheet(office, OPERATOR, Format.CSV)
    assert table(sheet)[0][-5:] == ["System: Folder medium", *names]
    import_sheet(other, OPERATOR, sheet)
    values = {"folder_medium": "a", "paper_location": "b", "location": "c", "medium": "d"}
    assert held(other, "A/Own") == {key: (value,) for key, value in values.items()}
    media = [other.do(OPERATOR, folder_at, path).medium for path in ("A/Own", "A/Paper")]
    assert media == ["electronic", "physical"]
