"""Schedules through the API, the pages and the commands."""

import pytest

from repository.fileplan.closing import close_folder
from tests.support.metadata import define_type
from tests.support.office import OPERATOR
from tests.support.retention import define, give, step

ACCOUNTS = {
    "name": "Accounts",
    "trigger": "folder-closed",
    "stages": [{"action": "review", "years": 0}, {"action": "destroy", "years": 6, "months": 18}],
}


def test_the_api_takes_a_folder_from_a_new_schedule_through_its_review(office, api_of):
    api, ana = api_of("mia", "records-manager"), api_of("ana")
    folders = [office.folder(f"Finance/{n}") for n in range(3)]
    made = api.post("/schedules", json=ACCOUNTS | {"code": "FIN-7"})
    assert made.json()["stages"][1] == {"action": "destroy", "years": 7, "months": 6}
    unclear = ACCOUNTS | {"code": "X", "stages": [{"action": "destroy"}]}
    assert "years or months" in api.post("/schedules", json=unclear).text
    for folder in folders:
        address = f"/retention/folder/{folder}"
        assert ana.put(address, json={"schedule": "fin-7"}).status_code == 403
        assert api.put(address, json={"schedule": "fin-7"}).json()["due_on"] is None
        api.post(f"/folders/{folder}/close")
    first = ana.get("/retention/due?limit=2").json()
    rest = ana.get(first["next"].removeprefix("/api/v1")).json()
    assert [each["id"] for each in first["items"] + rest["items"]] == folders
    assert rest["next"] is None
    reviewed = api.post(f"{address}/reviews", json={"reason": "Routine"}).json()
    assert (reviewed["action"], reviewed["stage"], reviewed["is_due"]) == ("destroy", 2, False)
    assert ana.get(f"/folders/{folder}").json()["retention"]["sentence"] == reviewed["sentence"]
    [ahead] = api.get("/retention/due?until=9999-01-01&action=destroy").json()["items"]
    assert (ahead["id"], ahead["is_due"]) == (folder, False)
    api.put("/schedules/FIN-7", json=ACCOUNTS | {"name": "Books", "reason": "Plainer"})
    assert [r["reason"] for r in ana.get("/schedules/FIN-7/revisions").json()] == [None, "Plainer"]
    assert api.delete("/schedules/FIN-7").status_code == 409


def test_an_event_is_reported_for_all_folders_only_when_that_is_said(office, api_of):
    api, folder = api_of("mia", "records-manager"), office.folder()
    api.post("/external-events", json={"name": "Audit done"})
    give(office, folder, define(office, "A", "event", event="Audit done", destroy=12))
    address, report = "/external-events/audit done/notices", {"effective_on": "2024-02-29"}
    for unclear in ({}, {"folder_ids": []}, {"folder_ids": None}):
        assert api.post(address, json=report | unclear).is_client_error
    [notice] = api.post(address, json=report | {"folder_ids": "all"}).json()
    assert step(office, folder) == ("destroy", "2025-02-28")
    api.delete(f"/event-notices/{notice['id']}?reason=Wrong")
    assert (api.get(address).json(), step(office, folder)) == ([], ("destroy", None))


@pytest.mark.requirement("A.4.44")
def test_a_manager_defines_gives_and_reviews_on_the_pages(office, signed_in):
    mia, folder = signed_in("mia", "records-manager"), office.folder()
    form = {"code": "FIN", "name": "Accounts", "trigger": "folder-closed", "action1": "review"}
    refused = mia.submit("/new-schedule", **form, period1="7")
    assert "is not a period" in refused.text
    assert 'value="Accounts"' in refused.text
    mia.submit("/new-schedule", **form, period1="immediately")
    address = f"/retention/folder/{folder}"
    mia.submit(address, schedule="FIN")
    office.do(OPERATOR, close_folder, folder)
    assert "has been due since" in mia.get(f"/folders/{folder}").text
    assert "Finance/Contracts" in mia.get("/retention/due").text
    assert "Finance/Contracts" in mia.get("/lists/due.csv").text
    refused = mia.submit(address, finding="Still in use")
    assert "no stage left" in refused.text
    assert 'value="Still in use"' in refused.text
    more = {"period1": "0", "action2": "transfer", "period2": "20 years", "reason": "Archive"}
    mia.submit("/schedules/FIN", **form, **more)
    assert "to be transferred" in mia.submit(address, finding="Still in use").text
    assert "Nothing is due" in mia.get("/retention/due").text
    assert "Record a review" not in signed_in("ana").get(address).text


def test_events_and_record_types_are_set_up_on_the_pages(office, signed_in):
    mia, folder = signed_in("mia", "records-manager"), office.folder()
    mia.submit("/external-events", name="Ended")
    give(office, folder, define(office, "E", "event", event="Ended", destroy=1))
    report = {"event": "Ended", "effective_on": "2024-01-31"}
    assert "at least one folder" in mia.submit("/external-events", **report).text
    mia.submit("/external-events", **report, folders="Contracts")
    assert "Needs confirming" in mia.get(f"/folders/{folder}").text
    assert step(office, folder) == ("destroy", "2024-02-29")
    define_type(office, "Warning")
    for choice, words in (("*", "record by record"), ("E", "E (Rule E)"), ("", "Follows its")):
        mia.submit("/retention/record-type/warning", schedule=choice)
        assert words in mia.get("/schedules").text


def test_an_operator_scripts_it(product):
    product.run("folder", "add", "Finance/Lease")
    product.run("external-event", "add", "Ended")
    stages = "--stage", "review after 1 year", "--stage", "destroy:2y"
    product.run("schedule", "set", "L", "--name", "Leases", "--event", "ended", *stages)
    product.run("retention", "give", "Finance", "L")
    product.run("external-event", "notify", "Ended", "--on", "29 Feb 2020", "--all")
    product.run("retention", "review", "Finance/Lease", "--reason", "Of no value")
    [due] = product.rows("retention", "due")
    assert (due["name"], due["action"], due["due_on"]) == ("Finance/Lease", "destroy", "2022-02-28")
