import hashlib
import itertools
import re
import shutil
import smtplib
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress

import httpx
import pytest

from gateway.chores.backups import back_up_if_due
from gateway.chores.journal import chore
from gateway.doctor import Verdict
from gateway.doctor.journal import CHECKS
from gateway.monitoring.watch import standing_alerts, watch
from gateway.settings import Settings
from gateway.web.routing import COOKIE
from repository.access.defining import define_role
from repository.access.sessions import start_session
from repository.access.users import get_user
from repository.backup.schedule import next_due, recent_restores
from repository.work import Event
from tests.support.backups import Vault, large
from tests.support.office import OPERATOR, Office
from tests.support.programs import eventually, free_port, is_listening
from tests.support.samples import mail
from tests.support.smtp import client, send


@pytest.fixture
def office(sqlite_office, tmp_path):
    (tmp_path / "journal").mkdir()
    with Office(sqlite_office.data, journal=tmp_path / "journal") as office:
        yield office


def findings(office):
    return [(each.verdict, each.summary) for each in CHECKS[0].findings(office, Settings())]


@pytest.mark.requirement("A.9.15")
def test_all_that_was_acknowledged_outlives_a_kill_and_the_loss_of_the_data_disk(product, office):
    port, token, folder = free_port(), office.token(office.user("ana", "user")), office.folder()
    session = office.do(OPERATOR, start_session, office.do(OPERATOR, get_user, "ana"), "127.0.0.1")
    office.add_source(f"smtp://127.0.0.1:{port}")
    (vault := Vault(office, product.home)).take()
    office.close()
    product.env["CAPTURE_GATEWAY_JOURNAL_DIRECTORY"] = str(office.content.journal)
    acknowledged = {"api": [], "upload": [], "smtp": []}

    def by_api(content):
        files, headers = {"file": ("a.eml", content)}, {"Authorization": f"Bearer {token}"}
        place = {"folder_id": folder}
        web.post("/api/v1/captures", files=files, data=place, headers=headers).raise_for_status()

    def by_upload(content):
        csrf = re.search(r'name="csrf_token" value="(\w+)"', web.get("/").text)[1]
        reply = web.post("/upload", files={"files": ("a.eml", content)}, data={"csrf_token": csrf})
        assert not reply.is_error

    def by_smtp(content):
        with client(port) as smtp:
            assert send(smtp, content) == 250

    def keep_sending(way, deliver):
        with suppress(httpx.TransportError, smtplib.SMTPServerDisconnected, ConnectionError):
            for number in itertools.count():
                scan = {"scan.bin": large(f"{way} {number}")} if number % 2 else None
                content = re.sub(rb"\r?\n", b"\r\n", mail(f"{way} {number}", attachments=scan))
                deliver(content)
                acknowledged[way].append(hashlib.sha256(content).hexdigest())

    address = f"http://127.0.0.1:{free_port()}"
    web = httpx.Client(base_url=address, cookies={COOKIE: session}, timeout=120, trust_env=False)
    with closing(web), ThreadPoolExecutor(3) as pool:
        service = product.start("serve", "--port", web.base_url.port)
        try:
            eventually(lambda: is_listening(port) and is_listening(web.base_url.port))
            ways = zip(acknowledged, (by_api, by_upload, by_smtp), strict=True)
            senders = [pool.submit(keep_sending, *each) for each in ways]
            eventually(
                lambda: min(map(len, acknowledged.values())) >= 3 or any(s.done() for s in senders)
            )
        finally:
            service.kill()
            service.wait()
        for each in senders:
            each.result()
    shutil.rmtree(product.data)
    del product.env["CAPTURE_GATEWAY_JOURNAL_DIRECTORY"]

    summary = product.rows("restore", vault.path)[-1]
    assert (summary["faults"], summary["lost_changes"]) == (0, 0)
    with Office(product.data) as new:
        found = {each.sha256: each for each in new.find()}
        assert all(len(each) >= 3 and set(each) <= set(found) for each in acknowledged.values())
        assert {found[each].state for each in acknowledged["api"]} == {"record"}
        assert new.faults() == []


def test_the_page_and_the_doctor_say_whether_a_failure_would_lose_anything(
    office, signed_in, tmp_path
):
    ada = signed_in("ada", "administrator")
    assert "Needs a backup" in ada.get("/backups").text
    assert findings(office) == [
        (Verdict.WARNING, "The journal can bring nothing back until a backup has been taken.")
    ]
    Vault(office, tmp_path).take()
    assert "from the last backup to the last change" in ada.get("/backups").text
    [(verdict, summary)] = findings(office)
    assert (verdict, "on the same disk" in summary) == (Verdict.WARNING, True)


def test_a_missing_journal_refuses_captures_and_raises_an_alert(office, api_of, tmp_path):
    ana, file = api_of("ana", "user"), {"file": ("a.txt", b"Terms")}
    away = office.content.journal.rename(tmp_path / "away")
    reply = ana.post("/captures", files=file)
    assert (reply.status_code, office.titles()) == (503, [])
    watch(office, Settings())
    with office.read(OPERATOR) as work:
        [alert] = [each for each in standing_alerts(work) if each.kind == "journal"]
    assert "The journal cannot be written" in alert.text
    away.rename(office.content.journal)
    assert ana.post("/captures", files=file).status_code == 201


def test_the_command_ends_a_journal_and_a_new_one_makes_a_backup_due(product, office, tmp_path):
    back_up_if_due(office, Settings(), tmp_path)
    with office.read(OPERATOR) as work:
        assert next_due(work) > work.now
    product.run("backups", "end-journal")
    assert "No journal is kept" in findings(office)[0][1]
    chore.run(office, Settings())
    with office.read(OPERATOR) as work:
        assert next_due(work) <= work.now
    assert office.actions()[-2:] == ["journal.ended", "journal.begun"]


def test_whoever_may_back_up_is_told_of_restores(office):
    office.do(OPERATOR, define_role, "night-shift", ["back-up"])
    with office.write(OPERATOR) as work:
        work.record(Event.REPOSITORY_RESTORED)
    assert len(office.do(office.user("ned", "night-shift"), recent_restores)) == 1
