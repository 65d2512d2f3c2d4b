"""The recorded stores: bringing one back as it was, and asking it what it holds."""

import hashlib
import json
import sqlite3
from contextlib import closing
from pathlib import Path

import psycopg

HERE = Path(__file__).parent
RELEASED = sorted(each.name for each in HERE.glob("[0-9]*"))
_QUERIES = ("", "turbines", "zurich", "ledger", "final")


def lay_out(release, data, url):
    """Returns what was recorded with it."""
    recorded = HERE / release / ("postgresql" if url else "sqlite")
    stored = json.loads(recorded.with_suffix(".json").read_text("utf-8"))
    for name, content in stored["files"].items():
        (data / name).parent.mkdir(parents=True, exist_ok=True)
        (data / name).write_bytes(bytes.fromhex(content))
    sql = recorded.with_suffix(".sql").read_text("utf-8")
    if url:
        with psycopg.connect(url) as db:
            db.execute(sql)
    else:
        with closing(sqlite3.connect(data / "records.db")) as db:
            db.executescript(f"PRAGMA journal_mode = WAL; BEGIN; {sql} COMMIT;")
    return stored


def answers(api):
    """What one user is told: searches, items, the digests of their bytes, and access lists."""

    def get(path, **query):
        return api.get(path, params=query).raise_for_status()

    said = {
        f"search {query}": sorted(each["id"] for each in get("/search", q=query).json()["items"])
        for query in _QUERIES
    }
    for item_id in said["search "]:
        item = said[f"item {item_id}"] = get(f"/items/{item_id}").json()
        files = [f"versions/{n}" for n in range(1, len(item["versions"]) + 1)]
        files += [f"components/{n}" for n in range(1, len(item["components"]) + 1)]
        said[f"bytes {item_id}"] = {
            each: hashlib.sha256(get(f"/items/{item_id}/{each}").content).hexdigest()
            for each in files
        }
        for folder_id in (each["folder_id"] for each in item["folders"]):
            said[f"folder {folder_id}"] = get(f"/folders/{folder_id}").json()
            said[f"access {folder_id}"] = get(f"/access/{folder_id}").json()
    return said
