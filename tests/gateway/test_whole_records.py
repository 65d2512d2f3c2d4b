"""A record from its capture to its page: its files, its metadata and its place in a folder."""

import os
import re
from datetime import UTC, datetime

import pytest

from connectors.plan_sheets import import_sheet
from repository.fileplan.closing import close_folder, open_new_part
from repository.fileplan.folders import folder_at
from repository.metadata.built_in import FIELDS, MARKER_FIELDS
from repository.metadata.defining import amend_field
from repository.metadata.model import Kind, Level
from tests.support import retention
from tests.support.bulk import imported, zipped
from tests.support.disposal import dispose
from tests.support.markers import marker
from tests.support.metadata import define_topics, held
from tests.support.office import OPERATOR
from tests.support.samples import excel, mail, pdf, word


def links(page, kind):
    return set(re.findall(rf'href="/{kind}/([0-9a-f-]{{36}})[?"]', page.text))


@pytest.mark.requirement("A.2.4")
def test_a_single_file_of_any_kind_becomes_a_record_and_comes_back_unchanged(office):
    files = {
        "form.xml": b"<form><name>Ana</name></form>",
        "letter.docx": word("Terms"),
        "notes.txt": b"Notes",
        "sums.xlsx": excel(["Rent", 12]),
        "offer.eml": mail(attachments={"a.txt": b"Terms"}),
        "page.html": b"<html><p>News</p></html>",
        "report.pdf": pdf("Findings"),
        "plan.svg": b'<svg xmlns="http://www.w3.org/2000/svg"><path d="M0 0h9"/></svg>',
        "leaflet.indd": bytes(range(256)),
    }
    folder = office.folder()
    for name, content in files.items():
        office.capture(OPERATOR, content, name, folder_id=folder)
    assert {each.filename: office.original(each) for each in office.find("is:record")} == files


@pytest.mark.requirement("A.2.8", "A.2.9", "A.2.46")
def test_a_message_and_its_files_are_filed_found_shown_moved_and_destroyed_as_one(
    office, signed_in
):
    olga, first, second = signed_in("olga", "records-officer"), *map(office.folder, ("A/B", "A/C"))
    files = {"terms.txt": b"Nine quinces", "notes.txt": b"Ten medlars"}
    hop = b"Received: by mx.example.test; Thu, 5 Mar 2026 12:00:00 +0000\r\n"
    sent = hop + mail("Offer", "Both enclosed", files)
    olga.submit("/upload", [("files", ("m.eml", sent))])
    [item] = office.find()
    here = f"/items/{item.stamp.id}"
    olga.submit(here, folder="A/B")
    olga.submit(f"/folders/{first}/move-records", item=item.stamp.id, folder="A/C", reason="Slip")
    assert links(olga.get("/search?q=enclosed quinces medlars"), "items") == {item.stamp.id}
    shown = olga.get(here).text.partition("<article")[2].rpartition("</article>")[0]
    transmission = ("ana@example.test", "ben@example.test", "5 Mar 2026")
    for words in (*transmission, "Both enclosed", "Nine quinces", "Ten medlars"):
        assert words in shown
    stored = {"original": sent, "components/1": b"Nine quinces", "components/2": b"Ten medlars"}
    assert {name: olga.get(f"{here}/{name}").content for name in stored} == stored

    office.do(OPERATOR, close_folder, second)
    retention.give(office, second, retention.define(office, "END", destroy=0))
    dispose(office)
    assert not any(olga.get(f"{here}/{name}").is_success for name in stored)
    assert office.sql("SELECT count(*) FROM contents") == [(0,)]
    assert (office.find("enclosed OR quinces OR medlars"), office.faults()) == ([], [])


@pytest.mark.requirement("A.2.18")
def test_a_transaction_that_is_declared_as_it_is_captured_cannot_be_changed(office, api_of):
    erp, order = api_of("erp", "records-manager"), {"file": ("order.xml", b"<order>7</order>")}
    item = erp.post("/captures", files=order, data={"folder_id": office.folder()}).json()
    here = f"/items/{item['id']}"
    assert erp.post(f"{here}/versions", files={"file": ("order.xml", b"<a/>")}).status_code == 409
    assert (item["state"], erp.get(f"{here}/original").content) == ("record", b"<order>7</order>")
    assert [each["route"] for each in erp.get(f"{here}/sightings").json()] == ["api"]


@pytest.mark.requirement("A.2.31", "A.3.24")
def test_each_built_in_element_of_a_record_is_entered_and_shown(office, api_of, signed_in):
    fields = [f for f in FIELDS.values() if Level.ITEM in f.levels and f.key not in MARKER_FIELDS]
    typed = {Kind.DATE: "2021-04-05", Kind.YES_NO: "yes"}
    given = {each.key: typed.get(each.kind, f"of-{each.key}") for each in fields}
    given["language"] = "wol"
    assert {"description", "keywords", "addressee", "mandate", "disclosable"} <= given.keys()
    api = api_of("ana")
    item = api.post("/captures", files={"file": ("a.txt", b"Terms")}).json()["id"]
    body = {"folder_id": office.folder(), "metadata": given}
    assert api.post(f"/items/{item}/declare", json=body).json()["metadata"].keys() == given.keys()
    page = signed_in("ben").get(f"/items/{item}").text
    shown = {Kind.DATE: "5 Apr 2021", Kind.YES_NO: "Yes"}
    for field in fields:
        said = page.partition(f"{field.name}</dt>")[2].partition("</dd>")[0]
        assert shown.get(field.kind, given[field.key]) in said, field.name


