import pytest

from repository.fileplan.closing import close_folder
from repository.fileplan.favourites import set_favourite
from repository.protection.changing import change_access
from repository.records.declaration import declare
from repository.records.moving import move_records
from repository.suggestions import forget_items, recall
from repository.suggestions.habits import habits_of
from repository.suggestions.minds import mind_of
from repository.suggestions.shortcuts import recent_folders
from repository.suggestions.waking import awake
from tests.support.filing import best, learn_all, message, suggested, told
from tests.support.office import OPERATOR
from tests.support.samples import word

BEN = "Ben Ode <ben@other.test>"


def folders(office, *titles):
    return [office.folder(f"Work/{title}") for title in titles]


@pytest.mark.requirement("A.2.25")
def test_one_filing_is_enough_to_suggest_its_folder_and_say_why(office):
    ana, (first, second) = office.user("ana"), folders(office, "First", "Second")
    assert suggested(office, ana, message("Anything")) == []
    office.capture(ana, message("Roof", "Slates fell", BEN), folder_id=first)
    office.capture(ana, message("Gutter", "It leaks", BEN), folder_id=first)
    office.capture(ana, message("Lunch", "On Friday", to="cy@third.test"), folder_id=second)
    offered = told(office, ana, message("Scaffold", "Next week", BEN))
    assert offered[0][::2] == ("First", "2 messages from Ben Ode are here")
    assert 1 > sum(each[1] for each in offered) > offered[0][1] > offered[1][1] > 0


@pytest.mark.requirement("A.2.25")
def test_a_colleagues_filing_of_the_thread_outweighs_ones_own_habit(office):
    ana, ben = office.user("ana"), office.user("ben")
    usual, dispute = folders(office, "Usual", "Dispute")
    for subject in ("Rota", "Keys", "Parking"):
        office.capture(ana, message(subject, "As agreed"), folder_id=usual)
    office.capture(ben, message("Claim", "We object", BEN, message_id="<1@x>"), folder_id=dispute)
    reply = message("A new subject", "Quite so", references="<1@x>")
    assert best(office, ana, reply) == ("Dispute", "1 message in this thread is here")


@pytest.mark.requirement("A.2.25")
@pytest.mark.parametrize(
    ("subject", "body", "title", "reason"),
    [
        ("Query", "See 2026/014.", "Contract 2026-014", "It quotes 2026/014, which is in this"),
        ("契約２０２６－０１５の件", "", "Contract 2026-015", "It quotes 2026-015"),
        ("Re: the PENSIONS review", "", "Pensions", "The subject has “Pensions”"),
    ],
)
def test_an_empty_folder_is_found_by_its_name_or_number(office, subject, body, title, reason):
    folders(office, "Contract 2026-014", "Contract 2026-015", "Pensions", "Travel")
    found = best(office, office.user("ana"), message(subject, body))
    assert (found[0], found[1][: len(reason)]) == (title, reason)


@pytest.mark.requirement("A.2.25")
@pytest.mark.parametrize(
    ("one", "other", "new"),
    [
        ("本月的发票已经寄出", "候选人明天来面试", "请查收发票并付款"),
        ("Оплата счетов поставщика", "Собеседование с кандидатом", "Вопрос поставщику"),
        ("Kündigung des Mietvertrags", "Einladung zum Sommerfest", "Der MIETVERTRAG endet"),
    ],
)
def test_text_in_any_language_leads_to_its_like(sqlite_office, one, other, new):
    office = sqlite_office
    ana, (first, second) = office.user("ana"), folders(office, "First", "Second")
    office.capture(ana, message("1", one), folder_id=first)
    office.capture(ana, message("2", other), folder_id=second)
    assert best(office, ana, message("3", new))[0] == "First"


