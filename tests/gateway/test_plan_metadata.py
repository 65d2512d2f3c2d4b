"""What classes, folders and parts say of themselves, from entry to search, page and bag."""

import pytest

from connectors.formats import Limits
from gateway.publishing.publisher import Publisher
from repository.publishing.choices import Choices
from repository.search.choices import Kind
from repository.search.results import Search, search
from tests.support import bags
from tests.support.office import OPERATOR
from tests.support.samples import mail

OF_CLASSES = (
    "description",
    "keywords",
    "mandate",
    "personal_data_purpose",
    "personal_data_exemption",
)
OF_FOLDERS = (
    *(*OF_CLASSES, "disclosure_exemption", "subject_exemption", "environmental_exemption"),
    *("release_details", "export-destination", "review-progress"),
)


@pytest.mark.requirement("A.1.12", "A.1.13", "A.1.30")
@pytest.mark.parametrize(
    ("kind", "path", "page", "keys"),
    [("classes", "Port", "plan", OF_CLASSES), ("folders", "Port/Dues", "folders", OF_FOLDERS)],
    ids=["class", "folder"],
)
def test_built_in_elements_are_entered_found_shown_published_and_exported(
    office, api_of, signed_in, kind, path, page, keys
):
    api, (later, *at_first) = api_of("mia", "records-manager"), keys
    words = {key: f"word{letter}" for key, letter in zip(keys, "abcdefghijkl", strict=False)}
    body = {"path": path, "metadata": {key: words[key] for key in at_first}}
    made = api.post(f"/{kind}", json=body).json()["id"]
    address, amendment = f"/{kind}/{made}/metadata", {"metadata": {later: words[later]}}
    assert api_of("ben").patch(address, json=amendment).status_code == 403
    assert api.patch(address, json=amendment).is_success

    shown = signed_in("ana").get(f"/{page}/{made}").text
    publication = Publisher(office, OPERATOR, Limits(), Choices([made], fields=keys), False)
    published = b"".join(chunk for each in publication.files() for chunk in each.chunks).decode()
    bag = bags.read_bag(bags.export(office, "Port")[0])
    exported = (bag.folders.get("Dues") or bag.transfer.classes[0]).metadata
    assert {each.field: each.values[0] for each in exported} == words
    for key, word in words.items():
        assert word in shown
        assert word in published
        assert office.do(OPERATOR, search, Search(f"{key}:{word}", Kind(kind))).total == 1


@pytest.mark.requirement("A.1.52", "A.1.54", "A.1.66")
def test_parts_show_with_their_dates_once_there_are_two_and_are_never_folders(
    office, api_of, signed_in
):
    api, ana, folder = api_of("omar", "records-officer"), signed_in("ana"), office.folder()
    address = f"/folders/{folder}"
    office.capture(OPERATOR, mail("Earlier"), folder_id=folder)
    assert "Part 1" not in ana.get(address).text
    api.patch(address, json={"opened_on": "2020-03-02", "cut_off": {"annually_on": "03-31"}})
    second = api.post(f"{address}/parts").json()
    office.capture(OPERATOR, mail("Later"), folder_id=folder)
    api.patch(f"{address}/parts/1/metadata", json={"metadata": {"description": "Damp"}})

    page = ana.get(address).text
    assert all(
        each in page for each in ("Part 1", "Part 2", "2 Mar 2020 to", "Next cut-off", "Damp")
    )
    assert [office.titles(f"part:{n}") for n in (1, 2)] == [["Earlier"], ["Later"]]
    assert api.get(f"/folders/{second['id']}").status_code == 404
    assert [each["id"] for each in api.get("/folders").json()["folders"]] == [folder]
    for query in ("part.opened:2020-03-02", "part.description:damp"):
        assert office.do(OPERATOR, search, Search(query, Kind.FOLDERS)).total == 1
    old, new = bags.read_bag(bags.export(office, "Finance")[0]).folders["Contracts"].parts
    assert (old.opened_at.year, old.closed_at, new.cut_off_at.month) == (2020, new.opened_at, 3)
