"""Times the six everyday actions of A.9.22 for many users at once, while an import runs.

Usage: python benchmarks/under_load.py WORK MAILDIR [LARGER_MAILDIR] [options]

The stores under WORK are those of search.py, and are built if they are missing. Each run works on
a copy, to which it adds a file plan and the users. Each user searches once, which is timed apart.
Then an import of MAILDIR's messages, altered so that all are new, begins. Until it ends, each user
pauses, does one of the six things at random, and pauses again. Pauses are exponentially spread.

It fails on any error, or if a 95th percentile is over 3 times longer in the larger store.
"""

import argparse
import random
import re
import shutil
import sys
import tempfile
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from html import unescape
from pathlib import Path
from statistics import median, quantiles
from threading import Event

import httpx
from sqlalchemy import select

sys.path.insert(0, str(Path(__file__).parents[1]))

from measure import PRODUCT, machine, run
from search import SEARCHES, store_of

from gateway.web.routing import COOKIE
from repository.access.sessions import start_session
from repository.access.tokens import create_token
from repository.access.users import add_user
from repository.fileplan.classes import list_classes
from repository.fileplan.folders import ensure_folder
from repository.records.item import State
from repository.records.tables import items
from repository.store import Location, Repository
from repository.work import Actor
from tests.support import samples
from tests.support.product import Product

MOST_GROWTH = 3
CLASSES, FOLDERS_IN_EACH = 20, 25
PARAGRAPH = "The committee agreed to renew the lease on the terms that were circulated. " * 40


@dataclass
class Scene:
    """What the users can choose from, and what they have met with."""

    classes: list[str]
    folders: list[str]
    #: The oldest records, which nobody has looked at.
    inactive: list[str]
    recent: list[str] = field(default_factory=list)
    times: dict[str, list[float]] = field(default_factory=lambda: defaultdict(list))
    errors: list[str] = field(default_factory=list)


class User:
    def __init__(self, address: str, session: str, token: str, scene: Scene, seed: int) -> None:
        self.scene, self.random = scene, random.Random(seed)
        self.bearer = {"Authorization": f"Bearer {token}"}
        self.client = httpx.Client(
            base_url=address, cookies={COOKIE: session}, timeout=300, trust_env=False
        )

    def get(self, address: str, **query: str) -> str:
        return self.client.get(address, params=query or None).raise_for_status().text

    def view_plan(self) -> None:
        self.get(f"/plan/{self.random.choice(self.scene.classes)}")

    def store(self, documents: dict[str, bytes]) -> None:
        place = {"folder_id": self.random.choice(self.scene.folders)}
        for file in documents.items():
            reply = self.client.post(
                "/api/v1/captures", files={"file": file}, data=place, headers=self.bearer
            )
            self.scene.recent.append(reply.raise_for_status().json()["id"])

    def search(self, queries: list[str]) -> None:
        if "/items/" not in self.get("/search", q=(query := self.random.choice(queries))):
            raise LookupError(f"Nothing was found for {query}.")

    def show(self, records: list[str]) -> None:
        page = self.get(f"/items/{self.random.choice(records)}")
        for frame in re.findall(r'<iframe src="([^"]+)"', page):
            self.get(unescape(frame))

    def documents(self) -> dict[str, bytes]:
        title = f"Minutes {self.random.getrandbits(60)}"
        return {
            "minutes.eml": samples.mail(title, PARAGRAPH),
            "minutes.docx": samples.word(f"{title} {PARAGRAPH}"),
            "minutes.pdf": samples.pdf(title),
        }

    def timed(self, name: str, action, *given) -> None:
        started = time.perf_counter()
        try:
            action(*given)
        except (httpx.HTTPError, LookupError) as error:
            self.scene.errors.append(f"{name}: {error!r}")
        self.scene.times[name].append(1000 * (time.perf_counter() - started))

    def work(self, pause: float, over: Event) -> None:
        while not over.wait(self.random.expovariate(1 / pause)):
            name, choose = self.random.choice(list(ACTIONS.items()))
            self.timed(name, *choose(self))
        self.client.close()


ACTIONS = {
    "show the file plan": lambda user: (user.view_plan,),
    "store 3 documents": lambda user: (user.store, user.documents()),
    "simple search": lambda user: (user.search, SEARCHES["rare"] + SEARCHES["common"][:2]),
    "Boolean search": lambda user: (user.search, SEARCHES["Boolean"]),
    "show a recent record": lambda user: (user.show, user.scene.recent[-30:]),
    "show an inactive record": lambda user: (user.show, user.scene.inactive),
}


