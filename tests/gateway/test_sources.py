"""Administering sources through the API, the pages and the commands."""

import json
import re
import threading
from datetime import timedelta
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from aiosmtpd.controller import Controller

from gateway.alerts import attend_to_alerts
from gateway.app import create_app
from gateway.settings import Settings
from repository.errors import GatewayError
from repository.sources.registry import password_of
from tests.support import graph as stand_in
from tests.support.office import OPERATOR
from tests.support.programs import eventually, free_port, is_listening
from tests.support.samples import mail


@pytest.fixture
def share(tmp_path):
    (tmp_path / "shares" / "scans").mkdir(parents=True)
    return tmp_path / "shares" / "scans"


@pytest.fixture
def app(office, share, tmp_path):
    roots = {"source_roots": str(share.parent), "source_key_roots": str(tmp_path / "keys")}
    return create_app(office, Settings(**roots))


@pytest.fixture
def api(api_of):
    return api_of("root", "administrator")


@pytest.fixture
def graph(tmp_path):
    with stand_in.running(tmp_path) as graph:
        graph.add_mailbox("ana@example.test").deliver(mail("Offer"))
        yield graph


def test_a_source_is_set_up_ruled_reconciled_and_removed_through_the_api(office, api, mailbox):
    office.folder("Finance/Tax")
    mailbox.append(mail("Prüfung"), mail("Lunch"))
    added = api.post("/sources", json={"name": "post", "url": mailbox.url(), "password": "wrong"})
    assert (added.status_code, added.json()["state"]) == (201, "starting")
    assert not api.post("/sources/post/test").json()["ok"]
    office.sync()
    assert [each["alert"] for each in api.get("/alerts").json()] == ["credential"]
    edited = api.patch("/sources/post", json={"password": mailbox.password, "owner": "root"})
    assert mailbox.password not in edited.text
    rules = [{"name": "Audits", "subject": "prüf", "folder": "Finance/Tax"}]
    tried = api.post("/sources/post/dry-run", json={"rules": rules}).json()["results"]
    assert [each["outcome"] for each in tried] == ["Put in the inbox", "File in Finance/Tax"]
    saved = api.put("/sources/post/rules", json=rules).json()
    assert api.put("/sources/post/rules", json=saved).json() == saved
    assert api.put("/sources/post/rules", json=[{"name": "r", "subjet": "x"}]).status_code == 422
    mapping = {"mailbox_folder": "Tax", "folder": "Finance/Tax"}
    assert api.post("/sources/post/mappings", json=mapping).json()["mappings"][0]["folder"]
    assert api.delete("/sources/post/mappings?mailbox_folder=tax").json()["mappings"] == []
    assert api.post("/sources/post/reconcile").json()["counts"]["not_captured"] == 2
    office.sync()
    assert api.post("/sources/post/reconcile").json()["complete"]
    assert api.get("/alerts").json() == []
    assert api.patch("/sources/post", json={"owner": None}).json()["owner"] is None
    assert api.delete("/sources/post").status_code == 204
    assert (api.get("/sources").json(), office.titles()) == ([], ["Lunch", "Prüfung"])


def test_only_those_who_manage_sources_reach_any_of_their_routes(office, app, api_of, share):
    office.add_source(share.as_uri())
    user = api_of("ana", "records-manager")
    for path, verbs in app.openapi()["paths"].items():
        for verb in verbs if path.startswith(("/api/v1/sources", "/api/v1/alerts")) else ():
            address = path.removeprefix("/api/v1").replace("{name}", "post")
            body = [] if address.endswith("rules") else {}
            assert user.request(verb, address, json=body).status_code in (403, 422), address
    assert user.post("/sources", json={"name": "x", "url": share.as_uri()}).status_code == 403


def test_over_http_a_source_names_only_the_places_that_are_allowed(office, api, share, tmp_path):
    (private := tmp_path / "shares-private").mkdir()
    (share / "link").symlink_to(private)
    imap = f"imaps://ana@127.0.0.1:{free_port()}/INBOX"
    for url in (
        private.as_uri(),
        f"{share.as_uri()}/../../shares-private",
        f"{share.as_uri()}/%2E%2E/%2E%2E/shares-private",
        f"file://localhost{private}",
        f"FILE://{private}",
        (share / "link").as_uri(),
        f"{imap}?ca_file={private}/ca.pem",
        f"{imap}?ca%5Ffile={tmp_path}/keys/../ca.pem",
        "smtp://192.0.2.1:2525",
    ):
        assert api.post("/sources", json={"name": "x", "url": url}).status_code == 403, url
    for name, url in {"a": share.as_uri(), "b": f"{imap}?ca_file={tmp_path}/keys/ca.pem"}.items():
        assert api.post("/sources", json={"name": name, "url": url}).status_code == 201
    assert api.patch("/sources/a", json={"url": private.as_uri()}).status_code == 403
    (private / "pay.txt").write_text("Salaries")
    share.rename(share.with_name("old"))
    share.symlink_to(private)
    assert ("become a link" in office.sync("a").error, office.titles()) == (True, [])


