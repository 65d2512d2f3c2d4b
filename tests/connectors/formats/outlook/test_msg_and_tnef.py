import struct
from email.message import EmailMessage

import pytest
from hypothesis import given
from hypothesis import strategies as st

from connectors.formats import Limits
from connectors.formats import media_types as types
from connectors.formats.outlook.derived import without_attachments
from connectors.formats.outlook.rtf import decompress
from connectors.formats.reading import Material
from repository.capture import Person, walk
from repository.errors import Invalid
from repository.storage.blob import Blob
from tests.support import outlook as o
from tests.support.outlook import NINE, attachment, mail, tnef_attribute, tnef_stream
from tests.support.outlook_pst import pst
from tests.support.samples import read

FULL = mail(
    {o.RECEIVED: NINE, o.RTF: o.compressed_rtf(rb"{\rtf1\fromhtml1 Please}"), o.CODE_PAGE: 932},
    None,
    [attachment("secret.txt", b"The price is ninety"), attachment("Earlier", mail())],
)
SAMPLES = {types.MSG: o.msg(FULL), types.TNEF: o.tnef(FULL), types.PST: pst({"Inbox": [FULL]})}


@pytest.mark.requirement("A.2.6")
@pytest.mark.parametrize("media_type", SAMPLES)
def test_the_format_is_told_by_content_and_the_original_is_kept(media_type):
    capture = read(SAMPLES[media_type], "misnamed.doc")
    assert (capture.media_type, capture.blobs[0].read()) == (media_type, SAMPLES[media_type])


def test_a_message_taken_out_of_a_msg_is_marked_as_derived():
    plain, embedded = read(SAMPLES[types.MSG]).components
    assert (embedded.name, embedded.media_type) == ("Earlier.msg", types.MSG)
    assert ("Derived" in plain.properties, "Derived" in embedded.properties) == (False, True)


def test_an_embedded_msg_keeps_its_named_properties():
    meeting = mail({o.CLASS: "IPM.Appointment", (o.MEETING, 0x8208): "Room 4"})
    assert "Location: Room 4" in str(read(o.msg(mail({}, None, [attachment("M", meeting)]))).text)


def test_a_stream_that_is_cut_short_costs_only_itself():
    content = o.msg(mail(attachments=[attachment("big.txt", b"x" * 9000)]))
    entry = content.index("__substg1.0_37010102".encode("utf-16-le"))
    capture = read(content[: entry + 120] + struct.pack("<I", 90_000) + content[entry + 124 :])
    assert (capture.title, capture.components[0].name) == ("Signed offer", "big.txt")
    assert "damaged or cut short" in capture.warnings[0]


def test_a_stream_with_an_illegal_name_costs_only_itself():
    name, spoilt = ("__substg1.0_1000001F".encode("utf-16-le"), "!".encode("utf-16-le"))
    capture = read(o.msg(mail()).replace(name, name[:-2] + spoilt))
    assert (capture.title, capture.text.body) == ("Signed offer", "")
    assert "Property 0x1000 is missing" in capture.warnings[0]


@pytest.mark.parametrize("write", [o.msg, o.tnef])
def test_nesting_stops_at_the_limit(write):
    item = mail()
    for _ in range(5):
        item = mail(attachments=[attachment("Inner", item)])
    capture = read(write(item), nesting=3)
    assert len(list(walk(capture.components))) == 3
    assert "nested more than 3 deep" in capture.warnings[0]


def test_attached_tnef_is_a_component_with_components_of_its_own():
    message = EmailMessage()
    message["From"] = "ana@example.test"
    message.add_attachment(SAMPLES[types.TNEF], "application", "ms-tnef", filename="winmail.dat")
    [winmail] = read(bytes(message), "a.eml").components
    assert winmail.name == "winmail.dat"
    assert [each.name for each in winmail.components] == ["secret.txt", "Earlier"]


