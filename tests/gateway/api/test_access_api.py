import pytest

from tests.support.office import OPERATOR
from tests.support.samples import mail


@pytest.mark.requirement("A.5.21", "A.5.22")
def test_a_program_sets_up_people_and_limits_a_folder_to_them(office, api_of):
    ada, ana, ben = api_of("ada", "administrator"), api_of("ana"), api_of("ben")
    folder = office.folder()
    record = office.capture(OPERATOR, mail("Offer"), folder_id=folder).stamp.id
    assert ada.post("/groups", json={"name": "Board", "members": ["ada"]}).status_code == 201
    role = {"name": "director", "clearance": "secret", "groups": ["Board"]}
    assert ada.post("/roles", json=role).json() == role | {"permissions": [], "standard": False}
    assert ada.patch("/users/ana", json={"roles": ["director"]}).json()["clearance"] == "secret"
    new = ada.post("/users", json={"name": "cy", "groups": ["Board"], "email": "cy@example.test"})
    assert (new.json()["groups"], new.json()["email"]) == (["Board"], "cy@example.test")
    assert ada.patch(f"/access/{folder}", json={"groups": ["Board"]}).status_code == 204
    (above,) = ana.get(f"/access/{record}").json()["inherited"]
    assert (above["path"], above["groups"]) == ("Finance/Contracts", ["Board"])
    assert ben.get(f"/items/{record}").status_code == 404

    assert ben.get("/withheld", params={"q": "offer"}).json() == []
    assert ada.patch("/access-policy", json={"show_withheld": True}).json()["show_withheld"]
    assert [each["title"] for each in ben.get("/withheld?q=offer").json()] == ["Offer"]
    assert ben.get(f"/items/{record}/original").status_code == 404

    ada.patch("/users/ana", json={"active": False})
    assert ana.get("/markings").status_code == 401