def test_a_source_above_ones_clearance_is_neither_counted_nor_doubled(office, api, share):
    office.folder("Legal/Case", "secret")
    office.add_source(share.as_uri(), folder_path="Legal/Case")
    shown = api.get("/sources/post").json()
    assert (shown["counts"], shown["folder"]) == (None, None)
    twin = {"name": "twin", "url": share.parent.as_uri(), "owner": "root"}
    assert api.post("/sources", json=twin).status_code == 403


def test_a_person_signs_a_source_in_with_the_code_on_its_page(office, signed_in, graph):
    admin = signed_in("root", "administrator")
    here = f"/sources/{office.add_source(graph.url('ana@example.test')).stamp.id}"
    page = admin.submit(here, action="sign-in")
    code = page.text.partition('class="device-code">')[2].partition("<")[0]
    assert signed_in("other", "administrator").get(f"{here}/sign-in").status_code == 404
    graph.login.approve(code, "ana@example.test")
    eventually(lambda: "It is signed in." in admin.get(f"{here}/sign-in").text)
    assert (office.sync().error, office.titles()) == (None, ["Offer"])
    assert "source.signed-in" in office.actions()


def test_a_mailbox_is_added_and_edited_without_writing_a_url(office, signed_in, mailbox):
    admin = signed_in("root", "administrator")
    for scheme in ("ews", "file", "graph", "imap", "imaps", "smtp"):
        assert f"/add-source/{scheme}" in admin.get("/add-source").text
        assert admin.get(f"/add-source/{scheme}").is_success
    fields = {"host": f"127.0.0.1:{mailbox.server.port}", "user": mailbox.user}
    fields |= {"name": "post", "option_include": "A & B\r\nC?", "option_after": "leave"}
    page = admin.submit("/add-source/imap", **fields, secret=mailbox.password, owner="nobody")
    assert "There is no user called nobody" in page.text
    assert "A &amp; B" in page.text
    assert mailbox.password not in page.text
    assert "Added post." in admin.submit("/add-source/imap", **fields, secret=mailbox.password).text
    edit = f"/sources/{office.source().stamp.id}/edit"
    assert "A &amp; B\nC?" in admin.get(edit).text
    assert "secret again" in admin.submit(edit, **fields | {"user": "eve"}).text
    assert "Saved." in admin.submit(edit, **fields | {"option_after": "flag"}).text
    assert office.do(OPERATOR, password_of, office.source()) == mailbox.password
    assert office.source().url.endswith("after=flag")


def test_rules_and_mappings_are_kept_on_the_pages(office, signed_in, mailbox):
    admin, _ = signed_in("root", "administrator"), office.folder("Finance/Tax")
    mailbox.append(mail("<b>News</b>"))
    source = office.add_source(mailbox.url(), owner="root", password=mailbox.password)
    here, rule = (
        f"/sources/{source.stamp.id}",
        {"name": "Lists", "subject": "news", "exclude": "on"},
    )
    tried = admin.submit(f"{here}/rule", **rule, action="try").text
    assert ("&lt;b&gt;News" in tried, office.source().directions.rules) == (True, ())
    admin.submit(f"{here}/rule", **rule, action="save")
    admin.submit(f"{here}/rule", name="All", min_bytes="0", folder="Tax", action="save")
    assert 'value="0"' in admin.get(f"{here}/rule?name=All").text
    admin.submit(f"{here}/rules", name="All", action="up")
    assert [each.name for each in office.source().directions.rules] == ["All", "Lists"]
    assert "File in Finance/Tax" in admin.submit(f"{here}/dry-run").text
    mapping = {"action": "map", "mailbox_folder": "Taxes"}
    assert "no folder called" in admin.submit(f"{here}/filing", **mapping, folder="Tx").text
    assert "Unmap Taxes" in admin.submit(f"{here}/filing", **mapping, folder="Tax").text
    assert "Not captured yet: 1" in admin.submit(f"{here}/reconcile").text
    assert "Resume" in admin.submit(here, action="pause").text
    assert "No sources yet" in admin.submit(here, action="remove").text


