import hashlib

import pytest

from connectors.formats import Found, Limits, read_capture, unpack
from connectors.formats.isolation import ReaderFailed, call_in_isolation
from connectors.formats.outlook import pst as reader
from repository.errors import GatewayError, TooLarge, Unreadable
from repository.storage.blob import LARGEST_IN_MEMORY, Blob
from tests.support import outlook as o
from tests.support.outlook import attachment, mail
from tests.support.outlook_pst import pst


def about(*subjects):
    return [mail({o.SUBJECT: subject}) for subject in subjects]


def pieces(content, **limits):
    return dict(unpack(Found(Blob(content), "archive.pst"), Limits(**limits)))


def outcomes(content, **limits):
    return [
        each if isinstance(each, GatewayError) else read_capture(each, Limits()).title
        for each in pieces(content, **limits).values()
    ]


def test_each_item_is_a_derived_message_that_knows_its_folder():
    found = pieces(pst({"Inbox": about("A"), "Inbox/Año": about("B"), None: about("Orphan")}))
    assert list(found) == [", Inbox, item 1", ", Inbox/Año, item 1", ", (No folder), item 1"]
    folders = [each.properties["Mailbox folder"] for each in found.values()]
    assert folders == ["Inbox", "Inbox/Año", "(No folder)"]
    assert all(each.is_message and each.derived for each in found.values())


def test_a_folder_larger_than_one_step_is_read_in_order():
    subjects = [str(number) for number in range(230)]
    assert outcomes(pst({"Inbox": about(*subjects)})) == subjects


def test_contacts_are_items_and_outlooks_own_housekeeping_is_not():
    contact = mail({o.CLASS: "IPM.Contact", o.SUBJECT: "\1\1Eva"})
    free_busy = mail({o.CLASS: "IPM.Microsoft.ScheduleData.FreeBusy"})
    assert outcomes(pst({"Contacts": [contact], "Freebusy Data": [free_busy]})) == ["Eva"]


def test_the_stored_form_never_changes():
    """If it did, importing a PST again after an upgrade would make doubles."""
    properties = {o.SUBJECT: "Año", o.HTML: b"<p>Hi</p>", o.RECEIVED: o.NINE, o.HEADERS: "To: b@c"}
    item = mail(properties, None, [attachment("ñ.txt", b"x"), attachment("Inner", mail())])
    found = pieces(pst({"Inbox": [item], "Elsewhere": [mail(), item]}))
    digests = {
        hashlib.sha256(found[place].blob.read()).hexdigest()
        for place in (", Inbox, item 1", ", Elsewhere, item 2")
    }
    assert digests == {"3030696524c07bcc1b0aba02c2849d91c71d49fe3f339b72844db25c85f5a778"}


def test_transport_headers_are_kept_but_do_not_describe_the_new_content():
    headers = "Received: from a\r\n\tby b\r\nFrom: old@example.test\r\nContent-Type: image/png\r\n"
    [found] = pieces(pst({"Inbox": [mail({o.HEADERS: headers})]})).values()
    assert found.blob.read().startswith(
        b"Received: from a\r\n\tby b\r\nX-Transport-From: old@example.test\r\n"
    )
    assert read_capture(found, Limits()).text.body == "Please file this."


def test_a_body_written_in_rtf_is_kept_as_rtf_too():
    rtf = rb"{\rtf1\ansi {\b Bold} words}"
    [found] = pieces(pst({"Inbox": [mail({o.RTF: o.compressed_rtf(rtf)})]})).values()
    capture = read_capture(found, Limits())
    assert (capture.components[0].name, capture.blobs[1].read()) == ("body.rtf", rtf)


def without_heap_of(text, content):
    """Spoils the signature of the block of properties that holds `text`."""
    at = content.rindex(b"\xec\xbc\x20", 0, content.index(text.encode("utf-16-le")))
    return content[:at] + b"\0" + content[at + 1 :]


def test_a_damaged_item_costs_only_itself():
    whole, first, error, last = outcomes(
        without_heap_of("Bad", pst({"In": about("A", "Bad", "C")}))
    )
    assert (first, last) == ("A", "C")
    assert "The item cannot be read" in str(error)
    assert "Checksums fail in 1 of its blocks" in str(whole)


def test_a_damaged_folder_still_gives_its_items():
    _, error, *titles = outcomes(without_heap_of("Bad", pst({"Bad": about("A"), "Z": about("B")})))
    assert "folder's name cannot be read" in str(error)
    assert titles == ["A", "B"]


def test_an_item_with_a_damaged_attachment_is_kept_and_reported():
    item = mail(attachments=[attachment("bad.txt", b"1"), attachment("good.txt", b"2")])
    found = pieces(without_heap_of("bad.txt", pst({"Inbox": [item]})))
    assert read_capture(found[", Inbox, item 1"], Limits()).components[-1].name == "good.txt"
    assert "Only part of the item" in str(found[", Inbox, item 1, in part"])


def test_a_crash_in_the_library_costs_only_the_item_that_causes_it(monkeypatch):
    def crashing_on_the_second(module, function, *args, seconds):
        if function == "entries" and len(args[1]) == 2 and 1 in args[2]:
            raise ReaderFailed("the reader crashed")
        return call_in_isolation(module, function, *args, seconds=seconds)

    monkeypatch.setattr(reader, "call_in_isolation", crashing_on_the_second)
    first, error, last = outcomes(pst({"Inbox": about("A", "B", "C")}))
    assert (first, last) == ("A", "C")
    assert "crashed" in str(error)


def test_an_item_past_the_size_limit_fails_alone():
    large = mail(attachments=[attachment("big.bin", bytes(20_000))])
    error, title = outcomes(pst({"Inbox": [large, *about("B")]}), message_bytes=10_000)
    assert (type(error), title) == (TooLarge, "B")


def test_a_file_that_will_not_open_is_kept_whole_with_a_warning():
    content = pst({"Inbox": about("A")})[:5000]
    capture = read_capture(pieces(content)[""], Limits())
    assert capture.blobs[0].read() == content
    assert "not readable as an Outlook data file" in capture.warnings[0]


def test_a_large_file_is_read_in_place_and_must_not_change_meanwhile(tmp_path):
    path = tmp_path / "large.pst"
    path.write_bytes(pst({"A": about("A"), "B": about("B")}) + bytes(LARGEST_IN_MEMORY))
    found = Found(Blob.from_file(path))
    assert [place for place, _ in unpack(found, Limits())] == [", A, item 1", ", B, item 1"]
    stream = unpack(found, Limits())
    next(stream)
    path.write_bytes(b"changed")
    with pytest.raises(Unreadable):
        next(stream)


def test_an_uploaded_pst_is_one_item_with_its_messages_as_components():
    found = Found(Blob(pst({"Inbox": about("A", "B", "C")})), "archive.pst")
    capture = read_capture(found, Limits(parts=2))
    assert [each.name for each in capture.components] == ["A.eml", "B.eml"]
    assert capture.components[0].properties["Mailbox folder"] == "Inbox"
    assert "Derived" in capture.components[0].properties
    assert "more than 2 parts" in capture.warnings[0]


def test_importing_again_under_another_name_adds_only_what_is_new(product):
    def counts(name, *subjects):
        path = product.write(name, pst({"Inbox": about(*subjects)}))
        return product.rows("import", path)[-1]

    assert counts("first.pst", "A", "B")["captured"] == 2
    again = counts("second.ost", "A", "B", "C")
    assert (again["captured"], again["duplicate"]) == (1, 2)
