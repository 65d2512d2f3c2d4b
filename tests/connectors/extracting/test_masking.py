"""From a page to the extract's file, which Poppler then reads and draws."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from connectors.extracting.masking import Page, apply_masks
from connectors.extracting.masks import Area, Masks, Passage, Place
from connectors.formats.masking.pdf_sheets import read_sheet
from connectors.formats.masking.typesetting import draw_sheet, lay_out
from connectors.formats.masking.writing import write_pdf
from repository.errors import Invalid
from repository.storage.blob import Blob
from tests.support.extracts import drawn, line, pdftotext, pixels
from tests.support.programs import need_program
from tests.support.samples import read


def masked(pdf, pages=1, **masks):
    sheets = [read_sheet(Blob(pdf), "application/pdf", n + 1) for n in range(pages)]
    return written(sheets, **masks)


def written(sheets, **masks):
    pages = [Page(Place(0, number), each) for number, each in enumerate(sheets, 1)]
    return write_pdf(apply_masks(pages, Masks(**masks)).sheets)


def ink(pdf):
    return np.asarray(pixels(pdf)) < 128


@pytest.mark.parametrize(
    "entries",
    ["", "/Rotate 90", "/Rotate 180", "/CropBox [10 90 250 195] /Rotate 270"],
)
def test_every_pixel_of_a_phrase_is_black_however_the_page_is_turned_or_cut(entries):
    secret, rest = line("Quigley", across=90), line("Dear") + line("Pay by Friday", 2)
    result = masked(drawn(rest + secret, entries=entries), phrases=["quigley"])

    assert sorted(pdftotext(result).split()) == ["Dear", "Friday", "Pay", "by"]
    assert "Friday" in read(result, "a.pdf").text.body
    where, black = np.argwhere(ink(drawn(secret, entries=entries))), ink(result)
    (top, left), (bottom, right) = where.min(axis=0), where.max(axis=0)
    assert black[top : bottom + 1, left : right + 1].all()
    assert black.mean() < 0.1


def test_two_files_that_differ_only_under_a_mask_give_the_same_picture_and_text():
    one, other = (masked(drawn(line(f"PIN {n} is set")), phrases=[n]) for n in ("4711", "9026"))
    assert pixels(one).tobytes() == pixels(other).tobytes()
    assert pdftotext(one) == pdftotext(other) == "PIN is set"


def test_a_phrase_is_masked_across_a_ligature_a_hyphen_a_line_and_a_page():
    first = line("To Ren\xe9e Grif-") + line("\\001th and REN\xc9E", 1)
    second = line("Grif\\001th, who \\001led it")
    result = masked(drawn(first, second), pages=2, phrases=["Renee Griffith"])
    assert pdftotext(result).replace(",", "").split() == ["To", "and", "who", "filed", "it"]


@pytest.mark.parametrize(
    "hidden",
    [
        line("Quigley", 2, before="1 g"),
        line("Quigley", 2, before="3 Tr"),
        line("Quigley", 2) + "15 129 80 20 re f ",
        line("Quigley", 2) + "q 1 g 15 120 80 30 re f Q " + line("Witness", 2),
        line("Quigley", 2, before="0 0 1 1 re W n"),
        line("Quigley", 2, across=400),
        line("Quigley", 2, before="0.02 0 0 0.02 50 50 cm"),
        "/Span <</ActualText (Quigley said so)>> BDC " + line("Witness", 2) + "EMC ",
    ],
    ids=["white", "unseen", "barred", "overwritten", "clipped", "outside", "tiny", "stand-in"],
)
def test_text_that_the_page_does_not_show_is_left_out_unasked(hidden):
    result = masked(drawn(line("Open words") + hidden), phrases=["words"])
    assert set(pdftotext(result).replace("Open", "")) <= set("Witness ")
    assert "Open" in pdftotext(result)
    assert "Qui" not in read(result, "a.pdf").text.body


def test_a_letter_that_its_font_misnames_raises_a_doubt_and_leaves_no_broken_word():
    page = drawn(line("Ask Grif\\001th now"), cmap="1 beginbfchar <01> <000c> endbfchar")
    assert "which letters" in read_sheet(Blob(page), "application/pdf", 1).unknowns[0]
    assert pdftotext(masked(page, phrases=["now"])) == "Ask"


def test_a_note_is_masked_whole_if_it_has_the_phrase_and_is_never_carried_over():
    note = "<< /Subtype /FreeText /Rect [100 50 200 80] /DA (/F1 9 Tf) /Contents (Ask Quigley) >>"
    result = masked(drawn(line("Open"), entries=f"/Annots [{note}]"), phrases=["Quigley"])
    assert pdftotext(result) == read(result, "a.pdf").text.body == "Open"
    assert ink(result)[335:415, 280:555].all()
    assert b"/Annots" not in result


def test_an_area_takes_the_text_under_it_and_no_more():
    page = drawn(line("Above") + line("Salary 54000", 1) + line("Below", 2))
    result = masked(page, areas=[Area.typed("Page 1: 21, 19, 60, 27")])
    assert pdftotext(result) == "Above Salary Below"


def test_a_passage_is_masked_in_its_one_place():
    page = drawn(line("The crane fell. He has") + line("a crane phobia. Act now.", 1))
    result = masked(page, passages=[Passage.typed("he has … phobia")])
    assert pdftotext(result).replace(".", "").split() == ["The", "crane", "fell", "Act", "now"]


def test_words_that_a_mask_brings_together_are_masked_too():
    page = drawn(line("Mr Ian Tiny Roe left") + line("Ian Roe", 1))
    assert pdftotext(masked(page, phrases=["Ian Roe", "Tiny"])) == "Mr left"


@pytest.mark.parametrize(
    ("masks", "refusal"),
    [
        ({"phrases": ["crane", "winch"]}, "“winch” was not found"),
        ({"phrases": ["***"]}, "no letter or digit"),
        ({"passages": [Passage("crane", "fell")]}, "is in 2 places"),
        ({"passages": [Passage("The", "crane")]}, "is in 2 places"),
        ({"passages": [Passage("fell", "The")]}, "does not follow"),
        ({"areas": [Area.typed("page 2")]}, "no such page"),
        ({"areas": [Area.typed("file 1 page 1")]}, "not chosen"),
        ({"headers": ["date"]}, "not a header field"),
    ],
)
def test_a_mask_that_cannot_be_placed_is_refused(masks, refusal):
    with pytest.raises(Invalid, match=refusal):
        masked(drawn(line("The crane fell on a crane")), **masks)


@pytest.mark.parametrize("typed", ["2", "page 1: 1020 30 40", "page 12 3 4", "page 1: 9 9 5 50"])
def test_an_area_that_could_be_misread_is_refused(typed):
    with pytest.raises(Invalid, match="area"):
        Area.typed(typed)


def test_other_scripts_are_masked_and_stay_searchable():
    need_program("fc-match", "fontconfig and fonts-dejavu-core")
    text = "Иван Петров подписал счёт\nשלום דוד כהן תודה\nΟ Νίκος έφυγε\nمرحبا محمد شكرا"
    [page] = lay_out([], text, 1)
    result = written([draw_sheet(page)], phrases=["петров", "דוד כהן", "νικος", "محمد"])
    for text in (pdftotext(result), read(result, "a.pdf").text.body):
        assert all(word in text for word in ("Иван", "счёт", "שלום", "תודה", "έφυγε", "شكرا"))
        assert not any(word in text for word in ("Петров", "דוד", "כהן", "Νίκος", "محمد"))


_WORDS = ("quay", "Zoë", "FENDER", "sixty7", "jib", "Müller", "crâne", "tug")


@settings(max_examples=12)
@given(
    st.lists(st.lists(st.sampled_from(_WORDS), min_size=1, max_size=4), min_size=1, max_size=5),
    st.sampled_from((0, 90, 180, 270)),
    st.data(),
)
def test_poppler_reads_every_word_but_those_that_are_masked(lines, turn, data):
    every = [word for each in lines for word in each]
    chosen = data.draw(st.sets(st.sampled_from(every), min_size=1))
    content = "".join(line(" ".join(each), down) for down, each in enumerate(lines))
    result = masked(drawn(content, entries=f"/Rotate {turn}"), phrases=[w.upper() for w in chosen])
    assert sorted(pdftotext(result).split()) == sorted(w for w in every if w not in chosen)
