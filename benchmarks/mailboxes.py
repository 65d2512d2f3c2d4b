"""Measures IMAP capture against the tests' Dovecot, and fails if a target is missed.

Usage: python benchmarks/mailboxes.py MAILDIR [DELIVERIES]
"""

import shutil
import sys
import tempfile
import time
from pathlib import Path
from statistics import median
from threading import Event

sys.path.insert(0, str(Path(__file__).parents[1]))

from measure import machine, run

from tests.support import dovecot
from tests.support.imap_proxy import Proxy
from tests.support.product import Product
from tests.support.programs import eventually
from tests.support.samples import mail

TARGET_SECONDS = 2


def add_source(product: Product, name: str, url: str) -> None:
    product.run("source", "add", name, url, "--password-stdin", stdin=dovecot.PASSWORD.encode())


def fill(mailbox: dovecot.Mailbox, maildir: Path) -> int:
    """Copies the files in, since Dovecot renames them and writes its index beside them."""
    mailbox.subjects()
    owner = mailbox.maildir.stat()
    files = [file for part in ("cur", "new") for file in (maildir / part).iterdir()]
    for number, file in enumerate(files):
        copy = shutil.copyfile(file, mailbox.maildir / "cur" / f"{number}.benchmark:2,")
        shutil.chown(copy, owner.st_uid, owner.st_gid)
    return len(files)


def passes(product: Product, proxy: Proxy, total: int) -> bool:
    """Whether a pass over the unchanged mailbox downloaded nothing."""
    seen = []
    for name in ("first pass", "unchanged pass"):
        proxy.downloads = proxy.bytes_sent = 0
        result = run(*product.command, "sync", "--json", data=product.data)
        seen.append(result.counts["captured"] + result.counts["duplicate"])
        print(
            f"{name:28}{result.seconds:7.2f} s  {result.megabytes:4.0f} MB of memory; the server "
            f"sent {proxy.downloads:,} messages in {proxy.bytes_sent:,} bytes"
        )
    if seen != [total, 0]:
        sys.exit(f"Of {total} messages, the passes stored {seen}.")
    return proxy.downloads == 0


def deliveries(name: str, api, mailbox: dovecot.Mailbox, count: int) -> bool:
    """Whether each was searchable in time, counted from before it was handed to the server."""
    times = []
    with mailbox.client() as client:
        for number in range(count + 1):
            word = f"zq{time.time_ns()}"
            started = time.perf_counter()
            client.append("INBOX", mail(word))
            eventually(lambda word=word: api.get("/search", params={"q": word}).json()["total"])
            times.append(time.perf_counter() - started)
            time.sleep(0.1 * (number % 7))
    del times[0]  # The service may still have been connecting.
    print(f"{name:28}{median(times):7.2f} s  ({min(times):.2f} to {max(times):.2f})")
    return max(times) <= TARGET_SECONDS


def main(maildir: Path, count: int) -> None:
    stalled, release = Event(), Event()

    def stall(command: str) -> None:
        if "BODY" in command:
            stalled.set()
            release.wait()

    with tempfile.TemporaryDirectory() as scratch, dovecot.running() as server:
        product, large, slow = Product(Path(scratch)), server.new_mailbox(), server.new_mailbox()
        total = fill(large, maildir)
        print(f"{total:,} messages; {machine()}; median of {count} deliveries")
        with Proxy(server.port) as counting, Proxy(server.port) as stalling:
            stalling.answer = stall
            add_source(product, "large", large.url(port=counting.port))
            met = [passes(product, counting, total)]
            add_source(product, "slow", slow.url(port=stalling.port))
            token = product.token("reader", "--role", "records-manager")
            with product.serving() as service, service.api(token) as api:
                met.append(deliveries("delivery to searchable", api, large, count))
                slow.append(mail())
                eventually(stalled.is_set)
                met.append(deliveries("beside a stalled source", api, large, count))
                release.set()
    if not all(met):
        sys.exit(f"Missed a target: no download when unchanged, searchable in {TARGET_SECONDS} s.")


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]).resolve(), int(sys.argv[2]) if len(sys.argv) > 2 else 20)
