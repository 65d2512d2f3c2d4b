"""Measures the bytes and processor time of a message, an event and a mailbox, on SQLite and Linux.

Usage: python benchmarks/costs.py MAILDIR [MAILBOXES]

docs/capacity.md works from these figures. The mailboxes are idle ones in the tests' Dovecot.
"""

import math
import os
import re
import sqlite3
import sys
import tempfile
import time
from collections import Counter
from contextlib import closing, contextmanager
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

from measure import machine

from connectors.formats import Limits
from connectors.paths import PathsConnector
from connectors.preparing import Preparer
from connectors.sync.imports import import_files
from repository.sources.registry import add_source, list_sources
from repository.store import Location, Repository
from repository.suggestions.learning import learn
from repository.work import Actor, Event
from tests.support import dovecot
from tests.support.product import Product
from tests.support.programs import eventually
from tests.support.samples import mail

OPERATOR = Actor.operator()
IDLE_SECONDS = 30
KINDS = {"contents": "content", "item_texts": "text", "audit_events": "trail"}


class Timed(Repository):
    writing = 0.0

    @contextmanager
    def write(self, actor):
        started = time.thread_time()
        with super().write(actor) as work:
            yield work
        self.writing += time.thread_time() - started


@contextmanager
def costing(name: str, count: int):
    """Child processes count once they have ended."""
    started = sum(os.times()[:4])
    yield
    print(f"{name:44}{1000 * (sum(os.times()[:4]) - started) / count:9.3f} ms", flush=True)


def bytes_by_kind(data: Path) -> Counter:
    query = "SELECT tbl_name, sum(pgsize) FROM dbstat JOIN sqlite_schema USING (name) GROUP BY 1"
    sizes = Counter(content=sum(f.stat().st_size for f in data.glob("content/*/*/*")))
    with closing(sqlite3.connect(data / "records.db")) as db:
        for table, size in db.execute(query):
            sizes["word index" if "search_words" in table else KINDS.get(table, "metadata")] += size
    return sizes


def messages(product: Product, maildir: Path) -> None:
    with Timed(Location(product.data)) as store:
        files, empty = PathsConnector([maildir]), bytes_by_kind(product.data)
        count = sum(1 for _ in files.list_new({}))
        print(f"{count:,} messages of {files.total_size() / count:,.0f} bytes on average")
        with costing("importing a message", count):
            import_files(
                store, OPERATOR, files, Preparer(store.content, Limits()), folder_path="Mail/All"
            )
        print(f"{'  of that, in the turn to write':44}{1000 * store.writing / count:9.3f} ms")
        with costing("studying it for suggestions", count):
            learn(store, seconds=math.inf)
    with costing("verifying it", count):
        product.run("verify")
    for kind, size in (bytes_by_kind(product.data) - empty).most_common():
        print(f"{'its ' + kind:44}{size / count:9,.0f} bytes")


def events(product: Product, count: int = 1000) -> None:
    before = bytes_by_kind(product.data)["trail"]
    with Repository(Location(product.data)) as store:
        for together in (1, 20):
            with costing(f"an event, {together} to a commit", count * together):
                for _ in range(count):
                    with store.write(OPERATOR) as work:
                        for _ in range(together):
                            work.record(Event.LIST_EXPORTED, list="Search results", rows=50)
    size = (bytes_by_kind(product.data)["trail"] - before) / (21 * count)
    print(f"{'such an event':44}{size:9,.0f} bytes")


def milliseconds_used(pid: int) -> float:
    ticks = Path(f"/proc/{pid}/stat").read_text().split(") ")[1].split()[11:13]
    return 1000 * sum(map(int, ticks)) / os.sysconf("SC_CLK_TCK")


def idle(pid: int) -> tuple[float, ...]:
    """A process's milliseconds of processor time a second, kilobytes, and open files."""
    before = milliseconds_used(pid)
    time.sleep(IDLE_SECONDS)
    used = (milliseconds_used(pid) - before) / IDLE_SECONDS
    memory = re.search(r"VmRSS:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())[1]
    return used, int(memory), len(os.listdir(f"/proc/{pid}/fd"))


def mailboxes(product: Product, count: int) -> None:
    def sources() -> list:
        with store.read(OPERATOR) as work:
            return list_sources(work)

    def watch(more: int) -> list[dovecot.Mailbox]:
        added = [server.new_mailbox() for _ in range(more)]
        with store.write(OPERATOR) as work:
            for mailbox in added:
                add_source(work, mailbox.user, mailbox.url(), password=mailbox.password)
        eventually(lambda: all(each.last_success_at for each in sources()))
        return added

    with (
        dovecot.running() as server,
        product.serving() as service,
        Repository(Location(product.data)) as store,
    ):
        pid = service.process.pid
        watch(1)[0].append(mail())
        eventually(lambda: sources()[0].counts.captured)
        alone, added = idle(pid), watch(count)
        each = [(b - a) / count for a, b in zip(alone, idle(pid), strict=True)]
        before = milliseconds_used(pid)
        for mailbox in added:
            mailbox.append(mail(mailbox.user))
        eventually(lambda: all(each.counts.captured for each in sources()))
        single = (milliseconds_used(pid) - before) / count
    for name, (used, memory, files) in (("a service", alone), ("each further mailbox", each)):
        print(f"{name + ', idle':44}{used:9.3f} ms a second, {memory:,.0f} KB, {files:.1f} files")
    print(f"{'a message that arrives alone':44}{single:9.3f} ms")


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    print(machine())
    with tempfile.TemporaryDirectory() as full, tempfile.TemporaryDirectory() as bare:
        messages(Product(Path(full)), Path(sys.argv[1]).resolve())
        events(Product(Path(full)))
        mailboxes(Product(Path(bare)), int(sys.argv[2]) if len(sys.argv) > 2 else 50)
