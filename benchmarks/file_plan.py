"""Imports, browses and moves file plans of growing size. The cost must grow no faster than they do.

    python benchmarks/file_plan.py [FOLDERS...]

The default sizes are 10,000 and 100,000. It fails if a step costs more than 1.2 times as much for
each folder in the largest plan as in the one before. It compares processor time, on SQLite.
"""

import html
import re
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from fastapi.testclient import TestClient
from measure import machine

from connectors.plan_sheets import export_sheet, import_sheet
from connectors.sheets import Format
from gateway.app import create_app
from gateway.settings import Settings
from repository.access.passwords import set_password
from repository.access.users import actor_for, add_user
from repository.fileplan.classes import class_at, create_class, place_at
from repository.fileplan.configuring import amend_scheme
from repository.fileplan.folders import folder_at
from repository.fileplan.naming import Style
from repository.planning.moving import move_classes
from repository.store import Location, Repository
from repository.work import Actor

ALLOWED_GROWTH = 1.2
PASSWORD = "four plain words"


def sheet(folders: int) -> bytes:
    """Half the folders are in one class, and the rest in sibling classes of 25 each."""
    rows = ["Type,Path,Description"]
    for n in range(folders // 2):
        rows.append(f"folder,Operations/Cases/Case {n},Opened for client {n}")
        rows.append(f"folder,Operations/Projects/Project {n // 25}/Stage {n % 25},")
    return "\n".join(rows).encode()


def browser(store: Repository) -> TestClient:
    client = TestClient(create_app(store, Settings()))
    token = re.search(r'name="csrf_token" value="(\w+)"', client.get("/login").text)[1]
    client.post("/login", data={"csrf_token": token, "username": "mia", "password": PASSWORD})
    assert "Sign out" in client.get("/plan").text
    return client


def browse(client: TestClient, addresses: list[str]) -> None:
    for address in addresses:
        page = client.get(address).raise_for_status().text
        if more := re.search(r'href="(\?[^"]+)">Show more', page):
            client.get(address.partition("?")[0] + html.unescape(more[1])).raise_for_status()


def costs(folders: int, data: Path) -> dict[str, float]:
    found: dict[str, float] = {}

    def measure(name: str, step: Callable[[], object]) -> None:
        started, processor = time.perf_counter(), time.process_time()
        step()
        found[name] = time.process_time() - processor
        elapsed = time.perf_counter() - started
        print(f"{folders:>8,} folders  {name:<15} {found[name]:7.2f} s  ({elapsed:.2f} s elapsed)")

    def move(path: str, to: str) -> None:
        with store.write(manager) as work:
            move_classes(work, [class_at(work, path).stamp.id], place_at(work, to), "Reorganised")

    with Repository(Location(data)) as store:
        with store.write(Actor.operator()) as work:
            amend_scheme(work, "Main", style=Style.BOTH)
            create_class(work, "Archive")
            create_class(work, "Vault", "confidential")
            manager = actor_for(
                work, add_user(work, "mia", ["records-manager"], clearance="secret")
            )
            set_password(work, "mia", PASSWORD)
        rows = sheet(folders)
        measure("import", lambda: import_sheet(store, manager, rows))
        with store.read(manager) as work:
            wide = (class_at(work, f"Operations/{name}") for name in ("Cases", "Projects"))
            addresses = ["/plan", "/plan?words=case+7", "/folder-choices?q=stage+3"]
            addresses += [f"/plan/{each.stamp.id}" for each in wide]
            addresses.append(f"/folders/{folder_at(work, 'Operations/Cases/Case 1').stamp.id}")
        client = browser(store)
        browse(client, addresses)  # The first visit compiles the templates.
        measure("browse", lambda: browse(client, addresses))
        measure("move", lambda: move("Operations", "Archive"))
        measure("move and mark", lambda: move("Archive/Operations", "Vault"))
        measure("export", lambda: export_sheet(store, manager, Format.CSV))
    return found


def main() -> None:
    sizes = sorted(map(int, sys.argv[1:])) or [10_000, 100_000]
    print(machine())
    results = []
    for size in sizes:
        with tempfile.TemporaryDirectory() as directory:
            results.append(costs(size, Path(directory)))
    if len(sizes) > 1:
        allowed = ALLOWED_GROWTH * sizes[-1] / sizes[-2]
        ratios = {name: cost / results[-2][name] for name, cost in results[-1].items()}
        print(", ".join(f"{name} {ratio:.1f}×" for name, ratio in ratios.items()))
        if max(ratios.values()) > allowed:
            sys.exit(f"A step cost more than {allowed:g} times as much.")


if __name__ == "__main__":
    main()
