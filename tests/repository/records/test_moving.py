import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.fileplan.closing import close_folder, open_new_part, reopen_part
from repository.fileplan.folders import get_folder
from repository.records.declaration import declare
from repository.records.items import get_item, records_in
from repository.records.lookalikes import filing_warnings
from repository.records.moving import move_records, remove_placement
from repository.records.placements import placements_of
from tests.support.office import OPERATOR
from tests.support.samples import mail


def placed(office, item, actor=OPERATOR):
    return office.do(actor, placements_of, [item])[item.stamp.id]


def where(office, item, actor=OPERATOR):
    return [each.folder.title for each in placed(office, item, actor)]


def warnings(office, actor, item, folder_id):
    with office.read(actor) as work:
        found = filing_warnings(work, item, [get_folder(work, folder_id)])
    return [(each.likeness, each.record.title) for each in found]


@pytest.fixture
def abc(office):
    return [office.folder(f"Finance/{title}") for title in "ABC"]


@pytest.mark.requirement("A.2.13", "A.2.21", "A.2.22", "A.2.55")
def test_one_step_files_one_record_in_several_folders(office, abc):
    item = office.do(OPERATOR, declare, office.capture(OPERATOR, mail()).stamp.id, *abc)
    stamps = [each.stamp for each in placed(office, item)]
    assert where(office, item) == ["A", "B", "C"]
    assert len({each.id for each in stamps}) == len({each.number for each in stamps}) == 3
    assert (len(office.find()), office.sql("SELECT count(*) FROM contents")) == (1, [(1,)])


@pytest.mark.requirement("A.2.19")
def test_declaring_needs_a_folder_and_every_folder_to_be_open(office, abc):
    item = office.capture(OPERATOR, mail())
    office.do(OPERATOR, close_folder, abc[1])
    with pytest.raises(Invalid, match="Choose a folder"):
        office.do(OPERATOR, declare, item.stamp.id)
    with pytest.raises(Conflict, match="closed"):
        office.do(OPERATOR, declare, item.stamp.id, *abc)
    assert office.find() == [item]


def test_the_marking_does_not_depend_on_the_order_of_the_folders(office, abc):
    folders = [abc[0], office.folder("Finance/S", "secret")]
    for order in (folders, folders[::-1]):
        item = office.capture(OPERATOR, mail(order[0]))
        assert office.do(OPERATOR, declare, item.stamp.id, *order).marking == "secret"


@pytest.mark.requirement("A.2.24", "A.2.49", "A.2.50")
def test_a_placement_moves_alone_and_keeps_its_identity(office, abc):
    olga, sent = office.user("olga", "records-officer"), mail()
    item = office.capture(OPERATOR, sent, folder_id=abc[0], more_folder_ids=[abc[1]])
    first, second = placed(office, item)
    office.do(olga, move_records, [item.stamp.id], abc[0], abc[2], "Misfiled")
    moved, stayed = placed(office, item)
    assert (moved.folder.title, stayed) == ("C", second)
    assert moved.stamp[:6] == first.stamp[:6]
    assert (moved.stamp.modified_by, moved.placed_by) == ("olga", "olga")
    with office.read(olga) as work:
        held = [records_in(work, get_folder(work, each)).items for each in abc]
    assert held == [[], [item], [item]]
    told = office.events(item)[-1].details
    assert (told["other"], told["folder"], told["reason"]) == ("Finance/A", "Finance/C", "Misfiled")
    assert (office.original(item), office.faults()) == (sent, [])


@pytest.mark.requirement("A.2.50")
def test_moving_takes_the_right_and_a_reason_and_is_all_or_nothing(office, abc):
    items = [office.capture(OPERATOR, mail(each), folder_id=abc[0]) for each in "xy"]
    ids, ana = [each.stamp.id for each in items], office.user("ana", "user")
    office.do(OPERATOR, declare, ids[1], abc[1])
    for actor, arguments, error, words in [
        (ana, (ids, abc[0], abc[2], "Why"), Forbidden, "move records"),
        (OPERATOR, (ids, abc[0], abc[2], " "), Invalid, "reason"),
        (OPERATOR, ([], abc[0], abc[2], "Why"), Invalid, "Choose between"),
        (OPERATOR, ([*ids, "none"], abc[0], abc[2], "Why"), NotFound, "no such item"),
        (OPERATOR, (ids, abc[1], abc[2], "Why"), NotFound, "'x' is not in"),
        (OPERATOR, (ids, abc[0], abc[1], "Why"), Conflict, "'y' is in Finance/B already"),
        (OPERATOR, (ids, abc[0], abc[0], "Why"), Conflict, "in part 1"),
    ]:
        with pytest.raises(error, match=words):
            office.do(actor, move_records, *arguments)
    assert [where(office, each) for each in items] == [["A"], ["A", "B"]]
    office.do(OPERATOR, move_records, [*ids, *ids], abc[0], abc[2], "Why")
    assert [where(office, each) for each in items] == [["C"], ["C", "B"]]


