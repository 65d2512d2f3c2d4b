"""Recognises the text of scans with Tesseract, where it is installed."""

import os
import resource
import shutil
import subprocess
from contextlib import suppress

from connectors.formats.isolation import ReaderFailed, call_in_isolation
from connectors.formats.reading import Material
from repository.errors import cause_of

_RENDERER = "connectors.formats.documents.scans"
_MEMORY_BYTES = 1 << 30
_VERSION_SECONDS = 20


def tool_version() -> str | None:
    """Such as "5.3.0", or None when Tesseract is not installed."""
    if shutil.which("tesseract") is None:
        return None
    try:
        words = _tesseract(["--version"], b"", _VERSION_SECONDS).split()
    except ReaderFailed:
        return None
    return words[1] if len(words) > 1 else None


def recognise(material: Material, media_type: str, languages: str) -> str:
    """The text of an image's pages, or of those pages of a PDF that have none of their own.

    `languages` is as Tesseract takes it, such as "eng+deu". The limit on extraction time holds for
    each page. Raises `ReaderFailed` with the cause.
    """
    seconds = material.limits.extraction_seconds
    _check_installed(languages)
    texts, length = [], 0
    for page in call_in_isolation(_RENDERER, "pages", material, media_type, seconds=seconds):
        try:
            image = call_in_isolation(
                _RENDERER, "render", material, media_type, page, seconds=seconds
            )
            text = _tesseract(["stdin", "stdout", "-l", languages], image, seconds).strip()
        except ReaderFailed as error:
            raise ReaderFailed(f"page {page + 1}: {error}") from error
        texts.append(text)
        if (length := length + len(text)) > material.limits.text_characters:
            break
    return "\n\n".join(filter(None, texts))


def word_table(png: bytes, languages: str, seconds: float, *, any_way_up: bool) -> str:
    """Each word of a picture of our own making, with its place, as Tesseract's TSV."""
    can_turn = "osd" in _check_installed(languages)
    layout = "1" if any_way_up and can_turn else "3"
    return _tesseract(["stdin", "stdout", "-l", languages, "--psm", layout, "tsv"], png, seconds)


def _check_installed(languages: str) -> list[str]:
    """Tesseract itself goes on without a missing language, and misreads the text. Lists all."""
    installed = _tesseract(["--list-langs"], b"", _VERSION_SECONDS).splitlines()[1:]
    if missing := [each for each in languages.split("+") if each not in installed]:
        raise ReaderFailed(f"Tesseract has no data for the language {missing[0]!r}")
    return installed


def _tesseract(arguments: list[str], image: bytes, seconds: float) -> str:
    try:
        process = subprocess.Popen(
            ["tesseract", *arguments],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            env=os.environ | {"OMP_THREAD_LIMIT": "1"},
            start_new_session=True,
        )
    except OSError as error:
        raise ReaderFailed(f"Tesseract could not be started: {cause_of(error)}") from error
    with process:
        # It waits for its image, so the caps are in time. That on the processor outlives us.
        caps = {
            resource.RLIMIT_AS: _MEMORY_BYTES,
            resource.RLIMIT_CPU: int(seconds) + 10,
            resource.RLIMIT_CORE: 0,
        }
        for kind, cap in caps.items():
            with suppress(OSError, AttributeError):  # A lower cap is in force, or not on Linux.
                resource.prlimit(process.pid, kind, (cap, cap))
        try:
            output, complaints = process.communicate(image, timeout=seconds)
        except subprocess.TimeoutExpired as error:
            raise ReaderFailed(f"recognition took longer than {seconds:g} seconds") from error
        finally:
            process.kill()
    if process.returncode:
        last = complaints.decode(errors="replace").strip().rpartition("\n")[2]
        raise ReaderFailed(f"Tesseract failed: {last.rstrip('.') or 'it crashed'}")
    return output.decode(errors="replace")
