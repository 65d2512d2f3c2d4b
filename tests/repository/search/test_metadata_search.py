import pytest

from repository.describing.items import describe_item
from repository.describing.plan import describe_class, describe_folders, get_part
from repository.errors import Invalid
from repository.fileplan.closing import open_new_part
from repository.fileplan.folders import get_folder
from repository.records.folder_documents import keep_in_folder
from repository.search.choices import Kind, Order
from repository.search.results import Search, search
from repository.workspace.arranging import make_directory
from tests.support import retention
from tests.support.metadata import define, define_topics, define_type, id_of
from tests.support.office import OPERATOR
from tests.support.samples import mail
from tests.support.workspace import save


def answers(office, queries, kind=Kind.ITEMS):
    with office.read(OPERATOR) as work:
        return {
            query: " ".join(sorted(e.title for e in search(work, Search(query, kind)).items))
            for query in queries
        }


@pytest.mark.requirement("A.3.4", "A.3.5", "A.3.8")
def test_fields_are_compared_by_their_kind_and_terms_find_their_narrower_terms(office):
    define_topics(office)
    define(office, "Topic", "vocabulary", vocabulary="topics")
    define(office, "Amount", "decimal", repeatable=True)
    define(office, "Due", "date")
    define(office, "Part")
    define_type(office, "Invoice", optional=("topic", "amount", "due", "part"))
    for title, values in {
        "A": {"topic": "Leases", "amount": ["9.5", "200"], "due": "2025-02-28", "part": "Été 7"},
        "B": {"topic": "Rent", "amount": "10", "due": "2025-03-01", "disclosable": "yes"},
    }.items():
        item = office.capture(OPERATOR, mail(title))
        office.do(OPERATOR, describe_item, item.stamp.id, values, record_type="invoice")
    office.capture(OPERATOR, mail("C"))
    expected = {
        **dict.fromkeys(("topic:property", "topic:tenancies", "topic:lea*", "amount:<10"), "A"),
        **dict.fromkeys(("due:2025-02", "field.part:ete", "ete", 'field.part:="été 7"'), "A"),
        **dict.fromkeys(("amount:10..99", "amount:10.0", "due:>2025-02", "disclosable:yes"), "B"),
        **dict.fromkeys(("amount:*", "has:due", "type:invoice"), "A B"),
        **dict.fromkeys(("content:ete", "field.part:=été"), ""),
        "NOT amount:>100": "B C",
    }
    assert answers(office, expected) == expected


@pytest.mark.requirement("A.3.4")
def test_an_item_is_found_by_what_the_gateway_knows_of_it(office):
    ana = office.user("Åna")
    message = mail("A", attachments={"a.bin": b"\0\1"}, message_id="<k1@mail.test>")
    item = office.capture(ana, message, folder_id=office.folder())
    office.capture(OPERATOR, b"plain " * 900, "B", marking="top-secret")
    of_a = [item.stamp.id, item.sha256, f"sha256:{item.components[0].sha256}", "<k1@mail.test>"]
    of_a += ["message-id:<k1@mail.test>", "is:record", "is:message", "declared:today", "part:1"]
    of_a += ["created-by:ana", "declared-by:ANA", "sent:2026-03-02", f"number:{item.stamp.number}"]
    of_a += ["size:<2kb", "format:rfc822", "class:finance", 'date:"2 March 2026"']
    of_b = ["NOT declared:7d..", "NOT declared-by:ana", 'marking:"Top secret"', "NOT sent:..2030"]
    expected = dict.fromkeys(of_a, "A") | dict.fromkeys(of_b, "B") | {"department:registry": "A B"}
    assert answers(office, expected) == expected


@pytest.mark.requirement("A.3.1", "A.3.5", "A.3.7")
def test_folders_and_classes_are_found_by_the_same_queries(office):
    define_topics(office)
    define(office, "Topic", "vocabulary", ("folder",), vocabulary="topics")
    quay, _ = office.folder("Estates/Quai-Émile"), office.folder("Finance/契約書")
    office.do(OPERATOR, describe_folders, [quay], {"topic": "Leases"})
    office.do(OPERATOR, describe_class, id_of(office, "Finance"), {"keywords": "Ledgers"})
    expected = dict.fromkeys(("emile", "qu?i", "topic:property", "class:estates"), "Quai-Émile")
    expected |= dict.fromkeys(("契約", "ledger*", "is:open NOT leases"), "契約書")
    expected |= dict.fromkeys(
        ("title:leases", "from:emile", "has:attachment", "size:1", "mile"), ""
    )
    assert answers(office, expected, Kind.FOLDERS) == expected
    expected = {"ledgers OR emile": "Finance", "created:today": "Estates Finance"}
    assert answers(office, expected, Kind.CLASSES) == expected


@pytest.mark.requirement("A.3.16")
def test_a_folders_path_finds_all_its_records_and_no_others(office):
    ids = [office.folder(path) for path in ("Legal/Case 1", "Legal/Case 1 appeal", "Old/Legal")]
    for title, folder in zip("ABC", ids, strict=True):
        office.capture(OPERATOR, mail(title), folder_id=folder)
    expected = {'folder:"legal/case 1"': "A", f"folder:{ids[1]}": "B", 'folder:"case 1"': "A B"}
    assert answers(office, expected) == expected


