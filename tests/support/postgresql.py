"""A private PostgreSQL server on loopback."""

import os
import shutil
import signal
import subprocess
import tempfile
import uuid
from contextlib import contextmanager
from pathlib import Path

import psycopg

from tests.support.programs import eventually, free_port, need_program


class Server:
    def __init__(self, port, launch):
        self.url = f"postgresql://tests@127.0.0.1:{port}"
        self._launch = launch

    def start(self):
        self._process = self._launch()
        eventually(self.is_ready)

    def stop(self, *, crash=False):
        """After a crash it has to recover from its log."""
        self._process.send_signal(signal.SIGQUIT if crash else signal.SIGINT)
        self._process.wait(30)

    def run(self, statement):
        with psycopg.connect(f"{self.url}/postgres", autocommit=True) as connection:
            connection.execute(statement)

    def is_ready(self):
        try:
            self.run("SELECT 1")
        except psycopg.OperationalError:
            return False
        return True

    @contextmanager
    def database(self, copy_of=None):
        name = f"test_{uuid.uuid4().hex}"
        template = copy_of.rpartition("/")[2] if copy_of else "template1"
        self.run(f"CREATE DATABASE {name} TEMPLATE {template} STRATEGY FILE_COPY")
        try:
            yield f"{self.url}/{name}"
        finally:
            self.run(f"DROP DATABASE {name} WITH (FORCE)")


@contextmanager
def running():
    versions = sorted(Path("/usr/lib/postgresql").glob("*/bin"), reverse=True)
    programs = Path(need_program("initdb", "postgresql", versions)).resolve().parent
    user = {"user": "nobody"} if os.geteuid() == 0 else {}  # It refuses to run as root.
    with tempfile.TemporaryDirectory() as home:
        if user:
            shutil.chown(home, "nobody")
        options = ["-U", "tests", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"]
        quiet = {"cwd": home, "stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL, **user}
        subprocess.run([programs / "initdb", "-D", f"{home}/data", *options], check=True, **quiet)
        port = free_port()
        listen = ["-h", "127.0.0.1", "-p", str(port), "-k", "", "-F"]
        command = [programs / "postgres", "-D", f"{home}/data", *listen]
        server = Server(port, lambda: subprocess.Popen(command, **quiet))
        try:
            server.start()
            yield server
        finally:
            server.stop()
