import io
import zipfile

import pytest

from tests.support.bags import export, receive
from tests.support.office import Office
from tests.support.samples import mail, pdf
from tests.support.signing import (
    BEN,
    ROOT,
    TEXT,
    hand_in,
    issue,
    openssl,
    signed_mail,
    signed_pdf,
    stamper,
    trust,
)


@pytest.mark.requirement("B.1.4")
def test_the_record_is_downloaded_with_its_signature_certificates_and_timestamp(api_of, tmp_path):
    adam = api_of("adam", "administrator")
    assert adam.post("/trust", files={"file": ROOT.pem}).json()[0]["name"] == "Example Root"
    attached = mail(attachments={"deed.pdf": signed_pdf(pdf("Deed"), timestamper=stamper())})
    raw = signed_mail("-nodetach", content=attached[attached.index(b"MIME-Version") :])
    item = adam.post("/captures", files={"file": ("offer.eml", raw)}).json()
    assert [(s["component"], s["outcome"]) for s in item["signatures"]] == [
        (0, "valid"),
        (1, "valid"),
    ]
    zipped = adam.get(f"/items/{item['id']}/signatures/evidence").content
    zipfile.ZipFile(io.BytesIO(zipped)).extractall(tmp_path)
    assert (tmp_path / "original-offer.eml").read_bytes() == raw
    check = tmp_path / "check-1"
    assert (check / "signature-1-certificates.pem").read_bytes().endswith(ROOT.pem)
    stamp = ("-inform", "PEM", "-in", check / "signature-2-timestamp-1.pem")
    assert b"TSTInfo" in openssl("cms", "-cmsout", "-print", *stamp)
    assert b"PRIVATE" not in zipped


@pytest.mark.parametrize("options", [(), ("-nodetach", "-stream")])
def test_openssl_accepts_the_signature_that_is_kept(api_of, tmp_path, options):
    adam = api_of("adam", "administrator")
    item = adam.post("/captures", files={"file": ("a.eml", signed_mail(*options))}).json()
    [check] = adam.get(f"/items/{item['id']}/signatures").json()
    (tmp_path / "root").write_bytes(ROOT.pem)
    (tmp_path / "text").write_bytes(TEXT)
    verify = ("cms", "-verify", "-inform", "PEM", "-content", "text", "-CAfile", "root")
    assert openssl(*verify, stdin=check["signatures"][0]["pem"].encode(), cwd=tmp_path) == TEXT


def test_the_api_sets_the_extent_checks_again_and_removes_an_authority(api_of):
    adam = api_of("adam", "administrator")
    item = adam.post("/captures", files={"file": ("a.eml", signed_mail())}).json()
    [root] = adam.post("/trust", files={"file": ROOT.der}).json()
    adam.put("/signature-policy", json={"extent": "outcome"})
    assert adam.get("/signature-policy").json() == {"extent": "outcome"}
    checks = adam.post(f"/items/{item['id']}/signatures").json()
    found = [(s["outcome"], s["signer"]) for check in checks for s in check["signatures"]]
    assert found == [("untrusted", "Ana Ruiz"), ("valid", None)]
    assert adam.delete(f"/trust/{root['fingerprint']}").status_code == 204
    assert adam.get("/trust").json() == []
    assert adam.get(f"/items/{item['id']}").json()["signatures"][0]["outcome"] == "valid"


def test_the_pages_show_the_outcome_and_a_signer_who_is_not_the_sender(office, signed_in):
    adam = signed_in("adam", "administrator", "records-manager")
    address = f"/items/{hand_in(office, signed_mail(by=[BEN])).stamp.id}"
    for page in (address, f"{address}/view"):
        text = adam.get(page).text
        assert "Signature: not trusted." in text
        assert "The signer is not the sender" in text
        assert "Signed by" not in text
    assert "private key" in adam.submit("/trust", {"file": ("a", ROOT.private())}, "/trust").text
    assert "Example Root" in adam.submit("/trust", {"file": ("a", ROOT.pem)}, "/trust").text
    text = adam.submit(f"{address}/signatures", form_on=address).text
    assert "Signature: valid." in text
    assert "Earlier check" in text


def test_a_verdict_that_came_in_a_bag_never_passes_for_ours(office, signed_in, api_of, tmp_path):
    with Office(tmp_path / "sender") as sender:
        trust(sender)
        raw = mail(attachments={"offer.eml": signed_mail()})
        item = hand_in(sender, raw, folder_id=sender.folder())
        receive(office, export(sender, "Finance")[0])
    address = f"/items/{item.stamp.id}"
    [found] = api_of("adam", "records-manager").get(address).json()["signatures"]
    assert (found["outcome"], found["imported"]) == ("valid", True)
    text = signed_in("mei", "records-manager").get(address).text
    assert "Signature: valid, says another system" in text
    assert not [each for each in ("Signed by", "callout good", 'good">Valid') if each in text]


def test_a_signers_name_stays_text(office, signed_in):
    trust(office)
    hostile = signed_mail(by=[issue("<b>Eve</b>", ROOT)])
    text = (
        signed_in("mei", "records-manager").get(f"/items/{hand_in(office, hostile).stamp.id}").text
    )
    assert "&lt;b&gt;Eve" in text
    assert "<b>Eve" not in text


def test_the_commands_inspect_trust_and_check_again(product):
    path = product.write("offer.eml", signed_mail())
    assert b"Signer: Ana Ruiz <ana@example.test>" in product.run("inspect", path).stdout
    assert product.rows("inspect", path)[0]["signatures"][0]["intact"] is True
    product.run("import", path)
    product.run("trust", "add", product.write("root.crt", ROOT.pem))
    assert product.rows("signature", "check") == [{"seen": 1, "changed": 1, "failed": 0}]
    [item] = product.rows("search", "signature:valid")
    shown = product.run("signature", "show", item["id"]).stdout.decode()
    assert shown.index("Signature: untrusted") < shown.index("Signature: valid")