def test_an_alert_goes_once_by_each_way_and_again_where_it_was_not_taken(office, share, caplog):
    posted, mailed, answers = [], [], [500, 204]

    class Hook(BaseHTTPRequestHandler):
        def do_POST(self):
            posted.append(json.loads(self.rfile.read(int(self.headers["Content-Length"]))))
            self.send_response(answers.pop(0))
            self.end_headers()

    class Relay:
        async def handle_DATA(self, server, session, envelope):
            mailed.append(envelope.rcpt_tos)
            return "250 OK"

    relay = Controller(Relay(), "127.0.0.1", free_port())
    relay.start()
    with HTTPServer(("127.0.0.1", 0), Hook) as hook:
        threading.Thread(target=hook.serve_forever, daemon=True).start()
        settings = Settings(
            alert_webhook=f"http://127.0.0.1:{hook.server_port}/key",
            alert_to="ops@example.test, ben@example.test",
            mail_url=f"smtp://127.0.0.1:{relay.port}",
            mail_from="records@example.test",
        )
        office.add_source(share.as_uri())
        office.ahead += timedelta(hours=2)
        try:
            with pytest.raises(GatewayError, match="answered 500"):
                attend_to_alerts(office, settings)
            for _ in range(2):
                attend_to_alerts(office, settings)
        finally:
            hook.shutdown()
            relay.stop()
    assert [(each["source"], each["alert"]) for each in posted] == [("post", "stale")] * 2
    assert mailed == [["ops@example.test"], ["ben@example.test"]]
    assert caplog.text.count("The source post needs attention") == 1


def test_a_key_of_several_lines_is_read_whole_and_exit_statuses_tell_the_state(product, graph):
    product.run("source", "add", "post", graph.url("ana@example.test"))
    product.run("sync", status=1)
    assert product.rows("source", "status", status=1)[0]["alert"] == "credential"
    key = graph.login.new_certificate().replace("\n", "\r\n").encode("utf-8-sig")
    assert product.run("source", "password", "post", stdin=key).stderr == ""
    assert product.rows("reconcile", status=1)[0]["kind"] == "not-captured"
    rule = ("source", "rule", "add", "post", "Offers", "--subject", "offer")
    assert product.rows(*rule, "--exclude", "--dry-run")[0]["excluded"]
    product.run(*rule, "--marking", "secret")
    product.run("sync")
    product.run("source", "status")
    assert product.rows("reconcile", "post")[-1]["complete"]
    assert product.rows("search", "")[0]["marking"] == "secret"


def test_a_running_service_follows_a_pause_an_edit_and_a_removal(product):
    first, second = (product.write(f"{name}/{name}.txt", name.encode()) for name in ("a", "b"))
    token = product.token("root", "--role", "administrator")
    product.env["CAPTURE_GATEWAY_SOURCE_ROOTS"] = str(product.home)
    port = free_port()
    with product.serving() as service, service.api(token) as api:

        def captured():
            return api.get("/sources/post").json()["counts"]["captured"]

        api.post("/sources", json={"name": "post", "url": f"{first.parent.as_uri()}?settle=0"})
        eventually(lambda: captured() == 1)
        api.patch("/sources/post", json={"url": f"{second.parent.as_uri()}?settle=0"})
        eventually(lambda: captured() == 2)
        api.post("/sources", json={"name": "in", "url": f"smtp://127.0.0.1:{port}"})
        eventually(lambda: is_listening(port))
        api.post("/sources/in/pause")
        eventually(lambda: not is_listening(port))
        api.post("/sources/in/resume")
        eventually(lambda: is_listening(port))
        api.delete("/sources/in")
        eventually(lambda: not is_listening(port))


@pytest.mark.parametrize("scheme", ["imaps", "ews"])
def test_a_form_without_its_account_says_so_beside_that_field(signed_in, scheme):
    admin = signed_in("ada", "administrator")
    page = admin.submit(f"/add-source/{scheme}", name="post", host="127.0.0.1", path="INBOX").text
    assert re.search(r'name="user"[^>]*aria-invalid', page)
    assert "cannot be empty" in page
