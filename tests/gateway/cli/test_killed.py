"""An import is killed at each step that makes something durable, and then run again."""

import random
import signal
import subprocess
import sys

from connectors.formats import Limits
from connectors.paths import PathsConnector
from connectors.preparing import Preparer
from connectors.sync.imports import import_files
from tests.support.office import OPERATOR, Office
from tests.support.programs import eventually
from tests.support.samples import mail

# Runs the command, and kills it just before its Nth sync, link, rename or commit.
KILLER = """
import itertools, os, signal, sys
from sqlalchemy.engine.default import DefaultDialect
from gateway.cli import main

fatal, steps = int(sys.argv.pop(1)), itertools.count(1)

def step():
    if next(steps) == fatal:
        os.kill(os.getpid(), signal.SIGKILL)

def deadly(function):
    def wrapped(*args, **kwargs):
        step()
        return function(*args, **kwargs)
    return wrapped

os.fsync, os.link, os.replace = map(deadly, (os.fsync, os.link, os.replace))
DefaultDialect.do_commit = deadly(DefaultDialect.do_commit)
main()
"""


def assert_each_is_held_once(product, messages, database_url=None):
    with Office(product.data, database_url) as office:
        items = office.find()
        assert sorted(map(office.original, items)) == sorted(messages)
        assert {item.state for item in items} == {"record"}
        assert office.actions().count("item.captured") == len(messages)
        assert office.faults() == []


def test_a_first_import_killed_at_any_durable_step_ends_with_each_message_once(product):
    messages = [mail("Small"), mail("Large", attachments={"a.bin": random.randbytes(600_000)})]
    for number, message in enumerate(messages):
        product.write(f"in/{number}.eml", message)
    arguments = ("import", "in", "--folder", "Mail/Old")
    for fatal in range(1, 100):
        product.data = product.home / f"data{fatal}"
        product.env["CAPTURE_GATEWAY_DATA"] = str(product.data)
        product.command = [sys.executable, "-c", KILLER, str(fatal)]
        status = product.start(*arguments, stdout=subprocess.DEVNULL).wait(120)
        with Office(product.data) as office:
            files, preparer = (
                PathsConnector([product.home / "in"]),
                Preparer(office.content, Limits()),
            )
            assert not import_files(office, OPERATOR, files, preparer, folder_path="Mail/Old").error
        assert_each_is_held_once(product, messages)
        if status == 0:
            break
        assert status == -signal.SIGKILL
    assert 15 < fatal < 99


def test_a_long_import_killed_midway_resumes_and_leaves_no_process(product, database_url):
    messages = [b"From: a@example.test\nSubject: %d\n\nText\n" % number for number in range(2200)]
    (product.home / "in" / "new").mkdir(parents=True)
    for number, message in enumerate(messages):
        product.write(f"in/cur/{number}", message)
    product.env["CAPTURE_GATEWAY_DATABASE_URL"] = database_url or ""
    arguments = ("import", "in", "--folder", "Mail/Old")
    with Office(product.data, database_url) as office:
        process = product.start(*arguments, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        eventually(lambda: office.sql("SELECT count(*) FROM items")[0][0] >= 1000)
        process.kill()
    # The pipe closes only when every worker that inherited it has ended too.
    process.communicate(timeout=60)
    [last] = product.rows(*arguments)
    assert (last["seen"], last["failed"], last["duplicate"] >= 1000) == (2200, 0, True)
    with Office(product.data, database_url) as office:
        assert sorted(map(int, office.titles())) == list(range(2200))
        assert office.faults() == []
