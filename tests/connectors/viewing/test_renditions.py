import io
import random
import subprocess
import sys

import pytest
from PIL import Image

from connectors.formats import Limits, media_types
from connectors.formats.outlook.mapi import Tag, property_set
from connectors.formats.showing import jail, libreoffice
from connectors.viewing.renditions import make_renditions
from connectors.viewing.viewer import Viewer
from repository.erasure.deleting import delete_item
from repository.erasure.scrubbing import erasing
from repository.errors import NotFound
from repository.renditions.files import files_in
from repository.renditions.keeping import download_rendition, keep_rendition, lacking_renditions
from repository.storage.blob import Blob
from tests.support import outlook
from tests.support.documents import flat_opendocument
from tests.support.office import OPERATOR
from tests.support.programs import need_program
from tests.support.samples import mail, pdf, read, word
from tests.support.viewing import outside, picture


@pytest.fixture
def soffice():
    need_program("soffice", "libreoffice-writer")


def shown(office, item, position=0):
    return Viewer(office, OPERATOR, Limits(), item.stamp.id).show(position).main


def give_rendition(office, item, content):
    with office.write(OPERATOR) as work:
        sealed = office.content.seal(Blob(content))
        return keep_rendition(work, item.stamp.id, files_in(work, item)[0], "Test 1", sealed)


@pytest.mark.requirement("A.2.12", "A.3.22")
def test_an_attached_document_gets_one_sealed_rendition_that_belongs_to_its_record(
    sqlite_office, soffice
):
    office, offer = sqlite_office, word("Nine quinces")
    letter = mail(attachments={"offer.docx": offer, "again.docx": offer})
    item = office.capture(OPERATOR, letter, folder_id=office.folder())
    before = shown(office, item, 1)
    assert (before.awaits_rendition, before.text) == (True, "Nine quinces")

    ((_, made),) = make_renditions(office, OPERATOR, Limits(), item.stamp.id)
    assert make_renditions(office, OPERATOR, Limits(), item.stamp.id, retry=True) == []
    assert [page.text for page in shown(office, item, 2).pages] == ["Nine quinces"]
    download = office.do(OPERATOR, download_rendition, item.stamp.id, 1)
    content = b"".join(download.chunks)
    assert (download.name, Blob(content).sha256) == ("offer.pdf", made.sha256)
    assert office.original(item) == letter
    assert office.actions(item).count("item.rendered") == 1
    stored = [path.read_bytes() for path in office.data.rglob("*") if path.is_file()]
    assert not [each for each in stored if content[200:260] in each]


def test_a_document_gets_nothing_that_it_links_to(soffice, tmp_path):
    (secret := tmp_path / "private.txt").write_text("Nightjar")
    with outside() as (there, connections):
        link = 'xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href'
        drawing = 'xmlns:draw="urn:oasis:names:tc:opendocument:xmlns:drawing:1.0"'
        sections = "".join(
            f'<text:section text:name="s{number}"><text:section-source {link}="{address}"/>'
            "<text:p>As saved</text:p></text:section>"
            for number, address in enumerate((secret.as_uri(), f"{there}/a.txt"))
        )
        image = f'<draw:frame {drawing}><draw:image {link}="{there}/a.png"/></draw:frame>'
        document = flat_opendocument("text", f"{sections}<text:p>{image}</text:p>")
        made = libreoffice.to_pdf(document, media_types.ODT, 120)
    assert read(made, "a.pdf").text.body.split() == ["As", "saved"] * 2
    assert connections == []


def test_the_jail_lets_a_program_reach_only_its_own_directory(tmp_path):
    (own := tmp_path / "own").mkdir()
    (tmp_path / "private").write_text("Nightjar")
    with outside() as (there, connections):
        script = (
            "echo mine > mine; cat mine ../private; echo x > ../new; "
            f"echo x > /dev/tcp/127.0.0.1/{there.rpartition(':')[2]}"
        )
        command = [sys.executable, jail.__file__, own, "5", "/bin/bash", "-c", script]
        ran = subprocess.run(command, cwd=own, env={"PATH": "/usr/bin:/bin"}, capture_output=True)
    assert (ran.stdout, connections) == (b"mine\n", [])
    assert b"socket: Permission denied" in ran.stderr
    assert not (tmp_path / "new").exists()


def test_a_conversion_that_takes_too_long_is_not_tried_at_every_viewing(sqlite_office, soffice):
    office, hasty = sqlite_office, Limits(extraction_seconds=0.05)
    item = office.capture(OPERATOR, word("Slow words"), "a.docx")
    ((_, failed),) = make_renditions(office, OPERATOR, hasty, item.stamp.id)
    assert failed.failure == "LibreOffice took longer than 0.05 seconds"
    after = shown(office, item)
    assert (after.awaits_rendition, after.text) == (False, "Slow words")
    assert failed.failure in after.note
    assert make_renditions(office, OPERATOR, hasty, item.stamp.id) == []
    assert len(make_renditions(office, OPERATOR, hasty, item.stamp.id, retry=True)) == 1
    assert office.faults() == []


def test_without_libreoffice_a_document_is_shown_as_text(sqlite_office, monkeypatch, tmp_path):
    item = sqlite_office.capture(OPERATOR, word("Just words"), "a.docx")
    monkeypatch.setenv("PATH", str(tmp_path))
    plain = shown(sqlite_office, item)
    assert (plain.text, plain.awaits_rendition) == ("Just words", False)
    assert "LibreOffice is not installed" in plain.note


