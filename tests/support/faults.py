"""A disk and a database that fail at a chosen step, and that know what has not been synced."""

import builtins
import errno
import io
import os
import sqlite3
from contextlib import contextmanager
from pathlib import Path

import psycopg
import pytest
from sqlalchemy.engine.default import DefaultDialect

#: `once` fails one step. A full disk fails all that takes room. After a crash nothing is done.
KINDS = ("once", "full", "crash")
_NEEDS_NO_ROOM = ("remove", "rename")
_CHANGES = ("INSERT", "UPDATE", "DELETE")


class Crash(BaseException):
    """Nothing catches it, as nothing catches SIGKILL."""


class _Writing:
    """A file whose failed writes leave half of their bytes."""

    def __init__(self, file, disk):
        self._file, self._disk = file, disk

    def __getattr__(self, name):
        return getattr(self._file, name)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._file.close()

    def write(self, data):
        self._file.write(data[: len(data) // 2])
        self._disk.unsynced_files.add(os.fstat(self._file.fileno()).st_ino)
        self._disk.step("write")
        self._file.write(data[len(data) // 2 :])
        return len(data)

    def writelines(self, pieces):
        self.write(b"".join(pieces))


class Disk:
    """Watches what is done below `root`."""

    def __init__(self, root):
        self.root = Path(root)
        #: Called before each commit.
        self.before_commit = lambda: None
        self.unsynced_files, self.unsynced_names = set(), set()
        self.fail_at(None)

    def fail_at(self, number, kind="once"):
        self.steps, self._number, self._kind = [], number, kind

    @property
    def has_failed(self):
        return self._number is not None and len(self.steps) > self._number

    def is_durable(self, path):
        """Whether a power cut now would leave the file, whole and under that name."""
        return path.stat().st_ino not in self.unsynced_files and self.unsynced_names.isdisjoint(
            (path, *path.parents)
        )

    def step(self, name, error=None):
        self.steps.append(name)
        if not self.has_failed:
            return
        if self._kind == "crash":
            raise Crash
        is_first = len(self.steps) == self._number + 1
        if is_first or (self._kind == "full" and name not in _NEEDS_NO_ROOM):
            code = errno.ENOSPC if self._kind == "full" else errno.EIO
            raise error(os.strerror(code)) if error else OSError(code, os.strerror(code))

    @contextmanager
    def watching(self):
        with pytest.MonkeyPatch.context() as patch:
            for function, name in (
                *(("mkdir", "make"), ("link", "link"), ("unlink", "remove")),
                *(("rename", "rename"), ("replace", "rename")),
            ):
                patch.setattr(os, function, self._naming(getattr(os, function), name))
            patch.setattr(os, "fsync", self._syncing(os.fsync))
            for module in (builtins, io):
                patch.setattr(module, "open", self._opening(module.open))
            for name in ("do_execute", "do_executemany"):
                patch.setattr(DefaultDialect, name, self._executing(getattr(DefaultDialect, name)))
            patch.setattr(DefaultDialect, "do_commit", self._committing(DefaultDialect.do_commit))
            yield self

    def _is_ours(self, path):
        return not isinstance(path, int) and Path(os.fsdecode(path)).is_relative_to(self.root)

    def _naming(self, function, name):
        def call(*args, **options):
            path = args[1] if name in ("link", "rename") else args[0]
            if not self._is_ours(path):
                function(*args, **options)
                return
            self.step(name)
            function(*args, **options)
            self.unsynced_names.add(Path(path))

        return call

    def _syncing(self, fsync):
        def call(descriptor):
            self.step("sync")
            fsync(descriptor)
            synced = os.fstat(descriptor).st_ino
            self.unsynced_files.discard(synced)
            self.unsynced_names -= {
                each
                for each in self.unsynced_names
                if each.parent.exists() and each.parent.stat().st_ino == synced
            }

        return call

    def _opening(self, function):
        def call(path, mode="r", *args, **options):
            if not self._is_ours(path) or not set(mode) & set("wax+"):
                return function(path, mode, *args, **options)
            if not os.path.exists(path):
                self.step("make")
                self.unsynced_names.add(Path(path))
            return _Writing(function(path, mode, *args, **options), self)

        return call

    def _executing(self, function):
        def call(dialect, cursor, statement, *args):
            if statement.lstrip().upper().startswith(_CHANGES):
                self._has_changes = True
                self.step("statement", _error_of(dialect))
            function(dialect, cursor, statement, *args)

        return call

    def _committing(self, function):
        self._has_changes = False

        def call(dialect, connection):
            has_changes, self._has_changes = self._has_changes, False
            if not has_changes:
                function(dialect, connection)
                return
            try:
                self.step("commit", _error_of(dialect))
            except BaseException:
                connection.rollback()
                raise
            self.before_commit()
            function(dialect, connection)
            self.step("reply to a commit", _error_of(dialect))  # It is done, but nobody hears so.

        return call


def _error_of(dialect):
    return sqlite3.OperationalError if dialect.name == "sqlite" else psycopg.OperationalError
