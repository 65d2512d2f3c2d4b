"""This module is also the misbehaving reader that the worker process runs."""

import os
import sys
import time
from functools import partial
from multiprocessing import get_context

import pytest

from connectors.formats import Limits
from connectors.formats.isolation import ReaderFailed, call_in_isolation, read_in_isolation
from connectors.formats.reading import Material, Reading
from repository.storage.blob import Blob

BEHAVIOURS = {
    b"crash": os.abort,
    b"hang": lambda: time.sleep(600),
    b"swell": lambda: bytearray(8 << 30),
    b"raise": lambda: int("x"),
    b"work": lambda: None,
}


def read(material):
    BEHAVIOURS[material.blob.read()]()
    return Reading(text="done")


def run(behaviour, seconds=60):
    return read_in_isolation(
        __name__, Material(Blob(behaviour), Limits(extraction_seconds=seconds))
    )


@pytest.mark.parametrize(
    ("behaviour", "seconds", "cause"),
    [
        (b"crash", 60, "crashed"),
        (b"hang", 0.2, "longer than 0.2 seconds"),
        (b"swell", 60, "too much memory"),
        (b"raise", 60, "invalid literal"),
    ],
)
def test_a_reader_that_misbehaves_is_named_and_the_next_file_is_read(behaviour, seconds, cause):
    with pytest.raises(ReaderFailed, match=cause):
        run(behaviour, seconds)
    assert run(b"work").text == "done"


def test_a_fork_does_not_share_its_parents_readers():
    ask = partial(call_in_isolation, "os", "getppid", seconds=60)
    assert ask() == os.getpid()
    fork = get_context("fork").Process(target=lambda: sys.exit(ask() != os.getpid()))
    fork.start()
    fork.join()
    assert (fork.exitcode, ask()) == (0, os.getpid())
