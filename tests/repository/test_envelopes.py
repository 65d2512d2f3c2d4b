from connectors.formats import Found, Limits, read_capture
from repository.capture import Envelope, EnvelopeRecipient
from repository.intake import Arrival, Origin, Route, stage, take_in_one
from repository.storage.blob import Blob
from tests.support.office import OPERATOR
from tests.support.samples import mail


def report(office, *recipients, **filing):
    envelope = Envelope("ana@example.test", tuple(EnvelopeRecipient(*each) for each in recipients))
    capture = read_capture(Found(Blob(mail()), envelopes=(envelope,)), Limits())
    arrival = Arrival(staged=stage(office.content, capture), origin=Origin(Route.API, ""), **filing)
    office.do(OPERATOR, take_in_one, arrival)


def test_several_reports_of_one_message_add_their_recipients_to_one_record(office):
    report(
        office,
        ("BEN@example.test", "to"),
        ("hidden@example.test", "bcc"),
        folder_id=office.folder(),
    )
    for _ in range(2):
        report(office, ("member@example.test", "to", "list@example.test"))
    [item] = office.find("hidden member")
    assert [each.address for each in item.transmission.to] == [
        "ben@example.test",
        "member@example.test",
    ]
    assert ([each.address for each in item.transmission.bcc], item.message.bcc) == (
        ["hidden@example.test"],
        (),
    )
    assert (office.actions(item).count("item.envelope-added"), office.faults()) == (1, [])
    office.sql("UPDATE items SET envelopes = NULL")
    assert "metadata differs" in office.faults()[0]
