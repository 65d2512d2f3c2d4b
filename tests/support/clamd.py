"""A private ClamAV daemon, which knows one harmless signature of our own."""

import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

from tests.support.programs import eventually, free_port, is_listening, need_program

INFECTED = b"This sentence stands in for a virus in tests."
NAME = "Tests.Marker.UNOFFICIAL"
LARGEST_STREAM = 1 << 20


@contextmanager
def running():
    """Yields its URL."""
    program, port = need_program("clamd", "clamav-daemon"), free_port()
    with tempfile.TemporaryDirectory() as directory:
        home = Path(directory)
        (home / "tests.ndb").write_text(f"Tests.Marker:0:*:{INFECTED.hex()}\n")
        (home / "clamd.conf").write_text(
            f"Foreground yes\nDatabaseDirectory {home}\nTemporaryDirectory {home}\n"
            f"TCPAddr 127.0.0.1\nTCPSocket {port}\nStreamMaxLength {LARGEST_STREAM}\n"
        )
        process = subprocess.Popen([program, "-c", home / "clamd.conf"], stdout=subprocess.DEVNULL)
        try:
            eventually(lambda: process.poll() is not None or is_listening(port))
            assert process.poll() is None, "clamd did not start"
            yield f"tcp://127.0.0.1:{port}"
        finally:
            process.kill()
            process.wait()