def test_a_rendition_is_never_replaced_and_is_seen_only_with_its_item(office):
    ana, ben = office.user("ana"), office.user("ben")
    item = office.capture(ana, word("Mine"), "a.docx")
    first = give_rendition(office, item, pdf("First"))
    assert give_rendition(office, item, pdf("Second")) == first
    assert office.do(ana, download_rendition, item.stamp.id).sha256 == first.sha256
    with pytest.raises(NotFound):
        office.do(ben, download_rendition, item.stamp.id)


@pytest.mark.parametrize(
    ("statement", "fault"),
    [
        ("UPDATE renditions SET sha256 = source_sha256", "its renditions differ"),
        ("DELETE FROM renditions", "its renditions differ"),
        (
            "UPDATE contents SET sealed = key WHERE sha256 IN (SELECT sha256 FROM renditions)",
            "a rendition is damaged",
        ),
    ],
)
def test_verify_finds_a_rendition_that_was_swapped_removed_or_damaged(office, statement, fault):
    item = office.capture(OPERATOR, word("Terms"), "a.docx", folder_id=office.folder())
    give_rendition(office, item, pdf("Terms"))
    assert office.faults() == []
    with office.tampering() as db:
        db.exec_driver_sql(statement)
    (found,) = office.faults()
    assert (item.stamp.id in found, fault in found) == (True, True)


@pytest.mark.requirement("A.4.74")
def test_a_rendition_is_erased_with_the_last_item_that_has_it(office):
    folder, large = office.folder(), pdf("Terms") + random.Random(1).randbytes(600_000)
    first, second = (office.capture(OPERATOR, word(n), "a.docx", folder_id=folder) for n in "12")
    sha256, _ = (give_rendition(office, each, large).sha256 for each in (first, second))
    for item, is_kept in ((first, True), (second, False)):
        with erasing(office, OPERATOR) as work:
            delete_item(work, item.stamp.id, "Filed in error")
        assert office.content.path_of(sha256).exists() is is_kept
        assert len(office.sql(f"SELECT key FROM contents WHERE sha256 = '{sha256}'")) == is_kept
        assert office.faults() == []
    assert office.sql("SELECT * FROM renditions") == []


def test_an_item_lacks_a_rendition_until_one_has_been_tried(office):
    tried, untried = (office.capture(OPERATOR, word(each), "a.docx") for each in "12")
    letter = office.capture(OPERATOR, mail(attachments={"a.docx": word("3")}))
    give_rendition(office, tried, pdf("1"))
    lacking = office.do(OPERATOR, lacking_renditions, [media_types.DOCX], 10)
    assert lacking == {untried.stamp.id, letter.stamp.id}


_RICH = rb"""{\rtf1\ansi{\fonttbl{\f0 Arial;}}{\colortbl;\red255\green0\blue0;}
\pard\cf1\b\fs72 Overdue\par}"""


@pytest.mark.requirement("A.3.21")
def test_a_rich_text_message_and_its_files_are_shown_together_as_they_were_laid_out(
    sqlite_office, soffice
):
    files = {"bill.pdf": pdf("Ten crates"), "quay.png": picture(), "a.htm": b"<html><u>Map</u>"}
    letter = outlook.mail(
        {outlook.BODY: None, Tag.RTF: outlook.compressed_rtf(_RICH)},
        attachments=[outlook.attachment(*each) for each in files.items()],
    )
    item = sqlite_office.capture(OPERATOR, outlook.msg(letter), "a.msg")
    viewer = Viewer(sqlite_office, OPERATOR, Limits(), item.stamp.id)
    [awaited] = viewer.awaiting()
    viewer.prepare(awaited)

    showing = viewer.show()
    assert showing.main.file.message.subject == "Signed offer"
    assert [page.text for page in showing.main.pages] == ["Overdue"]
    colours = Image.open(io.BytesIO(viewer.picture(0, 1).content)).getcolors(1 << 16)
    assert sorted(colours)[-2][1] == (255, 0, 0)
    bill, quay, page = showing.shown.values()
    assert (bill.pages[0].text, quay.page_count) == ("Ten crates", 1)
    assert "<u>Map</u>" in page.html.fragment


def test_a_rich_text_meeting_keeps_its_fields_above_its_body(sqlite_office, soffice):
    place = {outlook.CLASS: "IPM.Appointment", (property_set(0x62002), 0x8208): "Salle {B} à côté"}
    meeting = outlook.tnef(outlook.mail({Tag.RTF: outlook.compressed_rtf(_RICH), **place}))
    item = sqlite_office.capture(OPERATOR, meeting, "winmail.dat")
    make_renditions(sqlite_office, OPERATOR, Limits(), item.stamp.id)
    text = shown(sqlite_office, item).pages[0].text
    assert text.index("Salle {B} à côté") < text.index("Overdue")


@pytest.mark.parametrize(
    ("rtf", "html"),
    [
        (rb"{\rtf1\ansi\fromhtml1{\*\htmltag <u>}Agreed{\*\htmltag </u>}}", "<u>Agreed</u>"),
        (rb"{\rtf1\ansi\fromtext Agreed}", None),
    ],
)
def test_rich_text_that_only_wraps_html_or_text_needs_no_rendition(sqlite_office, rtf, html):
    letter = outlook.mail({outlook.BODY: None, Tag.RTF: outlook.compressed_rtf(rtf)})
    main = shown(sqlite_office, sqlite_office.capture(OPERATOR, outlook.msg(letter), "a.msg"))
    assert (main.awaits_rendition, main.note, main.text) == (False, None, "Agreed")
    assert html in main.html.fragment if html else main.html is None
