import re
import subprocess
import sys
from html import unescape

import pytest
from fastapi.testclient import TestClient
from hypothesis import given, settings
from hypothesis import strategies as st

from gateway.dav.names import address_of_path, directory_name, path_in
from repository.access.tokens import Scope, create_token
from repository.text import name_key
from tests.support.dav import Dav
from tests.support.office import OPERATOR

WORD = {"User-Agent": "Microsoft Office Word 2014", "Authorization": "Bearer"}


def test_a_stranger_is_asked_for_a_name_and_that_users_token(app, ana, dav_of):
    dav_of("ben")
    for auth in (None, ("ana", "cg_wrong"), ("ben", ana.token)):
        response = TestClient(app).request("PROPFIND", "/dav/drafts/", auth=auth)
        assert response.status_code == 401
        assert response.headers["WWW-Authenticate"].startswith("Basic ")


def test_a_token_does_only_what_its_scope_allows(office, app, ana):
    reader, sender = (
        Dav(app, "ana", office.do(OPERATOR, create_token, "ana", scope=scope))
        for scope in (Scope.READ, Scope.CAPTURE)
    )
    assert reader.names("") == ["drafts", "records"]
    reader.ask("PUT", "drafts/a.txt", b"One", status=403)
    sender.ask("PROPFIND", "drafts", status=403)


@pytest.mark.parametrize("headers", [WORD, {"X-FORMS_BASED_AUTH_ACCEPTED": "t"}])
def test_office_signs_in_through_the_form(office, visitor, headers):
    office.user("ana", password="four plain words")
    refusal = visitor.options("/dav/drafts/", headers=headers)
    assert refusal.status_code == 403
    form = visitor.get(refusal.headers["X-FORMS_BASED_AUTH_REQUIRED"]).text
    onward = re.search(r'name="next" value="([^"]+)"', form)[1]
    end = visitor.submit("/login", username="ana", password="four plain words", next=onward)
    assert (end.status_code, end.url) == (200, refusal.headers["X-FORMS_BASED_AUTH_RETURN_URL"])
    for path in ("/", "/dav", "/dav/drafts/"):
        offered = visitor.options(path, headers=headers).headers
        assert (offered["DAV"], offered["MS-Author-Via"]) == ("1,2", "DAV")
    assert visitor.put("/dav/drafts/a.txt", content=b"One", headers=headers).status_code == 201


def test_no_web_page_can_use_the_cookie_and_captured_html_does_not_run(office, signed_in):
    browser = signed_in("ana")
    browser.put("/dav/drafts/a.html", content=b"<!doctype html><html><script>1</script></html>")
    for headers in ({"Origin": "https://other.example"}, {"Sec-Fetch-Site": "same-site"}):
        for method in ("GET", "PUT", "DELETE", "OPTIONS"):
            assert browser.request(method, "/dav/drafts/a.html", headers=headers).status_code == 403
    assert browser.post("/dav/drafts/a.html").status_code == 405
    sent = browser.get("/dav/drafts/a.html").headers
    assert sent["Content-Security-Policy"].startswith("sandbox")
    assert sent["Content-Disposition"].startswith("attachment")


def test_what_is_hidden_or_anothers_is_not_there(office, ana, dav_of):
    office.folder()
    office.folder("Finance/Merger", "secret")
    ben = dav_of("ben", clearance="secret")
    ben.ask("PUT", "drafts/own.txt", b"Private")
    ben.ask("PUT", "records/Finance/Merger/bid.txt", b"Bid")
    name = f"bid (no {office.find('Bid')[0].stamp.number}).txt"
    assert (ana.names("drafts"), ana.names("records/Finance")) == ([], ["Contracts"])
    for folder in ("Merger", "Contracts"):
        ana.ask("GET", f"records/Finance/{folder}/{name}", status=404)
    hidden, absent = (
        ana.ask("PUT", f"records/Finance/{folder}/a.txt", b"One", status=409).text
        for folder in ("Merger", "Nothing")
    )
    assert hidden == absent


def test_reading_a_file_is_audited_and_listing_it_is_not(office, ana):
    ana.ask("PUT", "drafts/a.txt", b"One")
    [item] = office.find()
    before = office.actions(item)
    ana.names("drafts")
    ana.ask("HEAD", "drafts/a.txt")
    ana.ask("GET", "drafts/a.txt")
    assert office.actions(item) == [*before, "item.downloaded"]


def test_records_of_one_awkward_title_can_each_be_opened(office, ana):
    folder, ben = office.folder('Q: "Plans"/con'), office.user("ben")
    for text in (b"One", b"Two"):
        office.capture(ben, text, "a.txt", title="../Re: <a>?.", folder_id=folder)
    path = "records"
    for _ in range(2):
        path += "/" + ana.names(path)[0]
    assert re.fullmatch(r"records/Q Plans \(no \d+\)/_con \(no \d+\)", path)
    assert {ana.ask("GET", f"{path}/{name}").content for name in ana.names(path)} == {
        b"One",
        b"Two",
    }


@settings(max_examples=200, derandomize=True, deadline=None)
@given(st.text() | st.text("a:. (no1)2"))
def test_any_title_gives_a_safe_name_that_no_other_title_has(title):
    name = directory_name(title, 1)
    assert path_in(address_of_path((name,))) == (name,)
    assert not re.search(r'[\\/:*?"<>|]|[ .]$', name)
    assert name == title or name_key(directory_name(name, 2)) != name_key(name)


@pytest.mark.parametrize(
    ("address", "headers", "body", "status"),
    [
        ("/dav/drafts/%ff", {}, "", 422),
        ("/dav/drafts/a%2Fb", {}, "", 422),
        ("/dav/drafts/a%00", {}, "", 422),
        ("/dav/drafts/", {}, "<propfind", 400),
        ("/dav/drafts/", {}, '<!DOCTYPE a []><propfind xmlns="DAV:"/>', 400),
        ("/dav/drafts/", {"If": "<http://[> (<a>)"}, "", 400),
        ("/dav/records/", {"Depth": "infinity"}, "", 403),
    ],
)
def test_a_malformed_request_is_refused(ana, address, headers, body, status):
    assert (
        ana.http.request("PROPFIND", address, headers=headers, content=body).status_code == status
    )


def test_an_items_page_opens_a_draft_for_editing_and_a_record_for_viewing(office, signed_in):
    office.folder()
    browser = signed_in("ana")
    for at, command in (("drafts", "ofe"), ("records/Finance/Contracts", "ofv")):
        content = rb"{\rtf1 %s}" % command.encode()
        browser.put(f"/dav/{at}/Our offer.rtf", content=content)
        page = browser.get(f"/items/{office.find(command)[0].stamp.id}").text
        link = re.search(rf'href="ms-word:{command}\|u\|([^"]+)">Open in Word', page)
        assert browser.get(unescape(link[1])).content == content


def test_wsgidav_is_not_imported_until_it_is_used():
    code = "import sys, gateway.cli, gateway.app; sys.exit('wsgidav' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
