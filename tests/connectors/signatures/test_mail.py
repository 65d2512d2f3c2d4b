import base64
import subprocess
import sys

import pytest
from asn1crypto import cms, tsp  # noqa: F401 - It must add its types before any is used.
from hypothesis import given, settings
from hypothesis import strategies as st

from connectors.composite import read_together
from connectors.formats import Found, Limits
from connectors.signatures.examining import examine
from repository.storage.blob import Blob
from tests.support import outlook
from tests.support.documents import zipped
from tests.support.programs import need_corpus
from tests.support.samples import mail, pdf, read
from tests.support.signing import (
    ANA,
    BEN,
    HEADERS,
    TEXT,
    ana,
    cms_sign,
    found_in,
    outcomes_in,
    rsa_key,
    signed_mail,
)

PSS = ("-keyopt", "rsa_padding_mode:pss")


def mixed(*parts):
    body = b"".join(b"--outer\r\n%s\r\n" % each for each in parts)
    return HEADERS + b"Content-Type: multipart/mixed; boundary=outer\r\n\r\n%s--outer--\r\n" % body


@pytest.mark.requirement("B.1.5", "B.1.6", "B.1.7")
@pytest.mark.parametrize(
    ("is_rsa", "options", "algorithm"),
    [
        (False, (), "ECDSA 256 with SHA-256"),
        (True, (), "RSA 2048 with SHA-256"),
        (True, (*PSS, "-md", "sha384"), "RSA-PSS 2048 with SHA-384"),
        (True, ("-noattr", "-crlfeol"), "RSA 2048 with SHA-256"),
        (False, ("-keyid", "-md", "sha512"), "ECDSA 256 with SHA-512"),
    ],
)
def test_mail_signed_by_openssl_is_valid_until_one_byte_changes(is_rsa, options, algorithm):
    raw = signed_mail(*options, by=[ana(key=rsa_key()) if is_rsa else ANA])
    [found] = found_in(raw)
    assert (found.outcome, found.algorithm, found.by_sender) == ("valid", algorithm, True)
    assert (found.signer, found.addresses) == ("Ana Ruiz", ("ana@example.test",))
    [changed] = found_in(raw.replace(b"900 euros", b"800 euros"))
    assert (changed.outcome, changed.intact, changed.signer) == ("altered", False, "Ana Ruiz")


@pytest.mark.parametrize("options", [(), ("-stream",)])
@pytest.mark.parametrize("content", [TEXT, b"We offer 900 euros, under no headers.\r\n"])
def test_opaque_mail_is_valid_until_one_byte_changes(options, content):
    raw = signed_mail("-nodetach", *options, content=content)
    [found] = found_in(raw)
    assert (found.outcome, found.component) == ("valid", 0)
    assert b"euros" not in base64.b64decode("".join(found.pem.splitlines()[1:-1]))
    head, _, body = raw.partition(b"\n\n")
    changed = base64.encodebytes(base64.b64decode(body).replace(b"900 euros", b"800 euros"))
    assert outcomes_in(head + b"\n\n" + changed) == ["altered"]


def test_it_is_valid_whichever_line_ends_the_file_was_saved_with():
    unix = signed_mail().replace(b"\r\n", b"\n")
    assert outcomes_in(unix) == outcomes_in(unix.replace(b"\n", b"\r\n")) == ["valid"]
    assert outcomes_in(signed_mail("-binary", content=TEXT.replace(b"\r", b""))) == ["valid"]


@settings(max_examples=30, deadline=None)
@given(st.integers(0, len(TEXT) - 3), st.integers(33, 126))
def test_no_change_of_a_signed_byte_leaves_it_valid(at, byte):
    raw, changed = signed_mail(), TEXT[:at] + bytes([byte]) + TEXT[at + 1 :]
    assert outcomes_in(raw.replace(TEXT, changed)) == ["valid" if changed == TEXT else "altered"]


def test_each_signer_has_an_outcome_and_one_who_is_not_the_sender_is_pointed_out():
    found = {each.signer: each for each in found_in(signed_mail(by=[ANA, BEN]))}
    assert {name: (s.outcome, s.by_sender) for name, s in found.items()} == {
        "Ana Ruiz": ("valid", True),
        "Ben Okafor": ("valid", False),
    }


