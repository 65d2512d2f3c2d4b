import getpass
import hashlib
import os
import pty
import socket
import sqlite3
import subprocess
import sys

import pytest

from tests.support.product import counts
from tests.support.programs import eventually, free_port
from tests.support.samples import mail, mbox, pdf, word


def test_inspect_prints_the_capture_and_stores_nothing(product):
    offer = pdf("escrow")
    path = product.write("a.eml", mail(attachments={"offer.pdf": offer}))
    [capture] = product.rows("inspect", path)
    assert (capture["title"], capture["author"]) == ("Signed offer", "Ana Ruiz")
    assert capture["text"] == "Please find it attached.\n\nescrow"
    assert capture["components"][0]["sha256"] == hashlib.sha256(offer).hexdigest()
    assert b"Attachment: offer.pdf" in product.run("inspect", path).stdout
    assert not product.data.exists()


def test_import_takes_files_maildirs_and_mboxes_once_and_gives_them_back(product, database_url):
    product.env["CAPTURE_GATEWAY_DATABASE_URL"] = database_url or ""
    lease = word("escrow")
    product.write("in/lease.docx", lease)
    product.write("in/old.mbox", mbox(mail("One"), mail("Two")))
    for name in ("cur/1:2,S", "new/2", ".Sent/cur/3", ".Sent/new/4", "tmp/5", "dovecot-uidlist"):
        product.write(f"in/Maildir/{name}", mail(name))
    assert product.rows("import", "in", "--folder", "Estates/Leases")[-1] == counts(captured=7)
    assert product.rows("import", "in")[-1] == counts(duplicate=7)
    [item] = product.rows("search", "escrow")
    assert (item["state"], item["folders"][0]["path"]) == ("record", "Estates/Leases")
    assert product.run("get", item["id"]).stdout == lease
    assert (product.count(), len(product.rows("search", "", "--limit", 2))) == (7, 2)
    events = product.rows("audit", "list", "--item", item["id"])
    assert [each["action"] for each in events] == [
        "item.captured",
        "item.fixity-checked",
        "item.format-identified",
        "item.metadata-extracted",
        "item.declared",
        "item.downloaded",
    ]
    assert {each["actor"] for each in events} == {getpass.getuser()}
    assert product.run("verify").stdout.startswith(b"Verified: 7 items")


def test_each_bad_file_gets_one_line_and_holds_back_no_other(product):
    files = {"empty.eml": b"", "cut.docx": word("x")[:900], "good.eml": mail()}
    paths = [product.write(name, content) for name, content in files.items()]
    (product.home / "loop").symlink_to("loop")
    done = product.run("import", *paths, "absent.eml", "loop", status=1)
    assert sorted(done.stderr.replace(f"{product.home}/", "").splitlines()) == [
        "Error: absent.eml: The file cannot be read: No such file or directory.",
        "Error: empty.eml: The file is empty.",
        "Error: loop: The file cannot be read: Too many levels of symbolic links.",
        "Warning: cut.docx: The file is cut short: it lacks the ending that its format has. "
        "Kept without its text: not readable as a Word document: "
        "its list of contents is missing or damaged.",
    ]
    assert done.stdout == b"5 seen, 2 captured, 0 duplicate, 0 excluded, 3 failed\n"
    assert "The file is empty" in product.run("inspect", "empty.eml", status=1).stderr


def test_import_shows_a_progress_bar_on_a_terminal(product):
    ours, theirs = pty.openpty()
    product.env["TERM"] = "xterm"
    with product.start("import", product.write("a.eml", mail()), stderr=theirs, stdout=theirs):
        os.close(theirs)
        shown = b""
        while b"captured" not in shown:
            shown += os.read(ours, 4096)
    os.close(ours)
    assert (b"Importing" in shown, b"100%" in shown) == (True, True)


def test_sync_names_each_broken_source_in_one_line_and_still_does_the_rest(product, mailbox):
    mailbox.append(mail())
    product.write("share/note.txt", b"minutes")
    down = f"imap://ana@127.0.0.1:{free_port()}/INBOX"
    for name, url in (("down", down), ("post", mailbox.url())):
        added = product.run("source", "add", name, url, "--password-stdin", stdin=b"hunter2\n")
        assert added.stderr.startswith("Warning: ")
    product.run("source", "add", "share", "./share", "--folder", "General/Notes")
    done = product.run("sync", status=1)
    first, second = (line for line in done.stderr.splitlines() if line.startswith("Error: "))
    assert (first[:25], "refused to let" in second) == ("Error: down: Cannot reach", True)
    assert product.count("minutes") == 1

    product.run("source", "password", "post", stdin=f"\ufeff{mailbox.password}\r\n".encode())
    assert product.rows("sync", "post") == [counts(captured=1)]
    assert product.rows("source", "quarantine", "post") == []


