import pytest
from hypothesis import given
from hypothesis import strategies as st
from playwright.sync_api import expect
from selectolax.lexbor import LexborHTMLParser

from gateway.web.linking import linked
from tests.support.browser import sign_in
from tests.support.office import OPERATOR
from tests.support.samples import mail, pdf
from tests.support.viewing import html_mail


def links_in(markup, selector="a"):
    return [each.attrs["href"] for each in LexborHTMLParser(markup).css(selector)]


@pytest.mark.parametrize(
    ("text", "address"),
    [
        ("See https://a.test/x?b=1&c=2.", "https://a.test/x?b=1&c=2"),
        ("(http://a.test/Pier_(north)), then", "http://a.test/Pier_(north)"),
        ('<https://a.test/>"', "https://a.test/"),
        ("ana [mailto:ana@a.test] javascript:alert(1) file:///c", "mailto:ana@a.test"),
    ],
)
def test_an_address_in_text_is_a_link_without_the_punctuation_round_it(text, address):
    assert links_in(linked(text)) == [address]


@given(st.lists(st.sampled_from(["http://", "mailto:", "a", *" .()<>\"'&", "<b>", "&amp;"])))
def test_linking_changes_no_character_and_adds_only_links(pieces):
    text = "".join(pieces)
    shown = LexborHTMLParser(f"<p>{linked(text)}</p>").css_first("p")
    assert shown.text() == text
    assert {each.tag for each in shown.css("*")} <= {"p", "a"}


def pdf_with_links(*actions):
    """Its table of offsets is left wrong, which readers mend."""
    link = b"<< /Subtype /Link /Rect [70 715 300 740] /A << %s >> >>"
    annotations = b"/Annots [%s] /Contents" % b" ".join(link % each for each in actions)
    return pdf("The tide tables").replace(b"/Contents", annotations)


@pytest.mark.requirement("A.8.17")
def test_links_in_html_text_and_pdf_can_be_followed(office, served, page):
    tables = pdf_with_links(
        b"/S /URI /URI (https://tides.test/2026)",
        b"/S /GoTo /D [3 0 R /Fit]",
        b"/S /URI /URI (javascript:alert\\(1\\))",
        b"/S /GoToR /F (other.pdf) /D [0 /Fit]",
    )
    web = (
        f'<a href="{served}/help">Guide</a> <a href="#end">To the end</a>'
        '<p style="height:3000px">Terms</p><a name="end">Signed</a>'
    )
    office.user("ana", password="four plain words")
    sign_in(page, served, "ana", "four plain words")
    folder = office.folder()

    def show(content):
        page.goto(f"{served}/items/{office.capture(OPERATOR, content, folder_id=folder).stamp.id}")

    show(html_mail(web))
    body = page.frame_locator("iframe")
    with page.expect_popup() as opened:
        body.get_by_role("link", name="Guide").click()
    expect(opened.value).to_have_url(f"{served}/help")
    body.get_by_role("link", name="To the end").click()
    expect(body.get_by_text("Signed")).to_be_in_viewport()

    show(mail("Tides", "At https://tides.test/today.", {"Tables.pdf": tables}))
    assert links_in(page.content(), ".words a") == ["https://tides.test/today"]
    page.get_by_text("2 links on page 1").click()
    outward = page.get_by_role("listitem").filter(has_text="The tide tables").get_by_role("link")
    expect(outward.first).to_have_attribute("href", "https://tides.test/2026")
    outward.last.click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Tables.pdf")