def test_documents_and_attachments_count_by_their_text_and_their_bytes(office):
    ana, (first, second) = office.user("ana"), folders(office, "First", "Second")
    lease = word("The tenant shall pay rent to the landlord quarterly")
    office.capture(ana, lease, "a.docx", folder_id=first)
    office.capture(ana, message("Lunch", "On Friday", BEN), folder_id=second)
    attached = message("FYI", attachments={"copy.docx": lease})
    assert best(office, ana, attached) == (
        "First",
        "1 record with the same file, copy.docx, is here",
    )
    redraft = office.capture(ana, word("The tenant pays the landlord rent"), "b.docx")
    assert best(office, ana, redraft)[0] == "First"


@pytest.mark.requirement("A.2.25")
def test_with_nothing_else_to_go_by_favourite_and_recent_folders_are_offered(office):
    ana, (starred, old, last, _) = office.user("ana"), folders(office, "S", "Old", "Last", "X")
    office.do(ana, set_favourite, starred, True)
    assert best(office, ana, message("Hello")) == ("S", "It is one of your favourite folders")
    for folder_id in (old, last):
        office.capture(ana, message(folder_id), folder_id=folder_id)
    note = office.capture(ana, b"unrelated", "note.txt")
    assert ("Last", "1 of your last 2 records is here") in [e[::2] for e in told(office, ana, note)]
    assert [each.title for each in office.do(ana, recent_folders)] == ["Last", "Old"]


def test_only_open_folders_that_the_user_may_file_into_are_named(office):
    ana, rex = office.user("ana"), office.user("rex", "reviewer")
    ids = [office.folder(path) for path in ("Mine/Open", "Mine/Closed", "Theirs/Outside")]
    for folder_id in ids:
        record = office.capture(ana, message("Roof"), folder_id=folder_id)
    item = office.capture(ana, message("Roof"))
    assert len(suggested(office, ana, item)) == 3
    office.do(OPERATOR, close_folder, ids[1])
    assert {each[0] for each in told(office, ana, item)} == {"Open", "Outside"}
    office.do(OPERATOR, change_access, ids[2], {"users": ["rex"]})
    assert [each[0] for each in told(office, ana, item)] == ["Open"]
    assert suggested(office, rex, item) == suggested(office, ana, record) == []


def test_closed_years_do_not_outweigh_the_open_folder_that_follows_them(sqlite_office):
    office, ana = sqlite_office, sqlite_office.user("ana")
    for year in (2023, 2024, 2025, 2026):
        folder_id = office.folder(f"Money/Bills {year}")
        for _ in range(4):
            office.capture(ana, message("Invoice due", "Pay for diesel"), folder_id=folder_id)
        if year < 2026:
            office.do(OPERATOR, close_folder, folder_id)
    title, confidence, _ = told(office, ana, message("Invoice due", "Pay for diesel"))[0]
    assert (title, confidence > 0.5) == ("Bills 2026", True), confidence


@pytest.mark.parametrize("room", [5000, 1])
def test_what_is_hidden_changes_no_order_confidence_or_reason(office, monkeypatch, room):
    monkeypatch.setattr(recall, "ROOM", room)
    monkeypatch.setattr(recall, "LEAST_OF_A_TIER", room)
    ana, mia = office.user("ana"), office.user("mia", "records-manager", clearance="secret")
    first, second = folders(office, "First", "Second")
    office.capture(ana, message("Roof", "Slates fell"), folder_id=first)
    office.capture(ana, message("Lunch", "Slates"), folder_id=second)
    item = office.capture(ana, message("Roof", "Slates, case 77-120", references="<1@x>"))
    learn_all(office)
    before = told(office, ana, item)

    def its_like(**choices):
        return office.capture(mia, message("Roof", "Slates 77-120", message_id="<1@x>"), **choices)

    its_like()
    its_like(folder_id=office.folder("Work/Roof 77-120", "secret"))
    assert told(office, ana, item) == before
    record = its_like(folder_id=second)
    assert best(office, ana, item) == (
        "Second",
        f"{'At least ' * (room == 1)}1 message in this thread is here",
    )
    office.do(mia, change_access, record.stamp.id, {"users": ["mia"]})
    assert told(office, ana, item) == before


