from dataclasses import asdict

import pytest

from repository.errors import Conflict, Forbidden
from repository.fileplan.classes import classes_where
from repository.fileplan.closing import close_folder
from repository.planning.starter import add_starter_plan
from repository.records.declaration import declare
from repository.reports.first_run import dismiss, progress
from tests.support.office import OPERATOR
from tests.support.retention import define, on, step
from tests.support.samples import mail


def done(office, actor):
    return {name for name, is_done in asdict(office.do(actor, progress)).items() if is_done}


def test_the_checklist_follows_the_facts_and_ends_with_the_last_step(office):
    admin = office.user("admin", "administrator", "records-manager", password="four plain words")
    assert done(office, admin) == {"password"}
    folder = office.do(admin, add_starter_plan)
    item = office.capture(admin, mail())
    assert done(office, admin) == {"password", "classes", "folder", "captured"}
    office.do(admin, declare, item.stamp.id, folder.stamp.id)
    assert "filed" in done(office, admin)
    office.user("ana")
    assert office.do(admin, progress) is None


def test_a_source_counts_as_bringing_mail_in_and_what_is_hidden_does_not(office, tmp_path):
    admin = office.user("admin", "administrator")
    office.capture(OPERATOR, mail(), folder_id=office.folder("Plans/Merger", "secret"))
    assert not done(office, admin) & {"folder", "captured", "filed"}
    office.add_source(tmp_path.as_uri())
    assert "captured" in done(office, admin)


def test_each_administrator_dismisses_the_checklist_alone_and_others_never_have_it(office):
    first, second = (office.user(name, "administrator") for name in ("first", "second"))
    for _ in range(2):
        office.do(first, dismiss)
    assert office.actions().count("user.preferences-changed") == 1
    assert office.do(first, progress) is None
    assert office.do(second, progress)
    assert office.do(office.user("ana"), progress) is None


def test_the_starter_plans_folder_follows_an_example_schedule(office):
    folder = office.do(office.user("mia", "records-manager"), add_starter_plan).stamp.id
    on(office, "2040-03-01")
    office.do(OPERATOR, close_folder, folder)
    assert step(office, folder) == ("destroy", "2042-03-01")
    assert office.faults() == []


def test_the_starter_plan_is_added_whole_or_not_at_all(office):
    with pytest.raises(Forbidden):
        office.do(office.user("admin", "administrator"), add_starter_plan)
    define(office, "EX-REVIEW", destroy=1)
    with pytest.raises(Conflict, match="EX-REVIEW"):
        office.do(OPERATOR, add_starter_plan)
    assert office.do(OPERATOR, classes_where) == []
