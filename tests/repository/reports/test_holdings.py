import os
import shutil

import pytest

from repository.errors import Forbidden
from repository.fileplan.classes import class_at, create_class
from repository.fileplan.closing import open_new_part
from repository.holds.placing import lift_hold, place_hold
from repository.records.declaration import declare
from repository.reports.running import run_report
from tests.support.access import acting, group, id_of, protect
from tests.support.office import OPERATOR
from tests.support.reports import rows, table
from tests.support.samples import mail, pdf


def outline(office, actor=OPERATOR, **given):
    with office.read(actor) as work:
        lines = run_report(work, "file-plan", given).lines()
        return [f"{'  ' * line.depth}{line.cells[0]}" for line in lines]


@pytest.mark.requirement("A.7.3")
def test_the_plan_is_listed_as_an_outline_in_one_order_whatever_the_locale(office):
    for path in ("Tax law/Émile", "Tax/Returns/b-2", "Tax/Returns/B 3", "Tax law/Zoe"):
        folder = office.folder(path)
    office.do(OPERATOR, create_class, "Tax/Appeals")
    office.capture(OPERATOR, mail("One"), folder_id=folder)
    office.do(OPERATOR, open_new_part, folder)
    for subject in ("Two", "Three"):
        office.capture(OPERATOR, mail(subject), folder_id=folder)

    assert outline(office) == [
        *("Tax", "  Appeals", "  Returns", "    B 3", "      Part 1", "    b-2", "      Part 1"),
        *("Tax law", "  Zoe", "    Part 1", "    Part 2", "  Émile", "    Part 1"),
    ]
    zoe = rows(office, "file-plan")[8:11]
    assert [(row["records"], bool(row["closed"])) for row in zoe] == [(3, 0), (1, 1), (2, 0)]
    assert (zoe[0]["id"], zoe[0]["path"]) == (folder, "Tax law/Zoe")


@pytest.mark.requirement("A.7.4")
def test_a_section_is_a_class_or_a_folder(office):
    for path in ("Tax/Returns/2025", "Tax/Returns/2026", "Tax/Appeals/Open", "Tax law/Acts"):
        office.folder(path)
    assert outline(office, section="tax/appeals") == ["Appeals", "  Open", "    Part 1"]
    assert outline(office, section="Tax/Returns/2026") == ["Returns", "  2026", "    Part 1"]


def test_pages_of_any_size_join_up_to_the_whole_report(office):
    for name in "abcd":
        office.capture(OPERATOR, mail(name), folder_id=office.folder(f"{name}/Letters"))
    with office.read(OPERATOR) as work:
        run = run_report(work, "volume", {})
        *whole, total = run.lines()
        for limit in range(1, 6):
            pages = [run.page(limit)]
            while pages[-1].next_after:
                pages.append(run.page(limit, pages[-1].next_after))
            assert [line for page in pages for line in page.lines] == whole
            assert [page.total for page in pages] == [None] * (len(pages) - 1) + [total]


def test_a_record_in_two_places_counts_in_each_and_once_in_the_total(office):
    first, second, third = map(office.folder, ("A/One", "A/Two", "B/Three"))
    item = office.capture(OPERATOR, letter := mail(), folder_id=first)
    office.capture(OPERATOR, mail("Still a document"))
    for folder in (second, third):
        office.do(OPERATOR, declare, id_of(item), folder)
    assert table(office, "volume", "place records size") == [
        (place, 1, len(letter)) for place in ("A", "B", "Total")
    ]
    assert table(office, "volume", "place records", per="folder", section="A") == [
        (place, 1) for place in ("A/One", "A/Two", "Total")
    ]


@pytest.mark.requirement("A.7.8")
def test_records_are_counted_by_format_application_and_place(office):
    sales, legal = office.folder("Sales/Offers"), office.folder("Legal/Cases")
    for n, (folder, version) in enumerate([(sales, 9), (sales, 9), (sales, 8), (legal, 9)]):
        office.capture(OPERATOR, mail(f"M{n}", x_mailer=f'Post "{version}"'), folder_id=folder)
    office.capture(OPERATOR, mail("Unknown program"), folder_id=legal)
    office.capture(OPERATOR, pdf("Deed", b"/Creator (Writer 7.4)"), "deed.pdf", folder_id=legal)
    assert table(office, "formats", "format format_version application place records") == [
        ("application/pdf", "1.4", "Writer 7.4", "Legal", 1),
        ("message/rfc822", None, None, "Legal", 1),
        ("message/rfc822", None, 'Post "8"', "Sales", 1),
        ("message/rfc822", None, 'Post "9"', "Legal", 1),
        ("message/rfc822", None, 'Post "9"', "Sales", 2),
        ("Total", None, None, None, 6),
    ]


