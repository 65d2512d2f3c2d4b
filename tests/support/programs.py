"""Finding system programs, and waiting for what they do."""

import os
import shutil
import socket
import time
from pathlib import Path

import pytest


def need_program(name, package, also_in=()):
    path = os.pathsep.join([os.environ.get("PATH", ""), "/usr/sbin", *map(str, also_in)])
    return shutil.which(name, path=path) or pytest.skip(f"Install the Debian package {package}.")


def need_corpus(name):
    """Public mail and files that are too large to commit. Set TEST_CORPUS to say where they are."""
    default = Path(__file__).parents[3] / "shared" / "corpus"
    path = Path(os.environ.get("TEST_CORPUS", default)) / name
    return path if path.exists() else pytest.skip(f"Set TEST_CORPUS to a directory with {name}.")


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def eventually(check, seconds=60):
    """The first true result of `check`. The limit is for a hang, and says nothing of speed."""
    deadline = time.monotonic() + seconds
    while not (result := check()):
        assert time.monotonic() < deadline, f"still false after {seconds} seconds: {check}"
        time.sleep(0.05)
    return result
