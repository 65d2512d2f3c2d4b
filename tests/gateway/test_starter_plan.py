def test_the_api_adds_the_starter_plan_only_to_an_empty_one(api_of):
    api = api_of("mia", "records-manager")
    added = api.post("/starter-plan")
    assert (added.status_code, added.json()["path"]) == (201, "Correspondence/General")
    assert all("not legal advice" in each["description"] for each in api.get("/schedules").json())
    again = api.post("/starter-plan")
    assert (again.status_code, "has classes already" in again.text) == (409, True)


def test_the_command_adds_the_starter_plan_with_its_caution(product):
    added = product.run("plan", "starter")
    assert b"Correspondence/General" in added.stdout
    assert "not legal advice" in added.stderr


def test_the_page_offers_the_starter_plan_only_to_those_who_can_add_it(signed_in):
    admin, manager = signed_in("admin", "administrator"), signed_in("mia", "records-manager")
    assert "Add the starter plan" not in admin.get("/starter-plan").text
    assert "Add the starter plan" in manager.get("/starter-plan").text
    assert "The starter plan is added" in manager.submit("/starter-plan").text
    assert "has classes already" in manager.submit("/starter-plan").text


def test_an_administrator_who_cannot_make_a_plan_is_told_who_can_and_may_dismiss_that(signed_in):
    admin = signed_in("admin", "administrator")
    assert "give yourself that role" in admin.get("/").text
    assert "Getting started" not in admin.submit("/first-run/dismiss").text
    assert "changed their preferences" in admin.get("/audit").text
