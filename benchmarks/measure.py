"""Runs a command, and measures its time and the memory of its largest process."""

import json
import os
import platform
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

PRODUCT = [
    os.environ.get("CAPTURE_GATEWAY") or str(Path(sys.executable).with_name("capture-gateway"))
]


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    output: str

    @property
    def counts(self) -> dict[str, int]:
        return json.loads(self.output.splitlines()[-1])


def run(*command: object, data: Path | None = None) -> Run:
    """The command must succeed. `data` is the product's data directory."""
    env = os.environ | ({"CAPTURE_GATEWAY_DATA": str(data)} if data else {})
    started = time.perf_counter()
    process = subprocess.Popen(
        list(map(str, command)), env=env, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
    )
    output = process.stdout.read().decode()
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"{command} exited with {process.returncode}: {output}")
    return Run(time.perf_counter() - started, usage.ru_maxrss / 1024, output)


def machine() -> str:
    return f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}"
