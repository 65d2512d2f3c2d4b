import json
from datetime import datetime

from connectors.formats import Found, Limits, read_capture, unpack
from connectors.formats.outlook.derived import without_attachments
from connectors.formats.reading import Material
from repository.capture import walk
from repository.storage.blob import Blob
from tests.support.programs import need_corpus


def cases(*kinds):
    corpus = need_corpus("formats")
    lines = map(json.loads, (corpus / "expected.jsonl").read_text().splitlines())
    chosen = [case for case in lines if case["file"].startswith(kinds)]
    assert chosen
    return [(case, Found(Blob.from_file(corpus / case["file"]))) for case in chosen]


def test_public_msg_and_tnef_files_give_their_known_values():
    for case, found in cases("msg/", "tnef/"):
        capture = read_capture(found, Limits())
        message, names = capture.message, {each.name for each in walk(capture.components)}
        read = {
            "subject": message.subject,
            "from_name": message.sender and message.sender.name,
            "from_address": message.sender and message.sender.address,
            "to_addresses": [person.address for person in message.to],
            "attachments": [name for name in case.get("attachments", ()) if name in names],
            "text_contains": [w for w in case.get("text_contains", ()) if w in str(capture.text)],
            "protected": capture.encrypted,
        }
        assert case | {key: read[key] for key in read if key in case} == case
        assert "sent" not in case or message.sent == datetime.fromisoformat(case["sent"])


def test_public_items_keep_their_transmission_data_without_their_attachments():
    for case, found in cases("msg/", "tnef/"):
        capture = read_capture(found, Limits())
        if capture.encrypted:
            continue
        derived = without_attachments(Material(found.blob, Limits()), capture.media_type)
        again = read_capture(Found(Blob(derived), is_message=True), Limits())
        assert again.message == capture.message, case["file"]
        assert {each.name for each in again.components} <= {"body.rtf"}


def test_public_pst_files_give_all_their_mail_without_a_fault():
    for case, found in cases("pst/"):
        captures = [read_capture(item, Limits()) for _, item in unpack(found, Limits())]
        mail = [each for each in captures if "Outlook item" not in each.properties]
        assert captures
        assert len(mail) == case.get("messages", len(mail))
        assert [each.warnings for each in captures if each.warnings] == []