def set_scene(data: Path, users: int) -> tuple[Scene, list[tuple[str, str]]]:
    """Also gives each user's session key and token."""
    with Repository(Location(data)) as store, store.write(Actor.operator()) as work:
        paths = (f"Unit {c}/Case {f}" for c in range(CLASSES) for f in range(FOLDERS_IN_EACH))
        folders = [ensure_folder(work, path).stamp.id for path in paths]
        classes = [each.stamp.id for each in list_classes(work, None)]
        oldest = select(items.c.id).filter_by(state=State.RECORD).order_by(items.c.number)
        added = (add_user(work, f"user{number}") for number in range(users))
        keys = [(start_session(work, u, "127.0.0.1"), create_token(work, u.name)) for u in added]
        return Scene(classes, folders, list(work.db.scalars(oldest.limit(4000)))), keys


def write_new_mail(maildir: Path, target: Path, most: int | None) -> None:
    for part in ("cur", "new"):
        (target / part).mkdir(parents=True)
    files = sorted(file for part in ("cur", "new") for file in (maildir / part).iterdir())
    for number, file in enumerate(files[:most]):
        (target / "cur" / str(number)).write_bytes(b"X-Copy: load\n" + file.read_bytes())


def measure(store: Path, mail: Path, options: argparse.Namespace) -> Scene:
    with tempfile.TemporaryDirectory(dir=options.work) as scratch:
        product, over = Product(Path(scratch)), Event()
        Repository(Location(store)).close()  # So that an older store is upgraded only once.
        shutil.copytree(store, product.data)
        scene, keys = set_scene(product.data, options.users)
        print(f"\n{product.count():,} items at the start", flush=True)
        with product.serving() as service, ThreadPoolExecutor(options.users) as pool:
            users = [User(service.address, *each, scene, n) for n, each in enumerate(keys)]
            users[0].store(users[0].documents())
            for user in users:
                user.timed("first search, alone", user.search, ["linux"])
            working = [pool.submit(user.work, options.pause, over) for user in users]
            try:
                command = ("import", mail, "--folder", "Mail/Arriving", "--json")
                done = run(*PRODUCT, *command, data=product.data)
            finally:
                over.set()
            for each in working:
                each.result()
        log = (product.home / "serve.err").read_text().splitlines()
        scene.errors += [line for line in log if "database is locked" in line]
    print(f"Imported meanwhile: {done.counts['captured']:,} in {done.seconds:.1f} s")
    print(f"{'milliseconds':26}{'times':>6}{'median':>8}{'95th':>8}{'longest':>8}")
    for name, times in sorted(scene.times.items()):
        print(f"{name:26}{len(times):6}{median(times):8.0f}{p95(times):8.0f}{max(times):8.0f}")
    print(f"{len(scene.errors)} errors", *scene.errors[:10], sep="\n", flush=True)
    return scene


def p95(times: list[float]) -> float:
    return quantiles(times, n=20, method="inclusive")[-1] if times[1:] else times[0]


def main(options: argparse.Namespace) -> None:
    maildirs = [each.resolve() for each in options.maildirs]
    stores = [store_of(options.work / f"{each.name}.bench", each) for each in maildirs]
    print(f"{machine()}; {options.users} users, who pause for {options.pause:g} s on average")
    with tempfile.TemporaryDirectory(dir=options.work) as mail:
        write_new_mail(maildirs[0], Path(mail), options.messages)
        smaller, *larger = scenes = [measure(store, Path(mail), options) for store in stores]
    if any(scene.errors for scene in scenes):
        sys.exit("There were errors.")
    if not all(scene.times[name] for scene in scenes for name in ACTIONS):
        sys.exit("The import ended before every action had been tried.")
    for scene in larger:
        growth = {name: p95(scene.times[name]) / p95(smaller.times[name]) for name in ACTIONS}
        print("\nGrowth of the 95th percentile")
        print(*(f"{name:26}{times:6.1f}" for name, times in growth.items()), sep="\n")
        if max(growth.values()) > MOST_GROWTH:
            sys.exit(f"Missed the target of {MOST_GROWTH} times at most.")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("work", type=lambda text: Path(text).resolve())
    parser.add_argument("maildirs", type=Path, nargs="+")
    parser.add_argument("--users", type=int, default=50)
    parser.add_argument("--pause", type=float, default=10, help="Mean think time, in seconds.")
    parser.add_argument("--messages", type=int, help="Import only so many.")
    main(parser.parse_args())
