"""Files that are not one item but a collection of them."""

from collections.abc import Iterator

from connectors.formats import mbox
from connectors.formats.found import Found
from connectors.formats.limits import Limits
from repository.errors import GatewayError


def is_container(found: Found) -> bool:
    return not found.is_message and mbox.is_mbox(found.blob, found.name)


def unpack(found: Found, limits: Limits) -> Iterator[tuple[str, Found | GatewayError]]:
    """Each item in `found`, or why it cannot be had, with words for its place in the container.

    An ordinary file is its own single item, and its place is "".
    """
    if not is_container(found):
        yield "", found
        return
    for number, message in enumerate(mbox.messages(found.blob, limits), 1):
        yield f", message {number}", message
