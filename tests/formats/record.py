"""Records, as text, a store that a release's own code has made on each database.

    python -m tests.formats.record COMMIT

It uses only commands and routes that stay compatible, so it works with every release.
"""

import json
import shutil
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import closing
from pathlib import Path

from tests.formats.stores import HERE, answers
from tests.support import postgresql
from tests.support.product import Product
from tests.support.programs import eventually, need_program
from tests.support.samples import mail
from tests.support.signing import signed_mail

#: Large enough to be kept as a file, and small once it is compressed.
LEDGER = b"The ledger balances.\n" + b"----------\n" * 60_000


def fill(product):
    """Add to this whatever a new release can store.

    Returns the users' tokens, and the routes at which the records manager reads the rest back.
    """
    tokens = {
        "mia": product.token("mia", "--role", "records-manager", "--clearance", "secret"),
        "ana": product.token("ana", "--role", "user", "--clearance", "secret"),
        "ben": product.token("ben", "--role", "user"),
    }
    product.run("group", "add", "Legal", "--member", "mia", "--member", "ana")
    product.write("share/rota.txt", b"The rota for March")
    share = (product.home / "share").as_uri()
    product.run("source", "add", "share", f"{share}?settle=0", "--folder", "Admin/Rotas")
    product.run("sync")
    product.run("source", "pause", "share")
    with product.serving() as service, service.api(tokens["mia"]) as api:

        def do(verb, path, **arguments):
            reply = api.request(verb, path, **arguments).raise_for_status()
            return reply.content and reply.json().get("id")

        def capture(name, content, **fields):
            return do("POST", "/captures", files={"file": (name, content)}, data=fields)

        paths = ("Finance/Procurement/Contract 14", "Legal/Zürich dispute")
        contract, dispute = (do("POST", "/folders", json={"path": each}) for each in paths)
        do("PATCH", f"/access/{dispute}", json={"groups": ["Legal"]})
        letter = mail("Signed offer", attachments={"offer.txt": b"Twelve turbines"})
        offer = capture("offer.eml", letter, folder_id=contract)
        capture("ledger.txt", LEDGER, folder_id=contract, marking="confidential")
        capture("advice.txt", "Settle in Zürich".encode(), folder_id=dispute)
        for name, is_declared in (("minutes.txt", True), ("draft.txt", False)):
            item = capture(name, f"First {name}".encode())
            do("POST", f"/items/{item}/versions", files={"file": (name, f"Final {name}".encode())})
            if is_declared:
                do("POST", f"/items/{item}/declare", json={"folder_id": contract})
        do("POST", f"/items/{offer}/declare", json={"folder_id": dispute})
        old = do("POST", "/folders", json={"path": "Admin/Menus", "opened_on": "2015-01-05"})
        capture("menu.txt", b"Soup on Mondays", folder_id=old)
        for code, years, folder in (("OLD", 1, old), ("LONG", 90, contract)):
            stages = [{"action": "destroy", "years": years, "months": 0}]
            schedule = {"code": code, "name": code, "trigger": "folder-opened", "stages": stages}
            do("POST", "/schedules", json=schedule)
            do("PUT", f"/retention/folder/{folder}", json={"schedule": code})
        do("POST", "/holds", json={"folder_ids": [dispute], "reason": "In court"})
        do("POST", f"/folders/{old}/close")
        run = do("POST", "/disposals", json={})
        for confirmation in (1, 2):
            do("POST", f"/disposals/{run}/confirm", json={"confirmation": confirmation})
        eventually(lambda: api.get(f"/disposals/{run}/certificate").is_success)
        shelf = "Annex/Shelf 1"
        do("POST", "/locations", json={"path": shelf})
        paper = {"path": "Legal/Deeds", "medium": "hybrid", "location": shelf}
        deeds = do("POST", "/folders", json=paper)
        capture("signed.eml", signed_mail(), folder_id=deeds)
        marker = {"title": "Site plan", "kind": "Map or plan", "location": shelf}
        do("POST", "/markers", json=marker | {"folder_ids": [deeds]})
        do("POST", f"/folders/{deeds}/check-out", json={"user": "ana"})
        do("POST", "/searches", json={"name": "Turbines", "query": "turbines"})
        report = do("POST", "/reports", json={"name": "Sizes", "report": "volume"})
        do("PUT", "/plan-views/Mine", json={"class_ids": [], "folder_ids": [contract]})
    routes = ["/schedules", "/holds", "/stubs", "/searches", "/plan-views", f"/reports/{report}"]
    routes += ["/locations", "/loans"]
    return tokens, [*routes, f"/retention/folder/{contract}", f"/disposals/{run}/certificate"]


