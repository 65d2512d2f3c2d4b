"""Filing from the inbox, and the same operations through the API."""

import html
import re
import subprocess
import sys

from repository.access.users import actor_for, get_user
from repository.fileplan.closing import close_folder
from repository.metadata.defining import amend_record_type
from repository.suggestions.automatic import file_automatically
from tests.support.filing import TOPICS, from_source, message, settled_habits
from tests.support.office import OPERATOR


def actor(office, name="ana"):
    return office.do(OPERATOR, actor_for, office.do(OPERATOR, get_user, name))


def records(office):
    return sorted(each.title for each in office.find() if each.declared_at)


def test_a_stored_document_has_suggestions_that_only_its_owner_gets(office, api_of):
    api, folder_id = api_of("ana"), office.folder()
    office.capture(actor(office), message("Roof"), folder_id=folder_id)
    item_id = office.capture(actor(office), message("Re: Roof")).stamp.id
    [offered] = api.get(f"/items/{item_id}/suggestions").json()
    assert (offered["folder_id"], offered["path"]) == (folder_id, "Finance/Contracts")
    assert offered["reason"] == "It is like “Roof”, which is here"
    [listed] = api.get("/filing/suggestions").json()["items"]
    assert (listed["item"]["id"], listed["suggestions"]) == (item_id, [offered])
    assert [each["id"] for each in api.get("/filing/folders").json()["recent"]] == [folder_id]
    assert api_of("ben").get(f"/items/{item_id}/suggestions").status_code == 404


def test_filing_many_reports_each_refusal_and_files_the_rest(office, api_of):
    api, ben = api_of("ana"), office.user("ben")
    good, closed = office.folder("A/Good"), office.folder("A/Closed")
    office.do(OPERATOR, close_folder, closed)
    one, two = (office.capture(actor(office), message(each)).stamp.id for each in ("One", "Two"))
    his = office.capture(ben, message("His")).stamp.id
    filings = [{"item_id": i, "folder_id": f} for i, f in ((his, good), (one, good), (two, closed))]
    answer = api.post("/filing/accept", json={"filings": filings}).json()
    assert (answer["filed"], records(office)) == ([one], ["One"])
    assert [(e["item_id"], e["status"]) for e in answer["refused"]] == [(his, 404), (two, 409)]
    assert api.post("/filing/accept", json={"filings": filings * 2}).status_code == 422


def test_a_thread_is_filed_without_its_records_or_other_peoples_mail(office, api_of):
    api, ben = api_of("ana"), office.user("ben")
    here, elsewhere, ana = office.folder("A/Here"), office.folder("A/Elsewhere"), actor(office)
    first = office.capture(ana, message("First", message_id="<1@x>")).stamp.id
    second = office.capture(ana, message("Second", references="<1@x>")).stamp.id
    office.capture(ana, message("Filed", references="<1@x>"), folder_id=elsewhere)
    office.capture(ben, message("His", references="<1@x>"))
    answer = api.post(f"/items/{second}/thread/declare", json={"folder_id": here}).json()
    assert answer == {"filed": [second, first], "refused": []}
    assert records(office) == ["Filed", "First", "Second"]


def test_automatic_filing_is_turned_on_and_reviewed_through_the_api(office, api_of):
    api = api_of("ana")
    invoices, hiring = settled_habits(office, actor(office))
    assert api.put("/filing/automatic", json={"all_sources": True}).json()["threshold"] >= 0.5
    assert api.get("/filing/automatic").json()["all_sources"]
    for _ in range(2):
        from_source(office, actor(office), message(*TOPICS["Money/Invoices"]))
    file_automatically(office)
    listed = api.get("/filing/review").json()["items"]
    assert [each["folder_id"] for each in listed] == [invoices] * 2
    right, wrong = (each["item"]["id"] for each in listed)
    assert api.post("/filing/review/confirm", json={"item_ids": [right]}).status_code == 204
    assert api.post(f"/filing/review/{wrong}/correct", json={"folder_id": hiring}).is_success
    assert api.get("/filing/review").json() == {"items": [], "total": 0, "next": None}


def test_the_review_page_confirms_and_corrects(office, signed_in):
    ana = signed_in("ana")
    settled_habits(office, actor(office))
    assert "is on for" in ana.submit("/filing/automatic", all_sources="yes").text
    right, wrong = (
        from_source(office, actor(office), message(*TOPICS["Money/Invoices"])).stamp.id
        for _ in range(2)
    )
    file_automatically(office)
    assert "2 records filed automatically" in ana.get("/inbox").text
    assert 'value="Hirng"' in ana.submit(f"/filing/review/{wrong}", folder="Hirng").text
    assert "Now in People/Hiring" in ana.submit(f"/filing/review/{wrong}", folder="Hiring").text
    assert "Nothing to review" in ana.submit("/filing/review", item=right).text


def test_a_mandatory_field_leads_to_the_form_that_asks_for_it(office, signed_in):
    ana, folder_id = signed_in("ana"), office.folder()
    office.do(OPERATOR, amend_record_type, "default", mandatory=("description",))
    item_id = office.capture(actor(office), message("Contracts")).stamp.id
    form = ana.submit(f"/inbox/{item_id}", suggested="Finance/Contracts")
    assert (form.status_code, f'action="/metadata/item/{item_id}"' in form.text) == (422, True)
    assert re.search(r'id="[^"]*description-fault"[^>]*>Description must be filled in', form.text)
    assert re.search(r'value="Finance/Contracts"[^>]*name="folder"', form.text)
    refused = ana.submit("/inbox", accepted=f"{item_id} {folder_id}").text
    assert f'href="/metadata/item/{item_id}"' in refused
    assert records(office) == []


def test_filing_the_like_of_a_record_says_so(office, signed_in):
    ana, folder_id, content = signed_in("ana"), office.folder(), message("Roof")
    office.capture(OPERATOR, content, folder_id=folder_id)
    item_id = office.capture(actor(office), content).stamp.id
    text = html.unescape(ana.submit(f"/inbox/{item_id}", folder="Contracts").text)
    assert "Finance/Contracts already holds 'Roof'" in text


def test_accepting_nothing_says_what_to_do(signed_in):
    assert "Select one or more documents first." in signed_in("ana").submit("/inbox").text


def test_an_idle_service_does_not_load_the_learner():
    code = "import sys, gateway.api.filing, gateway.web.inbox, gateway.chores.suggestions\n"
    code += "sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
