import io
import re
import zipfile

import pytest
from lxml import etree

from connectors.formats import Limits
from gateway.publishing.publisher import Publisher
from repository.describing.items import describe_item
from repository.errors import Conflict, Damaged, Forbidden, NotFound
from repository.fileplan.classes import class_at
from repository.publishing.choices import Choices
from repository.publishing.model import SCHEMA
from repository.work import Event
from tests.support.access import acting, group, id_of, protect
from tests.support.office import OPERATOR
from tests.support.samples import mail, multipart, pdf

ACTIVE = b"""Content-Type: text/html

<p onclick="alert(1)">Minutes <b>agreed</b></p><script>alert(2)</script>
<img src="http://outside.example.test/seen.png" onerror="alert(3)">"""
DRAWING = b"""Content-Type: image/svg+xml
Content-Disposition: attachment; filename="../plan.svg"

<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><script>alert(4)</script></svg>"""


def publisher(office, *things, actor=OPERATOR, confirmed=False, **choices):
    chosen = Choices([id_of(each) for each in things], **choices)
    return Publisher(office, actor, Limits(), chosen, confirmed)


def published(office, *things, **choices):
    files = publisher(office, *things, **choices).files()
    return {each.path: b"".join(each.chunks) for each in files}


def said(files):
    return b"".join(text for name, text in files.items() if name.endswith(("html", "xml"))).decode()


@pytest.mark.requirement("A.3.29", "A.3.30", "A.3.31")
def test_classes_and_folders_give_lists_and_chosen_records_give_content(office):
    agenda, minutes = office.folder("Board/Open/Agenda"), office.folder("Press/Minutes")
    office.capture(OPERATOR, mail("Unlisted"), folder_id=agenda)
    listed = office.capture(OPERATOR, mail("Listed", "Quiet words"), folder_id=minutes)
    letter = mail("Chosen", "Loud words", {"deed.pdf": pdf("Sealed deed")})
    chosen = office.capture(OPERATOR, letter, folder_id=minutes)
    files = published(office, office.do(OPERATOR, class_at, "Board"), minutes, chosen)

    for words in ("Open", "Agenda", "Listed", "Loud words", "Sealed deed", "ben@example.test"):
        for ending in ("html", "xml"):
            assert words in said({n: text for n, text in files.items() if n.endswith(ending)})
    assert not re.search("Unlisted|Quiet words|Press", said(files))
    schema = etree.XMLSchema(etree.fromstring(files[SCHEMA]))
    for name, text in files.items():
        if name.endswith(".xml"):
            schema.assertValid(etree.fromstring(text))
    reached, waiting = {SCHEMA}, ["index.html"]
    while waiting:
        if (name := waiting.pop()) not in reached:
            reached.add(name)
            waiting += map(
                bytes.decode, re.findall(rb'(?:href|src)="(?:\.\./)?([^"]*)', files[name])
            )
    assert reached == set(files)
    told = {
        e.object_id: e.details["form"] for e in office.events() if e.action.endswith("published")
    }
    assert [told[id_of(each)] for each in (chosen, listed, minutes, agenda)] == [
        *("content", "title", "list", "title")
    ]


def test_only_the_chosen_metadata_goes_out_and_never_a_blind_copy(office):
    values = {"description": ["Plain summary"], "keywords": ["tagword"], "mandate": ["Act 12"]}
    letter = mail(bcc="blind@example.test", attachments={"a.eml": mail(bcc="deep@example.test")})
    item = office.capture(office.user("clerk7"), letter, folder_id=office.folder(), metadata=values)
    usual = said(published(office, item))
    assert all(each in usual for each in ("Plain summary", "tagword", "Ana Ruiz"))
    assert not re.search("blind@|deep@|Act 12|clerk7|Finance", usual)
    bare = said(published(office, item, details=[], fields=["Mandate"]))
    assert "Act 12" in bare
    assert not re.search("Plain summary|tagword|Ana Ruiz|ben@", bare)
    with pytest.raises(NotFound, match="mandat"):
        publisher(office, item, fields=["mandat"])


def test_what_is_marked_or_limited_stays_out_until_it_is_asked_for_and_confirmed(office):
    group(office, "Insiders")
    folder = office.folder("Board/Papers")
    titles = ("Plain", "Marked", "Higher", "Grouped", "Withheld")
    made = {each: office.capture(OPERATOR, mail(each), folder_id=folder) for each in titles}
    protect(office, made["Marked"], marking="restricted")
    protect(office, made["Higher"], marking="secret")
    protect(office, made["Grouped"], groups=["Insiders"])
    office.do(OPERATOR, describe_item, id_of(made["Withheld"]), {"disclosable": ["no"]})
    protect(office, closed := office.folder("Board/Closed"), groups=["Insiders"])
    inner = office.capture(OPERATOR, mail("Inner"), folder_id=closed)
    board = office.do(OPERATOR, class_at, "Board")

    def found(**choices):
        text = said(published(office, board, contents=True, **choices))
        return [each for each in (*titles, "Inner") if each in text]

    assert found() == ["Plain"]
    assert len(publisher(office, board, contents=True).scope.left_out) == 5
    for choices, words in (
        ({"up_to": "restricted"}, "1 restricted"),
        ({"limited": True}, "4 with"),
    ):
        with pytest.raises(Conflict, match=words):
            found(**choices)
    assert found(up_to="restricted", confirmed=True) == ["Plain", "Marked"]
    assert found(limited=True, confirmed=True) == ["Plain", "Grouped", "Withheld", "Inner"]
    for item, words in ((made["Marked"], "marked restricted"), (inner, "kept to some people")):
        with pytest.raises(Conflict, match=words):
            publisher(office, item, confirmed=True)
    files = published(office, folder, up_to="secret", confirmed=True)
    assert b'banner">secret<' in files["index.html"]


