"""What can be known of the unit and the containers' files with neither systemd nor an engine."""

import ctypes
import errno
import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

from gateway.settings import PREFIX, Settings
from tests.support.programs import need_program

ROOT = Path(__file__).parents[2]
DEPLOY = ROOT / "deploy"
UNIT = (DEPLOY / "capture-gateway.service").read_text()

CONVERTING = """
from connectors.formats.isolation import call_in_isolation
from connectors.formats.showing.libreoffice import to_pdf
from tests.support.samples import word
import resource

kind = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
assert to_pdf(word("escrow"), kind, 120).startswith(b"%PDF")
assert call_in_isolation("resource", "getrlimit", resource.RLIMIT_AS, seconds=60)[0] > 0
"""


def analyze(*arguments):
    command = [need_program("systemd-analyze", "systemd"), *arguments]
    return subprocess.run(command, capture_output=True, text=True)


def test_every_setting_that_the_files_name_exists():
    text = "".join(each.read_text() for each in DEPLOY.iterdir())
    named = {name.lower() for name in re.findall(rf"{PREFIX}(\w+)", text)}
    assert {"data", "web_only"} <= named <= set(Settings.model_fields)


def test_systemd_accepts_the_unit_and_rates_it_as_well_confined(tmp_path):
    unit = tmp_path / "capture-gateway.service"
    unit.write_text(UNIT.replace("/opt/capture-gateway/bin/capture-gateway", sys.executable))
    verified = analyze("verify", unit)
    assert (verified.returncode, unit.name in verified.stderr) == (0, False), verified.stderr
    assert analyze("security", "--offline=true", "--threshold=20", unit).returncode == 0


def test_readers_and_libreoffice_work_under_the_units_filter_of_system_calls():
    need_program("soffice", "libreoffice-writer")

    def calls_in(names):
        for name in names:
            if name.startswith("@"):
                listed = analyze("syscall-filter", name).stdout.splitlines()[1:]
                yield from calls_in(each.strip() for each in listed if "#" not in each)
            elif name:
                yield name.encode()

    allowed = set(calls_in(" ".join(re.findall("^SystemCallFilter=(.*)", UNIT, re.M)).split()))
    seccomp = ctypes.CDLL("libseccomp.so.2")
    seccomp.seccomp_init.restype = ctypes.c_void_p
    rules = ctypes.c_void_p(seccomp.seccomp_init(0x00050000 | errno.EPERM))
    for call in map(seccomp.seccomp_syscall_resolve_name, allowed):
        seccomp.seccomp_rule_add_array(rules, 0x7FFF0000, call, 0, None)

    def confine():
        assert seccomp.seccomp_load(rules) == 0

    subprocess.run([sys.executable, "-c", CONVERTING], cwd=ROOT, preexec_fn=confine, check=True)


@pytest.mark.parametrize("name", ["compose.yaml", "compose.several.yaml"])
def test_compose_accepts_the_file(name, tmp_path):
    compose = need_program("docker-compose", "docker-compose")
    (tmp_path / "deploy").mkdir()
    (tmp_path / "capture-gateway.key").touch()
    (tmp_path / "capture-gateway.env").touch()
    file = tmp_path / "deploy" / name
    file.write_text((DEPLOY / name).read_text().replace("/etc/", f"{tmp_path}/"))
    given = {"MACHINE": "one", "ADDRESS": "127.0.0.1", "PROXIES": "127.0.0.2"}
    read = subprocess.run([compose, "-f", file, "config"], env=given, capture_output=True)
    assert read.returncode == 0, read.stderr.decode()
    assert b"read_only: true" in read.stdout


def test_the_images_health_check_passes_only_while_the_service_runs(product):
    text = (DEPLOY / "Dockerfile").read_text().replace("\\\n", "")
    _, *arguments = json.loads(re.search(r"^HEALTHCHECK .* CMD (.*)", text, re.M)[1])
    with product.serving() as service:
        port = service.address.rpartition(":")[2]
        check = [sys.executable, *(each.replace("8080", port) for each in arguments)]
        assert subprocess.run(check).returncode == 0
    assert subprocess.run(check, capture_output=True).returncode == 1
