import pytest
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.writer import copy_into_new_writer
from pyhanko.sign import fields, signers

from tests.support.samples import mail, pdf
from tests.support.signing import (
    BEN,
    ana,
    awaited,
    changing,
    found_in,
    outcomes_in,
    signed_pdf,
    stamper,
    written,
)

OFFER = pdf("We offer 900 euros")
BOX = (10, 10, 200, 60)


@pytest.mark.requirement("B.1.5")
@pytest.mark.parametrize("form", ["ADOBE_PKCS7_DETACHED", "PADES"])
def test_a_signed_pdf_is_valid_until_one_byte_changes(form):
    signed = signed_pdf(OFFER, subfilter=fields.SigSeedSubFilter[form])
    [found] = found_in(signed)
    assert (found.kind, found.outcome, found.signer) == ("pdf", "valid", "Ana Ruiz")
    assert found.signed_at is not None
    assert outcomes_in(signed.replace(b"900 euros", b"800 euros")) == ["altered"]
    assert outcomes_in(signed.replace(b"startxref", b"startxrex")) == ["altered"]
    [attached] = found_in(mail(attachments={"a.txt": b"A", "offer.pdf": signed}))
    assert (attached.component, attached.outcome, attached.by_sender) == (2, "valid", None)


def test_a_pdf_that_was_saved_anew_is_altered():
    assert outcomes_in(written(copy_into_new_writer(changing(signed_pdf(OFFER)).prev))) == [
        "altered"
    ]


def test_a_pdf_with_only_a_place_for_a_signature_has_none():
    fields.append_signature_field(writer := changing(OFFER), fields.SigFieldSpec("First"))
    assert outcomes_in(written(writer)) == outcomes_in(pdf("/ByteRange [0 1 2 3]")) == []


def test_a_later_change_leaves_the_signature_covering_only_part():
    signed = signed_pdf(OFFER)
    repainted, retitled = changing(signed), changing(signed)
    page = repainted.root["/Pages"]["/Kids"][0].get_object()
    page["/Contents"] = repainted.add_object(generic.StreamObject(stream_data=b"BT (800) Tj ET"))
    repainted.update_container(page)
    title = {generic.NameObject("/Title"): generic.pdf_string("Withdrawn")}
    retitled.set_info(generic.DictionaryObject(title))
    for content in (written(repainted), written(retitled), signed + b"4 0 obj (800) endobj\n"):
        [found] = found_in(content)
        assert (found.outcome, found.intact) == ("partial", True)
    assert outcomes_in(signed_pdf(written(repainted), BEN, "Second")) == ["partial", "valid"]
    assert outcomes_in(signed + b"\r\n") == ["valid"]


def test_a_second_signature_leaves_the_first_valid_unless_it_marks_a_new_place():
    assert outcomes_in(signed_pdf(signed_pdf(OFFER), BEN, "Second")) == ["valid", "valid"]
    assert outcomes_in(signed_pdf(signed_pdf(OFFER), BEN, "Second", box=BOX)) == [
        "partial",
        "valid",
    ]
    fields.append_signature_field(writer := changing(OFFER), fields.SigFieldSpec("Second", box=BOX))
    assert outcomes_in(signed_pdf(signed_pdf(written(writer)), BEN, "Second")) == ["valid", "valid"]


def test_a_form_that_is_filled_in_afterwards_is_not_covered():
    writer = changing(OFFER)
    price = {"/FT": generic.NameObject("/Tx"), "/T": generic.pdf_string("Price")}
    form = {"/Fields": generic.ArrayObject([writer.add_object(generic.DictionaryObject())])}
    form["/Fields"][0].get_object().update({generic.NameObject(k): v for k, v in price.items()})
    writer.root["/AcroForm"] = generic.DictionaryObject(
        {generic.NameObject(key): value for key, value in form.items()}
    )
    writer.update_root()
    writer = changing(signed_pdf(written(writer)))
    field = writer.root["/AcroForm"]["/Fields"][0].get_object()
    field["/V"] = generic.pdf_string("800")
    writer.update_container(field)
    [found] = found_in(written(writer))
    assert (found.outcome, "filled in" in found.reason) == ("partial", True)


def test_timestamps_of_a_signature_and_of_the_document_are_checked():
    signed = signed_pdf(OFFER, ana(valid=(-400, -10)), timestamper=stamper(-20))
    clock = signers.PdfTimeStamper(stamper())
    archived = awaited(clock.async_timestamp_pdf(changing(signed), "sha256"))
    own, stamp = found_in(archived.getvalue())
    assert (own.outcome, own.counter_signatures[0].outcome) == ("valid", "valid")
    assert (stamp.kind, stamp.outcome, stamp.signer) == ("timestamp", "valid", "Example Clock")
    assert outcomes_in(archived.getvalue().replace(b"900 e", b"800 e")) == ["altered", "altered"]