def test_a_publisher_needs_the_right_and_learns_nothing_of_what_is_hidden(office):
    folder = office.folder()
    protect(office, office.capture(OPERATOR, mail("Nightjar"), folder_id=folder), marking="secret")
    with pytest.raises(Forbidden):
        publisher(office, folder, actor=office.user("olga", "records-officer"))
    office.user("rita", "records-manager")
    assert publisher(office, folder, actor=acting(office, "rita")).scope.left_out == set()
    with pytest.raises(Forbidden, match="not cleared"):
        publisher(office, folder, actor=acting(office, "rita"), up_to="secret", confirmed=True)
    with pytest.raises(Conflict, match="not a record yet"):
        publisher(office, office.capture(OPERATOR, mail("Draft")))


def test_a_raised_marking_or_damage_stops_a_publication_and_leaves_nothing(office, tmp_path):
    folder = office.folder()
    first, second = (office.capture(OPERATOR, mail(each), folder_id=folder) for each in "AB")
    begun = publisher(office, folder, contents=True)
    protect(office, second, marking="secret")
    with pytest.raises(Conflict, match="while it was being published"):
        begun.save(tmp_path / "site")
    office.sql(f"UPDATE contents SET sealed = key WHERE sha256 = '{first.sha256}'")
    with pytest.raises(Damaged, match="'A' cannot be published"):
        publisher(office, first).save(tmp_path / "site")
    assert not (tmp_path / "site").exists()


def test_from_a_disk_it_shows_mail_and_runs_and_fetches_nothing(product, page):
    subject = b"From: ana@example.test\r\nSubject: <script>alert(5)</script>\r\n"
    letter = multipart(ACTIVE, DRAWING, headers=subject)
    product.run("import", product.write("a.eml", letter), "--folder", "Board/Minutes")
    (held,) = product.rows("publish", "Board", "site", "--contents", "--originals")
    assert (held["classes"], held["folders"], held["records"]) == (1, 1, 1)
    site = product.home / "site"
    page.goto((site / "index.html").as_uri())
    for name in ("Board", "Minutes", "<script>alert(5)</script>"):
        page.get_by_role("link", name=name).click()
    assert page.frame_locator("iframe").first.get_by_text("agreed").inner_text() == "agreed"
    assert page.evaluate("getComputedStyle(document.body).maxWidth") != "none"
    for path in site.rglob("*.html"):
        page.goto(path.as_uri())
        assert page.locator("script, [onclick], [onerror]").count() == 0
    kinds = {each.suffix for each in site.rglob("*.*")}
    assert kinds == {".html", ".xml", ".xsd", ".css", ".zip"}
    with zipfile.ZipFile(next(site.rglob("original.zip"))) as archive:
        assert [archive.read(name) for name in archive.namelist()] == [letter]


def test_the_page_publishes_just_what_was_checked_and_confirmed(office, signed_in):
    rita = signed_in("rita", "records-manager", clearance="secret")
    item = office.capture(OPERATOR, mail(), folder_id=office.folder("Board/Papers", "restricted"))
    asked = {"id": id_of(item), "title": "R&D #1", "up_to": "restricted"}
    assert "is marked restricted" in rita.get("/publish", params={"id": id_of(item)}).text
    assert 'value="Bored" aria-invalid' in rita.submit("/publish", add="Bored").text
    page = rita.submit("/publish", **asked | {"id": [], "add": item.stamp.number}).text
    asked["checked"] = re.search(r'name="checked" value="(\w+)', page)[1]
    assert rita.submit("/publish", **asked).status_code == 409
    asked["confirmed"] = "yes"
    assert "not what was checked" in rita.submit("/publish", **asked, originals="yes").text
    assert Event.ITEM_PUBLISHED not in office.actions(item)
    with zipfile.ZipFile(io.BytesIO(rita.submit("/publish", **asked).content)) as archive:
        text = said({name: archive.read(name) for name in archive.namelist()})
    assert ("R&amp;D #1" in text, "Please find" in text, "Ana Ruiz" in text) == (True, True, False)
    assert office.events()[-1].actor == "rita"


def test_the_api_previews_and_then_publishes(office, api_of):
    api, body = api_of("rita", "records-manager"), {"folder_ids": [folder := office.folder()]}
    office.capture(OPERATOR, mail(), folder_id=folder)
    held = api.post("/publications/preview", json=body).json()
    assert (held["titles"], held["markings"]) == (1, {"unclassified": 2})
    assert not any(action.endswith("published") for action in office.actions())
    with zipfile.ZipFile(io.BytesIO(api.post("/publications", json=body).content)) as archive:
        assert any(name.endswith(f"/folders/{folder}.xml") for name in archive.namelist())
