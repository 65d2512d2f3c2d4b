import pytest
from hypothesis import given
from hypothesis import strategies as st

from connectors.formats.charsets import codec_for, decode
from tests.support.mime import part, reading
from tests.support.samples import multipart


@pytest.mark.parametrize(
    ("label", "codec"),
    [
        ("ISO-8859-8-I", "iso8859-8"),
        ("iso885915", "iso8859-15"),
        ("Windows-31J", "cp932"),
        ("x-sjis", "cp932"),
        ("win-1251", "cp1251"),
        ("windows-874", "cp874"),
        ("GB_2312-80", "gb18030"),
        ("ks_c_5601-1989", "cp949"),
        ("x-mac-ce", "mac-latin2"),
        ("unicode-1-1-utf-7", "utf-7"),
        ("unknown-8bit", None),
        ("base64", None),
        ("unicode_escape", None),
    ],
)
def test_labels_as_programs_write_them(label, codec):
    assert codec_for(label) == codec


@pytest.mark.parametrize(
    ("data", "label", "text"),
    [
        (b"\x1b$B-!-j\x1b(B", "iso-2022-jp", "①㈱"),
        (b"\x1b(I12\x1b(B", "iso-2022-jp", "ｱｲ"),
        (b"\x0e12\x0f", "cp50222", "ｱｲ"),
        (b"\x1b(J\xb1\xb2\x1b(B", "iso-2022-jp", "ｱｲ"),
        (b"\xad\xa1\xfc\xe2", "euc-jp", "①髙"),
        ("嘅".encode("big5hkscs"), "big5", "嘅"),
        ("契約書です".encode("utf-16-be"), "utf-16", "契約書です"),
        (b"Plain words", "utf-16", "Plain words"),
        (b"Caf+AOk-", "utf-7", "Café"),
        (b"\xa35 isn\x92t much", "us-ascii", "£5 isn’t much"),
    ],
)
def test_vendors_extensions_and_loose_labels_are_read_without_doubt(data, label, text):
    assert decode(data, label) == (text, None)


UNDECLARED = [
    ("Договор подписан", "cp1251"),
    ("Договор подписан", "koi8-r"),
    ("Η σύμβαση υπογράφηκε", "cp1253"),
    ("Umowa została już podpisana, proszę", "iso8859-2"),
    ("Smlouva je podepsána, děkuji, těším se", "cp1250"),
    ("החוזה נחתם היום", "cp1255"),
    ("合同已经签署", "gbk"),
    ("合約已經簽署", "big5"),
    ("契約書を送ります", "cp932"),
    ("契約書を送ります", "euc_jp"),
    ("계약서를 보냅니다", "cp949"),
    ("Grüße aus Köln", "cp1252"),
]


@pytest.mark.parametrize(("text", "encoding"), UNDECLARED)
def test_an_undeclared_subject_or_body_is_guessed_with_a_warning(text, encoding):
    subject = reading(f"Subject: {text}\n\nBody".encode(encoding))
    body = reading(f"Subject: s\n\n{text}".encode(encoding))
    assert (subject.message.subject, body.text) == (text, text)
    assert subject.warnings[0].startswith("In a header: the text names no character set")
    assert body.warnings[0].startswith("The text names no character set")


def test_a_name_too_short_to_guess_is_read_in_the_set_guessed_for_the_body():
    found = reading("From: Ян <a@x.test>\n\nДоговор подписан вчера".encode("koi8-r"))
    assert found.message.sender.name == "Ян"


def test_another_script_labelled_as_western_is_read_as_what_it_is():
    text, doubt = decode("Договор подписан вчера".encode("cp1251"), "iso-8859-1")
    assert text == "Договор подписан вчера"
    assert doubt == "The text is not iso-8859-1, as it says, and was read as cp1251."


def test_an_html_body_can_name_its_own_character_set():
    found = reading(multipart(part(b"text/html", b'<meta charset="iso-8859-5"><p>\xb4\xd0')))
    assert (found.text, found.warnings) == ("Да", [])


LABELS = ["utf-8", "utf-7", "utf-16", "utf-32", "hz", "iso-2022-jp", "iso-2022-jp-2", "iso-2022-kr"]
ESCAPES = st.sampled_from([b"\x1b$B", b"\x1b(I", b"\x1b$)C", b"\x1b.J", b"\x1bN", b"\x0e", b"~{"])


@given(
    st.lists(ESCAPES | st.binary(max_size=9)).map(b"".join),
    st.sampled_from([*LABELS, "euc-jp", "big5", "ascii", None]) | st.text(max_size=9),
)
def test_any_bytes_under_any_label_give_text(data, label):
    assert isinstance(decode(data, label).text, str)
