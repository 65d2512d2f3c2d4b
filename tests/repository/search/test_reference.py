"""Both databases against a matcher that shares nothing with them but the splitting into words."""

from datetime import date
from fnmatch import fnmatchcase
from random import Random

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from repository.errors import Invalid
from repository.search.choices import Kind, Order
from repository.search.engines import use_engine
from repository.search.keys import FURTHER_HOLDINGS, FURTHER_KEYS, OWN_KEYS, STATES
from repository.search.results import Search, count_matches, search
from repository.search.snippets import snippets_of
from repository.search.syntax import DEEPEST
from repository.storage.fulltext import words
from tests.support import search_engine
from tests.support.office import OPERATOR, Office
from tests.support.samples import mail

WORDS = [
    "lease",
    "leases",
    "Rent",
    "café",
    "CAFE",
    "契約",
    "約束",
    "C++",
    "10:30",
    "a@b.test",
    "or",
]
PATTERNS = ["*ase", "le?se", "l*s*s", "c?f*", "*e*", "r??t", "?ent"]
ZONES = {
    "": ("title", "from", "to", "cc", "files", "name", "content"),
    "title:": ("title",),
    "from:": ("from",),
    "to:": ("to", "cc"),
    "cc:": ("cc",),
    "filename:": ("files", "name"),
    "attachment:": ("files",),
    "content:": ("content",),
    "metadata:": ("title", "from", "to", "cc", "files", "name"),
}


def notes():
    random = Random(6)

    def some(most):
        return " ".join(random.choices(WORDS, k=random.randint(1, most)))

    for number in range(24):
        yield {
            "title": f"{some(2)} n{number}",
            **{role: f"{random.choice(WORDS[:3])}@x.test" for role in ("from", "to", "cc")},
            "files": random.choice(["", "rent.bin", "lease café.bin"]),
            "name": random.choice(["mail.eml", "rent.eml"]),
            "content": some(5),
            "date": date(2025, random.randint(1, 3), random.randint(1, 2)),
            "folder": random.choice(["Alpha", "Beta"]),
            "hidden": number % 4 == 0,
        }


NOTES = list(notes())


@pytest.fixture(scope="module")
def offices(tmp_path_factory, postgresql_server):
    """The same messages on each database and on another engine, with a user not cleared for all."""
    with (
        postgresql_server.database() as url,
        Office(tmp_path_factory.mktemp("sqlite")) as first,
        Office(tmp_path_factory.mktemp("postgresql"), url) as second,
        Office(tmp_path_factory.mktemp("cards")) as third,
        pytest.MonkeyPatch.context() as monkeypatch,
    ):
        search_engine.install(third.data, monkeypatch)
        use_engine(third, "cards")
        yield [(office, filled(office)) for office in (first, second, third)]


def filled(office):
    folders = {name: office.folder(f"Plan/{name}") for name in ("Alpha", "Beta")}
    for note in NOTES:
        files = {note["files"]: b"\0\1\2\xff"} if note["files"] else None
        people = {role: note[role] for role in ("from", "to", "cc")}
        sent = f"{note['date']:%d %b %Y} 12:00:00 +0000"
        message = mail(note["title"], note["content"], files, date=sent, **people)
        marking = "secret" if note["hidden"] else None
        folder = folders[note["folder"]]
        office.capture(OPERATOR, message, note["name"], folder_id=folder, marking=marking)
    return office.user("ana")


def in_zones(key, typed, holds):
    return key + typed, lambda note: any(holds(words(note[zone])) for zone in ZONES[key])


def phrase(key, chosen):
    text, wanted = " ".join(chosen), words(" ".join(chosen))
    typed = f'"{text}"' if " " in text else text
    return in_zones(
        key, typed, lambda has: any(has[n : n + len(wanted)] == wanted for n in range(len(has)))
    )


def pattern(key, typed):
    return in_zones(key, typed, lambda has: any(fnmatchcase(word, typed) for word in has))


def either(parts):
    return f"({' OR '.join(t for t, _ in parts)})", lambda note: any(f(note) for _, f in parts)


def both(parts, joint):
    return f"({joint.join(t for t, _ in parts)})", lambda note: all(f(note) for _, f in parts)


def negated(part):
    return f"NOT {part[0]}", lambda note: not part[1](note)


KEYS = st.just("") | st.sampled_from(list(ZONES))
FILTERS = [
    ("has:attachment", lambda note: bool(note["files"])),
    ("folder:alpha", lambda note: note["folder"] == "Alpha"),
    ("folder:Plan/Beta", lambda note: note["folder"] == "Beta"),
    ("date:2025-02", lambda note: note["date"].month == 2),
    ("sent:..2025-02-01", lambda note: note["date"] <= date(2025, 2, 1)),
    ("after:2025-01", lambda note: note["date"].month > 1),
    ("received:2025", lambda note: False),
]
QUERIES = st.recursive(
    st.builds(phrase, KEYS, st.lists(st.sampled_from(WORDS), min_size=1, max_size=2))
    | st.builds(pattern, KEYS, st.sampled_from([*PATTERNS, "lea*", "ca*"]))
    | st.sampled_from(FILTERS),
    lambda inner: (
        st.builds(either, st.lists(inner, min_size=2, max_size=3))
        | st.builds(both, st.lists(inner, min_size=2, max_size=3), st.sampled_from([" ", " AND "]))
        | st.builds(negated, inner)
    ),
    max_leaves=6,
)


