"""What an idle service lets go of. How much that saves is for benchmarks/idle_memory.py."""

import sqlite3
import subprocess
import sys
from contextlib import ExitStack

import pytest

from gateway.chores import idle_memory
from repository.storage.caches import empty_caches
from tests.support.office import OPERATOR

POOLS = """
import multiprocessing, os
from concurrent.futures import ProcessPoolExecutor
from connectors.sync.tracker import tracker

def has_children():
    try:
        return bool(os.waitpid(-1, os.WNOHANG))
    except ChildProcessError:
        return False

for _ in range(2):
    with tracker.needed(), ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        tracker.stop_if_unused()
        print(pool.submit(abs, -7).result())
    print(has_children())
    tracker.stop_if_unused()
    print(has_children())
"""


def python(code):
    return subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, timeout=120)


def test_no_process_is_left_after_a_pool_of_workers_and_the_next_pool_works():
    done = python(POOLS)
    assert (done.stdout.split(), done.stderr) == (["7", "True", "False"] * 2, "")


def test_a_mailbox_with_a_password_needs_no_http_client():
    done = python("import sys, gateway.app, connectors.imap; print('httpx' in sys.modules)")
    assert done.stdout.strip() == "False"


def test_spare_connections_are_closed_and_those_in_use_are_not(sqlite_office):
    def connect(stack):
        return stack.enter_context(sqlite_office.read(OPERATOR)).db

    with ExitStack() as in_use:
        busy, own = connect(in_use), connect(in_use)
        with ExitStack() as burst:
            spares = [connect(burst).connection.driver_connection for _ in range(2)]
        empty_caches(own)
        for spare in spares:
            with pytest.raises(sqlite3.ProgrammingError, match="closed"):
                spare.execute("SELECT 1")
        for db in (busy, own, connect(in_use)):
            assert db.exec_driver_sql("PRAGMA query_only").scalar() == 1


def test_the_database_is_as_usable_after_a_rest_as_before(office):
    for _ in range(3):
        with office.write(OPERATOR) as work:
            before = work.db.connection.driver_connection
        idle_memory._empty_database_caches(office)
        with office.write(OPERATOR) as work:
            is_new = work.db.connection.driver_connection is not before
            assert is_new or work.db.dialect.name != "sqlite"
        with office.read(OPERATOR) as work:
            assert work.db.exec_driver_sql("SELECT count(*) FROM items").scalar() == 0