@pytest.mark.requirement("A.7.8")
def test_folders_and_records_are_counted_by_marking_from_the_lowest(office):
    plain, _ = office.folder("Staff/Notices"), office.folder("Staff/Cases", "secret")
    office.capture(OPERATOR, mail("Plain"), folder_id=plain)
    protect(office, office.capture(OPERATOR, mail("Pay"), folder_id=plain), marking="confidential")
    assert table(office, "markings", "marking place folders records") == [
        ("unclassified", "Staff", 1, 1),
        ("confidential", "Staff", 0, 1),
        ("secret", "Staff", 1, 0),
        ("Total", None, 2, 2),
    ]
    assert table(office, "markings", "place records", marking="Confidential", per="folder") == [
        ("Staff/Notices", 1),
        (None, 1),
    ]


@pytest.mark.requirement("A.7.8")
def test_the_size_of_the_stores_is_for_those_who_back_them_up(office):
    administrator = office.user("ada", "administrator")
    assert table(office, "capacity", "store used", administrator)[1] == ("Content files", 0)
    office.capture(OPERATOR, os.urandom(700_000), "noise.bin")
    database, files = rows(office, "capacity", administrator)
    assert database["used"] > 100_000
    assert 700_000 < files["used"] < 710_000
    assert files["free"] < files["capacity"] == shutil.disk_usage(office.data).total
    with pytest.raises(Forbidden):
        rows(office, "capacity", office.user("rita", "records-manager"))


@pytest.mark.requirement("A.7.5")
def test_profiles_are_listed_whole_or_by_name_group_or_role(office):
    office.user("Zoe", "auditor", "user", clearance="secret", full_name="Zoe Adler")
    for name in ("ben", "ana"):
        office.user(name)
    group(office, "Audit, internal", "Zoe", "ben")

    def names(**given):
        return [row["user"] for row in rows(office, "users", **given)]

    assert names() == ["ana", "ben", "Zoe"]
    assert names(user="zoe, ANA") == ["ana", "Zoe"]
    assert names(group="audit, internal") == ["ben", "Zoe"]
    assert table(office, "users", "full_name roles groups clearance", role="auditor") == [
        ("Zoe Adler", "auditor, user", "Audit, internal", "secret")
    ]
    with pytest.raises(Forbidden):
        rows(office, "users", office.user("rita", "records-manager"))


@pytest.mark.requirement("A.4.27")
def test_held_folders_are_listed_with_their_records_until_the_hold_is_lifted(office):
    held, free = office.folder("Legal/Claim"), office.folder("Legal/Lease")
    for subject, folder in (("Writ", held), ("Rent", free)):
        office.capture(OPERATOR, mail(subject), folder_id=folder)
    office.user("rita", "records-manager")
    hold = office.do(acting(office, "rita"), place_hold, [held], "Inquiry")
    assert table(office, "holds", "title level folder reason placed_by") == [
        ("Legal/Claim", "folder", "Legal/Claim", "Inquiry", "rita"),
        ("Writ", "record", "Legal/Claim", "Inquiry", "rita"),
    ]
    assert rows(office, "holds", section="Legal/Lease") == []
    with pytest.raises(Forbidden):
        office.do(office.user("ana"), lift_hold, id_of(hold))
    office.do(acting(office, "rita"), lift_hold, id_of(hold))
    assert rows(office, "holds") == []


@pytest.mark.requirement("A.7.8")
def test_folders_and_records_are_counted_by_the_groups_and_users_that_limit_them(office):
    office.user("ana")
    group(office, "Legal", "ana")
    cases, notices = office.folder("Staff/Old/Cases"), office.folder("Sales/Notices")
    pay = office.capture(OPERATOR, mail("Pay"), folder_id=cases)
    office.capture(OPERATOR, mail("Leave"), folder_id=cases)
    office.capture(OPERATOR, mail("Plain"), folder_id=notices)
    protect(office, office.capture(OPERATOR, mail("Bonus"), folder_id=notices), users=["ana"])
    protect(office, office.do(OPERATOR, class_at, "Staff"), groups=["Legal"])
    protect(office, pay, groups=["Legal"])
    assert table(office, "access-lists", "name kind place folders records") == [
        ("Legal", "group", "Staff/Old", 1, 2),
        ("ana", "user", "Sales", 0, 1),
    ]
    outsider = office.user("rita", "records-manager")
    assert table(office, "access-lists", "name", outsider) == []
