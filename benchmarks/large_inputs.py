"""Measures `import` on very large and on hostile inputs, which it generates, against their bounds.

Usage: python benchmarks/large_inputs.py [SCALE]

SCALE shrinks the large inputs: 0.1 gives a 200 MB mbox. The full size needs 5 GB of free disk.
The exit status is 1 if an input is not captured whole, or passes its bound of memory.
"""

import base64
import random
import shutil
import sys
import tempfile
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import BinaryIO, NamedTuple

from measure import PRODUCT, machine, run

MB = 1 << 20
DEPTH = 3000
HEADERS = b"From: ana@example.test\nTo: ben@example.test\nDate: 2 Mar 2026 09:15:00 +0000\n"
OPENING = (
    b"Content-Type: multipart/mixed; boundary=edge\n\n--edge\n\n%s\n--edge\n"
    b"Content-Type: application/octet-stream; name=data.bin\nContent-Transfer-Encoding: base64\n\n"
)
CAPPED = ("sh", "-c", 'ulimit -v 1048576 && exec "$@"', "sh")
chance = random.Random(1)
WORDS = [bytes(chance.choices(b"etaoinshrdlu", k=chance.randint(2, 9))) for _ in range(20_000)]


def prose(lines: int) -> bytes:
    return b"".join(b" ".join(chance.choices(WORDS, k=10)) + b"\n" for _ in range(lines))


def mailbox(file: BinaryIO, size: int) -> int:
    """Short messages, of which every fifth has a file of 300 kB."""
    count = 0
    while file.tell() < size:
        count += 1
        file.write(b"From ana@example.test Mon Mar  2 09:15:00 2026\n")
        file.write(HEADERS + b"Subject: Number %d\n" % count)
        if count % 5:
            file.write(b"\n" + prose(30) + b"\n")
        else:
            file.write(OPENING % prose(30) + base64.encodebytes(chance.randbytes(300_000)))
            file.write(b"--edge--\n\n")
    return count


def single_file(file: BinaryIO, size: int) -> None:
    while file.tell() < size:
        file.write(chance.randbytes(MB))


def big_attachment(file: BinaryIO, size: int) -> None:
    file.write(HEADERS + b"Subject: One large file\n" + OPENING % b"See the file.")
    while file.tell() < size:
        file.write(base64.encodebytes(chance.randbytes(57 * 1000)))
    file.write(b"--edge--\n")


def big_body(file: BinaryIO, size: int) -> None:
    # One character outside the basic plane makes Python hold the text at four bytes a character.
    file.write(HEADERS + "Subject: One long text\n\n📎\n".encode())
    block = prose(20_000)
    while file.tell() < size:
        file.write(block)


def nested_multiparts(file: BinaryIO, _: int) -> None:
    file.write(HEADERS)
    for level in range(DEPTH):
        file.write(b"Content-Type: multipart/mixed; boundary=b%d\n\n--b%d\n" % (level, level))
    file.write(b"\nInnermost\n")
    file.writelines(b"--b%d--\n" % level for level in reversed(range(DEPTH)))


def nested_messages(file: BinaryIO, _: int) -> None:
    file.write((HEADERS + b"Content-Type: message/rfc822\n\n") * DEPTH + HEADERS + b"\nInnermost\n")


def compressed_zip(file: BinaryIO, size: int) -> None:
    with (
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive,
        archive.open("zeros.txt", "w", force_zip64=True) as member,
    ):
        for _ in range(size // MB):
            member.write(b"0" * MB)


class Case(NamedTuple):
    name: str
    #: Writes the input, and returns how many items it holds if that is not one.
    write: Callable[[BinaryIO, int], int | None]
    megabytes: int
    most_memory: int
    is_capped: bool = False


CASES = (
    Case("mailbox.mbox", mailbox, 2048, 300),
    Case("single-file.bin", single_file, 2048, 300),
    Case("big-attachment.eml", big_attachment, 150, 1024),
    Case("big-body.eml", big_body, 150, 1024),
    Case("nested-multiparts.eml", nested_multiparts, 0, 1024, is_capped=True),
    Case("nested-messages.eml", nested_messages, 0, 1024, is_capped=True),
    Case("compressed.zip", compressed_zip, 2048, 1024, is_capped=True),
)


def measure(case: Case, scale: float, scratch: Path) -> bool:
    path, data = scratch / case.name, scratch / "data"
    with path.open("wb") as file:
        items = case.write(file, int(case.megabytes * MB * scale)) or 1
    result = run(*(CAPPED if case.is_capped else ()), *PRODUCT, "import", path, "--json", data=data)
    passed = result.counts["captured"] == items and result.megabytes <= case.most_memory
    print(
        f"{case.name:22}{path.stat().st_size / MB:8.1f} MB {result.seconds:7.1f} s"
        f"{result.megabytes:6.0f} MB of {case.most_memory:<5}"
        f"{result.counts['captured']:,} of {items:,} captured{'' if passed else '  FAILED'}",
        flush=True,
    )
    path.unlink()
    shutil.rmtree(data)
    return passed


def main(scale: float) -> int:
    print(f"Scale {scale:g}; {machine()}; input, time, and peak memory of the largest process")
    with tempfile.TemporaryDirectory() as scratch:
        passed = [measure(case, scale, Path(scratch)) for case in CASES]
    return 0 if all(passed) else 1


if __name__ == "__main__":
    try:
        scale = float(sys.argv[1]) if len(sys.argv) > 1 else 1
    except ValueError:
        sys.exit(__doc__)
    sys.exit(main(scale))
