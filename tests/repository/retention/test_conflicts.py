"""Conflicts between the schedules of classes, folders and records."""

from itertools import count

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from repository.describing.items import describe_item
from repository.errors import Conflict, Forbidden
from repository.fileplan.closing import close_folder
from repository.holds.placing import place_hold
from repository.records.declaration import declare
from repository.retention.allocation import withdraw
from repository.retention.conflicts import assess, fates
from repository.retention.model import Kind
from repository.retention.progress import record_review, record_stage
from repository.retention.standing import standing_of
from tests.support.access import protect
from tests.support.metadata import define_type
from tests.support.office import OPERATOR
from tests.support.retention import clashes, define, due, give, on, outlook, step, target
from tests.support.samples import mail

_names = count()


def record(office, *folders, record_type=None, title=None):
    item = office.capture(OPERATOR, mail(title or f"Letter {next(_names)}"))
    office.do(OPERATOR, describe_item, item.stamp.id, {}, record_type=record_type)
    office.do(OPERATOR, declare, item.stamp.id, *folders)
    return item.stamp.id


def fates_in(office, name, kind="folder"):
    it = target(office, name, kind)
    with office.read(OPERATOR) as work:
        return [fate.value for _, fate in fates(work, it)]


def folder_with(office, title, **stages):
    folder = office.folder(f"Staff/{title}")
    give(office, folder, define(office, title, **stages))
    return folder


def close(office, *folders):
    for folder in folders:
        office.do(OPERATOR, close_folder, folder)


def warnings_last(office, **stages):
    on(office, "2031-01-01")
    define_type(office, "Warning")
    give(office, "warning", define(office, "W", "declared", **stages), "record-type")


@pytest.mark.requirement("A.4.39")
@pytest.mark.requirement("A.4.43")
def test_the_lowest_schedule_gives_the_date_and_review_and_export_go_first(office):
    on(office, "2031-01-01")
    folder = office.folder("A/B/C")
    give(office, "A", define(office, "TOP", export=1), "class")
    give(office, "A/B", define(office, "MID", review=120, transfer=240), "class")
    give(office, folder, define(office, "OWN", destroy=12))
    close(office, folder)
    on(office, "2032-01-01")
    assert step(office, folder) == ("review", "2032-01-01")
    assert (
        "schedule MID (Rule MID) of the class A/B says review" in outlook(office, folder).sentence
    )
    assert clashes(office, folder) == {"precedence": "notice"}
    office.do(OPERATOR, record_review, target(office, folder), "Of no lasting value")
    assert step(office, folder) == ("export", "2032-01-01")
    office.do(OPERATOR, record_stage, outlook(office, folder))
    assert (step(office, folder), clashes(office, folder)) == (("destroy", "2032-01-01"), {})


@pytest.mark.requirement("A.4.31")
@pytest.mark.requirement("A.4.40")
def test_a_record_that_another_folder_needs_only_leaves_the_one_that_is_due(office):
    short, long = folder_with(office, "Short", destroy=0), folder_with(office, "Long", destroy=99)
    record(office, short)
    record(office, short, long)
    close(office, short, long)
    assert (due(office), clashes(office, short)) == ([("Staff/Short", "destroy")], {})
    assert fates_in(office, short) == ["destroy", "remove-pointer"]


@pytest.mark.requirement("A.2.29")
@pytest.mark.requirement("A.4.19")
@pytest.mark.requirement("A.4.23")
@pytest.mark.requirement("A.4.42")
def test_an_earlier_schedule_of_its_type_takes_a_record_from_all_of_its_folders(office):
    warnings_last(office, destroy=6)
    first, second = folder_with(office, "A", review=12), folder_with(office, "B", destroy=99)
    warning = record(office, first, second, record_type="warning", title="Late again")
    record(office, first)
    close(office, first, second)
    on(office, "2031-07-01")
    assert due(office) == [("Late again", "destroy")]
    assert (clashes(office, warning, "record"), fates_in(office, warning, "record")) == (
        {},
        ["destroy"],
    )
    give(office, "warning", define(office, "W2", "declared", destroy=24), "record-type")
    assert step(office, warning, "record") == ("destroy", "2033-01-01")
    on(office, "2033-01-01")
    assert clashes(office, warning, "record") == {"folder-review": "blocks"}