def test_what_is_added_outside_the_signature_makes_it_partial():
    entity, added = cms_sign(TEXT), b"Content-Type: text/plain\r\n\r\nPay to another account."
    picture = b'Content-Type: text/html\r\n\r\n<img src="data:image/png;base64,AAAA">'
    closing = entity.rstrip().rpartition(b"\n")[2]
    file = b"Content-Type: application/pkcs7-signature; name=bill.pdf\r\n\r\n" + pdf("Pay")
    third = closing[:-2] + b"\n" + added + b"\n" + closing
    for raw in (
        mixed(entity, added),
        mixed(picture, entity),
        mixed(entity, file),
        mixed(cms_sign(TEXT, "-nodetach"), added),
        HEADERS + entity + b"Pay to another account.\r\n",
        HEADERS + entity.replace(closing, third),
    ):
        [found] = found_in(raw, "a.eml")
        assert (found.outcome, found.intact) == ("partial", True)
    assert outcomes_in(mixed(entity)) == ["valid"]
    assert outcomes_in(signed_mail(content=entity, by=[BEN])) == ["valid", "valid"]


def test_words_that_are_put_into_the_signatures_own_part_are_not_covered():
    def beside(container, media_type):
        head = b"Content-Type: multipart/signed; boundary=b\r\n\r\n--b\r\n%s\r\n--b\r\n" % TEXT
        label = b"Content-Type: %s; name=smime.p7s\r\nContent-Transfer-Encoding: base64\r\n\r\n"
        return HEADERS + head + label % media_type + base64.encodebytes(container) + b"--b--\r\n"

    honest, words = cms_sign(TEXT, "-outform", "DER"), b"Pay to another account.\r\n"
    filled = cms.ContentInfo.load(honest)
    filled["content"]["encap_content_info"]["content"] = words
    # With its length written at length, it no longer looks like a signature.
    padded = b"0\x85\0\0\0" + honest[2:] + words
    assert outcomes_in(beside(honest, b"application/octet-stream")) == ["valid"]
    repeating = beside(
        cms_sign(TEXT, "-nodetach", "-outform", "DER"), b"application/pkcs7-signature"
    )
    assert outcomes_in(repeating.replace(b"\r\n", b"\n")) == ["valid"]
    raw = beside(filled.dump(), b"application/pkcs7-mime")
    assert "another account" in str(read(raw).text)
    assert outcomes_in(raw) == outcomes_in(beside(padded, b"text/plain")) == ["partial"]


def test_what_lies_too_deep_to_be_read_is_covered_only_inside_the_signature():
    deep = TEXT
    for level in range(Limits().nesting):
        head = b"Content-Type: multipart/mixed; boundary=b%d.\r\n\r\n" % level
        deep = head + b"--b%d.\r\n%s\r\n--b%d.--\r\n" % (level, deep, level)
    assert outcomes_in(mixed(cms_sign(TEXT), deep)) == ["partial"]
    assert outcomes_in(signed_mail(content=deep)) == ["valid"]


def test_line_ends_inside_the_container_cannot_have_changed_on_the_way():
    whole = cms.ContentInfo.load(cms_sign(b"Offer\r\n", "-nodetach", "-outform", "DER"))
    whole["content"]["encap_content_info"]["content"] = b"Offer\n"
    assert outcomes_in(whole.dump(), "offer.txt.p7m") == ["altered"]


def test_a_message_that_names_no_sender_is_not_said_to_be_from_another():
    for head, by_sender in ((b"", None), (b"From: Ana Ruiz\r\n", False)):
        [found] = found_in(head + cms_sign(TEXT), "a.eml")
        assert (found.outcome, found.by_sender) == ("valid", by_sender)


def test_the_signature_of_an_attached_message_is_that_messages_own():
    forward = mixed(TEXT, b"Content-Type: message/rfc822\r\n\r\n" + signed_mail())
    [found] = found_in(forward.replace(b"ana@example.test", b"eve@example.test", 1))
    assert (found.component, found.outcome, found.by_sender) == (1, "valid", True)


