"""A search tells nothing of what its user may not see."""

from contextlib import suppress
from random import Random

import pytest

from repository.describing.plan import describe_part
from repository.errors import GatewayError
from repository.fileplan.classes import create_class
from repository.fileplan.folders import get_folder
from repository.fileplan.links import set_link
from repository.holds.placing import place_hold
from repository.planning.moving import move_folders
from repository.protection.changing import change_access
from repository.records.declaration import declare
from repository.records.items import count_items
from repository.records.links import Relation, link_items
from repository.search import results, sight
from repository.search.choices import Kind, Order
from repository.search.results import Search, count_matches, search
from repository.search.snippets import snippets_of
from repository.work import Event
from tests.support.metadata import id_of
from tests.support.office import OPERATOR
from tests.support.samples import mail


@pytest.fixture
def remembering(monkeypatch):
    monkeypatch.setattr(results, "MANY", 1)
    monkeypatch.setattr(sight, "_kept", {})


@pytest.mark.requirement("A.3.18", "A.5.52")
def test_hidden_things_change_no_result_rank_count_or_snippet(office):
    ana, folder = office.user("ana"), office.folder("Open/Merger news")
    texts = {"One": "merger merger plan", "Two": "plan plan merger", "Plan": "mercury"}
    one, *_ = (office.capture(ana, mail(*each), folder_id=folder) for each in texts.items())
    queries = ["merger OR plan", "mer*", "*er?er", "folder:merger", "NOT folder:zephyr", "zephyr"]
    queries += ["folder:Merger", "class:merger", "NOT zephyr", ""]

    def answers():
        with office.read(ana) as work:
            for query, kind in ((query, kind) for query in queries for kind in Kind):
                found = search(work, Search(query, kind), order=Order.RELEVANCE, limit=2)
                yield [each.title for each in found.items], found.total, found.next_after
                yield kind is Kind.ITEMS and snippets_of(work, found.items, found.words)

    before = list(answers())
    hidden = office.folder("Merger/Zephyr")
    office.do(OPERATOR, change_access, id_of(office, "Merger"), {"users": [office.user("b").name]})
    office.do(OPERATOR, declare, one.stamp.id, hidden)
    for number in range(3):
        office.capture(OPERATOR, mail("Zephyr", f"merger mer{number}ger"), folder_id=hidden)
        office.capture(OPERATOR, mail("Private", f"plan {number}"))
    assert list(answers()) == before


def test_remembered_totals_follow_every_change_of_access(office, remembering):
    random, users = Random(3), [office.user("ana"), office.user("ben", clearance="secret")]
    folders = [office.folder(path) for path in ("A/One", "A/Two", "B/Three")]
    things = [*folders, id_of(office, "A")]
    items = [office.capture(users[0], mail("First")).stamp.id]
    controls = [{"users": ["ana"]}, {"users": ["ben"]}, {"users": []}, {"shared_users": ["ben"]}]
    controls += [{"marking": name, "reason": "Asked"} for name in ("secret", "unclassified")]
    changes = [
        lambda n: items.append(office.capture(random.choice(users), mail(str(n))).stamp.id),
        lambda n: office.do(OPERATOR, declare, random.choice(items), random.choice(folders)),
        lambda n: office.do(OPERATOR, change_access, random.choice(items), random.choice(controls)),
        lambda n: office.do(
            OPERATOR, change_access, random.choice(things), random.choice(controls)
        ),
    ]
    totals = set()
    for step in range(60):
        with suppress(GatewayError):
            random.choice(changes)(step)
        for user in users:
            with office.read(user) as work:
                assert (
                    count_matches(work, "attached") == count_matches(work, "") == count_items(work)
                )
                totals.add(count_items(work))
                query, order = random.choice(["", "attached"]), random.choice(list(Order))
                found = search(work, query, order=order, limit=2)
                assert (found.total, len(found.items)) == (count_items(work), min(found.total, 2))
                remembered = sight.sight_of(work, afresh=False)
                assert remembered.mask.count(1) == count_items(work)
    assert len(totals) > 4


