import pytest

from connectors.labels import fonts
from connectors.labels.drawing import draw_labels
from connectors.labels.stock import LAYOUTS, Stock
from repository.circulation.labels import Label
from tests.support.labels import scanned, words_on

CODE = "0123456789012345"


@pytest.mark.parametrize("stock", Stock)
def test_every_label_scans_however_its_code_starts_and_however_long_its_title(stock):
    starts = {Stock.A4: range(14), Stock.LETTER: range(14, 28), Stock.ROLL: [28]}[stock]
    codes = [f"{each:02d}99000099123499" for each in starts]
    labels = [Label(each, "W" * 200, "A long class/" * 30, "Part 2 · SECRET") for each in codes]
    assert scanned(draw_labels(labels, stock)) == codes


def test_a_partly_used_sheet_is_filled_before_the_next_is_begun():
    codes = [CODE[:-1] + last for last in "123"]
    pdf = draw_labels(
        [Label(each, "Deeds") for each in codes], skip=LAYOUTS[Stock.A4].on_a_page - 2
    )
    assert (scanned(pdf, 1), scanned(pdf, 2)) == (codes[:2], codes[2:])


@pytest.mark.parametrize("title", ["Договор", "Σύμβαση", "Hợp đồng", "ხელშეკრულება", "חוזה", "عقد"])
def test_a_title_is_printed_in_its_own_script(title):
    words = words_on(draw_labels([Label(CODE, title, "Estates")]))
    assert set(title) <= set(words)
    assert "?" not in words


def test_a_character_that_no_font_has_shows_as_a_question_mark():
    assert "Deeds ? 7" in words_on(draw_labels([Label(CODE, "Deeds \U0010fffd 7")]))


def test_without_installed_fonts_a_label_still_scans(monkeypatch):
    monkeypatch.setattr(fonts, "_font_with", lambda character: None)
    pdf = draw_labels([Label(CODE, "Café Дом", caption="Part 1 · SECRET")])
    assert scanned(pdf) == [CODE]
    assert "Café ???" in words_on(pdf)
