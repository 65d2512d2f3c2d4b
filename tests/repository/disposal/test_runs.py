import re
import signal
import subprocess
import sys
from datetime import timedelta
from pathlib import Path

import pytest

from repository.access.profiles import amend_user
from repository.disposal.carrying import carry_out, running, steps
from repository.disposal.certificates import certificate_of
from repository.disposal.deciding import cancel, confirm, confirm_again, set_aside, start_run
from repository.disposal.runs import get_run, list_runs
from repository.erasure import places
from repository.errors import Conflict, Forbidden, NotFound
from repository.fileplan.classes import class_at
from repository.fileplan.closing import close_folder, open_new_part
from repository.holds.placing import place_hold
from repository.records.changes import retitle
from repository.records.declaration import declare
from repository.records.folder_documents import keep_in_folder
from repository.retention.progress import record_review
from repository.stubs.stub import list_stubs
from tests.support.access import id_of, protect
from tests.support.disposal import (
    bagged,
    confirmed,
    dispose,
    due_folder,
    entries,
    outcomes,
    received,
)
from tests.support.erasure import files_with
from tests.support.office import OPERATOR, Office
from tests.support.retention import define, give, outlook, target
from tests.support.samples import mail


@pytest.fixture
def office(office):
    define(office, "NOW", destroy=0)
    define(office, "LATER", destroy=12)
    return office


@pytest.fixture
def in_twos(monkeypatch):
    monkeypatch.setattr(places, "BATCH", 2)


@pytest.mark.requirement("A.4.30", "A.4.31", "A.4.32", "A.4.33", "A.4.64", "A.4.67")
def test_a_run_destroys_what_is_due_after_two_confirmations_and_not_before(office):
    officer, attached = office.user("ola", "records-officer"), {"a.txt": b"xylographer"}
    due_folder(office, "Legal/Old", "NOW", "One", "Two", body="zebrafish", attachments=attached)
    due_folder(office, "Legal/Recent", "LATER", "Three")
    run = start_run(office, officer)
    assert outcomes(office, run) == {"Legal/Old": "waiting"}
    with pytest.raises(Conflict, match="not been confirmed"):
        office.do(officer, confirm_again, id_of(run))
    carry_out(office, confirm(office, officer, id_of(run)))
    assert len(office.titles()) == 3
    run = carry_out(office, office.do(officer, confirm_again, id_of(run)))
    assert (run.state, outcomes(office, run)) == ("finished", {"Legal/Old": "destroyed"})
    assert (office.titles(), office.faults()) == (["Three"], [])
    assert files_with(office, b"ebrafish", b"ylographer") == []
    assert {e.actor for e in office.events() if e.action.endswith(".destroyed")} == {"ola"}


@pytest.mark.requirement("A.4.69", "A.4.70")
def test_a_run_under_a_class_leaves_a_stub_of_each_folder_below_it(office):
    for path in ("Legal/A", "Legal2/Deep/B", "Legal2/Deeper/Still/C"):
        due_folder(office, path, "NOW")
    run = start_run(office, OPERATOR, id_of(office.do(OPERATOR, class_at, "Legal2")))
    carry_out(office, confirmed(office, run=run))
    assert [(s.title, s.way, s.reason) for s in office.do(OPERATOR, list_stubs)] == [
        (title, "destroyed", "Schedule NOW (Rule NOW)") for title in "BC"
    ]


@pytest.mark.requirement("A.4.34")
def test_every_step_needs_the_right_to_dispose(office):
    clerk, auditor = office.user("cy", "user"), office.user("au", "auditor")
    folder = due_folder(office, "Legal/A", "NOW")
    run_id = id_of(start_run(office, OPERATOR))
    for actor in (clerk, auditor):
        for step in (start_run, lambda store, actor: confirm(store, actor, run_id)):
            with pytest.raises(Forbidden):
                step(office, actor)
        for step, *more in ((confirm_again,), (cancel,), (set_aside, folder, "No")):
            with pytest.raises(Forbidden):
                office.do(actor, step, run_id, *more)
    assert len(office.do(auditor, list_runs)) == 1


@pytest.mark.requirement("A.4.64")
def test_cancelling_at_the_confirmation_destroys_nothing(office):
    due_folder(office, "Legal/A", "NOW", "One")
    run = confirm(office, OPERATOR, id_of(start_run(office, OPERATOR)))
    assert carry_out(office, office.do(OPERATOR, cancel, id_of(run))).state == "cancelled"
    for step in (confirm_again, certificate_of):
        with pytest.raises(Conflict):
            office.do(OPERATOR, step, id_of(run))
    assert office.titles() == ["One"]


