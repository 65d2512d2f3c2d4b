"""What waits in quarantine to be part of an item, or came out of one, has that item's lists."""

import pytest

from repository.encryption.limiting import store_holders
from repository.sources.decisions import reject
from repository.sources.entries import Entry
from repository.sources.quarantine import Remark, list_quarantine, replace_failures
from tests.support.access import protect
from tests.support.office import OPERATOR
from tests.support.samples import mail


@pytest.mark.parametrize("relation", ["taken_from", "version_of"])
@pytest.mark.parametrize("limit", ["nothing", "its list", "its folder's list", "key holders"])
def test_a_held_attachment_or_version_is_guarded_as_its_item_is(sqlite_office, relation, limit):
    office = sqlite_office
    ada, anna = (office.user(name, "administrator") for name in ("ada", "anna"))
    item = office.capture(OPERATOR, mail(), folder_id=(folder := office.folder()))
    if limit == "key holders":
        office.do(OPERATOR, store_holders, item, {anna.user_number})
    elif limit != "nothing":
        protect(office, item if limit == "its list" else folder, users=["anna"])
    lists = office.sql("SELECT * FROM list_entries")
    held = office.arrival(anna, b"Terms", "nightjar.txt", **{relation: item.stamp.id})
    remark = Remark(Entry("", "nightjar.txt"), "nightjar.txt", "Refused.", arrival=held)
    office.do(OPERATOR, replace_failures, None, [], [remark])
    assert bool(office.do(ada, list_quarantine)) == (limit == "nothing")
    [waiting] = office.do(anna, list_quarantine)
    office.do(anna, reject, waiting.id, "Not wanted")
    assert ("nightjar" in str(office.events(actor=ada))) == (limit == "nothing")
    assert office.sql("SELECT * FROM list_entries") == lists
