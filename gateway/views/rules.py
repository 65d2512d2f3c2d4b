"""A source's rules, in the form in which they are both given and shown."""

from collections.abc import Sequence
from typing import Annotated

from pydantic import BeforeValidator, ConfigDict, Field

from connectors.formats.choices import Choice
from connectors.sync.rehearsing import Verdict
from gateway.views.base import View
from repository.fileplan.folders import folder_named
from repository.metadata.catalogue import Catalogue
from repository.sources.clearance import folders_by_id
from repository.sources.directions import PATTERN_FIELDS, Rule
from repository.work import Work

_ONE_OR_MORE = BeforeValidator(lambda given: [given] if isinstance(given, str) else given)
Patterns = Annotated[list[str], _ONE_OR_MORE]


class RuleView(View):
    model_config = ConfigDict(extra="forbid")

    name: str
    sender: Patterns = Field(default_factory=list)
    recipient: Patterns = Field(default_factory=list)
    subject: Patterns = Field(default_factory=list)
    header: Patterns = Field(default_factory=list)
    attachment: Patterns = Field(default_factory=list)
    min_bytes: int | None = None
    max_bytes: int | None = None
    exclude: bool = False
    folder: str | None = Field(default=None, description="A folder's path.")
    marking: str | None = None
    record_type: str | None = None
    capture: Annotated[list[Choice], _ONE_OR_MORE] = Field(default_factory=list)

    def rule(self, work: Work) -> Rule:
        fields = self.model_dump(mode="json", exclude={"folder"})
        fields |= {name: tuple(fields[name]) for name in (*PATTERN_FIELDS, "capture")}
        folder_id = folder_named(work, self.folder).stamp.id if self.folder else None
        return Rule(**fields, folder_id=folder_id)


def rule_views(work: Work, rules: Sequence[Rule]) -> list[RuleView]:
    folders = folders_by_id(work, {rule.folder_id for rule in rules if rule.folder_id})
    paths = {folder_id: each.path for folder_id, each in folders.items()}
    types = {key: each.name for key, each in Catalogue(work).record_types.items()}
    return [
        RuleView.of(
            rule,
            folder=paths.get(rule.folder_id or ""),
            record_type=types.get(rule.record_type or "", rule.record_type),
        )
        for rule in rules
    ]


def _actions(
    folder: str | None, marking: str | None, record_type: str | None, capture: Sequence[str]
) -> list[str]:
    actions = (
        folder and f"file in {folder}",
        marking and f"mark {marking.replace('-', ' ')}",
        record_type and f"give it the type {record_type}",
        capture and f"capture {' and '.join(capture).replace('-', ' ')}",
    )
    return [each for each in actions if isinstance(each, str) and each]


def rule_in_words(rule: RuleView) -> str:
    conditions = [
        f"{name} matches {' or '.join(f'“{each}”' for each in getattr(rule, name))}"
        for name in PATTERN_FIELDS
        if getattr(rule, name)
    ] + [
        f"size is {bound} {size:,} bytes"
        for bound, size in (("at least", rule.min_bytes), ("at most", rule.max_bytes))
        if size is not None
    ]
    actions = _actions(rule.folder, rule.marking, rule.record_type, rule.capture)
    return f"If {' and '.join(conditions)}: {', '.join(actions) or 'leave it out'}."


class VerdictView(View):
    place: str
    title: str | None = Field(description="Null unless the caller could read the item.")
    rules: list[str]
    excluded: bool
    folder: str | None
    marking: str | None
    record_type: str | None
    capture: list[Choice]
    error: str | None
    outcome: str = Field(description="The same in words.")


def verdict_view(verdict: Verdict) -> VerdictView:
    decision = verdict.decision
    actions = _actions(verdict.folder, decision.marking, verdict.record_type, decision.choices)
    outcome = ", ".join(actions if verdict.folder else ["put in the inbox", *actions])
    if decision.exclude:
        outcome = "leave out"
    return VerdictView.of(
        verdict,
        rules=decision.rules,
        excluded=decision.exclude is not None,
        marking=decision.marking,
        capture=decision.choices,
        outcome=verdict.error or outcome[0].upper() + outcome[1:],
    )
