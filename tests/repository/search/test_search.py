import pytest
from hypothesis import given
from hypothesis import strategies as st

from repository.errors import Invalid
from repository.search.results import count_matches, search
from repository.storage.fulltext import words
from tests.support.office import OPERATOR
from tests.support.samples import excel, mail, pdf, word


def test_an_item_is_found_by_its_text_people_and_attachments(office):
    attachments = {
        "terms.docx": word("indemnity"),
        "b.xlsx": excel(["surcharge"]),
        "c.pdf": pdf("escrow"),
    }
    office.capture(OPERATOR, mail("Offer", "Grüße aus Köln", attachments, cc="Zoë <z@other.test>"))
    office.capture(OPERATOR, b"Nothing of the kind.", "other.txt")
    queries = ["OFFER", "grusse koln", "indemnity", "surcharge", "escrow", "terms.docx", "zoe"]
    queries += ["ana@example.test", '"aus Köln"', "“aus köln”", "indem*", "ruiz, ana"]
    assert {query: office.titles(query) for query in queries} == dict.fromkeys(queries, ["Offer"])  # noqa: RUF024
    for query in ('"Köln aus"', "offer kind", "indem", "@@@", '"offer ana"'):
        assert office.titles(query) == []


def test_chinese_and_japanese_are_found_within_a_sentence(office):
    office.capture(OPERATOR, "明日までに契約書を送ります。".encode(), "ja.txt")
    assert (office.titles("契約書"), office.titles("書契")) == (["ja.txt"], [])


def test_phrases_are_found_anywhere_in_a_very_long_text(office):
    filler = " ".join(f"the w{number}" for number in range(40_000))
    office.capture(OPERATOR, f"{filler} the final clause {'x' * 3000}".encode(), "long.txt")
    for query in ('"the final clause" w0', '"w253 the w254 the w255 the"', "x" * 3000):
        assert office.titles(query) == ["long.txt"]
    assert office.titles('"clause the"') == []


def test_pages_follow_one_another_with_an_exact_total(office):
    for number in range(5):
        office.capture(OPERATOR, mail(f"Report {number}"))
    pages = [office.do(OPERATOR, search, "report", limit=2)]
    while after := pages[-1].next_after:
        pages.append(office.do(OPERATOR, search, "report", limit=2, after=after))
    assert [item.title[-1] for page in pages for item in page.items] == list("43210")
    assert {page.total for page in pages} == {office.do(OPERATOR, count_matches, "")} == {5}


SYNTAX = st.sampled_from([*"\"'*():^-+&|!<>\\%_{}\0", " OR ", " NEAR(", "title:", "ab", " ", "é"])


@given(st.lists(SYNTAX | st.text(max_size=3), max_size=8).map("".join))
def test_whatever_is_typed_finds_the_text_that_it_was_copied_from(office, typed):
    item = office.capture(OPERATOR, f"- {typed}".replace("\0", "").encode(), "note.txt")
    found = office.find(typed)
    if words(typed.replace("\0", "")) and item.media_type == "text/plain":
        assert item.stamp.id in [each.stamp.id for each in found]


def test_an_enormous_query_is_refused_in_words(sqlite_office):
    with pytest.raises(Invalid, match="at most"):
        sqlite_office.find(" ".join(map(str, range(500))))