@pytest.mark.requirement("A.4.30", "A.4.38")
def test_what_is_held_set_aside_rescheduled_or_for_review_stays_with_its_reason(office):
    define(office, "LOOK", review=0)
    held, aside, later = (due_folder(office, f"Legal/{n}", "NOW", n) for n in "ABC")
    due_folder(office, "Legal/D", "LOOK", "D")
    office.do(OPERATOR, place_hold, [held], "Dispute")
    run = confirmed(office)
    office.do(OPERATOR, set_aside, id_of(run), aside, "The auditors want it")
    give(office, later, "LATER")
    found = entries(office, carry_out(office, run)).values()
    assert [(each.outcome, (each.note or "")[:19]) for each in found] == [
        ("skipped", "It is on hold."),
        ("set-aside", "The auditors want i"),
        ("skipped", "It is not due until"),
        ("for-review", ""),
    ]
    assert office.titles() == list("ABCD")


@pytest.mark.requirement("A.4.25", "A.4.38")
def test_a_hold_placed_during_a_run_wins(office, in_twos):
    folders = [due_folder(office, f"Legal/{n}", "NOW", *(n + i for i in "123")) for n in "AB"]
    run = confirmed(office)
    going = steps(office, run)
    next(going)
    office.do(OPERATOR, place_hold, folders, "Dispute")
    list(going)
    found = entries(office, run).values()
    assert [(e.outcome, e.erased) for e in found] == [("skipped", 2), ("skipped", 0)]
    assert (len(office.titles()), office.faults()) == (4, [])
    assert b'"erased": 2' in office.do(OPERATOR, certificate_of, id_of(run))


def test_an_interrupted_run_is_resumed_by_another_process(office, in_twos, monkeypatch):
    due_folder(office, "Legal/A", "NOW", *"12345", body="zebrafish")
    run = confirmed(office, office.user("ola", "records-officer"))
    going = steps(office, run)
    next(going)
    with monkeypatch.context() as failing:
        failing.setattr("repository.erasure.items.ask_for_scrub", lambda work: 1 / 0)
        with pytest.raises(ZeroDivisionError):
            next(going)
    assert (len(office.titles()), office.faults()) == (3, [])
    with Office(office.data, office.location.database_url) as another:
        assert [carry_out(another, each).state for each in running(another)] == ["finished"]
    assert (entries(office, run)["Legal/A"].erased, office.faults()) == (5, [])
    assert files_with(office, b"ebrafish") == []


KILLED_RUN = """
import os, signal, sys
from importlib import import_module
from pathlib import Path
from repository.disposal.carrying import carry_out, running
from repository.erasure import places
from repository.store import Location, Repository

data, url, module, name, spared = sys.argv[1:]
module, lives = import_module(module), iter(range(int(spared)))
real = getattr(module, name)

def fatal(*args):
    result = real(*args)
    if next(lives, None) is None:
        os.kill(os.getpid(), signal.SIGKILL)
    return result

setattr(module, name, fatal)
places.BATCH = 2
store = Repository(Location(Path(data), url or None))
carry_out(store, running(store)[0])
"""


def test_a_run_whose_process_is_killed_again_and_again_ends_as_if_it_never_was(office):
    due_folder(office, "Legal/A", "NOW", *"12345", body="zebrafish")
    run = confirmed(office)
    for module, function, spared, left in (
        ("repository.erasure.items", "erase_unless_used", 1, 3),
        ("repository.erasure.words", "_take_a_turn", 0, 0),
        ("repository.disposal.carrying", "conclude", 0, 0),
    ):
        where = (office.data, office.location.database_url or "", module, function, str(spared))
        command = [sys.executable, "-c", KILLED_RUN, *where]
        killed = subprocess.run(command, cwd=Path(__file__).parents[3], check=False)
        assert killed.returncode == -signal.SIGKILL
        assert (len(office.titles()), office.faults()) == (left, [])
    assert [carry_out(office, each).state for each in running(office)] == ["finished"]
    assert b'"erased": 5' in office.do(OPERATOR, certificate_of, id_of(run))
    assert (office.actions().count("item.destroyed"), office.faults()) == (5, [])
    assert files_with(office, b"ebrafish") == []


@pytest.mark.parametrize("change", ["held elsewhere", "hidden"])
def test_each_later_batch_is_checked_in_its_turn(office, in_twos, change):
    due_folder(office, "Legal/A", "NOW", *"1234")
    run = confirmed(office, office.user("ola", "records-officer"))
    going, other = steps(office, run), office.folder("Legal/B")
    next(going)
    record = office.find()[0]
    if change == "hidden":
        protect(office, record, marking="secret")
    else:
        office.do(OPERATOR, declare, id_of(record), other)
        office.do(OPERATOR, place_hold, [other], "Dispute")
    list(going)
    assert (outcomes(office, run), len(office.titles())) == ({"Legal/A": "skipped"}, 2)


