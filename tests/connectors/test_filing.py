"""Filing by dragging, against Dovecot and the stand-in for Graph."""

import pytest

from connectors.sync import managing
from connectors.sync.reconciling import ABOVE_CLEARANCE, reconcile
from repository.errors import Invalid
from repository.fileplan.favourites import set_favourite
from repository.intake.sightings import sightings_of
from repository.records.placements import placements_of
from repository.sources.directions import Rule
from repository.sources.rules import set_rules
from tests.support import graph as stand_in
from tests.support.microsoft import SECRET
from tests.support.office import OPERATOR
from tests.support.samples import mail


@pytest.fixture
def graph(tmp_path):
    with stand_in.running(tmp_path) as graph:
        yield graph


def filed(office):
    items = office.find()
    places = office.do(OPERATOR, placements_of, items)
    return {item.title: [each.folder.path for each in places[item.stamp.id]] for item in items}


def drag(mailbox, to):
    with mailbox.client("INBOX") as client:
        client.move(client.search(), to)


@pytest.mark.requirement("A.2.10")
@pytest.mark.requirement("A.8.20")
def test_dragging_mail_to_a_mapped_folder_declares_it_with_its_attachments(office, mailbox):
    ana, _ = office.user("ana"), office.folder("Finance/Contracts")
    mailbox.create("Verträge")
    office.add_source(mailbox.url(), owner="ana", password=mailbox.password)
    office.do(OPERATOR, managing.map_folder, "post", "verträge", "Finance/Contracts")
    mailbox.append(mail("Earlier"))
    office.sync()
    assert (filed(office), office.titles(actor=ana)) == ({"Earlier": []}, ["Earlier"])
    mailbox.append(offer := mail("Offer", attachments={"terms.txt": b"Net thirty"}))
    drag(mailbox, "Verträge")
    assert office.sync().error is None
    assert filed(office) == {"Earlier": ["Finance/Contracts"], "Offer": ["Finance/Contracts"]}
    [record] = office.find("thirty")
    assert (office.original(record), record.components[0].name) == (offer, "terms.txt")
    assert office.faults() == []


def test_mapping_a_watched_folder_declares_what_was_captured_from_it(office, mailbox):
    office.folder("Finance/Contracts")
    mailbox.create("Deals")
    mailbox.append(mail("Old"), folder="Deals")
    office.add_source(mailbox.url(include="*"), password=mailbox.password)
    office.sync()
    office.do(OPERATOR, managing.map_folder, "post", "Deals", "Contracts")
    office.sync()
    assert filed(office) == {"Old": ["Finance/Contracts"]}
    assert office.sync().counts.seen == 0


def test_a_message_that_keeps_its_ref_is_filed_without_a_second_download(office, graph):
    ana, _ = graph.add_mailbox("ana@example.test"), office.folder("Finance/Contracts")
    ana.add_folder("Deals")
    ana.deliver(message := mail("Offer"))
    office.add_source(graph.url(ana.address), password=SECRET)
    office.do(OPERATOR, managing.map_folder, "post", "Deals", "Contracts")
    office.sync()
    ana.move(ana.holding(message), "Deals")
    assert office.sync().counts.duplicate == 1
    assert (filed(office), graph.count("$value")) == ({"Offer": ["Finance/Contracts"]}, 1)
    assert len(office.do(OPERATOR, sightings_of, office.find()[0])) == 2
    assert reconcile(office, OPERATOR, "post").differences == []


def test_dragging_overrules_a_rule_that_had_left_the_message_out(office, graph):
    ana, _ = graph.add_mailbox("ana@example.test"), office.folder("Finance/Contracts")
    ana.add_folder("Deals")
    ana.deliver(message := mail("Offer"))
    office.add_source(graph.url(ana.address), password=SECRET)
    office.do(OPERATOR, managing.map_folder, "post", "Deals", "Contracts")
    office.do(OPERATOR, set_rules, "post", [Rule(name="All", min_bytes=0, exclude=True)])
    assert office.sync().counts.excluded == 1
    ana.move(ana.holding(message), "Deals")
    office.sync()
    assert filed(office) == {"Offer": ["Finance/Contracts"]}
    assert reconcile(office, OPERATOR, "post").differences == []


def test_each_mailbox_goes_to_its_own_owner(office, graph):
    addresses = [f"{name}@example.test" for name in ("ana", "ben", "info")]
    for address in addresses:
        graph.add_mailbox(address).deliver(mail(address))
    owners = [office.user(name) for name in ("Ana@example.test", "benjamin", "clerk")]
    url = graph.url(addresses[0], mailbox=addresses[1:])
    office.add_source(url, owner="clerk", password=SECRET)
    office.do(OPERATOR, managing.set_mailbox_owner, "post", "BEN@example.test", "benjamin")
    with pytest.raises(Invalid, match="has no mailbox"):
        office.do(OPERATOR, managing.set_mailbox_owner, "post", "bem@example.test", "benjamin")
    office.sync()
    assert [office.titles(actor=each) for each in owners] == [[each] for each in addresses]


def test_favourites_get_mailbox_folders_only_while_their_owner_may_file_there(office, mailbox):
    ana, admin = office.user("ana", clearance="secret"), office.user("root", "administrator")
    office.do(ana, set_favourite, office.folder("Legal/Case v1.2", "secret"), True)
    office.add_source(mailbox.url(), owner="ana", password=mailbox.password)
    office.do(OPERATOR, managing.mirror_favourites, "post", "Records")
    assert office.sync().error is None
    [made] = [each for each in mailbox.folders() if "Case v1-2 #" in each]
    mailbox.append(mail("Brief"), folder=made)
    assert [each.place for each in reconcile(office, admin, "post").differences] == [
        ABOVE_CLEARANCE
    ]
    office.sync()
    office.sql("UPDATE users SET clearance = 'unclassified'")
    mailbox.append(mail("Later"), folder=made)
    office.sync()
    assert filed(office) == {"Brief": ["Legal/Case v1.2"], "Later": []}
