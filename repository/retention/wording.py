"""Schedules, and what they mean for one thing, in sentences."""

from datetime import date

from repository.metadata.catalogue import Catalogue
from repository.retention.model import Action, How, Kind, Terms, Trigger
from repository.retention.periods import day_words, period_words
from repository.retention.reckoning import Step
from repository.retention.rulebook import Allocation, Chain
from repository.retention.targets import Target

_DONE_TO = {
    Action.REVIEW: "reviewed",
    Action.EXPORT: "exported",
    Action.TRANSFER: "transferred",
    Action.DESTROY: "destroyed",
}
_AWAITED = {
    Trigger.FOLDER_CLOSED: "the folder is open",
    Trigger.PART_CLOSED: "the part is open",
    Trigger.LAST_REVIEW: "there has been no review",
    Trigger.EVENT: "the event has not been reported",
    Trigger.FIELD: "the field is empty",
}
_HOW_GOT = {How.KEPT: ", which it kept when it was moved", How.REVIEW: ", which a review chose"}
_AFTER_PRECEDENCE = {
    Action.REVIEW: "The review decides what follows.",
    Action.EXPORT: "It can be destroyed once it has been exported.",
    Action.TRANSFER: "It is destroyed once the transfer has been received.",
}
HELD = " It is on hold, so nothing will be done to it until the hold is lifted."


def trigger_words(catalogue: Catalogue, terms: Terms) -> str:
    if terms.trigger is Trigger.EVENT:
        return f"the event '{terms.event}'"
    if terms.trigger is Trigger.FIELD:
        field = catalogue.fields.get(terms.field)
        return f"the date in '{field.name if field else terms.field}'"
    return terms.trigger.wording


def _after(months: int) -> str:
    return f"{period_words(months)} after" if months else "straight after"


def terms_words(catalogue: Catalogue, terms: Terms) -> str:
    first, *rest = terms.stages
    words = f"{first.action.title()} {_after(first.months)} {trigger_words(catalogue, terms)}"
    later = (f", then {each.action} {_after(each.months)} that same day" for each in rest)
    return "".join([words, *later, "."])


def source_words(target: Target, allocation: Allocation) -> str:
    schedule = f"schedule {allocation.schedule.label}"
    if allocation.number == target.number:
        return f"its own {schedule}{_HOW_GOT.get(allocation.how, '')}"
    if allocation.kind is Kind.FOLDER:
        return f"its folder's {schedule}"
    return f"{schedule} of the {allocation.kind.replace('-', ' ')} {allocation.name}"


def step_words(catalogue: Catalogue, target: Target, chain: Chain, step: Step, today: date) -> str:
    terms, done_to = chain[0].schedule.terms, _DONE_TO[step.action]
    trigger, under = trigger_words(catalogue, terms), f"under {source_words(target, chain[0])}"
    after = _after(step.stage.months)
    if step.starts_on is None or step.due_on is None:
        awaited = _AWAITED.get(terms.trigger, "no record has been added")
        words = f"is to be {done_to} {after} {trigger}, {under}; there is no date, as {awaited}."
    else:
        when = "has been due since" if step.due_on <= today else "will be due on"
        start = f"{trigger} ({day_words(step.starts_on)})"
        words = f"{when} {day_words(step.due_on)} to be {done_to}, {after} {start}, {under}."
    if step.moderated_by is not None:
        words += f" {moderation_words(target, chain, step)}"
    return f"This {target.kind} {words}"


def moderation_words(target: Target, chain: Chain, step: Step) -> str:
    other = source_words(target, chain[1 + (step.moderated_by or 0)])
    return (
        f"Its schedule says {step.stage.action}, but {other} says {step.action}, "
        f"which takes precedence. {_AFTER_PRECEDENCE[step.action]}"
    )


def idle_words(target: Target, chain: Chain, *, by_parts: bool) -> str:
    """For something that has no next step of its own."""
    if not chain:
        if target.kind is Kind.RECORD:
            return "This record has no schedule of its own, so it follows its folders."
        return f"This {target.kind} has no schedule, so it is kept until it is given one."
    source = source_words(target, chain[0])
    if by_parts:
        return f"Each part of this folder is disposed of separately, under {source}."
    return f"This {target.kind} is kept, since every stage of {source} has been carried out."
