"""Times `import --folder` of a Maildir and of one ten times as large, each into a new store.

Usage: python benchmarks/import_growth.py MAILDIR LARGER_MAILDIR

The smaller is imported before and after the larger, since a machine's speed drifts. Each Maildir is
read once beforehand, so that both come from the system's cache.
"""

import os
import sys
import tempfile
from pathlib import Path
from statistics import mean

from measure import PRODUCT, machine, run

MOST_GROWTH = 12
MOST_MEGABYTES = 300


def imported(maildir: Path):
    files = [each for part in ("cur", "new") for each in (maildir / part).iterdir()]
    for each in files:
        each.read_bytes()
    with tempfile.TemporaryDirectory() as scratch:
        os.sync()
        command = (*PRODUCT, "import", maildir, "--folder", "Mail/Benchmark", "--json")
        result = run(*command, data=Path(scratch, "data"))
    if result.counts["captured"] != len(files):
        sys.exit(f"Of {len(files)} messages: {result.counts}")
    print(
        f"{len(files):9,} messages {result.seconds:7.1f} s {result.megabytes:5.0f} MB", flush=True
    )
    return result


def main(smaller: Path, larger: Path) -> None:
    print(machine())
    before, large, after = map(imported, (smaller, larger, smaller))
    growth = large.seconds / mean((before.seconds, after.seconds))
    print(f"The larger takes {growth:.1f} times as long")
    if growth > MOST_GROWTH or large.megabytes > MOST_MEGABYTES:
        sys.exit(f"The limits are {MOST_GROWTH} times and {MOST_MEGABYTES} MB.")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*(Path(each).resolve() for each in sys.argv[1:]))
