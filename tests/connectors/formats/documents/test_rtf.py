from datetime import UTC, datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from connectors.formats.documents.rtf import text_of_rtf
from tests.support.samples import read


@pytest.mark.parametrize(
    ("source", "text"),
    [
        (rb"\ansicpg1251 \'f1\'f7\'b8\'f2", "счёт"),
        (rb"{\fonttbl{\f0\fcharset0 A;}{\f1\fcharset161 B;}}\f0\'e9{\f1\'e1}\'e9", "éαé"),
        (rb"\deff1{\fonttbl\f1\fcharset128 A;}\'95\\\'8e\'a6\'83e", "表示テ"),
        (rb"\mac caf\'8e", "café"),
        (rb"\u8364?5 {\uc2\u26085\'93\'fa}\uc0\u-10179\u-8704 !", "€5 日😀!"),
        (rb"a\cell b\row c\par d\{\}", "a\tb\nc\nd{}"),
        (rb"a{\*\unknown hidden}{\pict\bin3 }}}}b", "ab"),
        (rb"{\field{\*\fldinst HYPERLINK x}{\fldrslt link}}", "link"),
        (rb"{\header Top}Bo{\footnote Note}dy", "Body\nTop\nNote"),
        (rb"{\upr{?}{\*\ud{\u1078?}}}", "ж"),
        (rb"{\shp{\*\shpinst{\sp{\sn a}{\sv 1}}{\shptxt Box}}{\shprslt{\dptxbxtext Box}}}", "Box"),
    ],
)
def test_rich_text_reads_as_a_word_processor_shows_it(source, text):
    assert text_of_rtf(rb"{\rtf1" + source + b"}") == text


def test_rich_text_gives_its_properties():
    capture = read(
        rb"{\rtf1{\*\generator Riched20 10.0;}{\info{\title Caf\'e9}{\author Ana}"
        rb"{\creatim\yr2026\mo3\dy2\hr9\min15}}Terms}"
    )
    assert (capture.title, capture.author, capture.text.body) == ("Café", "Ana", "Terms")
    assert capture.dated == datetime(2026, 3, 2, 9, 15, tzinfo=UTC)
    assert capture.properties["Application"] == "Riched20 10.0"


@given(st.text(st.characters(exclude_categories=["Cs"])))
def test_any_text_survives_being_written_as_escapes(text):
    units = memoryview(text.encode("utf-16")).cast("h")[1:]
    assert (
        text_of_rtf(b"{\\rtf1 %s}" % b"".join(b"\\u%d?" % each for each in units)) == text.strip()
    )
