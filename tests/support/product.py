"""Drives the `capture-gateway` command from outside, as a script would."""

import json
import os
import re
import subprocess
import sys
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import httpx

from tests.support.programs import eventually


@dataclass
class Service:
    process: subprocess.Popen
    address: str
    printed: str

    def api(self, token):
        headers = {"Authorization": f"Bearer {token}"}
        return httpx.Client(
            base_url=f"{self.address}/api/v1", headers=headers, timeout=60, trust_env=False
        )


class Product:
    def __init__(self, home):
        self.home = home
        self.data = home / "data"
        self.command = [sys.executable, "-m", "gateway"]
        self.env = {**os.environ, "CAPTURE_GATEWAY_DATA": str(self.data)}
        self.env["PYTHONPATH"] = str(Path(__file__).parents[2])

    def write(self, name, content):
        path = self.home / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
        return path

    def start(self, *args, **streams):
        return subprocess.Popen(
            [*self.command, *map(str, args)], env=self.env, cwd=self.home, **streams
        )

    def run(self, *args, stdin=b"", status=0):
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        process = self.start(*args, **pipes)
        out, err = process.communicate(stdin, timeout=300)
        assert b"Traceback" not in err, err.decode()
        assert process.returncode == status, err.decode()
        return subprocess.CompletedProcess(args, status, out, err.decode())

    def rows(self, *args, status=0):
        return [
            json.loads(line)
            for line in self.run(*args, "--json", status=status).stdout.splitlines()
        ]

    def count(self, query=""):
        return int(self.run("search", query, "--count").stdout)

    def token(self, name, *options, password=None):
        """Adds a user, and returns a token of theirs."""
        with_password = ["--password-stdin"] if password else []
        self.run("user", "add", name, *options, *with_password, stdin=(password or "").encode())
        return self.run("token", "create", name).stdout.decode().strip()

    @contextmanager
    def serving(self, *options):
        out, err = self.home / "serve.out", self.home / "serve.err"
        with out.open("wb") as stdout, err.open("wb") as stderr:
            process = self.start("serve", "--port", 0, *options, stdout=stdout, stderr=stderr)
        try:
            eventually(lambda: out.stat().st_size or process.poll() is not None)
            assert process.poll() is None, err.read_text()
            address = re.search(r"http://\S+", out.read_text())[0]
            assert httpx.get(f"{address}/healthz", timeout=60, trust_env=False).is_success
            yield Service(process, address, out.read_text())
        finally:
            process.terminate()
            status = process.wait(60)
        assert "Traceback" not in err.read_text(), err.read_text()
        assert status == 0


def counts(captured=0, duplicate=0, excluded=0, failed=0):
    given = {"captured": captured, "duplicate": duplicate, "excluded": excluded, "failed": failed}
    return {"seen": sum(given.values()), **given}
