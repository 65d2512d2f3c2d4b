"""Giving schedules, reviewing and exporting, as each role does them."""

import io
import re
import zipfile

import pytest

from repository.describing.plan import describe_class, describe_folders
from repository.fileplan.classes import class_at, create_class
from tests.support import outlook
from tests.support.access import id_of, protect
from tests.support.disposal import due_folder
from tests.support.labels import words_on
from tests.support.metadata import define_type
from tests.support.office import OPERATOR
from tests.support.programs import need_program
from tests.support.retention import define, give
from tests.support.samples import excel, mail, pdf, word


def bag_of(api, folder):
    reply = api.post("/bags/exports", json={"folder_ids": [folder]})
    with zipfile.ZipFile(io.BytesIO(reply.content)) as bag:
        return {name: bag.read(name) for name in bag.namelist()}


@pytest.mark.requirement("A.4.14", "A.4.17", "A.4.18", "A.4.21", "A.4.28")
def test_those_allowed_give_and_change_the_schedule_of_a_class_a_folder_and_a_type(office, api_of):
    ana, mia, folder = api_of("ana"), api_of("mia", "records-manager"), office.folder("A/B")
    top, kind = id_of(office.do(OPERATOR, class_at, "A")), define_type(office, "Warning").key
    for code in ("OLD", "NEW"):
        define(office, code, "last-review", review=12)
    for subject in (f"folder/{folder}", f"class/{top}", f"record-type/{kind}"):
        address = f"/retention/{subject}"
        assert mia.put(address, json={"schedule": "UNDEFINED"}).status_code == 404
        for code in ("OLD", "NEW"):
            assert ana.put(address, json={"schedule": code}).status_code == 403
            assert mia.put(address, json={"schedule": code, "reason": f"To {code}"}).is_success
        history = mia.get(address).json()["history"]
        assert [(e["schedule"], e["reason"]) for e in history] == [
            ("OLD", "To OLD"),
            ("NEW", "To NEW"),
        ]


@pytest.mark.requirement("A.4.24")
def test_a_move_offers_the_new_schedule_and_then_shows_the_exceptions(office, signed_in):
    mia, follows, own = signed_in("mia", "records-manager"), *map(office.folder, ("A/1", "A/2"))
    to = id_of(office.do(OPERATOR, create_class, "B"))
    for name in "AB":
        give(office, name, define(office, name, destroy=1), "class")
    give(office, own, define(office, "OWN", destroy=2))
    assert 'name="inherit"' in mia.get(f"/plan-move?folder={follows}").text
    moved = mia.submit("/plan-move", folder=[follows, own], to="B", inherit="on")
    assert f"/retention/class/{to}#exceptions" in moved.text
    assert "schedule B (Rule B)" in mia.get(f"/folders/{follows}").text
    changed = mia.submit(f"/retention/class/{to}", schedule="A")
    assert re.findall(r'href="/retention/folder/(.*?)"', changed.text) == [own]
    assert "schedule A (Rule A)" in mia.get(f"/folders/{follows}").text


@pytest.mark.requirement("A.4.45", "A.4.46")
def test_a_reviewer_gets_the_metadata_and_the_contents_that_they_may_see(office, signed_in):
    folder = due_folder(office, "Legal/Look", define(office, "LOOK", review=0), "Minutes", "Plot")
    top = id_of(office.do(OPERATOR, class_at, "Legal"))
    office.do(OPERATOR, describe_folders, [folder], {"description": "Of the board"})
    office.do(OPERATOR, describe_class, top, {"description": "Of the lawyers"})
    protect(office, office.find("Plot")[0], marking="secret")
    rita = signed_in("rita", "reviewer")
    assert f'href="/retention/folder/{folder}"' in rita.get("/retention/due").text
    assert f'href="/folders/{folder}"' in rita.get(f"/retention/folder/{folder}").text
    page = rita.get(f"/folders/{folder}").text
    assert all(each in page for each in ("Of the board", "Opened", "Closed", "Marking", folder))
    assert "Plot" not in page
    record = rita.get(re.search(r'class="title" href="(/items/[^"?]+)', page)[1]).text
    assert "Please find it attached." in record
    assert f'href="/plan/{top}"' in rita.get(f"/retention/class/{top}").text
    assert all(each in rita.get(f"/plan/{top}").text for each in ("Of the lawyers", "Look"))


@pytest.mark.requirement("A.4.58")
def test_records_of_any_format_go_out_whole_with_no_other_program(office, api_of, monkeypatch):
    monkeypatch.setenv("PATH", "")
    folder = office.folder()
    files = {
        "a.eml": mail(),
        "a.msg": outlook.msg(outlook.mail()),
        "a.docx": word("Terms"),
        "a.xlsx": excel(["Total", 7]),
        "a.pdf": pdf("Terms"),
        "a.unknown": bytes(range(256)),
        "broken.docx": word("Terms")[:500],
    }
    for name, content in files.items():
        office.capture(OPERATOR, content, name, folder_id=folder)
    bag = bag_of(api_of("mia", "records-manager"), folder)
    assert {n.partition("/original-")[2]: c for n, c in bag.items() if "/original-" in n} == files


@pytest.mark.requirement("A.4.57")
def test_an_office_file_goes_out_as_it_came_and_as_a_pdf(office, api_of):
    need_program("soffice", "libreoffice-writer")
    folder, mia, content = office.folder(), api_of("mia", "records-manager"), word("Ten pounds")
    record = office.capture(OPERATOR, content, "a.docx", folder_id=folder)
    assert mia.post(f"/items/{id_of(record)}/renditions").is_success
    bag = {name.rpartition("/")[2]: content for name, content in bag_of(mia, folder).items()}
    assert bag["original-a.docx"] == content
    assert words_on(bag["rendition-of-original-a.docx.pdf"]) == "Ten pounds"
