"""What is imported falls due when it would have where it came from."""

from dataclasses import replace
from datetime import date, timedelta

import pytest

from repository.disposal.runs import get_run
from repository.fileplan.classes import create_class
from repository.fileplan.closing import close_folder
from repository.retention.external import define_event, notify_event
from repository.retention.model import Action, Stage, Terms, Trigger
from repository.retention.schedules import amend_schedule, define_schedule
from tests.support.access import id_of
from tests.support.bags import export, receive, snapshot
from tests.support.disposal import bagged, dispose, received
from tests.support.metadata import define_type
from tests.support.office import OPERATOR
from tests.support.retention import give, outlook
from tests.support.samples import mail

STAGES = (Stage(Action.EXPORT, 12), Stage(Action.DESTROY, 84))
SEVEN = Terms("FIN", "Finance", Trigger.FOLDER_CLOSED, STAGES)


@pytest.fixture
def folder(sqlite_office):
    folder = sqlite_office.folder("Finance/Contracts")
    sqlite_office.capture(OPERATOR, mail("Offer"), folder_id=folder)
    return folder


def schedule_finance(office, terms):
    office.do(OPERATOR, define_schedule, terms)
    give(office, "Finance", terms.code, "class")


@pytest.mark.requirement("A.4.51")
def test_schedules_come_with_their_history_and_progress(sqlite_office, receiver, folder):
    office = sqlite_office
    schedule_finance(office, SEVEN)
    office.do(OPERATOR, amend_schedule, replace(SEVEN, authority="The Act"), "Cited")
    office.do(OPERATOR, define_schedule, replace(SEVEN, code="DEED", trigger=Trigger.DECLARED))
    give(office, define_type(office, "Deed").key, "DEED", "record-type")
    deed = office.capture(OPERATOR, mail("Deed"), folder_id=folder, record_type="Deed")
    office.original(deed)
    office.do(OPERATOR, close_folder, folder)
    office.ahead = receiver.ahead = timedelta(400)
    run = dispose(office)
    bagged(office, run, office.data.parent / "stage")
    received(office, office.do(OPERATOR, get_run, run.stamp.id))
    receive(receiver, export(office, "Finance")[0])
    assert snapshot(receiver, "Finance") == snapshot(office, "Finance")
    for kind, thing in (("folder", folder), ("record", id_of(deed))):
        assert outlook(receiver, thing, kind).step == outlook(office, thing, kind).step
    assert outlook(receiver, folder).action is Action.DESTROY
    assert receiver.faults() == []


def test_our_shorter_schedule_of_the_same_code_does_not_take_over(sqlite_office, receiver, folder):
    schedule_finance(sqlite_office, SEVEN)
    sqlite_office.do(OPERATOR, close_folder, folder)
    receiver.do(OPERATOR, create_class, "Finance")
    schedule_finance(receiver, replace(SEVEN, stages=(Stage(Action.DESTROY, 1),)))
    receive(receiver, export(sqlite_office, "Finance")[0])
    here, there = (outlook(each, folder) for each in (receiver, sqlite_office))
    assert (here.schedule.code, here.step) == ("FIN-2", there.step)


@pytest.mark.parametrize("for_everything", [False, True])
def test_a_reported_event_starts_the_imported_folder_and_none_of_ours(
    sqlite_office, receiver, folder, for_everything
):
    ours = receiver.folder("Finance/Ours")
    for office in (sqlite_office, receiver):
        office.do(OPERATOR, define_event, "Audit ended")
        schedule_finance(office, replace(SEVEN, trigger=Trigger.EVENT, event="Audit ended"))
    chosen = None if for_everything else [folder]
    sqlite_office.do(OPERATOR, notify_event, "Audit ended", date(2020, 2, 29), chosen)
    receive(receiver, export(sqlite_office, "Finance")[0])
    due = [outlook(receiver, each).step.due_on for each in (folder, ours)]
    assert due == [outlook(sqlite_office, folder).step.due_on, None]
    assert due[0].year == 2021
