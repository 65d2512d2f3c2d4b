"""Where the pages offer to file, and filing into a part that has been reopened."""

import re

import pytest

from repository.fileplan.closing import close_part, open_new_part, reopen_part
from repository.records.placements import placements_of
from tests.support.office import OPERATOR
from tests.support.samples import mail

LATE = "Finance/Contracts, part 1"


@pytest.fixture
def folder(office):
    """It has two parts, and the first has been reopened."""
    office.do(OPERATOR, open_new_part, folder_id := office.folder())
    office.do(OPERATOR, reopen_part, folder_id, 1)
    return folder_id


def uploaded(office, visitor, title, *, body="Late", **headers):
    visitor.submit("/upload", [("files", ("m.eml", mail(title, body, **headers)))])
    return office.find(f"title:{title}")[0].stamp.id


def places(office):
    records = office.find("is:record")
    placed = office.do(OPERATOR, placements_of, records)
    return {r.title: [(p.folder.title, p.part) for p in placed[r.stamp.id]] for r in records}


def offered(page):
    return re.findall(r'value="([^"]+)"', re.search(r"(?s)<datalist.*?</datalist>", page.text)[0])


@pytest.mark.requirement("A.1.67")
def test_each_filing_form_files_into_a_reopened_part_that_is_named(office, signed_in, folder):
    ana = signed_in("ana")
    page, form, ticked, usual = (
        uploaded(office, ana, t) for t in ("Page", "Form", "Tick", "Usual")
    )
    first = uploaded(office, ana, "First", message_id="<1@x>")
    uploaded(office, ana, "Reply", in_reply_to="<1@x>")
    assert LATE in ana.get(f"/folders/{folder}").text
    for address in ("/inbox", f"/items/{page}", f"/metadata/item/{form}"):
        assert LATE in offered(ana.get(address))

    assert f"Filed in {LATE}: Page" in ana.submit(f"/items/{page}", folder=LATE).text
    ana.submit(f"/metadata/item/{form}", folder=" contracts,Part 1 ")
    ana.submit(f"/inbox/{first}", folder=LATE, thread="yes")
    ana.submit("/inbox", accepted=[ticked], into="yes", folder=LATE)
    ana.submit(f"/items/{usual}", folder="Contracts")
    late = {title: [("Contracts", 1)] for title in ("Page", "Form", "First", "Reply", "Tick")}
    assert (places(office), office.faults()) == (late | {"Usual": [("Contracts", 2)]}, [])


def test_a_part_that_is_closed_missing_or_one_of_several_places_is_refused(
    office, signed_in, folder
):
    ana, _ = signed_in("ana"), office.folder("Finance/Other")
    here = f"/items/{uploaded(office, ana, 'Late')}"
    assert "only when filing in one folder" in ana.submit(here, folder="Other", also=LATE).text
    assert "has no part 0" in ana.submit(here, folder="Contracts, part 0").text
    office.do(OPERATOR, close_part, folder, 1)
    refused = ana.submit(here, folder=LATE)
    assert "Part 1 of Finance/Contracts was closed" in refused.text
    assert (LATE in offered(refused), places(office)) == (False, {})


def test_a_folder_whose_title_reads_like_a_part_is_still_that_folder(office, signed_in, folder):
    ana, _ = signed_in("ana"), office.folder(LATE)
    page = ana.get(here := f"/items/{uploaded(office, ana, 'Late')}")
    assert 'label="Reopened"' not in page.text
    ana.submit(here, folder=LATE)
    assert places(office) == {"Late": [("Contracts, part 1", 1)]}


@pytest.mark.requirement("A.2.25")
def test_filing_starts_from_the_users_view_recent_folders_and_suggestions(office, signed_in):
    ana, ben = signed_in("ana"), office.user("ben")
    titles = ("Dispute", "Dredging", "Recent", "Starred", "Tides", "Unrelated")
    ids = {title: office.folder(f"Port/{title}") for title in titles}
    office.folder("Own/Leave")
    office.capture(ben, mail("Claim", "We object", message_id="<1@x>"), folder_id=ids["Dispute"])
    office.capture(ben, mail("Dredging permit", "Granted"), folder_id=ids["Dredging"])
    office.capture(ben, mail("Table", "Neap ebb at the estuary"), folder_id=ids["Tides"])
    ana.submit(f"/items/{uploaded(office, ana, 'Rota')}", folder="Recent")
    ana.submit(f"/favourites/{ids['Starred']}", wanted="yes")
    for title, rest, folder in (
        ("Answer", {"body": "Quite so", "references": "<1@x>"}, "Port/Dispute"),
        ("Dredging", {"body": "Enclosed"}, "Port/Dredging"),
        ("Note", {"body": "The estuary at neap ebb"}, "Port/Tides"),
    ):
        page = ana.get(f"/items/{uploaded(office, ana, title, **rest)}")
        assert re.search(r'name="suggested" value="([^"]+)"', page.text)[1] == folder

    assert "Port/Unrelated" in offered(ana.get("/inbox"))
    ana.submit("/plan-views", name="Mine", path="Own")
    ana.submit("/plan-views", name="Mine", path="Port/Tides")
    ana.submit("/plan-views/shown", name="Mine")
    assert offered(ana.get("/inbox")) == ["Port/Recent", "Port/Starred", "Own/Leave", "Port/Tides"]


def test_a_reopened_part_of_a_folder_with_the_longest_title_is_offered(office, signed_in):
    path = f"Finance/{'x' * 200}"
    office.do(OPERATOR, open_new_part, folder := office.folder(path))
    office.do(OPERATOR, reopen_part, folder, 1)
    uploaded(office, ana := signed_in("ana"), "Late")
    assert f"{path}, part 1" in offered(ana.get("/inbox"))