@pytest.mark.requirement("A.3.14")
def test_the_best_match_has_the_words_in_its_title_or_side_by_side(office):
    office.capture(OPERATOR, mail("Harbour dues", "None."))
    office.capture(OPERATOR, mail("Harbour", "The dues."))
    office.capture(OPERATOR, mail("Together", "The harbour dues."))
    office.capture(OPERATOR, mail("Apart", "The dues of the harbour."))
    found = office.do(OPERATOR, search, "harbour dues", order=Order.RELEVANCE).items
    assert [item.title for item in found] == ["Harbour dues", "Harbour", "Together", "Apart"]


@pytest.mark.parametrize("order", Order)
def test_what_arrives_between_pages_does_not_shift_them(sqlite_office, order):
    for title in ("Rent 1", "2", "Rent 3", "4"):
        sqlite_office.capture(OPERATOR, mail(title, "rent"))
    first = sqlite_office.do(OPERATOR, search, "rent", order=order, limit=2)
    sqlite_office.capture(OPERATOR, mail("Rent 5", "rent"))
    rest = sqlite_office.do(OPERATOR, search, "rent", order=order, after=first.next_after)
    titles = sorted(item.title for item in first.items + rest.items if item.title != "Rent 5")
    assert titles == ["2", "4", "Rent 1", "Rent 3"]


def test_a_value_that_cannot_be_read_is_refused_with_the_reason(sqlite_office):
    for query, reason in {
        "date:01/02/2026": "which figure is the month",
        "date:2026-13": "not in the calendar",
        "date:2026..2025": "ends before it starts",
        "size:1,500": "not a number",
        "has:wings": "Try has:attachment",
        "field.wings:2": "no field 'wings'",
        "type:pdf": "format:pdf",
        "from:@": "Put a word after from:",
    }.items():
        with pytest.raises(Invalid, match=reason):
            sqlite_office.find(query)


def test_a_field_keeps_its_key_when_the_gateway_has_one_of_that_name(sqlite_office):
    office = sqlite_office
    define(office, "Route")
    define_type(office, "Waybill", optional=("route",))
    item = office.capture(OPERATOR, mail("A"))
    office.do(OPERATOR, describe_item, item.stamp.id, {"route": "Baltic"}, record_type="waybill")
    expected = {"route:baltic": "A", "route:api": "", "system.route:api": "A"}
    assert answers(office, expected) == expected


def test_a_document_is_found_by_the_folder_or_workspace_that_it_is_kept_in(office):
    ana, folder = office.user("ana"), office.folder("Estates/Quay")
    office.do(ana, make_directory, "Tenders")
    item = save(office, ana, "Tenders/a.txt", b"Words").item
    office.do(ana, keep_in_folder, item.stamp.id, folder)
    for query in ("folder:quay", "class:estates", "folder.opened:today", "workspace:tenders"):
        assert office.titles(query, ana) == ["a.txt"]
    assert office.titles("workspace:tenders", office.user("ben")) == []


def test_the_order_by_date_follows_a_change_of_date(office):
    def newest_first():
        return [each.title for each in office.do(OPERATOR, search, "", order=Order.NEWEST).items]

    first, _ = (office.capture(OPERATOR, name.encode(), name) for name in ("a.txt", "b.txt"))
    assert newest_first() == ["b.txt", "a.txt"]
    office.capture(OPERATOR, mail("Old", date="1 Jan 1969 10:00 +0000"))
    office.do(OPERATOR, describe_item, first.stamp.id, {}, dated="1950-01-01")
    assert newest_first() == ["b.txt", "Old", "a.txt"]
    office.do(OPERATOR, describe_item, first.stamp.id, {}, dated="2999-01-01")
    assert newest_first() == ["a.txt", "b.txt", "Old"]


@pytest.mark.requirement("A.3.4")
def test_things_are_found_by_the_schedule_that_governs_them_and_its_next_step(office):
    retention.on(office, "2030-01-10")
    retention.define(office, "F1", "folder-opened", destroy=12)
    retention.define(office, "F10", "folder-opened", review=60)
    folders = [office.folder(path) for path in ("Finance/Bills", "Finance/Deeds", "Staff/Leave")]
    for title, folder in zip("ABC", folders, strict=True):
        office.capture(OPERATOR, mail(title), folder_id=folder)
    retention.give(office, "Finance", "F1", "class")
    retention.give(office, folders[1], "F10")
    office.do(OPERATOR, open_new_part, folders[0])
    office.capture(OPERATOR, mail("D"), folder_id=folders[0])
    part = office.do(OPERATOR, get_part, office.do(OPERATOR, get_folder, folders[0]), 2)
    retention.give(office, part.stamp.id, "F10", "part")
    retention.on(office, "2032-01-10")
    expected = dict.fromkeys(("schedule:f1", "disposal:destroy", "due:2031-01", "is:due"), "A")
    expected |= {"schedule:F10": "B D", "due:>2032": "B D", "NOT schedule:*": "C"}
    assert answers(office, expected) == expected
    expected = {"schedule:f1": "Bills", "disposal:review": "Bills Deeds", "due:2029": ""}
    assert answers(office, expected, Kind.FOLDERS) == expected
    assert answers(office, ["schedule:f1"], Kind.CLASSES) == {"schedule:f1": "Finance"}
