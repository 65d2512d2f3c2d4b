"""Encryption and watermarks through the API, the pages and the command."""

import io
import zipfile

import pypdfium2
import pytest

from repository.encryption.holders import encryption_of
from tests.support.bags import export, receive
from tests.support.encrypting import encrypted, holder, openssl, send, supply
from tests.support.office import OPERATOR, Office
from tests.support.programs import need_program
from tests.support.samples import mail, pdf
from tests.support.watermarks import word_with


def capture(api, content, name="a.eml", **data):
    reply = api.post("/captures", files={"file": (name, content)}, data=data)
    assert reply.status_code == 201, reply.text
    return reply.json()


def found(api, query):
    return api.get("/search", params={"q": query}).json()["total"]


@pytest.mark.requirement("B.1.15")
def test_the_fact_algorithm_and_strength_are_kept_shown_and_found(api_of):
    api = api_of("ana")
    item = capture(api, encrypted("-aes-128-gcm", "-keyopt", "rsa_padding_mode:oaep"))
    capture(api, mail())
    assert item["encrypted"]
    assert item["properties"] == {
        "Encryption": "S/MIME",
        "Encryption algorithm": "AES-GCM",
        "Encryption strength": "128 bits",
        "Key exchange": "RSA-OAEP, 2048 bits",
    }
    cipher = api.get(f"/items/{item['id']}/encryption").json()["cipher"]
    assert (cipher["algorithm"], cipher["key_bits"]) == ("AES-GCM", 128)
    for query, total in {
        "is:encrypted property.encryption:s/mime property.key-exchange:oaep": 1,
        "property.encryption-algorithm:gcm property.encryption-strength:128": 1,
        "property.encryption-strength:256": 0,
    }.items():
        assert found(api, query) == total, query


@pytest.mark.requirement("B.1.12")
def test_a_program_files_an_encrypted_record_that_only_listed_key_holders_get(office, api_of):
    ana, ben, cy = api_of("ana"), api_of("ben", email="ben@example.test"), api_of("cy")
    api_of("ada", "administrator").patch("/access-policy", json={"limit_encrypted": True})
    content = encrypted()
    item = capture(ana, content, folder_id=office.folder())
    address = f"/items/{item['id']}"
    assert item["state"] == "record"
    assert [api.get(f"{address}/original").content for api in (ana, ben)] == [content] * 2
    for ending in ("", "/original", "/view", "/encryption", "/components/1"):
        assert cy.get(address + ending).status_code == 404
    shelf = {"method": "PROPFIND", "headers": {"Depth": "1"}}
    for api, name, listed in ((ben, "ben", True), (cy, "cy", False)):
        token = api.headers["Authorization"].split()[1]
        reply = api.request(
            url="http://gateway/dav/records/Finance/Contracts/", auth=(name, token), **shelf
        )
        assert (reply.status_code, "Ceiling" in reply.text) == (207, listed)
    amended = ana.put(f"{address}/key-holders", json={"users": ["ana", "cy"]}).json()
    assert amended["key_holders"] == {"users": ["ana", "cy"], "groups": []}
    assert (found(ben, ""), found(cy, "")) == (0, 1)


def test_a_key_is_supplied_used_and_never_given_back(api_of):
    ida, ana, cy = api_of("ida", "administrator"), api_of("ana"), api_of("cy")
    earlier = capture(ana, encrypted())["id"]
    assert ida.post(f"/items/{earlier}/decryption").status_code == 404
    packed = openssl("pkcs12", "-export", "-in", holder("registry").pem, "-passout", "pass:x")
    upload = {"files": {"file": ("a.p12", packed)}, "data": {"password": "x", "holder": "cy"}}
    assert ana.post("/decryption-keys", **upload).status_code == 403
    key = ida.post("/decryption-keys", **upload).json()
    assert (key["name"], key["algorithm"]) == ("registry", "RSA, 2048 bits")
    assert ida.get("/decryption-keys").json() == [key]
    assert max(len(str(value)) for value in key.values()) == 64
    item = capture(ida, encrypted(subject="Later"))
    assert [each["role"] for each in item["components"]] == ["attachment", "decrypted"]
    holders = ida.get(f"/items/{item['id']}/encryption").json()["key_holders"]
    assert holders["users"] == ["cy", "ida"]
    assert "guilders" in ida.get(f"/items/{item['id']}/view").text
    assert (found(ana, "guilders"), found(cy, "guilders")) == (0, 0)


