"""Files that are not one item but a collection of them."""

from collections.abc import Iterator

from connectors.formats import mbox
from connectors.formats.found import Found
from connectors.formats.isolation import ReaderFailed
from connectors.formats.limits import Limits
from connectors.formats.outlook import pst
from connectors.formats.outlook.identify import is_data_file
from repository.errors import GatewayError


def is_container(found: Found) -> bool:
    return not found.is_message and (_is_pst(found) or mbox.is_mbox(found.blob, found.name))


def unpack(found: Found, limits: Limits) -> Iterator[tuple[str, Found | GatewayError]]:
    """Each item in `found`, or why it cannot be had, with words for its place in the container.

    An ordinary file is its own single item, and its place is "". So is a PST that will not open.
    """
    if not is_container(found):
        yield "", found
    elif _is_pst(found):
        try:
            yield from pst.items(found.blob, limits)
        except ReaderFailed:
            yield "", found
    else:
        for number, message in enumerate(mbox.messages(found.blob, limits), 1):
            yield f", message {number}", message


def _is_pst(found: Found) -> bool:
    return is_data_file(found.blob.head(10))
