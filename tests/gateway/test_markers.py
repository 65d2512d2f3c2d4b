"""Markers, by each way in and out."""

import email
import io

import pytest

from connectors.formats import Limits
from connectors.mailing.dispatch import Letter, PostRoom
from connectors.mailing.mbox_export import export_mbox
from gateway.publishing.publisher import Publisher
from repository.fileplan.closing import close_folder
from repository.locations.managing import add_location
from repository.publishing.choices import Choices
from repository.records.sending import SentAs
from tests.support import retention
from tests.support.access import id_of
from tests.support.dav import Dav
from tests.support.disposal import dispose
from tests.support.markers import marker
from tests.support.office import OPERATOR, Office
from tests.support.samples import mail

OF_NOTHING = "e3b0c44298fc1c14"


def test_the_api_makes_a_marker_and_claims_no_content_for_it(office, api_of):
    api = api_of("olga", "records-officer")
    body = {"folder_ids": [office.folder()], "title": "Tide tables", "kind": "database"}
    assert "held at must be" in api.post("/markers", json=body | {"location": ""}).json()["detail"]
    reply = api.post(
        "/markers", json=body | {"location": "Server 2", "metadata": {"keywords": "x"}}
    )
    made = reply.json()
    address = f"/items/{made['id']}"
    assert (reply.status_code, reply.headers["Location"]) == (201, f"/api/v1{address}")
    assert (made["is_marker"], made["sha256"], made["size"], made["versions"]) == (True, "", 0, [])
    assert made["metadata"]["marker-kind"] == "Database"
    assert api.get(address).json() == made
    assert [api.get(address + end).status_code for end in ("/original", "/versions/1")] == [409] * 2
    moved = api.patch(f"{address}/metadata", json={"metadata": {"marker-location": "Server 5"}})
    assert moved.json()["metadata"]["marker-location"] == "Server 5"


def test_a_marker_is_added_and_moved_on_the_pages(office, signed_in):
    office.do(OPERATOR, add_location, "Annex/Chest 3")
    olga, folder = signed_in("olga", "records-officer"), f"/folders/{office.folder()}"
    assert f"{folder}/new-marker" in olga.get(folder).text
    assert '<option value="Annex/Chest 3">' in olga.get(f"{folder}/new-marker").text
    typed = {"title": "Quay plan", "dated": "1911-05-02", "field.marker-kind": "Map or plan"}
    refused = olga.submit(f"{folder}/new-marker", **typed)
    assert refused.status_code == 422
    assert all(each in refused.text for each in ("held at must be", 'value="1911-05-02"'))
    page = olga.submit(f"{folder}/new-marker", **typed, **{"field.marker-location": "Chest 3"})
    assert all(each in page.text for each in ("This is a marker", "It has moved"))
    assert not any(each in page.text for each in ("/original", "/copy", "Versions", OF_NOTHING))
    [made] = office.find()
    page = olga.submit(f"/metadata/item/{id_of(made)}", **{"field.marker-location": "Attic"})
    assert "from “Chest 3” to “Attic”" in page.text
    assert "It has moved" not in signed_in("ana").get(f"/items/{id_of(made)}").text


def test_saving_the_page_of_the_markers_type_keeps_its_location(office, signed_in):
    adam, address = signed_in("adam", "administrator"), "/record-types/physical-marker"
    assert 'value="mandatory marker-location"' in adam.get(address).text
    assert "marker-location" not in adam.get("/record-types/default").text


@pytest.mark.requirement("B.3.15")
def test_a_folder_comes_with_its_markers_wherever_it_is_retrieved(office, api_of, signed_in):
    folder, ana = office.folder(), signed_in("ana")
    marker(office, folder)
    office.capture(OPERATOR, mail("Survey"), folder_id=folder)
    listed = api_of("ben").get(f"/folders/{folder}/items").json()["items"]
    assert [(each["title"], each["is_marker"]) for each in listed] == [
        ("Survey", False),
        ("Quay plan", True),
    ]
    for address in (
        f"/folders/{folder}",
        f"/print/records?within=/folders/{folder}",
        f"/lists/records.csv?folder_id={folder}",
        "/search?q=folder:Finance/Contracts",
    ):
        text = ana.get(address).text
        assert all(each in text for each in ("Survey", "Quay plan", "Marker", "Chest 3")), address
        assert OF_NOTHING not in text


