"""Kills each of two servers and two workers, and crashes PostgreSQL, while mail is captured.

It fails if a message is lost or doubled, or if `verify` finds a fault.

Usage: python benchmarks/several_machines.py [MESSAGES]
"""

import os
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

from measure import machine

from tests.support import cluster, s3


def tell(victim: str, waiting: int, seconds: float) -> None:
    print(f"{victim:9} killed with {waiting:5,} on their way; all in after {seconds:5.1f} s")


def main(messages: int) -> None:
    for name in [name for name in os.environ if name.startswith(("AWS_", "CAPTURE_GATEWAY_"))]:
        del os.environ[name]
    os.environ |= s3.ENVIRONMENT
    print(machine())
    started = time.perf_counter()
    with tempfile.TemporaryDirectory() as home, s3.running() as server:
        result = cluster.trial(Path(home), server.new_bucket(), messages, tell)
    print(
        f"{messages:,} messages in {time.perf_counter() - started:.0f} s: {result.lost} lost, "
        f"{result.doubled} doubled, {result.miscounted} miscounted, "
        f"{result.objects:,} objects in the bucket\nverify: {result.verified}",
        *result.tracebacks,
        sep="\n",
    )
    sys.exit(bool(result.lost or result.doubled or result.miscounted or result.tracebacks))


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 10_000)
