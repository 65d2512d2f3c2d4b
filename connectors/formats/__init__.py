"""From bytes to a `Capture`. Nothing here touches the database or the network."""

from connectors.formats.capture import read_capture
from connectors.formats.containers import is_container, unpack
from connectors.formats.found import Found
from connectors.formats.limits import Limits

__all__ = ["Found", "Limits", "is_container", "read_capture", "unpack"]