def test_serve_reconnects_after_the_server_drops_it(product, mailbox):
    product.run(
        "source", "add", "post", mailbox.url(), "--password-stdin", stdin=mailbox.password.encode()
    )
    with product.serving():
        eventually(mailbox.drop_connections)
        mailbox.append(mail())
        assert eventually(product.count) == 1


def test_folders_users_and_tokens_are_managed_from_a_script(product):
    product.run("folder", "add", "Legal/Cases", "--marking", "secret")
    product.run("import", product.write("a.eml", mail()))
    [record] = product.rows(
        "declare", product.rows("search", "")[0]["id"], "Legal/Cases", "--title", "Brief"
    )
    assert (record["title"], record["marking"]) == ("Brief", "secret")
    assert [each["path"] for each in product.rows("folder", "list")] == ["Legal/Cases"]
    token = product.token("ana", "--role", "auditor", "--role", "user", "--clearance", "secret")
    product.run("user", "password", "ana", stdin=b"four plain words\n")
    [ana] = product.rows("user", "list")
    assert (ana["roles"], ana["has_password"]) == (["auditor", "user"], True)
    assert product.run("user", "link", "ana").stdout.startswith(b"http://127.0.0.1:8080/password/")
    with product.serving() as service, service.api(token) as api:
        assert api.get("/search").json()["total"] == 1
        product.run("token", "revoke", product.rows("token", "list", "ana")[0]["id"])
        assert api.get("/search").status_code == 401


def test_verify_fails_on_a_trail_cut_short_after_the_last_command(product):
    product.run("import", product.write("a.eml", mail()))
    with sqlite3.connect(product.data / "records.db") as db:
        db.execute("DROP TRIGGER audit_events_no_delete")
        db.execute("DELETE FROM audit_events WHERE action = 'import.finished'")
        [(left,)] = db.execute("SELECT count(*) FROM audit_events")
    assert product.rows("audit", "checkpoint")[0]["sequence"] == left
    fault, summary = product.rows("verify", status=1)
    assert ("cut short" in fault["fault"], summary["faults"]) == (True, 1)


def test_control_characters_in_a_subject_do_not_reach_the_terminal(product):
    product.run(
        "import", product.write("a.eml", b"Subject: =?utf-8?q?a=1B[2J=0Ab?=\r\n" + mail(None))
    )
    assert product.run("search", "").stdout.endswith(b"  a [2J b\n")


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (["get", "nothing"], 1, "Error: There is no such item.\n"),
        (["token", "create", "nobody"], 1, "Error: There is no user called nobody.\n"),
        (["import", ".", "--folder", "Alone"], 1, "starts with its class"),
        (["user", "add", "ana", "--password-stdin"], 1, "holds no password"),
        (["user", "add", "ana", "--role", "king"], 2, "choose from user, reviewer"),
        (["search"], 2, "Missing argument"),
    ],
)
def test_a_mistake_gets_its_cause_and_the_right_exit_status(product, arguments, status, words):
    assert words in product.run(*arguments, status=status).stderr


def test_a_bad_setting_and_a_port_in_use_are_named(product):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        error = product.run("serve", "--port", port, status=1).stderr
    assert error == f"Error: Cannot listen on 127.0.0.1:{port}: Address already in use.\n"
    product.env["CAPTURE_GATEWAY_MAX_PARTS"] = "many"
    assert product.run("verify", status=1).stderr.startswith("Error: CAPTURE_GATEWAY_MAX_PARTS: ")


@pytest.mark.parametrize("arguments", [["--help"], ["search", "x"]])
def test_quick_commands_load_no_connector_or_web_library(product, arguments):
    product.command = [sys.executable, "-X", "importtime", "-m", "gateway"]
    loaded = product.start(
        *arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ).communicate()[1]
    assert b"typer" in loaded
    assert not [name for name in (b" connectors", b"fastapi", b"imapclient") if name in loaded]