def test_webdav_shows_no_file_for_a_marker(office, app):
    made = marker(office, folder := office.folder())
    letter = office.capture(OPERATOR, mail("Survey"), "a.eml", folder_id=folder)
    dav, place = Dav(app, "ana", office.token(office.user("ana"))), "records/Finance/Contracts"
    assert dav.names(place) == [f"Survey (no {letter.stamp.number}).eml"]
    dav.ask("GET", f"{place}/Quay plan (no {made.stamp.number})", status=404)


def test_mail_describes_a_marker_where_it_would_attach_a_record(office):
    made = marker(office, folder := office.folder())
    letter = office.capture(OPERATOR, mail("Survey"), "a.eml", folder_id=folder)
    wish = Letter([id_of(made), id_of(letter)], frozenset({SentAs.ATTACHMENTS}))
    draft = PostRoom(office, OPERATOR, None, None, 10_000).draft(wish)
    body, attachment = email.message_from_bytes(draft).get_payload()
    assert attachment.get_filename() == "a.eml"
    export_mbox(office, OPERATOR, lambda work, _: ([made], None), mbox := io.BytesIO(), Limits())
    for message in (body, email.message_from_bytes(mbox.getvalue())):
        text = message.get_payload(decode=True).decode()
        assert "Physical record: Map or plan, held at Chest 3" in text
        assert "SHA-256" not in text


def test_a_publication_has_no_original_of_a_marker_nor_its_location_unasked(office):
    choices = Choices([id_of(marker(office, office.folder()))], originals=True)
    files = Publisher(office, OPERATOR, Limits(), choices, False).files()
    published = {each.path: b"".join(each.chunks) for each in files}
    assert not any(path.endswith(".zip") for path in published)
    text = b"".join(published.values()).decode()
    assert "This is a marker" in text
    assert not any(each in text for each in ("Chest 3", OF_NOTHING, "original’s SHA-256"))


def test_a_finished_run_says_which_physical_records_to_destroy(office, api_of, signed_in):
    retention.define(office, "END", destroy=0)
    marker(office, folder := office.folder())
    office.do(OPERATOR, close_folder, folder)
    retention.give(office, folder, "END")
    run, mei = id_of(dispose(office)), signed_in("mei", "records-manager")
    page = mei.get(f"/disposals/{run}").text
    assert all(each in page for each in ("Quay plan", "Destroy it now", "Held at Chest 3"))
    sheet = mei.get(f"/lists/disposal-markers.csv?run={run}").text
    assert '"Chest 3","Quay plan","destroy","Now"' in sheet
    [task] = api_of("mia", "records-manager").get(f"/disposals/{run}/markers").json()
    assert (task["location"], task["action"], task["marker_is_gone"]) == (
        "Chest 3",
        "destroy",
        True,
    )


def test_the_command_adds_and_moves_a_marker_which_upkeep_passes_over(product):
    with Office(product.data) as office:
        office.folder("Works/Quay")
    options = ("--folder", "Works/Quay", "--kind", "video", "--location", "Vault")
    [made] = product.rows("marker", "add", "Opening day", *options, "--field", "keywords=film")
    [moved] = product.rows("marker", "move", made["id"], "--location", "Attic")
    assert (moved["metadata"]["marker-location"], moved["metadata"]["keywords"]) == (
        "Attic",
        ["film"],
    )
    for command in ("check", "reindex"):
        assert product.rows(command) == [{"seen": 1, "changed": 0, "failed": 0}]
