import os
import re
import subprocess
from pathlib import Path

import pytest

from tests.support import programs
from tests.support.product import Product
from tests.support.programs import need_program

SYSTEM_PYTHON = "/usr/bin/python3"
TYPIST = Path(programs.__file__).with_name("typist.py")


def test_litmus_passes(ana, site, tmp_path):
    command = [need_program("litmus", "litmus"), "-k", f"{site}/dav/drafts/", "ana", ana.token]
    environment = os.environ | {"TESTS": "basic copymove props locks"}
    report = subprocess.run(
        command, cwd=tmp_path, env=environment, capture_output=True, timeout=900
    ).stdout.decode(errors="replace")
    print(report)
    summaries = re.findall(r"summary for `(\w+)': of \d+ tests run: (\d+) passed, (\d+) f", report)
    assert {name: failed for name, _, failed in summaries} == dict.fromkeys(
        environment["TESTS"].split(), "0"
    )
    assert sum(int(passed) for _, passed, _ in summaries) >= 96


@pytest.fixture
def libreoffice(tmp_path):
    program = need_program("soffice", "libreoffice-writer")
    if subprocess.run([SYSTEM_PYTHON, "-c", "import uno"]).returncode:
        pytest.skip("Install the Debian package python3-uno.")

    def saves(address, *texts, token=""):
        command = [
            SYSTEM_PYTHON,
            "-I",
            TYPIST,
            program,
            tmp_path / "profile",
            address,
            "ana",
            token,
        ]
        # LibreOffice's own Python must not take the tests' environment for its own.
        plain = {"PATH": os.defpath, "HOME": str(tmp_path), "LANG": "C.UTF-8"}
        subprocess.run([*command, *texts], env=plain, check=True, timeout=600)

    return saves


@pytest.mark.requirement("A.2.1", "A.8.21")
def test_libreoffice_saves_three_versions_over_webdav(office, ana, site, libreoffice):
    libreoffice(f"{site}/dav/drafts/Our%20offer.docx", "One ", "two ", "three", token=ana.token)
    [document] = office.find()
    assert len(document.versions) == 3
    assert office.find('"one two three"') == [document]
    assert ana.names("drafts") == ["Our offer.docx"]
    assert office.sql("SELECT * FROM dav_locks") == []


@pytest.mark.requirement("A.8.21")
def test_the_macro_files_what_libreoffice_saves(office, ana, site, libreoffice, tmp_path):
    if not list(Path("/usr/lib/libreoffice/program").glob("pythonscript.py")):
        pytest.skip("Install the Debian package libreoffice-script-provider-python.")
    office.folder()
    desk, profile = Product(tmp_path), ("--profile", tmp_path / "profile")
    libreoffice("")
    options = ("--url", site, "--folder", "Finance/Contracts", "--token-stdin", *profile)
    desk.run("macro", "install", *options, stdin=ana.token.encode())
    file = tmp_path / "Café offer.docx"
    libreoffice(file.as_uri(), "One ", "two")
    last, first = sorted(office.find(), key=lambda each: -each.stamp.number)
    assert (first.state, last.state, last.filename) == ("record", "record", file.name)
    assert office.original(last) == file.read_bytes()
    desk.run("macro", "remove", *profile)
    left = b"".join(each.read_bytes() for each in profile[1].glob("user/*.*") if each.is_file())
    assert ana.token.encode() not in left
    assert b"on_save" not in left
