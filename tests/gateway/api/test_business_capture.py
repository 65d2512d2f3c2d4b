import hashlib
import io
import json
import random
import zipfile
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from connectors.composite import read_stored, read_together
from connectors.formats import Found, Limits
from repository.access.groups import create_group
from repository.metadata.defining import define_field, define_record_type
from repository.metadata.model import Field, Kind, RecordType
from repository.storage.blob import Blob
from tests.support.office import OPERATOR, Office
from tests.support.samples import mail, pdf, word


def send(api, *files, key=None, **fields):
    parts = [("file", each) for each in files or [("note.txt", b"A note")]]
    headers = {"Idempotency-Key": key} if key else {}
    return api.post("/captures", files=parts, data=fields, headers=headers)


def define_invoices(office):
    office.do(OPERATOR, define_field, Field("due", "Due", Kind.DATE))
    office.do(OPERATOR, define_record_type, RecordType("invoice", "Invoice", mandatory=("due",)))


def test_a_capture_sets_all_its_metadata(office, api_of):
    ana, erp = api_of("ana", "user", clearance="secret"), api_of("erp", "user", clearance="secret")
    office.do(OPERATOR, create_group, "Payables", ["erp"])
    define_invoices(office)
    folders = [office.folder(f"Finance/{title}") for title in "ABC"]
    response = send(
        erp,
        title="Invoice 17",
        author="Acme Ltd",
        dated="2026-03-02T10:15:00+01:00",
        record_type="Invoice",
        metadata=json.dumps({"due": "2026-04-01"}),
        access=json.dumps({"groups": ["Payables"], "marking": "restricted"}),
        folder_id=folders[:2],
        folder_path="finance/c",
    )
    assert response.status_code == 201, response.text
    item = erp.get(f"/items/{response.json()['id']}").json()
    assert item.items() <= response.json().items()
    assert (item["title"], item["author"]) == ("Invoice 17", "Acme Ltd")
    assert (item["dated"], item["marking"]) == ("2026-03-02T09:15:00Z", "restricted")
    assert (item["record_type"], item["metadata"]) == ("invoice", {"due": "2026-04-01"})
    assert [each["folder_id"] for each in item["folders"]] == folders
    assert (ana.get(f"/items/{item['id']}").status_code, office.faults()) == (404, [])


@pytest.mark.requirement("A.2.17", "A.2.48")
def test_what_is_fixed_misspelt_or_malformed_is_refused_and_leaves_nothing(office, api_of):
    erp, folder = api_of("erp", "user"), office.folder()
    define_invoices(office)
    message, large = ("m.eml", mail()), ("large.bin", random.Random(1).randbytes(600_000))
    for response, status, words in [
        (send(erp, markng="secret"), 422, "no field 'markng'"),
        (send(erp, created_by="eve"), 422, "no field 'created_by'"),
        (send(erp, title=["One", "Two"]), 422, "only once"),
        (send(erp, message, author="Eve"), 409, "fixed"),
        (send(erp, message, dated="2020-01-01"), 409, "fixed"),
        (send(erp, dated="31 February"), 422, "Date"),
        (send(erp, metadata="{"), 422, "metadata: Invalid JSON"),
        (send(erp, metadata="[]"), 422, "metadata"),
        (send(erp, metadata='{"colour": "red"}'), 422, "colour"),
        (send(erp, record_type="invoice", metadata='{"due": "soon"}'), 422, "Due"),
        (send(erp, large, record_type="invoice", folder_id=folder), 422, "Due"),
        (send(erp, access='{"grups": []}'), 422, "access.grups"),
        (send(erp, access='{"marking": "secret"}'), 403, "not cleared"),
        (send(erp, access='{"marking": "secret"}', marking="restricted"), 422, "once"),
        (send(erp, folder_path="Finance/Contract"), 404, "no folder"),
        (send(erp, message, large, choice="message-only"), 422, "whole"),
        (send(erp, *[("a.txt", b"a")] * 101), 422, "100 files"),
    ]:
        assert (response.status_code, words in response.json()["detail"]) == (status, True), words
    assert office.find() == []
    assert [each for each in office.content.directory.rglob("*") if each.is_file()] == []


@pytest.mark.requirement("A.2.23")
def test_a_duplicate_says_what_became_of_its_fields(office, api_of):
    erp, folder = api_of("erp", "user"), office.folder()
    send(erp)
    filed = send(erp, author="Acme", metadata='{"language": "eng"}', folder_id=folder).json()
    assert (filed["author"], filed["metadata"]) == ("Acme", {"language": "eng"})
    assert (filed["unapplied"], "filing_warnings" in filed) == ([], False)
    again = send(erp, author="Other", folder_id=folder).json()
    assert (again["author"], again["unapplied"]) == ("Acme", ["author"])
    assert [each["likeness"] for each in again["filing_warnings"]] == ["same-record"]


