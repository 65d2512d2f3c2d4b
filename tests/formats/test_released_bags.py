"""bag-1.json has the files of a bag that the last release of format 1 wrote, but for its schema."""

import json

import pytest

from repository.fileplan.folders import list_folders
from repository.transfer import layout
from repository.transfer.markup import published_schema
from repository.transfer.opening import Refused
from tests.formats.stores import HERE
from tests.support.bags import edit, export, read_bag, receive, sign_anew
from tests.support.office import OPERATOR


@pytest.fixture
def old_bag(tmp_path):
    """Its signature covers the schema, so it opens only while ours is as it was published."""
    bag = tmp_path / "old"
    for name, held in json.loads((HERE / "bag-1.json").read_text()).items():
        (bag / name).parent.mkdir(parents=True, exist_ok=True)
        data = bytes.fromhex(held["hex"]) if "hex" in held else held["text"].encode()
        (bag / name).write_bytes(data)
    (bag / layout.SCHEMAS[1]).write_bytes(published_schema(1))
    return bag


def test_a_bag_of_format_1_imports_and_goes_out_again_in_the_newest(sqlite_office, old_bag):
    office = sqlite_office
    assert layout.is_bag(old_bag)
    receive(office, old_bag)
    folders = {each.title: each.medium for each in office.do(OPERATOR, list_folders)}
    assert folders == dict.fromkeys(("Leases", "Sales", "Staff"), "electronic")
    assert office.titles("pounds") == ["Offer"]
    assert office.faults() == []
    again = export(office, "Finance", "People")[0]
    assert f"Format: {layout.VERSION}" in (again / layout.INFO).read_text()
    old, new = (read_bag(each).records for each in (old_bag, again))
    assert {t: r.description for t, r in old.items()} == {t: r.description for t, r in new.items()}


def test_a_bag_is_checked_against_the_schema_of_the_format_that_it_states(sqlite_office, old_bag):
    edit(old_bag / layout.INFO, "Format: 1", "Format: 2")
    sign_anew(old_bag)
    with pytest.raises(Refused, match="does not follow the schema"):
        receive(sqlite_office, old_bag)
