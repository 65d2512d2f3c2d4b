"""The optional programs, each tried as the service would run it, and the fonts."""

import shutil
import subprocess
from collections.abc import Iterator

from connectors.checks.clamd import ScanFailed
from connectors.formats.documents.ocr import tool_version
from connectors.formats.isolation import ReaderFailed, call_in_isolation
from connectors.formats.showing import libreoffice
from gateway.doctor import Check, Finding, Reach, Verdict
from gateway.settings import PREFIX, Settings
from repository.store import Repository

_SECONDS = 30
#: What fontconfig is asked for, and the Debian package that has it.
_FONTS = {
    "Arial and Times New Roman": ("Liberation Sans", "fonts-liberation"),
    "Calibri": ("Carlito", "fonts-crosextra-carlito"),
    "Arabic": (":lang=ar", "fonts-dejavu-core"),
    "Chinese and Japanese": (":lang=ja", "fonts-noto-cjk"),
}


def _said_by(*command: str) -> str:
    try:
        return subprocess.run(command, capture_output=True, text=True, timeout=_SECONDS).stdout
    except (OSError, subprocess.TimeoutExpired):
        return ""


def _readers() -> Finding:
    try:
        call_in_isolation("os", "getpid", seconds=_SECONDS)
    except ReaderFailed as error:
        summary = "Readers of documents cannot be started."
        advice = "Raise this user's limits on processes and memory."
        return Finding(Verdict.PROBLEM, summary, advice, str(error), "readers")
    return Finding(Verdict.OK, "Readers of documents start.", subject="readers")


def _tesseract(languages: str) -> Finding:
    if (version := tool_version()) is None:
        summary = "Tesseract is missing, so the text of scans cannot be searched."
        return Finding(Verdict.WARNING, summary, "Install tesseract-ocr.", subject="tesseract")
    installed = _said_by("tesseract", "--list-langs").split()
    if missing := [each for each in languages.split("+") if each not in installed]:
        packages = " ".join(f"tesseract-ocr-{each.replace('_', '-')}" for each in missing)
        summary = f"Tesseract lacks a language of {PREFIX}OCR_LANGUAGES."
        return Finding(Verdict.PROBLEM, summary, f"Install {packages}.", subject="tesseract")
    return Finding(Verdict.OK, "Tesseract starts.", detail=version, subject="tesseract")


def _libreoffice() -> Finding:
    try:
        return Finding(Verdict.OK, "LibreOffice starts.", "", libreoffice.tool(), "libreoffice")
    except libreoffice.Unavailable as error:
        advice = (
            "It needs a kernel with Landlock, libseccomp2, and a writable /dev/shm."
            if libreoffice.program()
            else "Install libreoffice-writer, libreoffice-calc and libreoffice-impress."
        )
        summary = "Office files get no PDF renditions."
        return Finding(Verdict.WARNING, summary, advice, str(error), "libreoffice")


def _programs(repository: Repository, settings: Settings) -> Iterator[Finding]:
    yield from (_readers(), _tesseract(settings.ocr_languages), _libreoffice())
    if scanner := settings.scanner:
        try:
            yield Finding(Verdict.OK, "ClamAV answers.", "", scanner.version(), "clamav")
        except ScanFailed as error:
            advice = f"Start clamd, or correct {PREFIX}CLAMD."
            yield Finding(Verdict.PROBLEM, "ClamAV does not answer.", advice, str(error), "clamav")


def _fonts(repository: Repository, settings: Settings) -> Iterator[Finding]:
    lacking = {
        text: package
        for text, (pattern, package) in _FONTS.items()
        if not _said_by("fc-list", pattern).strip()
    }
    if lacking:
        packages = [*lacking.values(), *([] if shutil.which("fc-list") else ["fontconfig"])]
        summary = f"Renditions and page images lack fonts for: {'; '.join(lacking)}."
        yield Finding(Verdict.WARNING, summary, f"Install {' '.join(packages)}.")
    else:
        yield Finding(Verdict.OK, "The usual fonts are installed.")


CHECKS = [Check("programs", _programs, Reach.DOCTOR), Check("fonts", _fonts, Reach.DOCTOR)]
