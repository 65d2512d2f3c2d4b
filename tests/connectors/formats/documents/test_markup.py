"""HTML, MHTML, XML, calendars and cards."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from connectors.formats import media_types as types
from connectors.formats.documents.html import text_of_html
from tests.support.samples import multipart, read

PAGE = (
    b"Content-Type: text/html; charset=windows-1251\r\n"
    b"Content-Transfer-Encoding: quoted-printable\r\n\r\n<title>Rates</title><p>=F1=F7=B8=F2"
)
STYLE = b"Content-Type: text/css\r\nContent-Location: https://example.test/a%20b.css?v=1\r\n\r\np{}"
SAVED_PAGE = multipart(PAGE, STYLE, subtype="related", headers=b"From: <Saved by Blink>\r\n")
INVITATION = (
    b"BEGIN:VCALENDAR\r\nVERSION:2.0\r\nBEGIN:VEVENT\r\n"
    b"SUMMARY:Caf\xc3\r\n \xa9\\, then wo\r\n rk\r\n"
    b'ORGANIZER;CN="Ruiz: Ana":mailto:ana@example.test\r\nDESCRIPTION:One\\nTwo\r\n'
    b"ATTACH;ENCODING=BASE64:AAAA\r\nEND:VEVENT\r\nEND:VCALENDAR\r\n"
)
CARD = (
    b"BEGIN:VCARD\r\nVERSION:2.1\r\nN:Ruiz;Ana\r\n"
    b"FN;CHARSET=windows-1251;ENCODING=QUOTED-PRINTABLE:=C0=ED=\r\n=ED=E0\r\nEND:VCARD\r\n"
)


def test_a_page_gives_what_a_browser_shows_and_its_properties():
    page = """<!-- saved --><html><meta charset="koi8-r"><meta name="Author" content="Ana">
    <title>Договор</title><script>no</script><table><tr><td>счёт<td>два</table><p>a<b>b</b>"""
    capture = read(page.encode("koi8-r"), "a.xls")
    assert (capture.media_type, capture.title, capture.author) == (types.HTML, "Договор", "Ana")
    assert (capture.text.body, capture.properties["Character set"]) == ("счёт два\nab", "koi8-r")


@pytest.mark.parametrize(
    "filler",
    [
        "<div>" * 100_000,
        "<b a=1><p>" * 30_000,
        "<i></i>" * 2000,
        "<br>" * 300_000,
        "<" * 5000 + " ",
    ],
    ids=["nested", "reopened", "long", "vast", "brackets"],
)
def test_pathological_html_still_gives_its_text(filler):
    text = text_of_html(f"<style>no</style>caf&eacute; {filler}<p>end<!-- no -->")
    assert text.replace("<", "").split() == ["café", "end"]


def test_a_saved_page_is_a_document_with_its_resources():
    capture = read(SAVED_PAGE)
    assert (capture.media_type, capture.message) == (types.MHTML, None)
    assert (capture.title, capture.text.body) == ("Rates", "счёт")
    assert [(each.name, each.role) for each in capture.components] == [("a b.css", "inline")]


def test_mail_that_was_saved_as_a_page_is_still_mail():
    assert read(multipart(PAGE, subtype="related"), "a.mht").message.subject == "Parts"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "windows-1251", "shift_jis"])
def test_xml_is_read_in_the_encoding_that_it_declares(encoding):
    source = f'<?xml version="1.0" encoding="{encoding}"?><a b="Fee"><c>счёт &amp; акт</c>1</a>'
    capture = read(source.encode(encoding))
    assert (capture.media_type, capture.warnings) == (types.XML, ())
    assert capture.text.body == "Fee\nсчёт & акт\n1"


def test_xml_entities_are_neither_expanded_nor_fetched(tmp_path):
    (tmp_path / "secret").write_text("swordfish")
    entities = f'<!ENTITY a "ha"><!ENTITY b "&a;&a;"><!ENTITY c SYSTEM "file://{tmp_path}/secret">'
    source = f'<?xml version="1.0"?><!DOCTYPE r [{entities}]><r>&b;&c;</r>'
    capture = read(source.encode())
    assert capture.text.body == source
    assert "declares entities" in capture.warnings[0]


def test_an_invitation_is_unfolded_and_unescaped():
    capture = read(INVITATION)
    assert (capture.title, capture.author) == ("Café, then work", "Ruiz: Ana")
    assert capture.text.body == "Café, then work\nRuiz: Ana ana@example.test\nOne\nTwo"


def test_an_old_contact_card_is_decoded():
    capture = read(CARD)
    assert (capture.title, capture.text.body) == ("Анна", "Ruiz Ana\nАнна")


def test_a_table_whose_fields_are_padded_with_zeros_is_still_text():
    assert read(b"Name,Fee\nAna Ruiz\0\0\0,30\n", "a.csv").text.body == "Name,Fee\nAna Ruiz   ,30"


def test_text_that_is_cut_at_the_limit_is_not_garbled():
    capture = read("счёт, ".encode() * 50, "a.txt", text_characters=104)
    assert capture.text.body == ("счёт, " * 10).strip()


@given(
    st.sampled_from(
        [SAVED_PAGE, INVITATION, CARD, b"<html><p>a", b'<?xml version="1.0"?><a>b</a>']
    ),
    st.floats(0, 1),
    st.integers(0, 400),
    st.binary(max_size=8),
)
def test_damaged_markup_is_always_kept(sample, where, length, replacement):
    start = max(1, int(where * len(sample)))
    content = sample[:start] + replacement + sample[start + length :]
    assert read(content).blobs[0].read() == content
