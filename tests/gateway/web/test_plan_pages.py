import html
import re

import pytest

from repository.fileplan.adding import add_folders
from repository.fileplan.classes import class_at, create_class
from repository.fileplan.draft import Draft
from repository.fileplan.folders import folder_at, get_folder
from tests.support.office import OPERATOR


@pytest.fixture
def mia(signed_in):
    return signed_in("mia", "records-manager", "administrator")


def test_a_sheet_is_previewed_and_then_imported(office, mia):
    bad = mia.submit("/plan-sheets", files={"file": ("p.csv", b"Path,Marking\nA/B,hush")})
    assert "Row 2: There is no marking" in bad.text
    preview = mia.submit("/plan-sheets", files={"file": ("p.csv", b"Path\nFinance/Audit")}).text
    assert ("Finance/Audit" in preview, "The file plan is empty" in mia.get("/plan").text) == (
        True,
        True,
    )
    pieces = re.findall(r'name="piece" value="(.*?)"', preview)
    assert "Folders added: 1" in mia.submit("/plan-sheets", piece=pieces).text
    assert "Finance/Audit" in mia.get("/plan-export?format=csv").text


def test_selected_folders_are_moved_and_show_where_they_were(office, mia):
    chosen = [office.folder("A/One"), office.folder("A/Two")]
    office.do(OPERATOR, create_class, "B")
    assert "Move 2 folders" in mia.submit("/plan-move", folder=chosen).text
    refused = mia.submit("/plan-move", folder=chosen, to="C", reason="Merger").text
    assert ("There is no class C" in refused, 'value="Merger"' in refused) == (True, True)
    assert (
        "The move is done" in mia.submit("/plan-move", folder=chosen, to="B", reason="Merger").text
    )
    page = mia.get(f"/folders/{chosen[0]}").text
    assert ("A/One" in page, "Merger" in page) == (True, True)


def test_a_class_with_a_pattern_asks_for_each_element_and_numbers_its_folders(office, mia):
    staff = office.do(OPERATOR, create_class, "Staff").stamp.id
    mia.submit("/schemes", scheme="Main", name="Main", style="both", folder_pattern="P{NN}")
    mia.submit(f"/plan-edit/class/{staff}", form="pattern", pattern="{Surname} ({Born:date})")
    assert ">Surname</label>" in mia.get(f"/plan/{staff}").text
    mia.submit(f"/plan/{staff}", kind="folder", element0="Ruiz", element1="1980-02-29")
    assert office.do(OPERATOR, folder_at, "Staff/Ruiz (1980-02-29)").reference == "01.P01"


def test_a_folder_is_edited_linked_and_divided_into_parts(office, mia):
    folder_id, _ = office.folder("A/One"), office.folder("A/Two")
    edit, page = f"/plan-edit/folder/{folder_id}", f"/folders/{folder_id}"
    clash = mia.submit(edit, form="names", title="Two", code="", opened="2020-01-01")
    assert (clash.status_code, 'value="2020-01-01"' in clash.text) == (409, True)
    mia.submit(edit, form="names", title="First", code="", opened="2020-01-01")
    shown = mia.submit(edit, form="cut-off", day="31", month="3", open_next="on").text
    assert "A part closes each 31 March." in shown
    assert "Linked to A/Two" in mia.submit(f"{page}/links", other="two").text
    mia.submit(f"{page}/new-part")
    assert "Reopened" in mia.submit(f"{page}/part-state/1/open").text
    assert office.do(OPERATOR, get_folder, folder_id).opened_at.year == 2020


def test_an_empty_class_is_made_inactive_and_deleted(office, mia):
    office.do(OPERATOR, create_class, "Old")
    edit = f"/plan-edit/class/{office.do(OPERATOR, class_at, 'Old').stamp.id}"
    assert "Make inactive" in mia.get(edit).text
    assert "It is inactive" in mia.submit(edit, form="inactive").text
    assert "Tick the box" in mia.submit(edit, form="delete").text
    assert "Old is deleted" in mia.submit(edit, form="delete", sure="on").text


def test_long_lists_come_a_page_at_a_time(office, mia):
    with office.write(OPERATOR) as work:
        parent = [create_class(work, f"Class {n}") for n in range(101)][-1]
        add_folders(work, parent, [Draft(f"Folder {n}") for n in range(101)])
    for address in ("/plan", f"/plan/{parent.stamp.id}"):
        first = mia.get(address).text
        more = html.unescape(re.search(r'href="(\?[^"]+)">Show more', first)[1])
        counts = [page.count('class="title"') for page in (first, mia.get(address + more).text)]
        assert counts == [100, 1]


def test_a_user_is_offered_nothing_that_they_may_not_do(office, signed_in):
    ana, folder_id = signed_in("ana"), office.folder()
    pages = ana.get("/plan").text + ana.get(f"/folders/{folder_id}").text
    assert re.findall("/plan-edit|/plan-move\\?|Move selected|Create |/plan-sheets", pages) == []
    assert [ana.get(each).status_code for each in ("/plan-sheets", "/schemes")] == [403, 403]
