import base64

import pytest

from tests.support import outlook
from tests.support.product import counts
from tests.support.programs import eventually, free_port, is_listening
from tests.support.samples import mail, pdf
from tests.support.smtp import client, part, report, send


@pytest.mark.requirement("A.2.45", "A.9.8")
def test_serve_takes_scans_and_journal_reports(product):
    port, offer = free_port(), mail("Offer")
    scan = mail("Scan", attachments={"scan.pdf": pdf("escrow")})
    later = "Sender: ana@example.test\r\nBcc: gus@example.test\r\n"
    url = f"smtp://scanner@127.0.0.1:{port}?allow=none"
    product.run("source", "add", "post", url, "--password-stdin", stdin=b"sesame")
    with product.serving():
        eventually(lambda: is_listening(port))
        with client(port) as smtp:
            smtp.starttls()
            smtp.login("scanner", "sesame")
            for content in (scan, report(part(offer)), report(part(offer), envelope=later)):
                assert send(smtp, content) == 250
        assert product.rows("sync")[-1] == counts()
    items = {item["title"]: item for item in product.rows("search", "")}
    assert sorted(items) == ["Offer", "Scan"]
    assert product.run("get", items["Offer"]["id"]).stdout == offer
    assert product.count("escrow") == product.count("gus@example.test") == 1
    people = {
        name: [each["address"].partition("@")[0] for each in items["Offer"]["message"][name]]
        for name in ("to", "cc", "bcc")
    }
    assert people == {"to": ["ben", "cho"], "cc": ["dee"], "bcc": ["eve", "fay", "gus"]}
    assert items["Scan"]["message"]["bcc"] == []
    product.run("verify")


def test_serve_takes_a_journalled_outlook_file(product):
    port, file = free_port(), outlook.msg(outlook.mail())
    enclosed = part(base64.encodebytes(file), "application/vnd.ms-outlook", "base64")
    product.run("source", "add", "journal", f"smtp://127.0.0.1:{port}")
    with product.serving():
        eventually(lambda: is_listening(port))
        with client(port) as smtp:
            assert send(smtp, report(enclosed)) == 250
    [item] = product.rows("search", "eve@example.test")
    assert product.run("get", item["id"]).stdout == file
    assert "eve@example.test" in [each["address"] for each in item["message"]["bcc"]]
