"""Which of a message and its attachments is captured."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from enum import StrEnum

from connectors.formats import media_types as types
from connectors.formats.capture import read_capture
from connectors.formats.found import Found
from connectors.formats.isolation import ReaderFailed, call_in_isolation
from connectors.formats.limits import Limits
from connectors.formats.reading import NOT_UNPACKED, Material
from repository.capture import Capture, Component, ComponentRole, Derivation, walk
from repository.errors import Invalid
from repository.storage.blob import Blob

_OUTLOOK = (types.MSG, types.TNEF)


class Choice(StrEnum):
    WHOLE = "whole"
    MESSAGE_ONLY = "message-only"
    ATTACHMENTS_ONLY = "attachments-only"


def chosen(capture: Capture, choices: Iterable[Choice], limits: Limits) -> list[Capture]:
    """What each choice gives, in turn. A document is taken whole whatever is chosen.

    The list is empty if only attachments are wanted and there are none. Raises `Invalid` if part
    of a message is wanted and it cannot be taken apart.
    """
    if capture.message is None and capture.media_type not in (types.MESSAGE, *_OUTLOOK):
        return [capture]
    captures: dict[str, Capture] = {}
    for choice in choices:
        if choice is not Choice.WHOLE and capture.message is None:
            raise Invalid("The message cannot be read, so it can only be captured whole.")
        if choice is Choice.ATTACHMENTS_ONLY:
            more = list(_attachments(capture, limits))
        elif choice is Choice.MESSAGE_ONLY and _may_hold_files(capture):
            more = [_message_only(capture, limits)]
        else:
            more = [capture]
        for each in more:
            captures.setdefault(each.sha256, each)
    return list(captures.values())


def _may_hold_files(capture: Capture) -> bool:
    """A damaged Outlook item can hold the bytes of attachments that were not found."""
    is_in_doubt = capture.media_type in _OUTLOOK and bool(capture.warnings)
    return bool(capture.components) or is_in_doubt or _is_partly_read(capture)


def _is_partly_read(capture: Capture) -> bool:
    return any(NOT_UNPACKED in warning for warning in capture.warnings)


def _message_only(capture: Capture, limits: Limits) -> Capture:
    from connectors.formats.mime.stripping import with_body_of, without_attachments

    if capture.media_type == types.MESSAGE:
        data = without_attachments(capture.blobs[0].read(), limits)
        wrapper = next((c for c in capture.components if c.media_type == types.TNEF), None)
        if wrapper and not capture.text.body:
            # Exchange can put the only body in winmail.dat, among the attachments.
            blob = next(each for each in capture.blobs if each.sha256 == wrapper.sha256)
            data = with_body_of(data, _outlook_item_alone(blob, types.TNEF, limits))
    else:
        data = _outlook_item_alone(capture.blobs[0], capture.media_type, limits)
    count = len(capture.components)
    left_out = {0: "any attachments", 1: "its attachment"}.get(count, f"its {count} attachments")
    reason = f"The message without {left_out}."
    found = Found(
        Blob(data),
        is_message=True,
        received=capture.message.received if capture.message else None,
        properties=capture.properties,
        derived=Derivation(reason, capture.sha256),
        envelopes=capture.envelopes,
    )
    return read_capture(found, limits.for_any_size())


def _outlook_item_alone(blob: Blob, media_type: str, limits: Limits) -> bytes:
    try:
        data: bytes = call_in_isolation(
            "connectors.formats.outlook.derived",
            "without_attachments",
            Material(blob, limits),
            media_type,
            seconds=limits.extraction_seconds,
        )
    except ReaderFailed as error:
        raise Invalid(f"The attachments cannot be left out: {error}.") from error
    return data


def _attachments(capture: Capture, limits: Limits) -> Iterator[Capture]:
    if _is_partly_read(capture):
        raise Invalid("Its attachments cannot all be taken out, so capture the message whole.")
    blobs = {
        each.sha256: blob
        for each, blob in zip(walk(capture.components), capture.blobs[1:], strict=True)
    }
    about = {"Attached to": capture.title, "Digest of its message": capture.sha256}
    for attachment in _real_attachments(capture.components):
        found = Found(blobs[attachment.sha256], attachment.name, properties=about)
        taken = read_capture(found, limits.for_any_size())
        yield replace(taken, dated=taken.dated or capture.dated)


def _real_attachments(components: Sequence[Component]) -> Iterator[Component]:
    """What a person sees as attached: not logos in the text, signatures or Outlook's wrapper."""
    for component in components:
        # Apple Mail sends photos as inline, but with no id by which the text could show them.
        is_photo = component.role is ComponentRole.INLINE and not component.content_id
        is_wrapper = component.media_type == types.TNEF and component.components
        if is_wrapper or component.role is ComponentRole.DECRYPTED:
            yield from _real_attachments(component.components)
        elif (component.role is ComponentRole.ATTACHMENT or is_photo) and component.size:
            yield component
