"""Two servers and two workers that share no disk, and a trial in which each of them is killed."""

import hashlib
import random
import shutil
import time
import uuid
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass

import httpx
import psycopg

from repository.jobs.queue import JobKind, enqueue
from tests.support import dovecot, postgresql
from tests.support.office import OPERATOR, Office
from tests.support.product import Product
from tests.support.programs import eventually, free_port, need_program
from tests.support.samples import mail

NODES = ("worker-1", "server-1", "worker-2", "server-2")
_PATIENCE = 300
_IS_WRITING = "SELECT count(*) FROM pg_stat_activity WHERE backend_xid IS NOT NULL"


class Node(Product):
    """A machine. It has its own data directory, and its own copy of the secret."""

    def __init__(self, home, office):
        super().__init__(home)
        self.data.mkdir(parents=True)
        shutil.copy(office.location.secret_file or office.data / "secret.key", self.data)
        self.port = free_port() if home.name.startswith("server") else None
        self.log, bucket = home / "log", office.location.bucket
        settings = {
            "DATABASE_URL": office.location.database_url,
            "CONTENT_URL": str(bucket),
            "CONTENT_ENDPOINT": bucket.endpoint,
            "WEB_ONLY": "true",
            "POLL_SECONDS": "1",
        }
        self.env |= {f"CAPTURE_GATEWAY_{name}": value for name, value in settings.items()}

    def boot(self):
        command = ("serve", "--port", self.port) if self.port else ("worker",)
        with (self.home / "out").open("wb") as out, self.log.open("ab") as log:
            self.process = self.start(*command, stdout=out, stderr=log)

    def is_up(self):
        assert self.process.poll() is None, self.log.read_text()
        return (self.home / "out").stat().st_size > 0

    def kill(self):
        self.process.kill()
        self.process.wait()


def message(number):
    """One in twenty-five is large enough for the bucket."""
    chance = random.Random(number)
    body = " ".join(f"word{chance.randrange(5000)}" for _ in range(150))
    scan = {"scan.bin": chance.randbytes(600_000)} if number % 50 in (3, 10) else None
    return mail(f"Letter {number}", body, scan).replace(b"\r\n", b"\n").replace(b"\n", b"\r\n")


@dataclass(frozen=True)
class Result:
    lost: int
    doubled: int
    #: What the sources say that they saw, less what their mailboxes hold.
    miscounted: int
    objects: int
    verified: dict
    tracebacks: list


