"""A progress bar on standard error, shown only on a terminal."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from gateway.cli.output import complain, note, warn

if TYPE_CHECKING:
    from connectors.sync.batch import Batch


@contextmanager
def progress_bar(doing: str, total: Callable[[], int]) -> Iterator[Callable[[int], None]]:
    """Yields a function that moves the bar on. `total` is called only if a bar is shown."""
    if not sys.stderr.isatty():
        yield lambda amount: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), redirect_stdout=False) as bar:
        task = bar.add_task(doing, total=None)
        bar.update(task, total=total())
        yield lambda amount: bar.advance(task, amount)
        bar.update(task, total=1, completed=1)


def report_batch(batch: "Batch", prefix: str = "") -> None:
    """One line for each thing that was not captured, or was captured with a warning."""
    for place, receipt in batch.receipts:
        if receipt.item.warnings and not receipt.duplicate:
            warn(f"{prefix}{place}: {' '.join(receipt.item.warnings)}")
    for left_out in batch.exclusions:
        note(f"Left out: {prefix}{left_out.place}: {left_out.reason}")
    for failure in batch.failures:
        complain(f"{prefix}{failure.place}: {failure.reason}")
