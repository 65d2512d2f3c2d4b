import re
from datetime import UTC, datetime, timedelta

import pytest

from tests.support.access import markings, protect
from tests.support.office import Office


@pytest.mark.requirement("A.5.40")
def test_the_home_page_gives_notice_of_a_marking_until_it_has_been_reviewed(
    office, signed_in, api_of
):
    folder, today = office.folder(), datetime.now(UTC).date()
    mia = signed_in("mia", "records-manager", clearance="secret")
    api, page = api_of("mo", "records-manager", clearance="secret"), f"/access/{folder}"
    office.ahead = timedelta(days=-5)
    protect(office, folder, marking="secret", expires_on=today, expires_to="secret")
    assert api.get("/marking-reviews").json() == []
    office.ahead = timedelta()
    notice = mia.get("/").text.partition("<h2>Markings to review")[2]
    assert f'href="{page}"' in notice
    [due] = api.get("/marking-reviews").json()
    assert (due["title"], due["due_on"]) == ("Finance/Contracts", str(today))

    stays = re.search('value="([^"]+)" selected>No lower', mia.get(page).text)[1]
    later = {"expires_on": str(today + timedelta(days=90)), "expires_to": stays}
    assert "To be reviewed" in mia.submit(page, marking="confidential", **later).text
    assert "Markings to review" not in mia.get("/").text
    assert markings(office, folder) == ["confidential"]
    assert api.get(page).json()["expires_to"] == "confidential"


def test_a_marking_under_review_is_lowered_without_touching_its_day(office, signed_in):
    folder, today = office.folder(), datetime.now(UTC).date()
    mia, page = signed_in("mia", "records-manager", clearance="secret"), f"/access/{folder}"
    office.ahead = timedelta(days=-5)
    protect(office, folder, marking="secret", expires_on=today, expires_to="secret")
    office.ahead = timedelta()
    stays = re.search('value="([^"]+)" selected>No lower', mia.get(page).text)[1]
    mia.submit(page, marking="restricted", expires_on=str(today), expires_to=stays)
    assert markings(office, folder) == ["restricted"]


def test_the_operator_lists_the_markings_that_are_due(product):
    with Office(product.data) as office:
        office.ahead = timedelta(days=-5)
        today = datetime.now(UTC).date()
        protect(office, office.folder(), marking="secret", expires_on=today, expires_to="secret")
    [due] = product.rows("access", "reviews")
    assert (due["title"], due["due_on"]) == ("Finance/Contracts", str(today))
