import pytest

from gateway.macros.installing import install
from repository.access.tokens import Scope, create_token
from repository.errors import Conflict, NotFound
from tests.support.dav import Dav
from tests.support.office import OPERATOR
from tests.support.product import Product
from tests.support.programs import free_port


def save(api, content, name="Report.txt", **fields):
    answer = api.post("/saves", files={"file": (name, content)}, data=fields)
    saved = answer.json()
    return (answer.status_code, saved["path"], saved["version"]) if answer.is_success else saved


def test_the_same_path_again_is_a_new_version_if_the_bytes_changed(api_of):
    api = api_of("ana")
    assert [save(api, text, path="Q1/a.txt") for text in (b"One", b"Two", b"Two")] == [
        (201, "Q1/a.txt", 1),
        (201, "Q1/a.txt", 2),
        (200, "Q1/a.txt", 2),
    ]


def test_files_of_one_name_under_two_keys_stay_apart_even_if_they_start_alike(api_of):
    api = api_of("ana")
    assert save(api, b"Blank", key="a") == (201, "Report.txt", 1)
    assert save(api, b"Blank", key="b") == (200, "Report (2).txt", 1)
    assert save(api, b"Of b", key="b") == (201, "Report (2).txt", 1)
    assert save(api, b"Of a", key="a") == (201, "Report.txt", 2)
    assert save(api_of("ben"), b"Of ben", key="a") == (201, "Report.txt", 1)


def test_a_key_follows_its_document_when_it_is_renamed(app, api_of):
    api = api_of("ana")
    save(api, b"One", key="a")
    drive = Dav(app, "ana", api.headers["Authorization"].split()[1])
    drive.ask("MOVE", "drafts/Report.txt", to="drafts/Final.txt")
    assert save(api, b"Two", key="a") == (201, "Final.txt", 2)


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"foldr": "Finance/Contracts"}, "only these fields"),
        ({"folder": "Finance/Nothing"}, "no folder"),
        ({"path": "../a.txt"}, "cannot be the name"),
        ({"path": "/"}, "Give the file a name"),
    ],
)
def test_a_wrong_save_says_why_and_stores_nothing(office, api_of, fields, cause):
    assert cause in save(api_of("ana"), b"One", **fields)["detail"]
    assert office.find() == []


@pytest.mark.requirement("A.8.21")
def test_send_needs_no_data_directory_and_only_a_capture_token(office, site, tmp_path):
    office.user("ana")
    office.folder()
    token = office.do(OPERATOR, create_token, "ana", scope=Scope.CAPTURE)
    desk = Product(tmp_path / "desk")
    desk.env |= {"CAPTURE_GATEWAY_URL": site, "CAPTURE_GATEWAY_TOKEN": token}
    file = desk.write("Café; 1.txt", b"One")
    assert desk.rows("send", file)[0]["path"] == file.name
    file.write_bytes(b"Two")
    [saved] = desk.rows("send", file, "--folder", "Finance/Contracts")
    assert (saved["version"], saved["state"]) == (2, "record")
    assert not desk.data.exists()
    file.write_bytes(bytes(15 << 20))
    refused = desk.run("send", file, "--token-stdin", stdin=b"cg_wrong\n", status=1)
    assert refused.stderr == "Error: The API token is unknown or has been revoked.\n"
    silent = desk.run("send", file, "--url", f"http://127.0.0.1:{free_port()}", status=1)
    assert "Connection refused" in silent.stderr


def test_the_macro_is_not_installed_where_it_would_do_harm(tmp_path):
    with pytest.raises(NotFound, match="not a LibreOffice profile"):
        install(tmp_path, {})
    theirs = (
        '<oor:items><item oor:path="/org.openoffice.Office.Events/ApplicationEvents/Bindings">'
        '<node oor:name="OnSaveDone">vnd.sun.star.script:Theirs</node></item></oor:items>'
    )
    file = Product(tmp_path).write("user/registrymodifications.xcu", theirs.encode())
    with pytest.raises(Conflict, match="Another macro"):
        install(tmp_path, {})
    (tmp_path / ".lock").touch()
    with pytest.raises(Conflict, match="Close LibreOffice"):
        install(tmp_path, {})
    assert (list(file.parent.iterdir()), file.read_text()) == ([file], theirs)