@pytest.mark.requirement("A.2.5")
def test_several_files_make_one_record_and_come_back_unchanged(office, api_of):
    mia = api_of("mia", "records-manager")
    files = [
        ("order.docx", word("A walrus")),
        ("cover.eml", mail(attachments={"scan.pdf": pdf("A narwhal")})),
        ("mimetype", b"application/vnd.oasis.opendocument.text"),
        ("счёт.bin", random.Random(1).randbytes(9_000_000)),
    ]
    item = send(mia, *files, folder_id=office.folder()).json()
    address = f"/items/{item['id']}"
    assert [each["name"] for each in item["components"]] == [name for name, _ in files]
    fetched = [mia.get(f"{address}/components/{each}").content for each in (1, 2, 4, 5)]
    assert fetched == [content for _, content in files]
    with zipfile.ZipFile(io.BytesIO(mia.get(f"{address}/original").content)) as package:
        assert [(name, package.read(name)) for name in package.namelist()] == files
    assert (item["media_type"], "package" in item["derived"]["reason"]) == ("application/zip", True)
    assert mia.post(f"{address}/reindex").json() == {"changed": False}
    assert (len(office.find("walrus narwhal")), office.faults()) == (1, [])
    assert (send(mia, *files).status_code, send(mia, *files[::-1]).status_code) == (200, 201)


def test_a_package_is_the_same_bytes_in_every_release():
    files = [Found(Blob(b"one"), "a.txt"), Found(Blob(b"two"), "é.txt")]
    with read_together(files, Limits()) as capture:
        digest = hashlib.sha256(capture.blobs[0].read()).hexdigest()
    assert digest == "f8b7905ec49bb54af6a762007640b7df24160b133fb3fa4765d9f715e9d0c46d"


def test_any_files_keep_their_bytes_under_distinct_names(office):
    names = st.sampled_from(["a.txt", "A.TXT", "a (2).txt", "", "..", "é", "file-1"])

    @settings(max_examples=30)
    @given(st.lists(st.tuples(st.binary(min_size=1), names), min_size=2, max_size=6))
    def run(files):
        with read_together([Found(Blob(data), name) for data, name in files], Limits()) as made:
            assert [blob.read() for blob in made.blobs[1:]] == [data for data, _ in files]
            assert len({each.name.casefold() for each in made.components}) == len(files)
            stored = Found(made.blobs[0], derived=made.derived)
            with read_stored(office.content, stored, Limits()) as again:
                assert again.components == made.components

    run()


def test_concurrent_retries_capture_once_and_any_other_request_is_refused(product, database_url):
    if database_url:
        product.env["CAPTURE_GATEWAY_DATABASE_URL"] = database_url
    with Office(product.data, database_url) as office:
        token = office.token(office.user("erp", "user", clearance="secret"))
        define_invoices(office)
        a, b, c = (office.folder(f"Finance/{title}") for title in "ABC")
        files = [("a.txt", b"One"), ("b.txt", b"Two")]
        fields = {"title": "Invoice", "author": "Acme", "dated": "2026-03-02", "folder_id": [a, b]}
        fields |= {"record_type": "invoice", "metadata": '{"due": "2026-04-01", "language": "eng"}'}
        start = Barrier(6)

        with product.serving() as service, service.api(token) as api:

            def at_once(key, variant):
                with service.api(token) as own:
                    start.wait()
                    return send(own, *files, key=key, **fields | variant)

            with ThreadPoolExecutor(6) as pool:
                retries = list(pool.map(at_once, ["same"] * 6, [{}] * 6))
                [record] = office.find()
                assert "item.sighted" not in office.actions(record)
                rivals = list(pool.map(at_once, ["rival"] * 6, [{"title": t} for t in "uvwxyz"]))
            assert sorted(each.status_code for each in retries) == [200] * 5 + [201]
            assert {each.json()["id"] for each in retries} == {record.stamp.id}
            assert sorted(each.status_code for each in rivals) == [200] + [409] * 5

            events = office.actions(record)
            variants = {
                "title": "Other",
                "author": "Other",
                "dated": "2026-03-03",
                "marking": "restricted",
                "record_type": "",
                "metadata": '{"due": "2026-04-02", "language": "eng"}',
                "access": '{"users": ["erp"]}',
                "folder_id": [a, c],
                "folder_path": "Finance/C",
            }
            schemas = service.api(token).get(f"{service.address}/openapi.json").json()["components"]
            settable = schemas["schemas"]["Body_capture"]["properties"]
            assert set(settable) == {*variants, "file", "choice"}
            refused = [
                send(api, *files, key="same", **fields | {n: v}) for n, v in variants.items()
            ]
            for other in (files[:1], files[::-1], [files[0], ("c.txt", b"Two")]):
                refused.append(send(api, *other, key="same", **fields))
            message = ("m.eml", mail(attachments={"a.txt": b"a"}))
            assert send(api, message, key="mail").status_code == 201
            refused.append(send(api, message, key="mail", choice=["whole", "attachments-only"]))
            assert all("another request" in each.json()["detail"] for each in refused)
            reordered = {"metadata": '{"language":"eng","due":"2026-04-01"}'}
            assert send(api, *files, key="same", **fields | reordered).status_code == 200
        assert (office.actions(record), len(office.find()), office.faults()) == (events, 2, [])
