"""From a schedule and the facts to the next step. Nothing here reads the database or the clock."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from itertools import takewhile

from repository.retention.model import Action, Stage, Terms, Trigger
from repository.retention.periods import add_months
from repository.text import name_key


@dataclass(frozen=True, slots=True)
class Done:
    """A stage that was carried out under the schedule with that code."""

    schedule: str
    stage: Stage
    at: datetime


@dataclass(frozen=True, slots=True)
class Facts:
    #: When each internal trigger last fired. One that has not is missing or None.
    moments: Mapping[Trigger, datetime | None]
    #: When the subject was opened or declared, and when a record last came into it.
    began_at: datetime
    added_at: datetime | None = None
    #: The effective dates of external events by name key, and those of date fields by key.
    events: Mapping[str, date] = field(default_factory=dict)
    fields: Mapping[str, date] = field(default_factory=dict)
    #: When each of `events` was reported.
    reported: Mapping[str, datetime] = field(default_factory=dict)
    done: Sequence[Done] = ()
    #: When it was last reviewed, by the code of the schedule that the review left in force.
    reviewed: Mapping[str, datetime] = field(default_factory=dict)

    def covers_all(self, at: datetime | None) -> bool:
        """Whether something done at that time dealt with every record that is there now."""
        return at is not None and (self.added_at is None or at >= self.added_at)


@dataclass(frozen=True, slots=True)
class Step:
    #: Which of the schedule's stages it is, from 1.
    ordinal: int
    stage: Stage
    #: The stage's own action, unless an overridden schedule puts another first.
    action: Action
    #: Both are None until the trigger fires.
    starts_on: date | None
    due_on: date | None
    #: The position, among the overridden schedules, of the one that changed the action.
    moderated_by: int | None = None


def next_step(terms: Terms, overridden: Sequence[Terms], facts: Facts) -> Step | None:
    """None if every stage has been carried out."""
    position = _first_undone(terms, facts)
    if position is None:
        return None
    stage = terms.stages[position]
    start = _start(terms, stage, facts)
    action, moderator = _moderated(terms, stage.action, overridden, facts)
    due = start and add_months(start, stage.months)
    return Step(position + 1, stage, action, start, due, moderator)


def _start(terms: Terms, stage: Stage, facts: Facts) -> date | None:
    if terms.trigger is Trigger.EVENT:
        return facts.events.get(name_key(terms.event))
    if terms.trigger is Trigger.FIELD:
        return facts.fields.get(terms.field)
    moment = facts.moments.get(terms.trigger)
    if not moment and terms.trigger is Trigger.LAST_REVIEW and stage.action is Action.REVIEW:
        # Otherwise the first review would wait for itself.
        moment = facts.began_at
    return moment.date() if moment else None


def _first_undone(terms: Terms, facts: Facts) -> int | None:
    """Stages are matched by what they are, since an amendment can renumber them.

    One whose period has been lengthened comes again. So does one that missed a record which the
    last stage would destroy.
    """
    last = terms.stages[-1]
    done = [
        each.stage
        for each in facts.done
        if each.schedule == terms.code and (not last.action.is_final or facts.covers_all(each.at))
    ]
    for position, stage in enumerate(terms.stages):
        if not any(each.action is stage.action and each.months >= stage.months for each in done):
            return position
    recurs = terms.trigger is Trigger.LAST_REVIEW and last.action is Action.REVIEW
    return len(terms.stages) - 1 if recurs else None


def _moderated(
    terms: Terms, action: Action, overridden: Sequence[Terms], facts: Facts
) -> tuple[Action, int | None]:
    """A review goes before an export or destruction, and an export before a destruction."""

    def asking_for(wanted: Action) -> int | None:
        asking = (n for n, each in enumerate(overridden) if wanted in _demands(each))
        return next((n for n in asking if overridden[n].code != terms.code), None)

    exported = any(
        each.stage.action is Action.EXPORT and each.schedule == terms.code
        for each in facts.done
        if facts.covers_all(each.at)
    )
    outstanding = {
        Action.REVIEW: action is not Action.REVIEW
        and not facts.covers_all(facts.reviewed.get(terms.code)),
        Action.TRANSFER: action is Action.DESTROY,
        Action.EXPORT: action is Action.DESTROY and not exported,
    }
    for wanted, applies in outstanding.items():
        if applies and (position := asking_for(wanted)) is not None:
            return wanted, position
    return action, None


def _demands(terms: Terms) -> set[Action]:
    """What would follow a review is for the reviewer to decide, so it binds nobody."""
    actions = [each.action for each in terms.stages]
    before_review = set(takewhile(lambda each: each is not Action.REVIEW, actions))
    return before_review | ({Action.REVIEW} & set(actions))
