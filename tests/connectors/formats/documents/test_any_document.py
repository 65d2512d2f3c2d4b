import io
import zipfile
from datetime import UTC, date, datetime

import docx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from connectors.formats import media_types
from repository.errors import Invalid, TooLarge
from repository.text import storable
from tests.support.samples import excel, mail, multipart, pdf, read, saved, word

MARCH = datetime(2026, 3, 2, 9, 15, tzinfo=UTC)


@pytest.mark.requirement("A.2.4", "A.2.7", "A.2.33")
@pytest.mark.parametrize(
    ("content", "media_type"),
    [
        (word("escrow", title="Lease", author="Ana", created=MARCH), media_types.DOCX),
        (
            excel(["escrow"], title="Lease", creator="Ana", created=MARCH.replace(tzinfo=None)),
            media_types.XLSX,
        ),
        (
            pdf("escrow", b"/Title (Lease) /Author (Ana) /CreationDate (D:20260302101500+01'00')"),
            media_types.PDF,
        ),
    ],
    ids=["docx", "xlsx", "pdf"],
)
def test_a_document_is_read_by_its_content_whatever_it_is_called(content, media_type):
    capture = read(content, "misnamed.txt")
    assert (capture.media_type, capture.message, capture.warnings) == (media_type, None, ())
    assert (capture.title, capture.author, capture.dated) == ("Lease", "Ana", MARCH)
    assert "escrow" in capture.text.body


def test_a_word_documents_tables_and_split_words_are_read_in_order():
    document = docx.Document()
    paragraph = document.add_paragraph("Indem")
    paragraph.add_run("nity").bold = True
    document.add_table(1, 2).cell(0, 1).text = "surcharge"
    document.add_paragraph("End")
    assert read(saved(document)).text.body.split() == ["Indemnity", "surcharge", "End"]


def test_a_workbooks_numbers_and_dates_read_as_people_write_them():
    assert read(excel(["Fee", 1250, 0.5, date(2026, 3, 2)])).text.body.endswith(
        "Fee\t1250\t0.5\t2026-03-02"
    )


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_plain_text_is_read_in_any_common_encoding(encoding):
    capture = read("Café für Zoë\r\nline two".encode(encoding), "note.txt")
    assert (capture.title, capture.text.body) == ("note.txt", "Café für Zoë\nline two")


def test_a_memo_that_opens_like_a_message_is_not_one():
    assert (
        read(b"To: All staff\nFrom: The director\nSubject: Leave\n\nText", "a.txt").message is None
    )


@pytest.mark.requirement("A.2.2", "A.2.4", "A.2.6", "A.2.7")
@pytest.mark.parametrize("name", ["plan.dwg", "film.mp4", "logo.png", "no extension"])
def test_any_other_file_is_kept_whole(name):
    content = bytes(range(256)) * 4
    capture = read(content, name)
    assert (capture.title, capture.blobs[0].read(), str(capture.text)) == (name, content, "")


@pytest.mark.parametrize(
    ("name", "content"), [("a.docx", word("x")), ("a.pdf", pdf("x"))], ids=["docx", "pdf"]
)
def test_a_truncated_document_is_kept_with_a_warning_that_names_the_cause(name, content):
    capture = read(content[: len(content) // 2], name)
    assert "cut short" in capture.warnings[0]
    assert capture.blobs[0].read() == content[: len(content) // 2]


def test_a_bad_attachment_costs_only_its_own_text():
    files = {"bad.docx": word("x")[:500], "good.pdf": pdf("escrow")}
    capture = read(mail(body="Both attached.", attachments=files))
    assert str(capture.text) == "Both attached.\n\nescrow"
    assert all(warning.startswith("bad.docx: ") for warning in capture.warnings)
    assert len(capture.components) == 2


def test_a_document_that_unpacks_past_the_limit_is_kept_without_its_text():
    file = io.BytesIO(word("x"))
    with zipfile.ZipFile(file, "a", zipfile.ZIP_DEFLATED) as package:
        package.writestr("word/media/zeros.bin", bytes(5_000_000))
    [warning] = read(file.getvalue(), unpacked_bytes=2_000_000).warnings
    assert "unpacks to more than 2,000,000 bytes" in warning


def test_empty_and_oversized_input_is_refused_in_words():
    with pytest.raises(Invalid, match="The file is empty"):
        read(b"", "a.pdf")
    with pytest.raises(TooLarge, match="The message has .* the limit is 100"):  # noqa: RUF043
        read(mail(), message_bytes=100)
    with pytest.raises(TooLarge, match="The file has 101 bytes"):
        read(b"x" * 101, file_bytes=100)


SAMPLES = [
    mail("Grüße", "Zoë", {"ü.txt": b"terms"}, cc='"A, B" <a@x.test>', references="<a@b> <c@d>"),
    multipart(
        b"Content-Type: text/html\r\n\r\n<p>a", b"Content-Type: message/rfc822\r\n\r\n" + mail()
    ),
    pdf("escrow"),
    excel(["escrow"]),
]
EDITS = st.lists(st.tuples(st.floats(0, 1), st.integers(0, 40), st.binary(max_size=6)), max_size=6)


@given(st.sampled_from(SAMPLES), EDITS)
def test_damaged_input_never_raises_and_its_bytes_are_always_kept(sample, edits):
    for where, length, replacement in edits:
        start = int(where * len(sample))
        sample = sample[:start] + replacement + sample[start + length :]
    capture = read(sample, "sample")
    assert capture.blobs[0].read() == sample
    assert not any("not readable as a message" in warning for warning in capture.warnings)
    everything = f"{capture.title}{capture.author}{capture.text}{capture.warnings}"
    assert storable(everything) == everything