def test_a_restart_or_another_process_gives_the_same_answers(office, monkeypatch):
    monkeypatch.setattr(recall, "ROOM", 6)
    monkeypatch.setattr(recall, "LEAST_OF_A_TIER", 2)
    ana, ben, ids = office.user("ana"), office.user("ben"), folders(office, "A", "B", "C")
    item = office.capture(ana, message("Topic 1", "word2 word3"))
    for n in range(14):
        filer = ben if n % 4 == 0 else ana
        office.capture(filer, message(f"Topic {n % 3}", f"word{n % 5}"), folder_id=ids[n % 3])
        suggested(office, ana, item)
    learn_all(office)
    before = told(office, ana, item)
    assert len(office.do(ana, mind_of).memory.filings) == 8
    assert office.do(ana, habits_of).weights
    awake.clear()
    assert told(office, ana, item) == before


def test_a_case_too_old_for_the_memory_is_still_found(office, monkeypatch):
    monkeypatch.setattr(recall, "ROOM", 2)
    monkeypatch.setattr(recall, "LEAST_OF_A_TIER", 2)
    ana, (old, busy) = office.user("ana"), folders(office, "Old", "Busy")
    office.capture(ana, message("Claim", "Our case HR-55120", BEN), folder_id=old)
    for subject in ("Rota", "Keys", "Parking"):
        office.capture(ana, message(subject), folder_id=busy)
    learn_all(office)
    offered = told(office, ana, message("Appeal", "About hr/55120", "cy@third.test", to="d@e.test"))
    assert ("Old", "At least 1 record quoting hr/55120 is here") in [e[::2] for e in offered]


def test_a_moved_record_speaks_only_for_its_new_folder(office):
    mia, (wrong, right) = office.user("mia", "records-manager"), folders(office, "Wrong", "Right")
    record = office.capture(mia, message("Roof"), folder_id=wrong)
    item = office.capture(mia, message("Roof"))
    assert [each[0] for each in told(office, mia, item)] == ["Wrong"]
    office.do(mia, move_records, [record.stamp.id], wrong, right, "Misfiled")
    assert [each[0] for each in told(office, mia, item)] == ["Right"]


def test_nothing_is_stored_in_the_clear_and_a_forgotten_item_leaves_nothing(office):
    ana, folder_id = office.user("ana"), office.folder()
    record = office.capture(ana, message("zebra", "okapi 55120"), folder_id=folder_id)
    office.do(ana, mind_of)
    learn_all(office)
    tables = ("suggestion_features", "suggestion_links")
    rows = [office.sql(f"SELECT * FROM {table}") for table in tables]
    assert all(rows)
    kept = bytes(rows[0][0].data) + repr(office.sql("SELECT * FROM filing_habits")).encode()
    assert not any(each in kept for each in (b"zebra", b"okapi", b"55120", b"example"))
    office.do(OPERATOR, forget_items, [record.stamp.number])
    learn_all(office)
    assert [office.sql(f"SELECT * FROM {table}") for table in tables] == [[], []]


def test_a_filing_that_is_rolled_back_is_not_remembered(office):
    ana, folder_id = office.user("ana"), office.folder()
    first, item = (office.capture(ana, message("Roof")) for _ in range(2))
    with pytest.raises(ZeroDivisionError), office.write(ana) as work:  # noqa: PT012
        declare(work, first.stamp.id, folder_id)
        mind_of(work)
        raise ZeroDivisionError
    assert suggested(office, ana, item) == []


def test_memories_are_let_go_when_idle_or_over_their_budget(sqlite_office, monkeypatch):
    office, folder_id = sqlite_office, sqlite_office.folder()
    ana, ben = office.user("ana"), office.user("ben")
    office.capture(ana, message("Roof"), folder_id=folder_id)
    monkeypatch.setattr("repository.suggestions.waking._MOST_FILINGS", 1)
    for user in (ana, ben):
        office.do(user, mind_of)
    assert [each.actor.name for each in office.do(ana, awake.of_store)] == ["ben"]
    monkeypatch.setattr("repository.suggestions.waking._IDLE_SECONDS", 0)
    learn_all(office)
    assert office.do(ana, awake.of_store) == []
