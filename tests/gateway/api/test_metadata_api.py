import pytest

from tests.support.metadata import id_of
from tests.support.samples import word


def test_a_program_defines_a_type_and_describes_a_record_in_typed_json(office, api_of):
    manager, ana = api_of("mo", "records-manager"), api_of("ana")
    assert manager.post("/vocabularies", json={"name": "Topics"}).json()["key"] == "topics"
    terms = [{"name": "Property"}, {"name": "Leases", "broader": ["Property"]}]
    assert manager.post("/vocabularies/topics/terms", json=terms).json()[1]["narrower"] == [
        "Leases"
    ]
    for field in [
        {"name": "Value", "kind": "decimal"},
        {"name": "Copies", "kind": "whole-number", "default": 1},
        {"name": "Topic", "kind": "vocabulary", "vocabulary": "topics", "repeatable": True},
    ]:
        assert manager.post("/fields", json=field).status_code == 201
    contract = {"name": "Contract", "mandatory": ["value"], "optional": ["copies", "topic"]}
    assert manager.post("/record-types", json=contract | {"users": ["ana"]}).status_code == 201
    assert ana.post("/fields", json={"name": "Mine"}).status_code == 403
    assert [(t["key"], t["users"]) for t in ana.get("/record-types").json()][1] == ("contract", [])
    assert [t["key"] for t in manager.get("/record-types?usable=true").json()] == ["default"]

    item = ana.post("/captures", files={"file": ("a.docx", word("Terms"))}).json()["id"]
    address = f"/items/{item}/metadata"
    refused = ana.patch(address, json={"record_type": "contract", "metadata": {"value": "1,234"}})
    assert (refused.status_code, refused.json()["detail"][:14]) == (422, "Value: '1,234'")
    values = {"value": "1234.50", "topic": "leases", "disclosable": False}
    ana.patch(address, json={"record_type": "contract", "author": "Ana", "metadata": values})
    record = ana.post(f"/items/{item}/declare", json={"folder_id": office.folder()}).json()
    expected = {"value": "1234.50", "topic": ["Leases"], "disclosable": False, "copies": 1}
    assert (record["author"], record["metadata"]) == ("Ana", expected)
    assert (ana.get(address).json()["metadata"], ana.get(address).json()["editable"]) == (
        expected,
        [],
    )
    assert manager.patch("/fields/value", json={"fixed": True}).json()["kind"] == "decimal"
    assert manager.patch(address, json={"metadata": {"value": 1}}).status_code == 409
    assert office.faults() == []


@pytest.mark.requirement("A.1.13", "A.1.30", "A.1.54")
def test_a_program_describes_classes_folders_and_parts(office, api_of):
    manager, one, two = api_of("mo", "records-manager"), office.folder("A/1"), office.folder("A/2")
    manager.patch(f"/classes/{id_of(office, 'A')}/metadata", json={"metadata": {"mandate": "Act"}})
    assert manager.get(f"/classes/{id_of(office, 'A')}/metadata").json()["metadata"] == {
        "mandate": ["Act"]
    }
    assert manager.get(f"/folders/{one}/metadata").json()["inherited"] == ["mandate"]
    change = {"metadata": {"mandate": None, "home_location": "Cellar"}, "folder_ids": [one, two]}
    assert manager.post("/metadata/folders", json=change).json() == {"changed": 2}
    again = manager.patch(f"/folders/{one}/metadata", json={"inherit": ["mandate"]}).json()
    assert (again["metadata"]["mandate"], again["overridden"]) == (["Act"], ["home_location"])
    part = manager.patch(
        f"/folders/{two}/parts/1/metadata", json={"metadata": {"description": "Old"}}
    )
    assert part.json()["metadata"] == {"description": "Old", "home_location": "Cellar"}
    assert manager.get(f"/folders/{two}/parts/2/metadata").status_code == 404


@pytest.mark.parametrize(
    "metadata",
    [{"none": 1}, {"description": {"a": 1}}, {"keywords": [["a"]]}, {"description": ["a", "b"]}],
)
def test_values_of_the_wrong_shape_are_refused(office, api_of, metadata):
    manager, folder = api_of("mo", "records-manager"), office.folder()
    assert (
        manager.patch(f"/folders/{folder}/metadata", json={"metadata": metadata}).status_code == 422
    )


@pytest.mark.requirement("B.2.10")
def test_a_program_maps_a_property_to_a_field_and_takes_the_mapping_off(office, api_of):
    manager, folder = api_of("mo", "records-manager"), office.folder()

    def declared(text):
        file = ("a.docx", word(text, subject="North site"))
        item = manager.post("/captures", files={"file": file}).json()["id"]
        return manager.post(f"/items/{item}/declare", json={"folder_id": folder}).json()["metadata"]

    field = manager.patch("/fields/description", json={"from_property": "Subject"}).json()
    assert (field["from_property"], declared("One")) == ("Subject", {"description": "North site"})
    manager.patch("/fields/description", json={"from_property": ""})
    assert declared("Two") == {}
