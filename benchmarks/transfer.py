"""Exports and imports bags of growing size. The cost must grow no faster than they do.

    python benchmarks/transfer.py [RECORDS...]

The default sizes are 1,000 and 10,000. It fails if a step costs more than 1.2 times as much for
each record at one size as at the one before, or needs more than 1.5 times the memory.
"""

import random
import sys
import tempfile
from email.message import EmailMessage
from itertools import pairwise
from pathlib import Path

from measure import PRODUCT, Run, machine, run

ALLOWED_GROWTH, ALLOWED_MEMORY = 1.2, 1.5
FOLDERS = 5


def write_mail(directory: Path, numbers: range) -> None:
    """Every fifth message has an attachment of 50 kB."""
    directory.mkdir()
    for number in numbers:
        chance, message = random.Random(number), EmailMessage()
        message["From"], message["To"] = "ana@example.test", "ben@example.test"
        message["Subject"] = f"Order {number}"
        message.set_content(" ".join(f"word{chance.randrange(5000)}" for _ in range(300)))
        if number % 5 == 0:
            data = chance.randbytes(50_000)
            message.add_attachment(data, "application", "octet-stream", filename="scan.bin")
        (directory / f"{number}.eml").write_bytes(message.as_bytes())


def measure(records: int, home: Path) -> dict[str, Run]:
    sender, receiver, share = home / "sender", home / "receiver", records // FOLDERS
    for n in range(FOLDERS):
        write_mail(home / f"mail-{n}", range(n * share, (n + 1) * share))
        run(*PRODUCT, "import", home / f"mail-{n}", "--folder", f"Orders/Batch {n}", data=sender)
    runs = {
        "export": run(*PRODUCT, "export", "Orders", home / "bag", "--json", data=sender),
        "export as ZIP": run(*PRODUCT, "export", "Orders", home / "bag.zip", data=sender),
        "import": run(*PRODUCT, "import", home / "bag", "--json", data=receiver),
    }
    assert runs["export"].counts["records"] == runs["import"].counts["captured"] == share * FOLDERS
    run(*PRODUCT, "verify", data=receiver)
    return runs


def main() -> None:
    results = {}
    print(machine())
    for records in sorted(map(int, sys.argv[1:])) or (1_000, 10_000):
        with tempfile.TemporaryDirectory() as home:
            results[records] = measure(records, Path(home))
        for step, each in results[records].items():
            print(f"{records:>8,} records  {step:<14}{each.seconds:7.1f} s{each.megabytes:7.0f} MB")
    faults = []
    for (few, small), (many, large) in pairwise(results.items()):
        for step in small:
            if large[step].seconds / many > ALLOWED_GROWTH * small[step].seconds / few:
                faults.append(f"{step} of {many:,} costs too much for each record")
            if large[step].megabytes > ALLOWED_MEMORY * small[step].megabytes:
                faults.append(f"{step} of {many:,} needs too much memory")
    sys.exit("\n".join(faults) or None)


if __name__ == "__main__":
    main()
