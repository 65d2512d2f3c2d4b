"""This module is also the misbehaving reader that the worker process runs."""

import os
import time

import pytest

from connectors.formats import Limits
from connectors.formats.isolation import ReaderFailed, read_in_isolation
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
