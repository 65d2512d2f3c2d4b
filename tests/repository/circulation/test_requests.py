from dataclasses import replace
from datetime import UTC, date, datetime, timedelta
from types import SimpleNamespace
from zoneinfo import ZoneInfo

import pytest

from repository.access.profiles import delete_user
from repository.circulation.lending import check_out
from repository.circulation.messages import my_messages
from repository.circulation.options import Tell, set_options
from repository.circulation.requests import Kind, ask_for, close_request, list_requests
from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.fileplan.closing import open_new_part
from repository.metadata.model import Medium
from repository.paper.medium import set_medium
from tests.support.access import id_of, protect
from tests.support.office import OPERATOR
from tests.support.paper import paper_folder
from tests.support.retention import on

DAY = date(2040, 3, 10)
ON_SQLITE = pytest.mark.parametrize("office", ["sqlite"], indirect=True)


@pytest.fixture
def at(office):
    people = {name: office.user(name) for name in ("ana", "ben", "kim")}
    people["olga"] = office.user("olga", "records-officer", clearance="secret")

    def told():
        return [name for name, actor in people.items() if office.do(actor, my_messages)]

    return SimpleNamespace(**people, deeds=paper_folder(office), told=told)


@pytest.mark.requirement("B.3.21")
def test_a_reservation_follows_the_paper_and_comes_to_its_maker_on_the_day(office, at):
    office.do(at.ana, ask_for, Kind.RESERVATION, at.deeds, 1, on=DAY)
    assert at.told() == ["olga"]
    office.do(at.olga, check_out, at.deeds, user="ben")
    assert at.told() == ["ben"]
    for tell, expected in (
        (Tell.KEEPER, ["kim"]),
        (Tell.BOTH, ["ben", "kim"]),
        (Tell.HOLDER, ["ben"]),
    ):
        office.do(at.olga, set_options, tell, "kim")
        assert at.told() == expected
    on(office, DAY.isoformat())
    assert at.told() == ["ana", "ben"]
    office.do(at.ben, check_out, at.deeds, user="ana")
    assert (at.told(), office.do(OPERATOR, list_requests)) == ([], [])
    assert office.actions()[-1] == "folder.request-met"


@pytest.mark.requirement("B.3.23")
@ON_SQLITE
def test_an_order_goes_to_the_holder_of_each_part_and_to_the_store_for_the_rest(office, at):
    office.do(OPERATOR, open_new_part, at.deeds)
    office.do(at.olga, check_out, at.deeds, 1, user="ben")
    for part, expected in ((1, ["ben"]), (2, ["olga"]), (None, ["ben", "olga"])):
        order = office.do(at.ana, ask_for, Kind.ORDER, at.deeds, part)
        assert at.told() == expected
        with pytest.raises(Forbidden):
            office.do(at.kim, close_request, id_of(order))
        office.do(at.ana, close_request, id_of(order))


@ON_SQLITE
def test_a_loan_that_ends_before_a_reservations_day_does_not_meet_it(office, at):
    office.do(at.ana, ask_for, Kind.RESERVATION, at.deeds, on=DAY)
    office.do(at.olga, check_out, at.deeds, user="ana", due_on=DAY - timedelta(days=1))
    assert len(office.do(at.ben, list_requests)) == 1


def test_nobody_is_told_of_a_folder_that_they_can_no_longer_see(office, at):
    office.do(at.olga, set_options, Tell.BOTH, "kim")
    office.do(at.olga, check_out, at.deeds, user="ben")
    office.do(at.ana, ask_for, Kind.RESERVATION, at.deeds, on=DAY)
    protect(office, at.deeds, marking="secret")
    on(office, DAY.isoformat())
    assert at.told() == ["olga"]
    office.do(OPERATOR, delete_user, "ana")
    assert at.told() == []


@pytest.mark.requirement("B.3.22")
def test_a_reminder_is_private_and_comes_when_its_day_starts_where_its_user_is(office, at):
    ana = replace(at.ana, zone=ZoneInfo("Asia/Tokyo"))
    reminder = office.do(ana, ask_for, Kind.REMINDER, office.folder(), on=DAY)
    for hour, expected in ((14, []), (16, ["ana"])):
        office.ahead = datetime(2040, 3, 9, hour, tzinfo=UTC) - datetime.now(UTC)
        assert at.told() == expected
    assert office.do(at.olga, list_requests) == []
    with pytest.raises(NotFound):
        office.do(at.olga, close_request, id_of(reminder))
    office.do(ana, close_request, id_of(reminder))
    assert at.told() == []


@ON_SQLITE
def test_a_wrong_request_is_refused_with_its_cause(office, at):
    office.do(at.ana, ask_for, Kind.ORDER, at.deeds)
    office.do(at.olga, check_out, at.deeds, user="ben")
    for actor, kind, folder, choices, cause in (
        (at.ana, Kind.ORDER, at.deeds, {}, "has that order already"),
        (at.ben, Kind.ORDER, at.deeds, {}, "with ben already"),
        (at.kim, Kind.ORDER, at.deeds, {"on": DAY}, "An order is for now"),
        (at.kim, Kind.ORDER, at.deeds, {"user": "olga"}, "not allowed"),
        (at.kim, Kind.ORDER, office.folder(), {}, "no paper"),
        (at.kim, Kind.RESERVATION, at.deeds, {"on": date(2001, 1, 1)}, "today or a later day"),
        (at.olga, Kind.REMINDER, at.deeds, {"on": DAY, "user": "kim"}, "only for yourself"),
        (OPERATOR, Kind.ORDER, at.deeds, {}, "which user"),
    ):
        with pytest.raises((Invalid, Conflict, Forbidden), match=cause):
            office.do(actor, ask_for, kind, folder, **choices)


@ON_SQLITE
def test_giving_up_the_paper_ends_the_requests_for_it_and_no_reminder(office, at):
    for kind, day in ((Kind.ORDER, None), (Kind.RESERVATION, DAY), (Kind.REMINDER, DAY)):
        office.do(at.ana, ask_for, kind, at.deeds, on=day)
    office.do(OPERATOR, set_medium, at.deeds, Medium.ELECTRONIC, "Scanned")
    office.do(OPERATOR, set_medium, at.deeds, Medium.HYBRID)
    assert [each.kind for each in office.do(at.ana, list_requests)] == [Kind.REMINDER]
    assert office.actions().count("folder.request-closed") == 2
