"""The work between finding bytes and the intake, which is the same on every route."""

from collections.abc import Sequence
from dataclasses import dataclass

from connectors.checks.clamd import Scanner
from connectors.checks.findings import check_capture
from connectors.formats import Limits
from connectors.formats.choices import Choice, chosen
from repository.capture import Capture
from repository.intake import Staged, stage
from repository.storage.content import ContentStore

NO_ATTACHMENTS = "Only attachments are wanted, and the message has none."


@dataclass(frozen=True, slots=True)
class Preparer:
    """It touches no database, and can be sent to another process."""

    content: ContentStore
    limits: Limits
    scanner: Scanner | None = None

    def stage(self, capture: Capture, choices: Sequence[Choice] = ()) -> list[Staged]:
        """Check and seal what is chosen of a capture: by default, the whole."""
        staged: list[Staged] = []
        try:
            for each in chosen(capture, choices, self.limits) if choices else [capture]:
                staged.append(stage(self.content, each, check_capture(each, self.scanner)))
        except BaseException:
            for made in staged:
                made.discard()
            raise
        return staged
