"""Times the first 50 results of searches, beside `notmuch search --limit=50` on the same mail.

Usage: python benchmarks/search.py WORK MAILDIR [LARGER_MAILDIR]

The stores and notmuch's index are built under WORK, and used again by later runs. An ordinary user
asks a running service, over a new connection each time, and is given the exact total too. The
service keeps no results. It does remember what the user may see, so the first is shown apart.
What a service studies in the background after an import, for suggestions, is done beforehand.

The reader sees every item, so their matches need only be counted. A colleague does not see the
reader's own note. Each of their matches is checked, as it is for anybody who sees part of a store.
"""

import json
import math
import os
import re
import shutil
import subprocess
import sys
import time
from contextlib import ExitStack, closing, contextmanager
from http.client import HTTPConnection
from pathlib import Path
from statistics import median
from urllib.parse import urlencode

from measure import PRODUCT, machine, run

from repository.store import Location, Repository
from repository.suggestions.learning import learn

ROUNDS = 15
USERS = ("reader", "colleague")
SEARCHES = {
    "rare": ["submarine", "invoice", "lawsuit"],
    "common": ["linux", "people", "the"],
    "Boolean": ["linux AND kernel", "(perl OR python) AND NOT spam", "money AND (free OR offer)"],
}
#: What is timed besides the default, with no target.
VARIANTS = [{"order": "newest"}, {"order": "relevance"}, {"snippets": "true"}]


def once(marker: Path, build) -> None:
    """Both kinds of building go on from where they were stopped."""
    if not marker.exists():
        marker.parent.mkdir(parents=True, exist_ok=True)
        print(f"Building {marker.with_suffix('')}", file=sys.stderr)
        build()
        marker.touch()


def store_of(home: Path, maildir: Path) -> Path:
    def build() -> None:
        run(*PRODUCT, "import", maildir, "--folder", "Mail/Benchmark", data=home / "data")
        run(*PRODUCT, "user", "add", "reader", "--role", "user", data=home / "data")

    def study() -> None:
        with Repository(Location(home / "data")) as repository:
            learn(repository, seconds=math.inf)

    def share() -> None:
        run(*PRODUCT, "user", "add", "colleague", "--role", "user", data=home / "data")
        (notes := home / "notes").mkdir(exist_ok=True)
        (notes / "note.txt").write_text("Private.")
        source = ("notes", notes.as_uri(), "--owner", "reader")
        run(*PRODUCT, "source", "add", *source, data=home / "data")
        run(*PRODUCT, "sync", data=home / "data")
        run(*PRODUCT, "source", "remove", "notes", data=home / "data")

    once(home / "data.built", build)
    once(home / "data.shared", share)
    once(home / "data.studied", study)
    return home / "data"


def notmuch_of(home: Path, maildir: Path) -> list[str]:
    config = home / "notmuch-config"

    def build() -> None:
        (home / "notmuch").mkdir(exist_ok=True)
        config.write_text(f"[database]\npath={home / 'notmuch'}\nmail_root={maildir}\n")
        run("notmuch", f"--config={config}", "new")

    once(home / "notmuch.built", build)
    return ["notmuch", f"--config={config}", "search", "--limit=50"]


@contextmanager
def serving(data: Path):
    """Gives a function that searches, and returns the milliseconds taken and the total."""
    tokens = {u: run(*PRODUCT, "token", "create", u, data=data).output.strip() for u in USERS}
    env = os.environ | {"CAPTURE_GATEWAY_DATA": str(data)}
    with subprocess.Popen([*PRODUCT, "serve", "--port", "0"], env=env, stdout=subprocess.PIPE) as p:
        try:
            port = int(re.search(rb":(\d+)$", p.stdout.readline().strip())[1])

            def ask(query: str, user: str = USERS[0], **choices: str) -> tuple[float, int]:
                address = "/api/v1/search?" + urlencode({"q": query, "limit": 50, **choices})
                headers = {"Authorization": f"Bearer {tokens[user]}"}
                started = time.perf_counter()
                with closing(HTTPConnection("127.0.0.1", port)) as connection:
                    connection.request("GET", address, headers=headers)
                    body = connection.getresponse().read()
                taken, reply = time.perf_counter() - started, json.loads(body)
                if "items" not in reply or len(reply["items"]) != min(50, reply["total"]):
                    sys.exit(f"{query}: {body[:300]}")
                return taken * 1000, reply["total"]

            ask("nosuchword")  # Waits until the service answers.
            yield ask
        finally:
            p.terminate()


def compare(query: str, user: str, notmuch: list[str], services: list) -> str:
    """They take turns, so that whatever else the machine does falls on all alike."""
    rounds = [
        (run(*notmuch, query).seconds * 1000, *(ask(query, user)[0] for ask in services))
        for _ in range(ROUNDS)
    ]
    theirs, ours, *larger = map(median, zip(*rounds, strict=True))
    line = f"{query:32}{services[0](query, user)[1]:8,}{theirs:9.1f}{ours:9.1f}"
    line += f"  {'met' if ours < theirs else 'MISSED':6}"
    for taken in larger:
        line += f"{taken:9.1f}{taken / ours:6.1f}x  {'met' if taken <= 3 * ours else 'MISSED'}"
    return line


def main(work: Path, maildirs: list[Path]) -> None:
    if not shutil.which("notmuch"):
        sys.exit("Install the Debian package notmuch.")
    homes = [work / f"{maildir.name}.bench" for maildir in maildirs]
    notmuch, stores = notmuch_of(homes[0], maildirs[0]), list(map(store_of, homes, maildirs))
    with ExitStack() as stack:
        services = [stack.enter_context(serving(data)) for data in stores]
        print(f"{machine()}; milliseconds, median of {ROUNDS}")
        for user in USERS:
            for ask in services:
                taken, total = ask("", user)
                print(f"The {user}'s first broad search, among {total:,} items: {taken:.0f}")
            print(f"{'':41}{'matches':>8}{'notmuch':>9}{'ours':>9}{'larger':>17}")
            for sort, queries in SEARCHES.items():
                for query in queries:
                    print(f"{sort:9}{compare(query, user, notmuch, services)}", flush=True)
        for choices in VARIANTS:
            for query in (queries[0] for queries in SEARCHES.values()):
                times = (median(ask(query, **choices)[0] for _ in range(5)) for ask in services)
                print(f"{urlencode(choices):18}{query:40}", *(f"{t:8.1f}{'':8}" for t in times))


if __name__ == "__main__":
    if len(sys.argv) not in (3, 4):
        sys.exit(__doc__)
    main(Path(sys.argv[1]).resolve(), [Path(each).resolve() for each in sys.argv[2:]])
