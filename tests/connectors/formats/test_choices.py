import base64
from email.message import EmailMessage

import pytest

from connectors.formats import Limits
from connectors.formats.choices import Choice, chosen
from repository.errors import Invalid
from tests.support import outlook as o
from tests.support.samples import mail, read

SECRET = b"The price is ninety. " * 300
WITH_A_FILE = o.mail(attachments=[o.attachment("price.txt", SECRET)])


@pytest.mark.parametrize("write", [o.msg, o.tnef])
def test_message_only_keeps_no_attachment_of_an_outlook_item_wherever_it_is_cut(write):
    whole, kept = write(WITH_A_FILE), []
    for length in range(len(whole), 600, -len(whole) // 12):
        try:
            [capture] = chosen(read(whole[:length], "a.msg"), [Choice.MESSAGE_ONLY], Limits())
        except Invalid:
            continue
        kept += [blob.read() for blob in capture.blobs]
    assert kept
    for form in (SECRET[:21], base64.b64encode(SECRET[:21])):
        assert not any(form in data for data in kept)


def test_an_unreadable_message_can_be_captured_only_whole():
    capture = read(o.msg(WITH_A_FILE)[:700], "a.msg")
    assert chosen(capture, [Choice.WHOLE], Limits()) == [capture]
    for choice in (Choice.MESSAGE_ONLY, Choice.ATTACHMENTS_ONLY):
        with pytest.raises(Invalid, match="only be captured whole"):
            chosen(capture, [choice], Limits())


@pytest.mark.parametrize("write", [o.msg, o.tnef])
def test_message_only_keeps_the_words_of_an_rtf_body_and_not_its_objects(write):
    rtf = rb"{\rtf1 See the plan{\object{\*\objdata %s}}}" % SECRET.hex().encode()
    item = o.mail({o.RTF: o.compressed_rtf(rtf)}, None, WITH_A_FILE.attachments)
    [capture] = chosen(read(write(item)), [Choice.MESSAGE_ONLY], Limits())
    assert "See the plan" in capture.text.body
    assert not capture.components


def test_attachments_only_takes_a_photo_sent_inline_but_not_a_logo_in_the_text():
    message = EmailMessage()
    message["From"], message["Subject"] = "ana@example.test", "The damage"
    message.set_content("See the photo.")
    for name, more in (("roof.gif", {}), ("logo.gif", {"cid": "<logo>"})):
        image = b"GIF89a" + name.encode()
        message.add_attachment(image, "image", "gif", filename=name, disposition="inline", **more)
    taken = chosen(read(message.as_bytes()), [Choice.ATTACHMENTS_ONLY], Limits())
    assert [each.filename for each in taken] == ["roof.gif"]


@pytest.mark.parametrize("line_end", [b"\r\n", b"\n"])
@pytest.mark.parametrize("html", [{}, {o.HTML: b"<p>We accept.</p>"}])
def test_message_only_keeps_a_body_that_is_only_in_winmail_dat(line_end, html):
    wrapper = o.tnef(o.mail({o.BODY: "We accept.", **html}, None, WITH_A_FILE.attachments))
    whole = read(mail(body="", attachments={"winmail.dat": wrapper}).replace(b"\r\n", line_end))
    [capture] = chosen(whole, [Choice.MESSAGE_ONLY], Limits())
    assert (capture.text.body, capture.message) == ("We accept.", whole.message)
    assert (capture.components, capture.warnings) == ((), ())
