"""The work between finding bytes and the intake, which is the same on every route."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from connectors.checks.clamd import Scanner
from connectors.checks.findings import check_capture
from connectors.encryption.opening import opened
from connectors.formats import Limits
from connectors.formats.choices import Choice, chosen
from connectors.signatures.examining import examine
from repository.capture import Capture
from repository.encryption.keys import SealedKey, sealed_keys
from repository.intake import Staged, stage
from repository.storage.content import ContentStore
from repository.work import Actor, Store

NO_ATTACHMENTS = "Only attachments are wanted, and the message has none."


@dataclass(frozen=True, slots=True)
class Preparer:
    """It touches no database, and can be sent to another process."""

    content: ContentStore
    limits: Limits
    scanner: Scanner | None = None
    keys: tuple[SealedKey, ...] = ()

    def stage(self, capture: Capture, choices: Sequence[Choice] = ()) -> list[Staged]:
        """Decrypt, check and seal what is chosen of a capture: by default, the whole."""
        staged: list[Staged] = []
        try:
            for each in chosen(capture, choices, self.limits) if choices else [capture]:
                each, key_ids = opened(each, self.keys, self.content.secret, self.limits)
                findings = check_capture(each, self.scanner)
                staged.append(stage(self.content, each, findings, examine(each, self.limits)))
                if key_ids:
                    staged[-1] = replace(staged[-1], key_ids=key_ids)
        except BaseException:
            for made in staged:
                made.discard()
            raise
        return staged


def preparer_for(store: Store, limits: Limits, scanner: Scanner | None = None) -> Preparer:
    """With the keys that decrypt at capture, as they are now."""
    with store.read(Actor.service()) as work:
        return Preparer(store.content, limits, scanner, sealed_keys(work))