def all_pages(work, query, order):
    pages = [search(work, query, order=order, limit=7)]
    while after := pages[-1].next_after:
        pages.append(search(work, query, order=order, limit=7, after=after))
    found = [item for page in pages for item in page.items]
    assert {page.total for page in pages} == {len(found)}
    return found, pages[0].words


@pytest.mark.requirement("A.3.6", "A.3.7", "A.3.8", "A.3.9", "A.3.13", "A.3.17", "A.3.18")
@given(QUERIES, st.sampled_from(Order))
def test_both_databases_find_what_a_plain_matcher_finds_in_the_same_order(offices, query, order):
    typed, holds = query
    expected = [note for note in NOTES if holds(note) and not note["hidden"]]
    if order in (Order.NEWEST, Order.OLDEST):
        expected.sort(key=lambda note: note["date"])
    titles = [note["title"] for note in (expected if order is Order.OLDEST else expected[::-1])]
    answers = []
    for office, ana in offices:
        with office.read(ana) as work:
            answers.append([item.title for item in all_pages(work, typed, order)[0]])
            assert count_matches(work, typed) == len(expected)
    assert answers[0] == answers[1] == answers[2]
    assert (
        sorted(answers[0]) == sorted(titles) if order is Order.RELEVANCE else answers[0] == titles
    )


SCRAPS = st.sampled_from(
    [
        *"\"'“*?():^-+&|!<>=\\%_{}[]\0 é",
        *(" OR ", " AND ", " NOT ", " NEAR(", "..", "2025", "0000", "9999-12", "1e9", "\ud800"),
        *("title:", "date:", "size:", "folder:", "has:", "keywords:", "part:", "type:", "field.x:"),
        *("message-id:", "code:", "marking:", "format:", "disclosable:", "release_date:", "Re: "),
        *("source:", "custodian:", "folder.title:", "part.opened:", "class.is:", "property.a:"),
        *("references:", "version:", "link:", "saved:", "moved-from:", "system.hold:", "warning:"),
        *WORDS,
    ]
)
DEEP = "".join(f"rent OR {'*e? NOT (' if n % 2 else 'lease NOT ('}" for n in range(DEEPEST))


@given(st.lists(SCRAPS | st.text(max_size=2), max_size=9).map("".join), st.sampled_from(Kind))
@example(DEEP + "x OR part:1 NOT q-a*b*c", Kind.ITEMS)
@example("title:rent OR title:le* NOT (" * DEEPEST + "cafe", Kind.ITEMS)
@example(DEEP + "custodian:a OR scheme:b OR current_location:c", Kind.FOLDERS)
@example(DEEP + "descriptor:a OR class.scheme:b", Kind.CLASSES)
@example(DEEP + "source:a OR filed-by:b OR saved-by:c OR remarked-by:d OR custodian:e", Kind.ITEMS)
@example("folder." * 13 + "title:a " + "class.part." * 8 + "id:b", Kind.ITEMS)
@example(DEEP + "keywords:a", Kind.FOLDERS)
@example(" ".join(f"a?{n}b" for n in range(50)), Kind.ITEMS)
@example("size:>999999999999999g number:99999999999999 part:99999999999", Kind.ITEMS)
@example("date:0001..9999 https://a.test/b?c=d&e=(f) " + "x" * 300 + "*y", Kind.ITEMS)
def test_anything_typed_gives_the_same_results_or_the_same_message_on_both(offices, typed, kind):
    answers = []
    for office, ana in offices:
        try:
            with office.read(ana) as work:
                found, wanted = all_pages(work, Search(typed, kind), Order.RELEVANCE)
                passages = snippets_of(work, found, wanted) if kind is Kind.ITEMS else []
            answers.append(([each.title for each in found], passages))
        except Invalid as error:
            answers.append(str(error))
    assert answers[0] == answers[1] == answers[2]


@pytest.mark.parametrize("kind", Kind)
def test_every_key_takes_any_value_alike_on_both(offices, kind):
    def answer(office, ana, query):
        try:
            return office.do(ana, count_matches, Search(query, kind))
        except Invalid as error:
            return str(error)

    typed = [f"{key}:{value}" for key in sorted(OWN_KEYS | FURTHER_KEYS) for value in ("2025", "a")]
    typed += [f"is:{state}" for state in STATES] + [f"has:{each}" for each in FURTHER_HOLDINGS]
    for query in typed:
        assert answer(*offices[0], f"NOT {query}") == answer(*offices[1], f"NOT {query}"), query