def test_a_closed_folder_neither_takes_nor_gives_up_a_record(office, abc):
    item = office.capture(OPERATOR, mail(), folder_id=abc[0], more_folder_ids=[abc[1]])
    office.do(OPERATOR, close_folder, abc[0])
    for source, target in ((abc[0], abc[2]), (abc[1], abc[0])):
        with pytest.raises(Conflict, match="closed"):
            office.do(OPERATOR, move_records, [item.stamp.id], source, target, "Why")
    with pytest.raises(Conflict, match="closed"):
        office.do(OPERATOR, remove_placement, item.stamp.id, abc[0], "Why")


@pytest.mark.requirement("A.2.50")
def test_a_record_moves_between_the_parts_of_its_folder(office, abc):
    item = office.capture(OPERATOR, mail(), folder_id=abc[0])
    move = (move_records, [item.stamp.id], abc[0], abc[0], "Wrong year")
    office.do(OPERATOR, open_new_part, abc[0])
    office.do(OPERATOR, *move)
    with office.read(OPERATOR) as work:
        folder = get_folder(work, abc[0])
        assert [records_in(work, folder, part=each).total for each in (1, 2)] == [0, 1]
    with pytest.raises(Conflict, match="closed"):
        office.do(OPERATOR, *move, part=1)
    office.do(OPERATOR, reopen_part, abc[0], 1)
    office.do(OPERATOR, *move, part=1)
    assert (placed(office, item)[0].part, office.faults()) == (1, [])


def test_a_move_raises_a_marking_unless_the_record_has_readers_elsewhere(office, abc):
    secret = office.folder("Finance/S", "secret")
    alone = office.capture(OPERATOR, mail("a"), folder_id=abc[0])
    shared = office.capture(OPERATOR, mail("b"), folder_id=abc[0], more_folder_ids=[abc[1]])
    ids = [alone.stamp.id, shared.stamp.id]
    office.do(OPERATOR, move_records, ids, abc[0], secret, "Sensitive")
    office.do(OPERATOR, move_records, ids, secret, abc[2], "Less so")
    assert [office.do(OPERATOR, get_item, id_).marking for id_ in ids] == ["secret", "unclassified"]
    assert "item.moved" not in office.actions(shared, office.user("ana", "user"))
    assert office.faults() == []


@pytest.mark.requirement("A.2.15", "A.2.19")
def test_the_last_placement_stays_and_a_hidden_one_does_not_count(office, abc):
    olga, secret = office.user("olga", "records-officer"), office.folder("Finance/S", "secret")
    item = office.capture(OPERATOR, mail(), folder_id=abc[0], more_folder_ids=[abc[1]])
    office.do(OPERATOR, declare, item.stamp.id, secret)
    office.do(olga, remove_placement, item.stamp.id, abc[0], "Not needed")
    with pytest.raises(Conflict, match="must stay in a folder"):
        office.do(olga, remove_placement, item.stamp.id, abc[1], "Not needed")
    assert (where(office, item), where(office, item, olga)) == (["B", "S"], ["B"])
    assert office.faults() == []


@pytest.mark.requirement("A.2.23")
def test_a_warning_names_what_the_folder_holds_already(office, abc):
    ana, ben = office.user("ana", "user"), office.user("ben", "user")
    sent = mail("Offer", message_id="<1@example.test>")
    filed = office.capture(ana, sent, folder_id=abc[0])
    same, relayed = office.capture(ben, sent), office.capture(ben, b"X-Via: relay\r\n" + sent)
    reply = office.capture(ben, mail("Re", message_id="<2@x>", references="<1@example.test>"))
    assert warnings(office, ana, filed, abc[0]) == [("same-record", "Offer")]
    assert warnings(office, ben, same, abc[0]) == [("same-content", "Offer")]
    assert warnings(office, ben, relayed, abc[0]) == [("same-message-id", "Offer")]
    assert warnings(office, ben, reply, abc[0]) == warnings(office, ben, same, abc[1]) == []


def test_a_warning_never_tells_of_a_hidden_record(office, abc):
    ben, sent = office.user("ben", "user"), mail(message_id="<1@example.test>")
    office.capture(OPERATOR, sent, folder_id=abc[0], marking="secret")
    for content in (sent, b"X-Via: relay\r\n" + sent):
        assert warnings(office, ben, office.capture(ben, content), abc[0]) == []


def test_any_run_of_filings_moves_and_removals_leaves_what_a_set_would(office, abc):
    count, index = iter(range(10_000)), st.integers(0, 2)

    @settings(max_examples=12)
    @given(st.lists(st.tuples(st.sampled_from(["file", "move", "remove"]), index, index)))
    def run(steps):
        item = office.capture(OPERATOR, b"Note %d" % next(count), folder_id=abc[0])
        id_, held = item.stamp.id, {0}
        for step, one, other in steps:
            call, allowed, after = {
                "file": ((declare, id_, abc[one]), True, held | {one}),
                "move": (
                    (move_records, [id_], abc[one], abc[other], "Why"),
                    one in held and other not in held,
                    held - {one} | {other},
                ),
                "remove": ((remove_placement, id_, abc[one], "Why"), held > {one}, held - {one}),
            }[step]
            if allowed:
                office.do(OPERATOR, *call)
                held = after
            else:
                with pytest.raises((Conflict, NotFound)):
                    office.do(OPERATOR, *call)
        assert sorted(where(office, item)) == ["ABC"[each] for each in sorted(held)]

    run()
    assert office.faults() == []
