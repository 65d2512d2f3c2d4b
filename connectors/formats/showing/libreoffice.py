"""Makes a PDF of an office file with LibreOffice, where it is installed."""

import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path

from connectors.formats import media_types
from connectors.formats.isolation import ReaderFailed
from connectors.formats.showing import jail
from repository.errors import Unreadable, cause_of

# Its files are in the clear, so they are kept in memory and not on a disk.
_IN_MEMORY = Path("/dev/shm")
_PREFIX = "capture-gateway-rendition-"
_ABANDONED_AFTER_SECONDS = 3600
_VERSION_SECONDS = 30
_LONGEST_WAIT_SECONDS = 20
_places = threading.BoundedSemaphore(2)

_SETTINGS = {
    "Common/Security/Scripting": {
        "DisableMacrosExecution": "true",
        "MacroSecurityLevel": "3",
        "BlockUntrustedRefererLinks": "true",
    },
    "Common/Misc": {"UseLocking": "false"},
    # Each of these numbers means "never".
    "Writer/Content/Update": {"Link": "2"},
    "Calc/Content/Update": {"Link": "1"},
    "Calc/Formula/Load": {"OOXMLRecalcMode": "1", "ODFRecalcMode": "1"},
    "Common/Filter/PDF/Export": {"ExportFormFields": "false", "ExportHiddenSlides": "true"},
}


class Unavailable(Unreadable):
    """No file can be converted just now. This one is not at fault."""


def program() -> str | None:
    found = shutil.which("soffice") or shutil.which("libreoffice")
    return found and os.path.realpath(found)


def tool() -> str:
    """Such as "LibreOffice 7.4.7.2". Raises `Unavailable` with the reason."""
    if (found := program()) is None:
        raise Unavailable("LibreOffice is not installed.")
    return _tool(found)


@cache
def _tool(found: str) -> str:
    with _workshop() as directory:
        try:
            said = _run(directory, _VERSION_SECONDS, found, "--version")
        except ReaderFailed as error:
            raise Unavailable(f"LibreOffice does not start: {error}.") from error
    version = re.search(r"\d+(\.\d+)+", said)
    return f"LibreOffice {version[0]}" if version else "LibreOffice"


def to_pdf(content: bytes, media_type: str, seconds: float) -> bytes:
    """Raises `ReaderFailed` if the file is at fault, and `Unavailable` if it is not."""
    tool()
    with _turn(), _workshop() as directory:
        source = directory / f"document{media_types.extension_for(media_type)}"
        source.write_bytes(content)
        _run(directory, seconds, program() or "", "--convert-to", "pdf", source.name)
        made = source.with_suffix(".pdf")
        # What it leaves is not trusted: a link would have us read a file that it cannot.
        if made.is_symlink() or not made.is_file() or not made.stat().st_size:
            raise ReaderFailed("LibreOffice cannot open it")
        return made.read_bytes()


@contextmanager
def _turn() -> Iterator[None]:
    """Requests that waited without end would use up the service's threads."""
    if not _places.acquire(timeout=_LONGEST_WAIT_SECONDS):
        raise Unavailable("LibreOffice is busy with other files. Try again in a moment.")
    try:
        yield
    finally:
        _places.release()


@contextmanager
def _workshop() -> Iterator[Path]:
    """A new directory with a new profile, so that no document leaves anything for the next."""
    for left in _IN_MEMORY.glob(f"{_PREFIX}*"):
        with suppress(OSError):
            if time.time() - left.stat().st_mtime > _ABANDONED_AFTER_SECONDS:
                shutil.rmtree(left)
    try:
        with tempfile.TemporaryDirectory(prefix=_PREFIX, dir=_IN_MEMORY) as name:
            settings = Path(name, "profile", "user", "registrymodifications.xcu")
            settings.parent.mkdir(parents=True)
            settings.write_text(_profile())
            yield Path(name)
    except OSError as error:
        raise Unavailable(f"LibreOffice cannot work in {_IN_MEMORY}: {cause_of(error)}.") from error


def _profile() -> str:
    entries = "".join(
        f'<item oor:path="/org.openoffice.Office.{path}">'
        f'<prop oor:name="{name}" oor:op="fuse"><value>{value}</value></prop></item>'
        for path, values in _SETTINGS.items()
        for name, value in values.items()
    )
    return f'<oor:items xmlns:oor="http://openoffice.org/2001/registry">{entries}</oor:items>'


def _run(directory: Path, seconds: float, found: str, *arguments: str) -> str:
    confined = [sys.executable, "-I", "-S", jail.__file__, str(directory), str(int(seconds))]
    profile = f"-env:UserInstallation={(directory / 'profile').as_uri()}"
    own = dict.fromkeys(("HOME", "TMPDIR"), str(directory))
    with subprocess.Popen(
        [*confined, found, profile, "--headless", "--norestore", *arguments],
        cwd=directory,
        # Ours can hold passwords.
        env={"PATH": "/usr/bin:/bin", "LANG": "C.UTF-8", "TZ": "UTC", **own},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        start_new_session=True,
    ) as process:
        try:
            said, _ = process.communicate(timeout=seconds)
        except subprocess.TimeoutExpired as error:
            raise ReaderFailed(f"LibreOffice took longer than {seconds:g} seconds") from error
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
    if process.returncode == jail.NOT_CONFINED:
        raise Unavailable(
            "LibreOffice cannot be confined here: that needs Landlock and libseccomp."
        )
    if process.returncode:
        raise ReaderFailed("LibreOffice stopped unexpectedly")
    return said.decode(errors="replace")
