import pytest
from hypothesis import given
from hypothesis import strategies as st

from repository.errors import Invalid
from repository.search.snippets import marked_title, passage
from repository.search.syntax import And, Not, Or, Term, parse
from repository.storage.fulltext import words
from repository.storage.fulltext.index import Pattern, Phrase

a, b, c = map(Term, "abc")


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("a b OR c", Or((And((a, b)), c))),
        ("a AND (b OR c)", And((a, Or((b, c))))),
        ("a NOT b OR c", Or((And((a, Not(b))), c))),
        ("a (b OR c", And((a, Or((b, c))))),
        ('a) "b ()', And((a, b))),
        ("OR a AND", And((Term("OR"), a, Term("AND")))),
        ("a or b", And((a, Term("or"), b))),
        ("Re: a 10:30", And((Term("Re:"), a, Term("10:30")))),
        ("From: a", Term("a", "from")),
        ("from:", Term("from:")),
        ("from:(a OR b) c", And((Or((Term("a", "from"), Term("b", "from"))), c))),
        ('date:>="1 May 2025"', Term("1 May 2025", "date", ">=", quoted=True)),
        ("date<2025", Term("2025", "date", "<")),
        ('"from:a OR b"', Term("from:a OR b", quoted=True)),
    ],
)
def test_what_is_typed_is_read_as_it_was_meant(typed, expected):
    assert parse(typed, {"from", "date"}.__contains__) == expected


def test_endless_brackets_are_refused_in_words():
    with pytest.raises(Invalid, match="deep at most"):
        parse("(" * 5000, bool)


def shown(pieces):
    return "".join(f"[{text}]" if marked else text for text, marked in pieces)


@pytest.mark.parametrize(
    ("text", "wanted", "expected"),
    [
        ("A release,\n a LEASE.", Phrase(("lease",)), "A release, a [LEASE]."),
        ("“Straße” ﬁne Cafe\u0301!", Phrase(("cafe",)), "“Straße” ﬁne [Cafe\u0301]!"),
        ("Große Straße 5", Phrase(("stras",), prefix=True), "Große [Straße] 5"),
        ("明日までに契約書を送る", Phrase(("契", "約")), "明日までに[契約]書を送る"),
        ("to ana@example.test now", Phrase(("ana", "example")), "to [ana@example].test now"),
        ("organise organs", Pattern("*gan*e"), "[organise] organs"),
    ],
)
def test_a_snippet_marks_the_match_as_it_was_written(text, wanted, expected):
    assert shown(passage(text, [wanted])) == expected


@pytest.mark.parametrize("before", [0, 598, 599, 600, 799, 800, 20_000])
def test_a_snippet_is_a_short_passage_from_wherever_the_match_is(before):
    text = "déjà " * before + "signed offer " + "more " * 900
    snippet = shown(passage(text, [Phrase(("signed", "offer"))]))
    assert "[signed offer] more" in snippet
    assert (snippet.startswith("… "), snippet[-1], len(snippet) < 260) == (before > 0, "…", True)


@given(st.text(max_size=30))
def test_marking_loses_none_of_a_title(title):
    wanted = [Phrase((word,)) for word in words(title)[:2]]
    pieces = marked_title(title, wanted)
    assert "".join(piece.text for piece in pieces) == title
    assert any(piece.marked for piece in pieces) == bool(wanted)
