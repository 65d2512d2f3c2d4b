"""Times `import --folder` beside `mu index` on one Maildir, in turns, each into a new store.

Usage: python benchmarks/import_maildir.py MAILDIR [ROUNDS]
"""

import shutil
import sys
import tempfile
from pathlib import Path
from statistics import median

from measure import PRODUCT, machine, run

from repository.storage import blueprint


def main(maildir: Path, rounds: int) -> None:
    if not shutil.which("mu"):
        sys.exit("Install the Debian package maildir-utils.")
    if not blueprint.is_current():
        sys.exit("The migrations have changed. Run `python -m repository.storage.migrate`.")
    total = sum(1 for part in ("cur", "new") for _ in (maildir / part).iterdir())
    command = (*PRODUCT, "import", maildir, "--folder", "Mail/Benchmark", "--json")
    results = {"mu index": [], "import": [], "import again": [], "verify": []}
    for _ in range(rounds):
        with tempfile.TemporaryDirectory() as scratch:
            data, index = Path(scratch, "data"), f"--muhome={scratch}/mu"
            run("mu", "init", index, f"--maildir={maildir}")
            results["mu index"].append(run("mu", "index", index, "--quiet"))
            results["import"].append(first := run(*command, data=data))
            results["import again"].append(second := run(*command, data=data))
            results["verify"].append(run(*PRODUCT, "verify", data=data))
            if (first.counts["captured"], second.counts["duplicate"]) != (total, total):
                sys.exit(f"Of {total} messages: {first.counts}, and then {second.counts}")
    print(f"{total:,} messages; {machine()}; median of {rounds}")
    for name, runs in results.items():
        times = [each.seconds for each in runs]
        spread, memory = f"{min(times):.2f} to {max(times):.2f}", max(r.megabytes for r in runs)
        print(f"{name:14}{median(times):7.2f} s  ({spread})  {memory:5.0f} MB")
    ours, theirs = (median(r.seconds for r in results[name]) for name in ("import", "mu index"))
    print(f"import runs at {theirs / ours:.2f} times the speed of mu index")


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]).resolve(), int(sys.argv[2]) if len(sys.argv) > 2 else 5)