def test_the_pages_add_a_key_decrypt_and_amend_holders(office, signed_in):
    mia, ana = signed_in("mia", "records-manager"), office.user("ana")
    item = send(office, ana, encrypted(), folder_id=office.folder()).stamp.id
    wrong = mia.submit("/keys", {"file": ("a.pem", b"Words")}, form_on="/keys", name="Ours")
    assert (wrong.status_code, "neither PEM nor" in wrong.text) == (422, True)
    mia.submit("/keys", {"file": ("a.pem", holder("registry").pem)}, form_on="/keys")
    assert "keys have been tried" in mia.submit("/keys/decrypt", form_on="/keys").text
    assert (mia.get(f"/items/{item}").status_code, "Ceiling" in mia.get("/key-holders").text) == (
        404,
        True,
    )
    page = mia.submit(f"/key-holders/{item}", form_on="/keys", users="ana\r\nmia").text
    for said in ("AES-CBC", "256 bits", "ana, mia", "guilders", "Demurrage"):
        assert said in page
    assert "cannot be shown" not in page


def test_the_command_adds_a_key_that_decrypts_what_is_stored_and_what_is_imported(product):
    with Office(product.data) as office:
        send(office, office.user("ana"), encrypted(subject="Stored"))
        own = holder("registry")
        product.run("key", "add", *map(product.write, ("key.pem", "certificate.pem"), own))
        assert product.rows("decrypt")[0]["decrypted"] == 1
        product.run("import", product.write("a.eml", encrypted(subject="Imported")))
        assert office.titles("guilders") == ["Imported", "Stored"]


def test_a_bag_carries_holders_and_what_was_decrypted_but_no_key(office, tmp_path):
    supply(office)
    ana = office.user("ana")
    item = send(office, ana, encrypted(), folder_id=office.folder())
    bag, _ = export(office, "Finance/Contracts")
    with Office(tmp_path / "archive") as archive:
        there, cy = archive.user("ana"), archive.user("cy")
        receive(archive, bag)
        [came] = archive.find("guilders", there)
        assert (came.properties, came.components) == (item.properties, item.components)
        assert archive.do(OPERATOR, encryption_of, came).users == ("ana",)
        assert (archive.titles("", cy), archive.faults()) == ([], [])
        assert archive.sql("SELECT name FROM decryption_keys") == []


@pytest.mark.requirement("B.1.10")
def test_a_record_keeps_the_watermark_that_it_states_or_that_a_user_records(
    office, api_of, tmp_path
):
    api, folder = api_of("olga", "records-officer"), office.folder()
    content = word_with("PowerPlusWaterMarkObject1", "DRAFT")
    stated = capture(api, content, "a.docx", folder_id=folder)
    assert stated["properties"]["Watermark"] == "DRAFT"
    assert api.get(f"/items/{stated['id']}/original").content == content
    scan = capture(api, pdf("Deed"), "b.pdf", folder_id=folder)["id"]
    api.patch(f"/items/{scan}/metadata", json={"metadata": {"watermark-note": ["Notary's crest"]}})
    with Office(tmp_path / "archive") as archive:
        receive(archive, export(office, "Finance/Contracts")[0])
        for store in (office, archive):
            assert store.titles("property.watermark:draft") == [stated["title"]]
            assert store.titles("watermark-note:crest") == ["b.pdf"]


@pytest.mark.requirement("B.1.11")
def test_an_export_puts_watermarked_pdfs_beside_the_untouched_originals(office, api_of, tmp_path):
    need_program("soffice", "libreoffice-writer")
    api, folder = api_of("olga", "records-officer"), office.folder()
    attached = {"deed.pdf": pdf("Deed of sale"), "data.bin": bytes(range(256))}
    content = mail("Offer", "Цена is agreed.", attached)
    capture(api, content, folder_id=folder)
    asked = {"folder_ids": [folder], "watermark": "Копия"}
    assert "Western European" in api.post("/bags/exports", json=asked).json()["detail"]
    reply = api.post("/bags/exports", json=asked | {"watermark": "Released copy"})
    with zipfile.ZipFile(io.BytesIO(reply.content)) as bag:
        files = {name.rpartition("/")[2]: bag.read(name) for name in bag.namelist()}
    assert (files["original-a.eml"], files["component-1-deed.pdf"]) == (
        content,
        attached["deed.pdf"],
    )
    for name, words in (("1-a", "Цена is agreed."), ("2-deed", "Deed of sale")):
        text = pypdfium2.PdfDocument(files[f"watermarked-{name}.pdf"])[0].get_textpage()
        assert words in text.get_text_range()
        assert "Released copy" in text.get_text_range()
    assert b"data.bin: no PDF can be made of this format." in files["report.txt"]
    (tmp_path / "bag.zip").write_bytes(reply.content)
    with Office(tmp_path / "archive") as archive:
        receive(archive, tmp_path / "bag.zip")
        assert (archive.original(archive.find()[0]), archive.faults()) == (content, [])
