"""Getting items ready for paper, in batches that a browser can hold."""

import time
from collections.abc import Sequence
from contextlib import suppress

from connectors.formats.limits import MB
from connectors.formats.showing.libreoffice import Unavailable
from connectors.viewing.shown import Extent, Showing
from connectors.viewing.viewer import Viewer
from repository.errors import Damaged

_MOST_PAGES = 300
_MOST_CHARACTERS = 40 * MB

ON_PAPER = Extent(
    pages=_MOST_PAGES,
    inner_pages=_MOST_PAGES,
    all_pages=_MOST_PAGES,
    characters=2_000_000,
    inner_characters=500_000,
    files=200,
    seconds=120,
)


def prepare_all(viewers: Sequence[Viewer], deadline: float, position: int = 0) -> int:
    """Make renditions until `time.monotonic` passes `deadline`. Returns how many are left.

    That is 0 as well if none can be made, so that a caller who asks again comes to an end.
    """
    awaiting = [(viewer, file) for viewer in viewers for file in viewer.awaiting(position)]
    any_made = False
    for done, (viewer, file) in enumerate(awaiting):
        if any_made and time.monotonic() > deadline:
            return len(awaiting) - done
        with suppress(Unavailable, Damaged):
            viewer.prepare(file)
            any_made = True
    return 0


def batch_of(viewers: Sequence[Viewer]) -> list[Showing]:
    """As many as one print can take, and at least one."""
    batch, pages, characters = [], 0, 0
    deadline = time.monotonic() + ON_PAPER.seconds
    for viewer in viewers:
        batch.append(showing := viewer.show(extent=ON_PAPER))
        for shown in (showing.main, *showing.shown.values()):
            pages += len(shown.pages)
            characters += len(shown.html.fragment if shown.html else shown.text)
        if pages >= _MOST_PAGES or characters >= _MOST_CHARACTERS or time.monotonic() > deadline:
            break
    return batch