@pytest.mark.requirement("A.4.41")
def test_a_folder_waits_for_a_record_that_lasts_longer_even_one_the_actor_cannot_see(office):
    warnings_last(office, destroy=24)
    folder = folder_with(office, "A", destroy=12)
    protect(office, record(office, folder, record_type="warning"), marking="secret")
    close(office, folder)
    on(office, "2032-01-01")
    officer = office.user("olga", "records-officer")
    assert clashes(office, folder, actor=officer) == {"record-kept": "blocks"}
    shown = [office.do(who, standing_of, target(office, folder)) for who in (officer, OPERATOR)]
    assert [len(each.clashes) for each in shown] == [0, 1]
    on(office, "2033-01-01")
    assert clashes(office, folder, actor=officer) == {}
    assert due(office, officer) == [("Staff/A", "destroy")]


@pytest.mark.requirement("A.4.42")
def test_a_folder_may_go_before_such_a_record_if_another_holds_it_and_someone_confirms(office):
    warnings_last(office, destroy=24)
    folder = folder_with(office, "A", destroy=0)
    record(office, folder, office.folder(), record_type="warning")
    close(office, folder)
    assert clashes(office, folder) == {"record-kept-elsewhere": "confirm"}
    assert fates_in(office, folder) == ["remove-pointer"]


def test_a_part_that_a_review_kept_longer_keeps_its_folder(office):
    folder = folder_with(office, "A", trigger="part-closed", review=0)
    close(office, folder)
    with office.read(OPERATOR) as work:
        part = work.db.exec_driver_sql("SELECT id FROM parts").scalar_one()
    longer = define(office, "L", "last-review", destroy=60)
    office.do(OPERATOR, record_review, target(office, part, "part"), "Still needed", longer)
    give(office, folder, define(office, "D", destroy=0))
    assert clashes(office, folder) == {"part-kept": "blocks"}


@pytest.mark.requirement("A.4.18")
@pytest.mark.requirement("A.4.20")
def test_a_single_record_takes_a_schedule_only_if_its_type_allows_it(office):
    define_type(office, "Warning")
    folder, code = office.folder(), define(office, "W", "declared", destroy=6)
    plain, warning = record(office, folder), record(office, folder, record_type="warning")
    for name, kind in ((plain, "record"), (warning, "record"), ("default", "record-type")):
        with pytest.raises(Conflict, match="follow"):
            give(office, name, code, kind)
    with pytest.raises(Forbidden):
        give(office, "warning", code, "record-type", office.user("olga", "records-officer"))
    give(office, "warning", None, "record-type")
    with pytest.raises(Forbidden):
        give(office, warning, code, "record", office.user("rita", "reviewer"))
    with pytest.raises(Conflict, match="cannot govern single records"):
        give(office, warning, define(office, "F", destroy=6), "record")
    give(office, warning, code, "record")
    office.do(OPERATOR, withdraw, target(office, "warning", "record-type"))
    assert outlook(office, warning, "record").schedule.code == "W"
    assert office.faults() == []


ENDS = st.none() | st.tuples(st.sampled_from(["review", "destroy"]), st.sampled_from([0, 12]))


@settings(max_examples=15, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.lists(st.tuples(ENDS, st.booleans()), min_size=2, max_size=2),
    st.lists(st.tuples(st.sets(st.integers(0, 1), min_size=1), ENDS), min_size=1, max_size=3),
)
def test_no_record_is_destroyed_while_a_hold_a_folder_or_its_own_schedule_needs_it(
    office, places, contents
):
    def schedule(name, kind, trigger, end):
        if end:
            give(office, name, define(office, f"S{next(_names)}", trigger, **dict([end])), kind)

    kind = define_type(office, f"Type {next(_names)}").key
    give(office, kind, None, "record-type")
    folders = [office.folder(f"A/{next(_names)}") for _ in places]
    records = [record(office, *(folders[n] for n in at), record_type=kind) for at, _ in contents]
    for name, (_, end) in zip(records, contents, strict=True):
        schedule(name, "record", "declared", end)
    for name, (end, is_held) in zip(folders, places, strict=True):
        schedule(name, "folder", "folder-opened", end)
        if is_held:
            office.do(OPERATOR, place_hold, [name], "Dispute")

    def goes(kind, name):
        found = office.do(OPERATOR, assess, kind, name)
        return not found.blocks and found.outlook.action == "destroy"

    now = ("destroy", 0)
    for n, (name, (end, is_held)) in enumerate(zip(folders, places, strict=True)):
        kept = any(at == {n} and own not in (None, now) for at, own in contents)
        assert goes(Kind.FOLDER, name) == (end == now and not is_held and not kept)
        expected = ["destroy" if at == {n} else "remove-pointer" for at, _ in contents if n in at]
        assert fates_in(office, name) == expected
    for name, (at, own) in zip(records, contents, strict=True):
        waits = any(places[n][1] or places[n][0] == ("review", 0) for n in at)
        assert goes(Kind.RECORD, name) == (own == now and not waits)
