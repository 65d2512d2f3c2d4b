"""Mail that is bound for a folder but lacks a mandatory field, from Dovecot to its owner's form."""

import pytest

from connectors.sync.managing import map_folder
from repository.metadata.defining import amend_record_type
from repository.records.placements import placements_of
from repository.sources.directions import Rule
from repository.sources.rules import set_rules
from tests.support.office import OPERATOR
from tests.support.samples import mail


@pytest.mark.parametrize("files_it", ["", "Finance/Contracts"], ids=["saved", "filed"])
@pytest.mark.parametrize("way", ["dragged", "dragged after capture", "ruled"])
def test_its_owner_completes_it_from_their_inbox(office, mailbox, signed_in, way, files_it):
    ana = signed_in("ana")
    folder = office.folder("Finance/Contracts")
    office.do(OPERATOR, amend_record_type, "default", mandatory=("language",))
    mailbox.create("Deals")
    office.add_source(mailbox.url(), owner="ana", password=mailbox.password)
    mailbox.append(mail("Offer"))
    if way == "ruled":
        rule = Rule(name="All", min_bytes=0, folder_id=folder)
        office.do(OPERATOR, set_rules, "post", [rule])
    else:
        office.do(OPERATOR, map_folder, "post", "Deals", "Finance/Contracts")
        if way == "dragged after capture":
            office.sync()
        with mailbox.client("INBOX") as client:
            client.move(client.search(), "Deals")
    office.sync()
    [item] = office.find()
    assert (item.state, len(office.quarantine())) == ("document", 1)
    assert f"/inbox/{item.stamp.id}" in ana.get("/inbox").text
    refused = ana.submit(f"/inbox/{item.stamp.id}", form_on="/inbox", folder="Finance/Contracts")
    assert "Language must be filled in" in refused.text
    form = f"/metadata/item/{item.stamp.id}"
    assert ana.submit(form, form_on=form, folder=files_it, **{"field.language": "fre"}).is_success
    office.sync()
    [record] = office.find()
    [place] = office.do(OPERATOR, placements_of, [record])[record.stamp.id]
    assert (record.metadata, place.folder.path) == ({"language": ("fre",)}, "Finance/Contracts")
    assert (office.quarantine(), office.faults()) == ([], [])