def _sqlite_statements(file):
    """With the full-text index's own tables. Triggers come last, as rows would set them off."""
    with closing(sqlite3.connect(file)) as db:
        kinds = {name: kind for _, name, kind, *_ in db.execute("PRAGMA table_list")}
        made = db.execute("SELECT type, name, sql FROM sqlite_master WHERE sql NOT NULL").fetchall()
        made = [each for each in made if not each[1].startswith("sqlite_")]
        yield from (s for kind, n, s in made if kind != "trigger" and kinds.get(n) != "shadow")
        for name in (n for kind, n, _ in made if kind == "table" and kinds[n] != "virtual"):
            if kinds[name] == "shadow":
                yield f"DELETE FROM {name}"
            columns = [f'quote("{each[1]}")' for each in db.execute(f"PRAGMA table_info({name})")]
            for row in db.execute(f"SELECT {', '.join(columns)} FROM {name}"):
                yield f"INSERT INTO {name} VALUES ({', '.join(row)})"
        yield from (sql for kind, _, sql in made if kind == "trigger")


def _sql_of(product, url):
    if url is None:
        return "".join(f"{each};\n" for each in _sqlite_statements(product.data / "records.db"))
    programs = sorted(Path("/usr/lib/postgresql").glob("*/bin"), reverse=True)
    options = ("--inserts", "--no-owner", "--no-privileges")
    command = [need_program("pg_dump", "postgresql", programs), *options, url]
    lines = subprocess.run(command, check=True, capture_output=True, text=True).stdout.splitlines()
    return "".join(f"{each}\n" for each in lines if each and not each.startswith(("--", "\\")))


def record(code, home, url, target):
    home.mkdir()
    product = Product(home)
    product.env["PYTHONPATH"] = str(code)
    product.env["CAPTURE_GATEWAY_DATABASE_URL"] = url or ""
    # The trail would otherwise name whoever ran this.
    product.command = [sys.executable, "-c", _AS_OPERATOR]
    tokens, routes = fill(product)
    with product.serving() as service:
        said = {}
        for name, token in tokens.items():
            with service.api(token) as api:
                said[name] = answers(api)
        with service.api(tokens["mia"]) as api:
            routes = {each: api.get(each).raise_for_status().json() for each in routes}
    product.run("verify")
    files = [product.data / "secret.key", *product.data.glob("checkpoints/[!.]*")]
    files += product.data.glob("content/??/??/*")
    stored = {
        "tokens": tokens,
        "answers": said,
        "routes": routes,
        "trail": [[e["sequence"], e["action"], e["at"]] for e in product.rows("audit", "list")],
        "files": {str(each.relative_to(product.data)): each.read_bytes().hex() for each in files},
    }
    target.with_suffix(".json").write_text(json.dumps(stored, indent=1) + "\n", "utf-8")
    target.with_suffix(".sql").write_text(_sql_of(product, url), "utf-8")


_AS_OPERATOR = """
import pwd, types
if __name__ == "__main__":
    pwd.getpwuid = lambda uid: types.SimpleNamespace(pw_name="operator", pw_dir="/")
    from gateway.cli import main
    main()
"""


def main(commit):
    with tempfile.TemporaryDirectory() as scratch, postgresql.running() as server:
        code, archive = Path(scratch, "code"), Path(scratch, "code.tar")
        subprocess.run(["git", "archive", "-o", archive, commit], check=True, cwd=HERE.parents[1])
        shutil.unpack_archive(archive, code)
        scripts = code.glob("repository/storage/migrations/versions/[0-9]*.py")
        (target := HERE / max(each.name[:4] for each in scripts)).mkdir(exist_ok=True)
        record(code, Path(scratch, "sqlite"), None, target / "sqlite")
        with server.database() as url:
            record(code, Path(scratch, "postgresql"), url, target / "postgresql")
    print(f"Recorded {target}. List it in docs/storage.md.")


if __name__ == "__main__":
    main(*sys.argv[1:2] or ["HEAD"])