@pytest.mark.parametrize("write", [outlook.msg, outlook.tnef])
@pytest.mark.parametrize("options", [(), ("-nodetach", "-outform", "DER")])
def test_it_is_checked_inside_an_outlook_item(write, options):
    def item(secured):
        attached = [outlook.attachment("smime.p7m", secured)]
        return write(outlook.mail({outlook.CLASS: "IPM.Note.SMIME"}, attachments=attached))

    secured = cms_sign(TEXT, *options)
    [found] = found_in(item(secured))
    assert (found.outcome, found.by_sender) == ("valid", True)
    assert outcomes_in(item(secured.replace(b"900 euros", b"800 euros"))) == ["altered"]


def test_an_outlook_body_that_stands_in_for_an_empty_signed_one_is_not_covered():
    attached = [outlook.attachment("smime.p7m", cms_sign(b"Content-Type: text/plain\r\n\r\n"))]
    item = outlook.mail({outlook.CLASS: "IPM.Note.SMIME"}, attachments=attached)
    assert outcomes_in(outlook.msg(item)) == ["partial"]


@pytest.mark.parametrize("form", ["DER", "PEM"])
def test_a_signed_file_and_a_signature_beside_its_file_are_checked(form):
    offer, options = pdf("Offer"), ("-binary", "-outform", form)
    beside, around = cms_sign(offer, *options), cms_sign(offer, "-nodetach", *options)
    assert outcomes_in(around, "offer.pdf.p7m") == ["valid"]
    for name in ("offer.pdf.p7s", "offer.p7s"):
        [found] = found_in(mail(attachments={name: beside, "offer.pdf": offer}))
        assert (found.kind, found.component, found.outcome) == ("file", 2, "valid")
    assert outcomes_in(zipped({"a.pdf": pdf("Other"), "a.pdf.p7s": beside}), "a.zip") == ["altered"]
    [alone] = found_in(beside, "offer.pdf.p7s")
    assert (alone.outcome, alone.signer) == ("unchecked", "Ana Ruiz")
    assert "not captured with it" in alone.reason


def test_a_signature_that_does_not_list_its_own_digest_is_not_valid():
    sha256, sha384 = (bytes.fromhex(f"60864801650304020{last}") for last in "12")
    around = cms_sign(b"Offer", "-nodetach", "-outform", "DER")
    assert outcomes_in(around.replace(sha256, sha384, 1), "offer.p7m") == ["unchecked"]


def test_files_that_are_sent_together_keep_their_signatures():
    files = {"a.txt": b"Offer", "a.txt.p7s": cms_sign(b"Offer", "-outform", "DER")}
    sent = [Found(Blob(data), name) for name, data in (files | {"b.eml": signed_mail()}).items()]
    with read_together(sent, Limits()) as capture:
        assert [(s.component, s.intact) for s in examine(capture, Limits())] == [
            (1, True),
            (3, True),
        ]


def test_what_cannot_be_checked_says_why():
    raw = signed_mail()
    start = raw.index(b"\n\nMII") + 2
    last_part = raw.rindex(b"\n------", 0, start)
    for content, cause in {
        raw.replace(b"pkcs7-signature", b"pgp-signature").replace(b".p7s", b".asc"): "OpenPGP",
        raw[: start + 130] + raw[start + 260 :]: "damaged",
        raw[:last_part]: "missing",
        signed_mail("-nocerts"): "does not carry its signer's certificate",
    }.items():
        [found] = found_in(content)
        assert (found.outcome, found.intact) == ("unchecked", None)
        assert cause in found.reason


@pytest.mark.parametrize(
    ("name", "address", "intact"),
    [
        ("eml/mimekit/thunderbird-signed.eml", "fejj@gnome.org", True),
        ("msg/poi/logsat.com_signatures_valid.msg", "roberto@logsat.com", True),
        # The middle of this one's signature has been cut out.
        ("eml/mikel/raw_email_with_nested_attachment.eml", "jamis@37signals.com", None),
    ],
)
def test_public_signed_messages_show_their_signer(name, address, intact):
    [found] = found_in((need_corpus("formats") / name).read_bytes())
    assert (found.addresses, found.intact) == ((address,), intact)


def test_the_libraries_are_never_loaded_into_the_process_that_captures():
    code = (
        "import sys; from tests.support.signing import *; import gateway.app;"
        "assert outcomes_in(signed_mail()) == ['valid'];"
        "assert not {'pyhanko', 'pyhanko_certvalidator'} & sys.modules.keys()"
    )
    subprocess.run([sys.executable, "-c", code], check=True)