@pytest.mark.requirement("A.4.16", "A.4.39", "A.4.44", "A.4.47")
@pytest.mark.parametrize(
    ("of_the_class", "says", "runs"),
    [
        ({"review": 0, "transfer": 240}, "destroyed.*which a review chose", ["destroyed"]),
        ({"export": 0, "review": 1}, "once it has been exported", ["exported", "destroyed"]),
        ({"transfer": 240}, "class Legal says transfer", ["transferred"]),
    ],
    ids=str,
)
def test_a_reviewers_choice_of_destruction_ends_in_it(office, tmp_path, of_the_class, says, runs):
    folder = due_folder(office, "Legal/A", define(office, "LOOK", review=0), "One")
    give(office, "Legal", define(office, "TOP", **of_the_class), "class")
    chosen = define(office, "END", "last-review", destroy=0)
    office.do(office.user("rita", "reviewer"), record_review, target(office, folder), "No", chosen)
    assert re.search(says, outlook(office, folder).sentence)
    for outcome in runs:
        assert office.titles() == ["One"]
        if (run := dispose(office)).state == "awaiting-receipt":
            received(office, bagged(office, run, tmp_path / "bag"))
        assert outcomes(office, run) == {"Legal/A": outcome}
    assert office.titles() == []


def test_a_document_that_changed_after_the_confirmation_is_not_destroyed_unseen(office):
    folder, draft = office.folder("Legal/A"), office.capture(OPERATOR, b"A", "a.txt")
    office.do(OPERATOR, keep_in_folder, id_of(draft), folder)
    give(office, folder, define(office, "OPEN", "folder-opened", destroy=0))
    run = confirmed(office)
    office.do(OPERATOR, retitle, draft, "Still in use")
    assert "since the run" in entries(office, carry_out(office, run))["Legal/A"].note
    assert office.titles() == ["Still in use"]


@pytest.mark.requirement("A.4.40", "A.4.73")
def test_a_record_goes_only_with_the_last_folder_that_needs_it(office):
    later = office.folder("Legal/Later")
    record = office.capture(OPERATOR, mail("Shared"), folder_id=later)
    sooner = office.folder("Legal/Sooner")
    office.do(OPERATOR, declare, id_of(record), sooner)
    for folder, code in ((sooner, "NOW"), (later, "LATER")):
        office.do(OPERATOR, close_folder, folder)
        give(office, folder, code)
    assert entries(office, dispose(office))["Legal/Sooner"].taken_out == 1
    assert (office.titles(), office.faults()) == (["Shared"], [])
    office.ahead = timedelta(days=370)
    dispose(office)
    assert (office.titles(), office.faults()) == ([], [])


@pytest.mark.requirement("A.4.37")
def test_only_the_part_that_is_due_goes(office):
    folder = office.folder()
    give(office, folder, define(office, "PART", "part-closed", destroy=0))
    office.capture(OPERATOR, mail("Old"), folder_id=folder)
    office.do(OPERATOR, open_new_part, folder)
    office.capture(OPERATOR, mail("New"), folder_id=folder)
    dispose(office)
    assert office.titles() == ["New"]
    office.do(OPERATOR, close_folder, folder)
    for outcome in ("destroyed", "skipped"):
        assert list(outcomes(office, dispose(office)).values()) == [outcome]
    with pytest.raises(Conflict, match="Nothing is due"):
        start_run(office, OPERATOR)


@pytest.mark.parametrize("put_in", [declare, keep_in_folder])
def test_what_was_filed_after_the_confirmation_is_not_destroyed_unseen(office, put_in):
    folder = office.folder("Legal/A")
    give(office, folder, define(office, "OPEN", "folder-opened", destroy=0))
    run = confirmed(office)
    assert "open" in entries(office, run)["Legal/A"].cautions
    office.do(OPERATOR, put_in, id_of(office.capture(OPERATOR, b"A", "a.txt")), folder)
    assert "since the run" in entries(office, carry_out(office, run))["Legal/A"].note
    assert len(office.titles()) == 1


def test_a_run_goes_on_only_with_the_rights_that_its_confirmer_still_has(office):
    due_folder(office, "Legal/A", "NOW", "One")
    run = confirmed(office, office.user("ola", "records-officer"))
    office.do(OPERATOR, amend_user, "ola", roles=["user"])
    assert "not allowed" in entries(office, carry_out(office, run))["Legal/A"].note


def test_nobody_destroys_or_reads_of_what_they_cannot_see(office):
    officer = office.user("ola", "records-officer")
    protect(office, due_folder(office, "Legal/Hidden", "NOW"), marking="secret")
    due_folder(office, "Legal/Shown", "NOW", "Secret")
    protect(office, office.find()[0], marking="secret")
    theirs = dispose(office, officer)
    assert outcomes(office, theirs) == {"Legal/Shown": "skipped"}
    run = dispose(office)
    assert office.titles() == []
    assert office.do(officer, list_runs) == [theirs]
    told = office.events(actor=office.user("au", "auditor"))
    assert {e.object_id for e in told if e.action.startswith("disposal.")} == {id_of(theirs)}
    with pytest.raises(NotFound):
        office.do(officer, get_run, id_of(run))
