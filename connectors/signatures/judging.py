"""Has examined signatures judged against the trust store, outside any transaction that writes."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime

from connectors.formats.isolation import ReaderFailed, call_in_isolation
from repository.errors import Unreadable
from repository.intake import Staged
from repository.signatures.trust import current_trust
from repository.signed import Signature, Trust
from repository.work import Actor, Store

_SECONDS = 20


def judged(store: Store, staged: Sequence[Staged]) -> list[Staged]:
    """The last step before the intake, on every route. With nothing signed it reads nothing."""
    if not any(each.signatures for each in staged):
        return list(staged)
    with store.read(Actor.service()) as work:
        trust, now = current_trust(work), work.now
    return [replace(each, signatures=judge_all(each.signatures, trust, now)) for each in staged]


def judge_all(
    signatures: Sequence[Signature], trust: Trust, now: datetime
) -> tuple[Signature, ...]:
    """After one failure the rest stay as they are, so that no file can hold a pass up for long."""
    found, failure = [], None
    for each in signatures:
        if each.intact and not failure:
            try:
                module = f"{__package__}.trusting"
                each = call_in_isolation(module, "judge", each, trust, now, seconds=_SECONDS)
            except (ReaderFailed, Unreadable) as error:
                cause = str(error).removesuffix(".")
                failure = f"It is intact, but its signer could not be checked: {cause}."
        found.append(replace(each, reason=failure) if failure and each.intact else each)
    return tuple(found)