@pytest.mark.requirement("A.2.33")
def test_metadata_comes_from_the_program_the_file_system_and_the_gateway(office, tmp_path):
    (share := tmp_path / "share").mkdir()
    (file := share / "lease.docx").write_bytes(word("Terms", title="Quay", author="Ana Ruiz"))
    os.utime(file, (datetime(2019, 7, 1, 8, 30, tzinfo=UTC).timestamp(),) * 2)
    office.folder("Estates/Leases")
    office.add_source(f"{share.as_uri()}?settle=0", folder_path="Estates/Leases")
    began = datetime.now(UTC)
    office.sync()
    [record] = office.find()
    assert (record.title, record.author) == ("Quay", "Ana Ruiz")
    assert (record.filename, record.size) == ("lease.docx", file.stat().st_size)
    assert record.properties["File modified"] == "2019-07-01T08:30:00Z"
    assert began <= record.stamp.created_at <= record.declared_at
    assert office.find(f"id:{record.stamp.id}") == [record]


@pytest.mark.requirement("A.2.36", "A.2.37", "A.3.5")
def test_records_and_folders_take_terms_only_from_the_thesaurus_and_are_found_by_them(
    office, api_of
):
    define_topics(office)
    office.do(OPERATOR, amend_field, "keywords", kind="vocabulary", vocabulary="topics")
    api, folder = api_of("mia", "records-manager"), office.folder()
    record, _ = (office.capture(OPERATOR, mail(each), folder_id=folder).stamp.id for each in "AB")
    office.folder("Finance/Other")
    for kind, thing in (("items", record), ("folders", folder)):
        address = f"/{kind}/{thing}/metadata"
        assert api.patch(address, json={"metadata": {"keywords": ["Fish"]}}).status_code == 422
        api.patch(address, json={"metadata": {"keywords": ["tenancies", "Rent"]}})
        assert held(office, thing)["keywords"] == ("Leases", "Rent")
        for term in ("rent", "tenancies", "property"):
            found = api.get(f"/search?q=keywords:{term}&kind={kind}").json()["items"]
            assert [each["id"] for each in found] == [thing]


@pytest.mark.requirement("A.2.63")
def test_another_systems_folders_and_records_come_in_with_their_metadata(office):
    plan = "Type,Path,Opened,Description\nclass,Estates,,Land\nfolder,Estates/Quay,2011-05-03,Dues"
    import_sheet(office, OPERATOR, plan.encode())
    files = {"1.eml": mail(attachments={"a.txt": b"Terms"}), "2.zip": zipped("map.shp", "map.dbf")}
    sheet = "Doc,Case,Name,Note\n1.eml,Estates/Quay,Offer,First\n2.zip,Estates/Quay,Map,Second"
    columns = {"Doc": "file", "Case": "folder", "Name": "title", "Note": "field.description"}
    imported(office, sheet, zipped(**files), columns=columns)
    assert office.do(OPERATOR, folder_at, "Estates/Quay").opened_at.year == 2011
    described = [held(office, path)["description"] for path in ("Estates", "Estates/Quay")]
    assert described == [("Land",), ("Dues",)]
    assert {
        each.title: (
            office.original(each),
            [component.name for component in each.components],
            each.metadata["description"],
        )
        for each in office.find('is:record folder:"Estates/Quay"')
    } == {
        "Offer": (files["1.eml"], ["a.txt"], ("First",)),
        "Map": (files["2.zip"], ["map.shp", "map.dbf"], ("Second",)),
    }


@pytest.mark.requirement("A.3.1")
def test_one_search_leads_to_a_class_a_folder_a_record_and_a_marker(office, signed_in):
    folder = office.folder("Quay works/Quay lease")
    record = office.capture(OPERATOR, mail("Quay rent", "Ten crowns"), folder_id=folder)
    plan = marker(office, folder, title="Quay plan", at="Chest 3")
    ana = signed_in("ana")
    found = ana.get("/search?q=quay")
    assert (links(found, "folders"), len(links(found, "plan"))) == ({folder}, 1)
    assert links(found, "items") == {record.stamp.id, plan.stamp.id}
    for address, words in {
        f"/plan/{links(found, 'plan').pop()}": "Quay lease",
        f"/folders/{folder}": "Quay plan",
        f"/items/{record.stamp.id}": "Ten crowns",
        f"/items/{plan.stamp.id}": "Chest 3",
    }.items():
        assert words in ana.get(address).text


@pytest.mark.requirement("A.3.16")
def test_a_folder_that_is_found_opens_with_all_its_parts_and_records_and_no_others(
    office, signed_in
):
    case, appeal = office.folder("Legal/Case 1"), office.folder("Legal/Case 1 appeal")
    early = office.capture(OPERATOR, mail("Early"), folder_id=case).stamp.id
    for folder in (case, appeal, appeal):
        office.do(OPERATOR, open_new_part, folder)
    late = office.capture(OPERATOR, mail("Late"), folder_id=case).stamp.id
    office.capture(OPERATOR, mail("Other"), folder_id=appeal)
    ana = signed_in("ana")
    assert links(ana.get("/search?q=case NOT appeal&kind=folders"), "folders") == {case}
    page = ana.get(f"/folders/{case}")
    assert links(page, "items") == {early, late}
    assert set(re.findall(r">Part (\d)</a>", page.text)) == {"1", "2"}
    assert links(ana.get(f"/folders/{case}?part=1"), "items") == {early}
