import html
import re

import pytest

from gateway import web
from tests.support.office import OPERATOR
from tests.support.samples import mail

MARKUP = '<img src=x onerror="alert(1)">'


def page_routes():
    modules = [each for each in vars(web).values() if hasattr(each, "router")]
    routes = [route for module in modules for route in module.router.routes]
    return [(*route.methods, re.sub(r"{\w+}", "1", route.path)) for route in routes]


def test_every_page_needs_a_session_and_every_form_its_token(visitor, signed_in):
    mia = signed_in("mia", "records-manager")
    assert len(page_routes()) > 15
    for method, path in page_routes():
        response = visitor.request(method, path, follow_redirects=False)
        assert response.headers["location"].startswith("/login"), path
        if method == "POST":
            assert mia.post(path, data={"csrf_token": "guess"}).status_code == 403, path


def test_one_browsers_form_token_is_no_use_to_another(visitor, signed_in):
    theirs = re.search(r'name="csrf_token" value="(\w+)"', visitor.get("/login").text)[1]
    assert signed_in("ana").post("/logout", data={"csrf_token": theirs}).status_code == 403
    assert visitor.post("/login", data={"username": "ana", "password": "x"}).status_code == 403


def test_pages_forbid_inline_and_outside_content(visitor):
    response = visitor.get("/login")
    policy = response.headers["content-security-policy"]
    assert policy.startswith("default-src 'none'; script-src 'self'; style-src 'self';")
    assert "unsafe" not in policy
    assert "HttpOnly" in response.headers["set-cookie"]


@pytest.mark.parametrize(
    ("asked", "given"),
    [
        ("/search?q=a", "/search?q=a"),
        ("//evil.test", "/"),
        ("/\\evil.test", "/"),
        ("https://evil.test", "/"),
    ],
)
def test_signing_in_returns_only_to_our_own_pages(office, visitor, asked, given):
    office.user("ana", password="four plain words")
    response = visitor.submit("/login", username="ana", password="four plain words", next=asked)
    assert response.history[0].headers["location"] == given


def test_the_eleventh_wrong_password_in_a_minute_is_turned_away(visitor):
    responses = [visitor.submit("/login", username="ana", password="guess") for _ in range(11)]
    assert [response.status_code for response in responses] == [401] * 10 + [429]
    assert "username or password is wrong" in responses[0].text


def test_signing_out_ends_the_session_on_the_server(signed_in):
    ana = signed_in("ana")
    key = ana.cookies["capture_gateway"]
    ana.submit("/logout")
    assert ana.get("/inbox", headers={"Cookie": f"capture_gateway={key}"}).url.path == "/login"


def test_markup_in_anything_that_people_write_shows_as_text(office, signed_in):
    folder_id = office.folder(f"{MARKUP}/{MARKUP}")
    content = mail(MARKUP, MARKUP, {MARKUP: b"x"}, from_=f'"{MARKUP[:10]}>" <a@x.test>')
    record = office.capture(OPERATOR, content, MARKUP, folder_id=folder_id)
    office.capture(OPERATOR, content + b"\r\n", MARKUP)
    mia = signed_in("mia", "records-manager")
    for address in (
        "/",
        "/inbox",
        "/plan",
        f"/folders/{folder_id}",
        f"/items/{record.stamp.id}",
        f"/search?q={MARKUP}",
    ):
        text = mia.get(address).text
        assert "<img src=x" not in text
        assert MARKUP in html.unescape(text)


def test_a_refused_upload_is_named_and_the_others_are_kept(office, signed_in):
    files = [("files", ("empty.pdf", b"")), ("files", ("note.txt", b"minutes"))]
    text = signed_in("ana").submit("/upload", files).text
    assert "empty.pdf: The file is empty." in text
    assert ("Added 1 document." in text, office.titles()) == (True, ["note.txt"])


def test_a_mistyped_folder_keeps_what_was_typed(office, signed_in):
    office.folder()
    item, mia = office.capture(OPERATOR, mail()), signed_in("mia", "records-manager")
    for address in (f"/inbox/{item.stamp.id}", f"/items/{item.stamp.id}"):
        text = mia.submit(address, folder="Finance/Contrcts").text
        assert "There is no folder Finance/Contrcts." in text
        assert 'value="Finance/Contrcts"' in text


def test_a_bare_title_files_only_if_one_folder_has_it(office, signed_in):
    for path in ("Finance/Audit", "Legal/Audit", "Legal/Leases"):
        office.folder(path)
    item, mia = office.capture(OPERATOR, mail()), signed_in("mia", "records-manager")
    assert "Several folders" in mia.submit(f"/inbox/{item.stamp.id}", folder="audit").text
    assert "Filed in Legal/Leases" in mia.submit(f"/inbox/{item.stamp.id}", folder="leases").text


def test_a_folder_is_closed_from_its_page_and_then_not_offered(office, signed_in):
    folder_id, mia = office.folder(), signed_in("mia", "records-manager")
    assert mia.get("/folder-choices?q=contr").json() == ["Finance/Contracts"]
    assert "Part 2" in mia.submit(f"/folders/{folder_id}/new-part").text
    assert "Reopen folder" in mia.submit(f"/folders/{folder_id}/close").text
    assert mia.get("/folder-choices?q=contr").json() == []


def test_what_a_role_cannot_do_is_not_offered(office, signed_in):
    record = office.capture(OPERATOR, mail(), folder_id=office.folder())
    rex = signed_in("rex", "reviewer")
    pages = ("/", "/inbox", "/plan", "/manage", f"/items/{record.stamp.id}")
    shown = "".join(rex.get(each).text for each in pages)
    assert not re.search("Upload|Add folder|Also file|Sources", shown)
    assert rex.get("/sources").status_code == 403


def test_the_sources_page_shows_the_quarantine_and_retries_it(office, signed_in, tmp_path):
    (tmp_path / "share").mkdir()
    (tmp_path / "share" / "scan.pdf").touch()
    office.add_source(f"{tmp_path.as_uri()}/share?settle=0")
    office.sync()
    text = signed_in("ada", "administrator").submit("/sources/retry", name="post").text
    assert ("The file is empty." in text, "Trying 1 item again." in text) == (True, True)