def test_tnef_with_only_the_old_attributes_is_read():
    name, address = "Иван\0".encode("cp1251"), b"SMTP:ivan@example.test\0"
    capture = read(
        tnef_stream(
            tnef_attribute(1, 0x69007, struct.pack("<II", 1251, 0)),
            tnef_attribute(1, 0x8000, struct.pack("<4H", 4, 0, 5, len(address)) + name + address),
            tnef_attribute(1, 0x18004, "Счёт\0".encode("cp1251")),
            tnef_attribute(1, 0x38005, struct.pack("<7H", 2026, 3, 2, 9, 15, 0, 1)),
            tnef_attribute(1, 0x2800C, b"Body\0"),
            tnef_attribute(2, 0x69002, bytes(14)),
            tnef_attribute(2, 0x18010, "счёт.txt\0".encode("cp1251")),
            tnef_attribute(2, 0x6800F, b"Ninety"),
        )
    )
    assert capture.message.sender == Person("Иван", "ivan@example.test")
    assert (capture.title, capture.dated, str(capture.text)) == ("Счёт", NINE, "Body\n\nNinety")
    assert capture.components[0].name == "счёт.txt"
    assert capture.warnings == ("The item's times have no zone, so are taken as UTC.",)


@pytest.mark.parametrize(
    ("damage", "warning"),
    [
        (lambda data: data + b"rubbish", "last 7 bytes"),
        (lambda data: data[:-1], "cut short"),
        (lambda data: data.replace(b"ninety", b"nineti"), "checksum"),
        (lambda data: data.replace(b"\x03\0\xfd\x3f", b"\x33\0\xfd\x0f"), "unknown type 0x33"),
    ],
)
def test_damaged_tnef_gives_the_rest_and_a_warning(damage, warning):
    capture = read(damage(SAMPLES[types.TNEF]))
    assert (capture.title, capture.components[0].name) == ("Signed offer", "secret.txt")
    assert warning in " ".join(capture.warnings)


@pytest.mark.parametrize("media_type", [types.MSG, types.TNEF])
def test_the_form_without_attachments_has_all_else(media_type):
    material = Material(Blob(SAMPLES[media_type]), Limits())
    derived = without_attachments(material, media_type)
    original, capture = read(SAMPLES[media_type]), read(derived)
    assert (capture.message, capture.text.body) == (original.message, original.text.body)
    assert (capture.components, capture.warnings) == ((), ())
    assert derived == without_attachments(material, media_type)


def test_the_form_without_attachments_leaves_out_those_inside_a_signature():
    entity = (
        b"Content-Type: multipart/signed; boundary=s\r\n\r\n--s\r\n\r\nI agree.\r\n--s\r\n"
        b"Content-Disposition: attachment; filename=a.txt\r\n\r\nninety\r\n--s--\r\n"
    )
    item = mail({o.CLASS: "IPM.Note.SMIME.MultipartSigned"}, None, [attachment("s.p7m", entity)])
    capture = read(without_attachments(Material(Blob(o.msg(item)), Limits()), types.MSG))
    assert (str(capture.text), capture.components) == ("I agree.", ())


def test_an_encrypted_item_has_no_form_without_attachments():
    item = mail({o.CLASS: "IPM.Note.SMIME"}, None, [attachment("smime.p7m", b"\x30\x00")])
    with pytest.raises(Invalid, match="encrypted"):
        without_attachments(Material(Blob(o.msg(item)), Limits()), types.MSG)


words = st.text(st.characters(categories=("L", "N", "P", "S")), min_size=1, max_size=30)


@given(subject=st.lists(words, min_size=1, max_size=4).map(" ".join), name=words)
def test_any_subject_and_name_survive_being_written_as_mime(subject, name):
    content = o.tnef(mail({o.SUBJECT: subject, o.SENDER_NAME: f"A {name} z"}))
    derived = without_attachments(Material(Blob(content), Limits()), types.TNEF)
    assert read(derived).message == read(content).message


def test_compressed_rtf_can_refer_to_its_dictionary_and_to_itself():
    # Five bytes from the start of the dictionary, "ab", those two three times over, and the end.
    packed = b"\x19\x00\x03ab" + struct.pack(">HH", 212 << 4 | 4, 220 << 4)
    header = struct.pack("<II4sI", len(packed) + 12, 13, b"LZFu", 0)
    assert decompress(header + packed)[0] == b"{\\rtfabababab"


@pytest.mark.parametrize("media_type", SAMPLES)
@given(data=st.data())
def test_damaged_input_never_raises_and_is_kept(media_type, data):
    content = bytearray(SAMPLES[media_type])
    used = [at for at, byte in enumerate(content) if byte]
    for at, byte in data.draw(st.lists(st.tuples(st.sampled_from(used), st.integers(0, 255)))):
        content[at] = byte
    content = bytes(content[: data.draw(st.none() | st.integers(1, len(content)))])
    assert read(content, extraction_seconds=5).blobs[0].read() == content
