"""What a pass would capture, with nothing stored."""

from collections.abc import Iterator

from connectors.formats import Found, Limits, read_capture, unpack
from connectors.interface import Connector, Entry, Excluded, Failed, Fetched, Mark
from connectors.sync.recipe import as_failure
from repository.capture import Capture


def preview(
    connector: Connector, limits: Limits
) -> Iterator[tuple[str, Capture | Excluded | Failed]]:
    """Each item's place, with its capture or the reason why there would be none."""
    for listed in connector.list_new({}):
        if isinstance(listed, Mark):
            continue
        for answer in connector.fetch([listed]) if isinstance(listed, Entry) else [listed]:
            if isinstance(answer, Fetched):
                yield from _captures(answer, limits)
            else:
                yield answer.entry.place, answer


def _captures(fetched: Fetched, limits: Limits) -> Iterator[tuple[str, Capture | Failed]]:
    entry = fetched.entry
    try:
        for within, found in unpack(fetched.found, limits):
            try:
                if not isinstance(found, Found):
                    raise found
                yield entry.place + within, read_capture(found, limits)
            except Exception as error:
                yield entry.place + within, Failed(entry, str(as_failure(error)))
    except Exception as error:
        yield entry.place, Failed(entry, str(as_failure(error)))