def test_starting_from_a_colleagues_sight_gives_exactly_ones_own(office, remembering, monkeypatch):
    monkeypatch.setattr(sight, "_FAR_BEHIND_EVENTS", 1)
    random, users = Random(5), [office.user(name) for name in ("ana", "ben", "cy", "di")]
    users.append(office.user("eve", clearance="secret"))
    folders = [office.folder(path) for path in ("A/One", "B/Two")]
    items = [office.capture(users[0], mail("First"), folder_id=folders[0]).stamp.id]
    controls = [{"users": ["di"]}, {"users": []}, {"marking": "secret", "reason": "Asked"}]
    controls += [{"shared_users": names} for names in (["ben"], ["cy"], [])]
    changes = [
        lambda n: items.append(office.capture(random.choice(users), mail(str(n))).stamp.id),
        lambda n: office.do(OPERATOR, declare, random.choice(items), random.choice(folders)),
        lambda n: office.do(OPERATOR, change_access, random.choice(items), random.choice(controls)),
    ]
    for step in range(60):
        with suppress(GatewayError):
            random.choice(changes)(step)
        for user in random.sample(users, 2):
            with office.read(user) as work:
                mask = sight.sight_of(work, afresh=True).mask
                shown = [number for number, byte in enumerate(mask, 1) if byte]
                assert shown == sorted(sight.seen_among(work, range(1, 200)))


def test_only_the_first_of_several_colleagues_has_every_item_checked(
    office, remembering, monkeypatch
):
    ana, ben = office.user("ana"), office.user("ben")
    office.capture(ana, mail("Filed"), folder_id=office.folder())
    office.capture(ana, mail("Hers"))
    assert office.do(ana, count_matches, "attached") == 2
    monkeypatch.delattr(sight, "_afresh")
    assert office.do(ben, count_matches, "attached") == 1


@pytest.mark.parametrize("hidden_by", ["another's capture", "a marking"])
def test_somebody_who_saw_everything_stops_counting_what_is_hidden(office, remembering, hidden_by):
    ana = office.user("ana")
    first, _ = (office.capture(ana, mail(title)) for title in ("One", "Two"))

    def total_and_whole():
        with office.read(ana) as work:
            return count_matches(work, "attached"), sight.sight_of(work, afresh=False).is_whole

    assert total_and_whole() == (2, True)
    office.capture(ana, mail("Three"))
    assert total_and_whole() == (3, True)
    if hidden_by == "a marking":
        office.do(OPERATOR, change_access, first.stamp.id, {"marking": "secret"})
    else:
        office.capture(office.user("ben"), mail("Four"))
    assert total_and_whole() == (2 if hidden_by == "a marking" else 3, False)


def test_a_change_that_is_rolled_back_is_not_remembered(office, remembering):
    ana = office.user("ana")
    item = office.capture(ana, mail())
    with suppress(KeyError), office.write(ana) as work:
        work.actor = OPERATOR
        change_access(work, item.stamp.id, {"marking": "secret"})
        work.actor = ana
        assert count_matches(work, "") == 0
        raise KeyError
    assert office.titles("", ana) == [item.title]


@pytest.mark.requirement("A.3.18")
def test_nothing_is_found_through_a_hidden_folder_link_or_former_place(office):
    ana, folder = office.user("ana"), office.folder("Merger/Plans")
    hidden = office.folder("Merger/Zephyr")
    office.do(
        OPERATOR, move_folders, [folder], office.do(OPERATOR, create_class, "Open").stamp.id, "Bid"
    )
    item = office.capture(ana, mail("Seen"), folder_id=folder)
    other = office.capture(OPERATOR, mail("Unseen"), folder_id=hidden)
    office.do(OPERATOR, declare, item.stamp.id, hidden)
    office.do(OPERATOR, link_items, item.stamp.id, Relation.SEE_ALSO, other.stamp.id, "Bid")
    office.do(OPERATOR, set_link, folder, hidden, True)
    office.do(OPERATOR, describe_part, hidden, 1, {"current_location": "Vault"})
    office.do(OPERATOR, place_hold, [hidden], "Bid")
    keeper = office.user("ben").name
    only_ben = {"users": [keeper], "custodian": keeper}
    office.do(OPERATOR, change_access, id_of(office, "Merger"), only_ben)
    of_items = ["has:link", "link-reason:bid", f"link:{other.stamp.id}", "custodian:ben", "is:held"]
    of_items += [
        "folder.title:zephyr",
        "class.listed:ben",
        "part.current_location:vault",
        "hold:bid",
    ]
    asked = [Search(each) for each in [*of_items, "filed-by:" + OPERATOR.name]]
    of_folders = ("has:link", "link:zephyr", "moved-from:merger", "move-reason:bid", "vault")
    for each in asked + [Search(query, Kind.FOLDERS) for query in of_folders]:
        counts = [office.do(actor, count_matches, each) for actor in (OPERATOR, ana)]
        assert (bool(counts[0]), counts[1]) == (True, 0), each


def test_a_look_at_something_leaves_what_is_remembered(office, remembering):
    ana, folder = office.user("ana"), office.folder()
    office.capture(ana, mail())
    office.find("", ana)
    with office.write(ana) as work:
        work.record(Event.FOLDER_VIEWED, get_folder(work, folder))
        work.record(Event.LIST_EXPORTED)
    assert office.do(ana, sight.sight_of, afresh=False).is_whole
