import pypdfium2

from tests.support.samples import pdf, read, saved


def test_form_fields_and_comments_are_read():
    annotations = (
        b"/Annots [<< /Subtype /Text /Rect [0 0 9 9] /Contents (Remarked) >>"
        b" << /Subtype /Widget /FT /Tx /T (name) /Rect [0 0 9 9] /V (Ana Ruiz) >>] /MediaBox"
    )
    capture = read(pdf("escrow", b"/Creator (Writer 7.4)").replace(b"/MediaBox", annotations))
    assert capture.text.body == "escrow\nRemarked\nAna Ruiz"
    about = {"Application": "Writer 7.4", "Format version": "1.4", "Pages": "1"}
    assert capture.properties.items() >= about.items()


def test_an_attached_file_becomes_a_component():
    document = pypdfium2.PdfDocument(pdf("escrow"))
    document.new_attachment("счёт.txt").set_data(b"due")
    capture = read(saved(document))
    assert [each.name for each in capture.components] == ["счёт.txt"]
    assert str(capture.text).split() == ["escrow", "due"]


def test_a_pdf_that_needs_a_password_is_kept_and_marked():
    lock = b"/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O (%s) /U (%s) >>" % (
        b"o" * 32,
        b"u" * 32,
    )
    capture = read(pdf("escrow").replace(b"/Root", lock + b" /Root"))
    assert (capture.encrypted, str(capture.text)) == (True, "")
