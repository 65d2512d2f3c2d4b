"""Files as real LibreOffice saves them."""

from datetime import UTC, datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from connectors.formats import media_types as types
from repository.text import storable
from tests.support.libreoffice import saved_as
from tests.support.samples import read

DOCUMENT = "Footnoted Endnoted Remarked Left Right Boxed Headed Footed"
WORKBOOK = "Ledger 1250 Remarked Spare Overleaf"
SLIDES = "Noted Overleaf Tabled"
FORMATS = {
    "docx": (types.DOCX, DOCUMENT, {}),
    "docm": (types.DOCX, DOCUMENT, {}),
    "doc": (types.DOC, DOCUMENT, {"Format version": "97-2003"}),
    "odt": (types.ODT, DOCUMENT, {}),
    "fodt": (types.ODT, DOCUMENT, {"Format version": "1.3"}),
    "rtf": (types.RTF, DOCUMENT, {}),
    "xlsx": (types.XLSX, WORKBOOK, {"Sheets": "2"}),
    "xls": (types.XLS, WORKBOOK, {"Sheets": "2"}),
    "ods": (types.ODS, WORKBOOK, {"Sheets": "2"}),
    "fods": (types.ODS, WORKBOOK, {"Sheets": "2"}),
    "pptx": (types.PPTX, SLIDES, {"Slides": "2"}),
    "ppt": (types.PPT, SLIDES, {"Slides": "2"}),
    "odp": (types.ODP, SLIDES, {"Slides": "2"}),
    "fodp": (types.ODP, SLIDES, {"Slides": "2"}),
}


@pytest.mark.requirement("A.2.4", "A.2.7", "A.2.33")
@pytest.mark.parametrize("extension", FORMATS)
def test_an_office_file_gives_each_of_its_words_once_and_its_properties(extension):
    media_type, words, properties = FORMATS[extension]
    capture = read(saved_as(extension), "misnamed.txt")
    assert (capture.media_type, capture.warnings) == (media_type, ())
    wanted = ["Indemnity", "счёт", "契約", *words.split()]
    assert {word: capture.text.body.split().count(word) for word in wanted} == dict.fromkeys(
        wanted, 1
    )
    assert (capture.title, capture.author) == ("Договор", "Zoë Ruiz")
    assert capture.dated == datetime(2026, 3, 2, 9, 15, tzinfo=UTC)
    assert capture.properties.items() >= {"Subject": "Rent", **properties}.items()


@pytest.mark.parametrize("extension", ["docx", "odt", "rtf"])
def test_the_authoring_application_is_given_with_its_version(extension):
    name, version = (
        read(saved_as(extension)).properties["Application"].replace("/", " ").split()[:2]
    )
    assert name == "LibreOffice"
    assert version[0].isdigit()


@pytest.mark.parametrize("extension", FORMATS)
@settings(max_examples=25)
@given(
    edits=st.lists(st.tuples(st.floats(0, 1), st.binary(min_size=1, max_size=8)), max_size=12),
    kept=st.just(1.0) | st.floats(0.01, 1),
)
def test_a_mutated_or_truncated_office_file_is_always_kept(extension, edits, kept):
    content = bytearray(saved_as(extension))
    for where, replacement in edits:
        start = int(where * len(content))
        content[start : start + len(replacement)] = replacement
    content = bytes(content[: int(kept * len(content))])
    capture = read(content, f"a.{extension}", extraction_seconds=5)
    assert capture.blobs[0].read() == content
    everything = f"{capture.title}{capture.author}{capture.text}{capture.properties}"
    assert storable(everything) == everything
