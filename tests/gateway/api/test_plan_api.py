def test_a_program_builds_reshapes_and_exports_a_plan(api_of):
    admin, api = api_of("adam", "administrator"), api_of("mia", "records-manager")
    scheme = admin.post("/schemes", json={"name": "Works", "naming": "both"}).json()
    admin.patch(f"/schemes/{scheme['id']}", json={"folder_pattern": "{YYYY}-{NN}"})
    sheet = {"file": ("plan.csv", b"Path,Opened\nBridges/Survey,2020-05-01\nRoads/Ring,2021-05-01")}
    reply = api.post("/plan/imports", files=sheet, data={"scheme": "works", "preview": "true"})
    assert (reply.json()["folders"], api.get("/folders").json()["folders"]) == (2, [])
    api.post("/plan/imports", files=sheet, data={"scheme": "works"})
    bridges, roads = api.get("/classes", params={"scheme": "Works"}).json()
    survey, ring = api.get("/folders").json()["folders"]
    assert (survey["path"], survey["reference"]) == ("Works::Bridges/Survey", "01.2020-01")

    changes = {"title": "Soil survey", "opened_on": "2019-01-02", "cut_off": {"records": 5}}
    amended = api.patch(f"/folders/{survey['id']}", json=changes).json()
    assert (amended["opened_at"][:10], amended["cut_off"]["records"]) == ("2019-01-02", 5)
    move = {"folder_ids": [survey["id"]], "class_id": roads["id"], "reason": "Merged"}
    assert api.post("/folder-moves", json=move).json()[0]["path"] == "Works::Roads/Soil survey"
    moved = api.post("/class-moves", json={"class_ids": [roads["id"]], "scheme": "Main"}).json()
    assert moved[0]["path"] == "Roads"
    history = api.get(f"/folders/{survey['id']}/moves").json()
    assert [(each["from_reference"], each["with_class"]) for each in history] == [
        ("01.2020-01", False),
        ("02.2020-01", True),
    ]

    assert api.put(f"/folders/{survey['id']}/links/{ring['id']}").status_code == 204
    assert [each["id"] for each in api.get(f"/folders/{ring['id']}/links").json()] == [survey["id"]]
    assert api.post(f"/folders/{ring['id']}/parts/1/close").json()["is_closed"]
    assert not api.post(f"/folders/{ring['id']}/parts/1/reopen").json()["is_closed"]
    assert not api.patch(f"/classes/{bridges['id']}", json={"is_active": False}).json()["is_active"]
    assert admin.delete(f"/classes/{roads['id']}").status_code == 409
    assert admin.delete(f"/classes/{bridges['id']}").status_code == 204
    assert '"Roads/Soil survey"' in api.get("/plan/export").text


def test_a_folder_is_created_with_its_metadata_and_access_in_one_call(api_of):
    api, other = api_of("mia", "records-manager"), api_of("ana")
    body = {
        "path": "Staff/Ruiz",
        "metadata": {"description": "Hired"},
        "access": {"users": ["mia"]},
    }
    address = f"/folders/{api.post('/folders', json=body).json()['id']}"
    assert "Hired" in api.get(f"{address}/metadata").text
    assert other.get(address).status_code == 404
