import mailbox
import re
from datetime import UTC, datetime

from hypothesis import example, given, settings
from hypothesis import strategies as st

from connectors.formats import Limits, mbox
from repository.fileplan.classes import class_at
from repository.records.declaration import declare
from repository.storage.blob import Blob
from repository.work import Event
from tests.support import outlook
from tests.support.office import OPERATOR
from tests.support.samples import mail, read

PIECES = [
    *(b"From ", b">", b"\n", b"\r\n", b"\r", b"x", b"\x00", b"\xff", b"Subject: a\n"),
    *(b"From a@example.test Mon Mar  2 09:15:00 2026\n", b"From capture-gateway "),
    *(b"Content-Length: 60\n\n", b"Content-Type: message/rfc822\n"),
]
MESSAGES = st.lists(st.sampled_from(PIECES), min_size=1, max_size=12).map(b"".join)


def ours(data):
    return [each.blob.read() for each in mbox.messages(Blob(data), Limits())]


def pythons(data, directory):
    (path := directory / "export.mbox").write_bytes(data)
    box = mailbox.mbox(path)
    found = [box.get_bytes(key) for key in box.iterkeys()]
    box.close()
    return [re.sub(rb"(?m)^>(>*From )", rb"\1", each) for each in found]


def given_out(office):
    events = (each for each in office.events() if each.action is Event.ITEM_EXPORTED)
    return {each.object_name: each.details["form"] for each in events}


@settings(max_examples=150)
@given(st.lists(MESSAGES, min_size=1, max_size=4), st.datetimes(timezones=st.just(UTC)))
@example(["Subject: a\n\n".encode("utf-16-le") * 200, b"x"], datetime(2026, 3, 2, tzinfo=UTC))
def test_any_messages_read_back_to_the_same_bytes(tmp_path_factory, messages, moment):
    data = b"".join(piece for each in messages for piece in mbox.entry_for(each, moment))
    assert mbox.is_mbox(Blob(data), "export.mbox")
    assert ours(data) == messages
    ended = [each if each.endswith(b"\n") else each + b"\n" for each in messages]
    assert pythons(data, tmp_path_factory.getbasetemp()) == ended


def test_every_record_of_a_folder_is_in_its_mbox_and_in_the_trail(office, api_of, tmp_path):
    api, folder = api_of("ana", "records-officer"), office.folder()
    letter = mail("Letter", "From here on\n>From there")
    item = outlook.mail(attachments=[outlook.attachment("offer.txt", b"The offer")])
    for name, content in (("a.eml", letter), ("b.msg", outlook.msg(item)), ("Ré.txt", b"Notes")):
        office.capture(OPERATOR, content, name, folder_id=folder)
    response = api.get(f"/folders/{folder}/mbox")
    counts = "seen=3, original=1, converted=1, attached=1, excluded=0, failed=0"
    assert response.headers["Export-Counts"] == counts
    cover, converted, original = ours(response.content)
    assert pythons(response.content, tmp_path) == [cover, converted, original]
    assert original == letter
    assert read(converted).message == read(outlook.msg(item)).message
    assert [each.read() for each in read(converted).blobs[1:]] == [b"The offer"]
    assert (read(cover).title, read(cover).blobs[1].read()) == ("Ré.txt", b"Notes")
    forms = {"Letter": "original", "Signed offer": "converted", "Ré.txt": "attached"}
    assert given_out(office) == forms
    only_mail = api.get(f"/folders/{folder}/mbox?mail_only=true")
    assert ours(only_mail.content) == [converted, original]
    assert "excluded=1" in only_mail.headers["Export-Counts"]


def test_what_cannot_be_given_leaves_a_notice_and_no_event(office, api_of):
    api, folder = api_of("ana", "records-officer"), office.folder()
    lost = office.capture(OPERATOR, mail("Lost"), folder_id=folder)
    office.capture(OPERATOR, b"word " * 20_000, "Large.txt", folder_id=folder)
    with office.tampering() as db:
        db.exec_driver_sql(f"UPDATE contents SET sealed = x'00' WHERE sha256 = '{lost.sha256}'")
    response = api.get(f"/folders/{folder}/mbox")
    large, damaged = map(read, ours(response.content))
    assert (large.title, damaged.title) == ("Not exported: Large.txt", "Not exported: Lost")
    assert "too large" in large.text.body
    assert "failed=2" in response.headers["Export-Counts"]
    assert given_out(office) == {}


def test_a_class_gives_each_record_once_and_only_through_folders_that_are_seen(
    office, signed_in, monkeypatch
):
    monkeypatch.setattr("gateway.lists.mail.AT_ONCE", 1)
    ana, paths = (
        signed_in("ana", "records-officer"),
        ("Finance/A/One", "Finance/B/Two", "Other/Three"),
    )
    one, two, elsewhere = map(office.folder, paths)
    hidden = office.folder("Finance/B/Hidden", "secret")
    for title, first, *more in (("Twice", one, two), ("Once", two), ("Away", elsewhere, hidden)):
        item = office.capture(OPERATOR, mail(title), folder_id=first)
        office.do(OPERATOR, declare, item.stamp.id, first, *more)
    office.capture(OPERATOR, mail("Secret"), folder_id=hidden)
    finance = office.do(OPERATOR, class_at, "Finance").stamp.id
    assert f"/mbox?class_id={finance}" in ana.get(f"/plan/{finance}").text
    assert "Download mbox" in ana.get(f"/mbox?class_id={finance}").text
    response = ana.get(f"/mbox/file?class_id={finance}&mail_only=no")
    assert ours(response.content) == [mail("Once"), mail("Twice")]
    assert ours(ana.get("/mbox/file?q=away").content) == [mail("Away")]
    assert ana.get("/mbox/file?q=secret").status_code == 409
    ben = signed_in("ben")
    assert "/mbox" not in ben.get(f"/plan/{finance}").text + ben.get(f"/folders/{one}").text
    for chosen in (f"class_id={finance}", f"folder_id={one}", "q=away"):
        assert ben.get(f"/mbox/file?{chosen}").status_code == 403


def test_the_commands_export_a_list_and_an_mbox_that_imports_as_duplicates(product):
    product.run("import", product.write("a.eml", mail().rstrip()), "--folder", "Finance/Leases")
    assert product.rows("export-list", "search", "a.csv", "--filter", "q=offer") == [{"rows": 1}]
    assert "Signed offer" in (product.home / "a.csv").read_text()
    assert product.rows("export-mbox", "a.mbox", "--from", "Finance")[0]["original"] == 1
    product.run("export-mbox", "a.mbox", "--search", "nothing", status=1)
    assert product.rows("import", "a.mbox")[-1]["duplicate"] == 1
