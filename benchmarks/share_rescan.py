"""Shows that a rescan of an unchanged share opens none of its files, and times it.

Usage: python benchmarks/share_rescan.py [FILES]
"""

import sys
import tempfile
from pathlib import Path

from measure import PRODUCT, machine, run

# The command, under an audit hook that counts each file of the share that Python opens.
COUNTING = """
import atexit, runpy, sys
share, opened = sys.argv.pop(1), set()
def hook(event, arguments):
    if event == "open" and str(arguments[0]).startswith(share):
        opened.add(str(arguments[0]))
sys.addaudithook(hook)
atexit.register(lambda: print('{"opened": %d}' % len(opened)))
runpy.run_module("gateway", run_name="__main__")
"""


def main(total: int) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        data, share = Path(scratch, "data"), Path(scratch, "share")
        for number in range(total):
            file = share / f"project {number // 200}" / f"note {number}.txt"
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_text(f"Minutes of meeting {number}.\n" * 20)
        run(*PRODUCT, "source", "add", "share", f"{share.as_uri()}?settle=0", data=data)
        first = run(*PRODUCT, "sync", "--json", data=data)
        if first.counts["captured"] != total:
            sys.exit(f"Of {total} files: {first.counts}")
        counting = (sys.executable, "-c", COUNTING, f"{share}/", "sync", "--json")
        rescan = run(*counting, data=data)
        file.write_text("Corrected minutes.")
        changed = run(*counting, data=data)
    print(f"{total:,} files; {machine()}")
    print(f"{'first pass':18}{first.seconds:7.2f} s  {first.megabytes:5.0f} MB")
    for name, each in (("unchanged", rescan), ("one file changed", changed)):
        opened = each.counts["opened"]
        print(f"{name:18}{each.seconds:7.2f} s  {each.megabytes:5.0f} MB  {opened} opened")
    if (rescan.counts["opened"], changed.counts["opened"]) != (0, 1):
        sys.exit("A rescan must open the changed files, and no others.")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 100_000)
