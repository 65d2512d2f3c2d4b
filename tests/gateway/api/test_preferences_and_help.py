def test_a_preference_that_is_left_out_stays_and_each_user_has_their_own(api_of):
    ana, ben = api_of("ana"), api_of("ben")
    ana.patch("/preferences", json={"time_zone": "Europe/Paris"})
    ana.patch("/preferences", json={"theme": "dark"})
    assert ana.patch("/preferences", json={"time_zone": "Mars/Olympus"}).status_code == 422
    assert ana.get("/preferences").json() == {"time_zone": "Europe/Paris", "theme": "dark"}
    assert ben.get("/preferences").json() == {"time_zone": None, "theme": "automatic"}
    cleared = ana.patch("/preferences", json={"time_zone": None})
    assert cleared.json() == {"time_zone": None, "theme": "dark"}


def test_only_an_administrator_sets_a_note_and_the_page_shows_it(api_of, signed_in):
    ada, ana = api_of("ada", "administrator"), api_of("ana")
    assert ada.put("/help/inbox/note", json={"note": " Ask Mei. "}).json()["note"] == "Ask Mei."
    assert ana.put("/help/inbox/note", json={"note": "Mine"}).status_code == 403
    assert ada.put("/help/nothing/note", json={"note": "Lost"}).status_code == 404
    notes = {each["key"]: each["note"] for each in ana.get("/help").json() if each["note"]}
    assert notes == {"inbox": "Ask Mei."}
    assert "Ask Mei." in signed_in("ben").get("/help/inbox").text
