"""Spares the test run work that a service does once, and that each test would otherwise repeat."""

import gc
import os

import pytest
from sqlalchemy import Engine, event


class _CompiledStatements(dict):
    """One cache for all stores. SQLAlchemy's own starts empty with each engine."""

    def get(self, key):
        return super().get((key[0].name, *key[1:]))

    def __setitem__(self, key, compiled):
        if len(self) > 5000:
            self.clear()
        super().__setitem__((key[0].name, *key[1:]), compiled)


_COMPILED = _CompiledStatements()


@event.listens_for(Engine, "engine_connect")
def _share_compiled_statements(connection):
    connection.execution_options(compiled_cache=_COMPILED)


def pytest_collection_finish():
    # Or each search for garbage goes through every module and every test.
    gc.collect()
    gc.freeze()
    gc.set_threshold(20_000)


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_auto_num_workers():
    """One more than there are cores, since a test often waits for a disk or a server."""
    return (os.cpu_count() or 1) + 1
