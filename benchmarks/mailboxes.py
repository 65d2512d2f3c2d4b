"""Measures IMAP capture against the tests' Dovecot, and fails if a target is missed.

Usage: python benchmarks/mailboxes.py MAILDIR [DELIVERIES]

A first pass is timed beside `mbsync` followed by `mu index`, both straight from the server. mbsync
keeps its default of syncing each message to disk.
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

from repository.storage.schema import in_groups
from tests.support import dovecot
from tests.support.imap_proxy import Proxy
from tests.support.product import Product
from tests.support.programs import eventually
from tests.support.samples import mail

TARGET_SECONDS, TARGET_SPEED = 2, 2
MBSYNC = """
IMAPStore far
Host 127.0.0.1
Port {port}
User {user}
Pass {password}
SSLType None
AuthMechs LOGIN

MaildirStore near
Inbox {inbox}

Channel mail
Far :far:
Near :near:
Sync Pull
Create Near
SyncState *
"""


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


def beside_peer(mailbox: dovecot.Mailbox, total: int) -> bool:
    """Whether our first pass was fast enough. The server has its index ready for both."""
    with mailbox.client("INBOX") as client:
        for uids in in_groups(range(1, total + 1)):
            client.fetch(uids, ["RFC822.SIZE", "INTERNALDATE"])
    with tempfile.TemporaryDirectory() as scratch:
        product, inbox, config = Product(Path(scratch)), Path(scratch, "mail"), Path(scratch, "rc")
        account = {"port": mailbox.server.port, "user": mailbox.user, "password": mailbox.password}
        config.write_text(MBSYNC.format(inbox=inbox, **account))
        runs = {"mbsync": run("mbsync", "--quiet", "--config", config, "mail")}
        run("mu", "init", f"--muhome={scratch}/mu", f"--maildir={inbox}")
        runs["mu index"] = run("mu", "index", f"--muhome={scratch}/mu", "--quiet")
        add_source(product, "large", mailbox.url())
        runs["first pass"] = ours = run(*product.command, "sync", "--json", data=product.data)
        copied = sum(1 for part in ("cur", "new") for _ in (inbox / part).iterdir())
    if (copied, ours.counts["captured"] + ours.counts["duplicate"]) != (total, total):
        sys.exit(f"Of {total} messages, mbsync copied {copied}, and we had {ours.counts}.")
    for name, each in runs.items():
        print(f"{name:28}{each.seconds:7.2f} s  {each.megabytes:4.0f} MB of memory")
    speed = (runs["mbsync"].seconds + runs["mu index"].seconds) / ours.seconds
    print(f"the first pass runs at {speed:.2f} times the speed of mbsync and mu index")
    return speed >= TARGET_SPEED


def passes(product: Product, proxy: Proxy, total: int) -> bool:
    """Whether a pass over the unchanged mailbox downloaded nothing."""
    seen = []
    for name in ("first pass, through a proxy", "unchanged pass"):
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
    if not (shutil.which("mbsync") and shutil.which("mu")):
        sys.exit("Install the Debian packages isync and maildir-utils.")
    stalled, release = Event(), Event()

    def stall(command: str) -> None:
        if "BODY" in command:
            stalled.set()
            release.wait()

    with tempfile.TemporaryDirectory() as scratch, dovecot.running() as server:
        product, large, slow = Product(Path(scratch)), server.new_mailbox(), server.new_mailbox()
        total = fill(large, maildir)
        print(f"{total:,} messages; {machine()}; median of {count} deliveries")
        met = [beside_peer(large, total)]
        with Proxy(server.port) as counting, Proxy(server.port) as stalling:
            stalling.answer = stall
            add_source(product, "large", large.url(port=counting.port))
            met.append(passes(product, counting, total))
            add_source(product, "slow", slow.url(port=stalling.port))
            token = product.token("reader", "--role", "records-manager")
            with product.serving() as service, service.api(token) as api:
                met.append(deliveries("delivery to searchable", api, large, count))
                slow.append(mail())
                eventually(stalled.is_set)
                met.append(deliveries("beside a stalled source", api, large, count))
                release.set()
    if not all(met):
        sys.exit(
            f"Missed a target: {TARGET_SPEED} times the peers' speed, no download when unchanged, "
            f"or searchable in {TARGET_SECONDS} s."
        )


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]).resolve(), int(sys.argv[2]) if len(sys.argv) > 2 else 20)