class Cluster:
    def __init__(self, home, office, database, mail_server):
        self.office, self.database = office, database
        self.nodes = {name: Node(home / name, office) for name in NODES}
        self.token = office.token(office.user("ana", "user"))
        self.mailboxes = [mail_server.new_mailbox() for _ in range(2)]
        for number, mailbox in enumerate(self.mailboxes):
            mailbox.subjects()  # Dovecot makes its directories now.
            office.add_source(mailbox.url(), f"post {number}", password=mailbox.password)
        self.sent, self.mailed = [], 0
        self.uploader, self.uploads = ThreadPoolExecutor(2), []

    def ask(self, query):
        with psycopg.connect(self.office.location.database_url, autocommit=True) as db:
            return [value for (value,) in db.execute(query)]

    def captured(self):
        return self.ask("SELECT count(*) FROM items")[0]

    def send(self, count):
        """One message in ten goes to a server's API, and the others to the two mailboxes."""
        numbers = range(len(self.sent), len(self.sent) + count)
        for number, content in [(number, message(number)) for number in numbers]:
            self.sent.append(hashlib.sha256(content).hexdigest())
            if number % 10 == 0:
                self.uploads.append(self.uploader.submit(self._upload, number // 10, content))
                continue
            maildir = self.mailboxes[number % 2].maildir
            (file := maildir / "tmp" / f"{number}.trial").write_bytes(content)
            shutil.chown(file, maildir.stat().st_uid, maildir.stat().st_gid)
            file.rename(maildir / "new" / file.name)
            self.mailed += 1

    def _upload(self, turn, content):
        """As a client behind a load balancer does: again, elsewhere, until it is acknowledged."""
        ports = [node.port for node in self.nodes.values() if node.port]
        headers = {"Authorization": f"Bearer {self.token}"}
        for attempt in range(turn, turn + 10 * _PATIENCE):
            url = f"http://127.0.0.1:{ports[attempt % 2]}/api/v1/captures"
            with suppress(httpx.TransportError):
                files = {"file": ("letter.eml", content)}
                reply = self.client.post(url, files=files, headers=headers)
                if reply.status_code != 503:
                    reply.raise_for_status()
                    return
            time.sleep(0.1)
        raise TimeoutError("No server took the upload.")

    def ask_for_jobs(self):
        """For items that do not exist, so that they are quick."""
        subjects = [str(uuid.uuid4()) for _ in range(10)]
        self.office.do(OPERATOR, enqueue, JobKind.MAKE_RENDITIONS, subjects)

    def _await_a_write(self):
        with psycopg.connect(self.office.location.database_url, autocommit=True) as db:
            is_done = f"SELECT count(*) >= {len(self.sent)} FROM items"
            deadline = time.monotonic() + _PATIENCE
            while not any(db.execute(each).fetchone()[0] for each in (_IS_WRITING, is_done)):
                assert time.monotonic() < deadline, "Nothing is being captured."
                time.sleep(0.002)

    def wave(self, count, victim):
        """Strike in mid-capture. The others must finish before the victim is started again.

        Returns how many messages were on their way, and the seconds until all were in.
        """
        before = len(self.sent)
        self.send(count // 2)
        eventually(lambda: self.captured() >= before + count // 4, _PATIENCE)
        self.ask_for_jobs()
        self.send(count - count // 2)
        self._await_a_write()
        waiting, struck = len(self.sent) - self.captured(), time.monotonic()
        if node := self.nodes.get(victim):
            node.kill()
        else:
            self.database.stop(crash=True)
            self.database.start()
        self.ask_for_jobs()
        eventually(lambda: self.captured() >= len(self.sent), _PATIENCE)
        seconds = time.monotonic() - struck
        eventually(lambda: not self.ask("SELECT subject FROM jobs"), _PATIENCE)
        if node:
            node.boot()
            eventually(node.is_up)
        return waiting, seconds

    def result(self):
        """Stops every node, which must go cleanly."""
        for upload in self.uploads:
            upload.result()
        for node in self.nodes.values():
            assert node.is_up()
            node.process.terminate()
        assert [node.process.wait(60) for node in self.nodes.values()] == [0] * len(NODES)
        stored = self.ask("SELECT sha256 FROM items")
        seen = sum(self.office.source(f"post {number}").counts.seen for number in range(2))
        logs = [node.log.read_text() for node in self.nodes.values()]
        return Result(
            lost=len(set(self.sent) - set(stored)),
            doubled=len(stored) - len(set(stored) & set(self.sent)),
            miscounted=seen - self.mailed,
            objects=self.ask("SELECT count(*) FROM contents WHERE sealed IS NULL")[0],
            verified=self.nodes["server-1"].rows("verify")[-1],
            tracebacks=[log for log in logs if "Traceback" in log],
        )


@contextmanager
def running(home, bucket):
    need_program("soffice", "libreoffice-writer")  # Or no worker would take the jobs.
    with ExitStack() as stack:
        database = stack.enter_context(postgresql.running())
        url = stack.enter_context(database.database())
        office = stack.enter_context(Office(home / "desk", url, bucket=bucket))
        cluster = Cluster(home, office, database, stack.enter_context(dovecot.running()))
        stack.callback(cluster.uploader.shutdown, cancel_futures=True)
        cluster.client = stack.enter_context(httpx.Client(timeout=_PATIENCE, trust_env=False))
        for node in cluster.nodes.values():
            node.boot()
            stack.callback(node.kill)
        eventually(lambda: all(node.is_up() for node in cluster.nodes.values()))
        yield cluster


def trial(home, bucket, messages, tell=lambda victim, waiting, seconds: None):
    """Kills each node in turn, and crashes the database, while that many messages are captured."""
    victims = (*NODES[:2], "database", *NODES[2:])
    with running(home, bucket) as cluster:
        for done, victim in enumerate(victims, 1):
            count = messages * done // len(victims) - len(cluster.sent)
            tell(victim, *cluster.wave(count, victim))
        return cluster.result()
