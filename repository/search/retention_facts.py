"""Tests of retention. What is due is stored nowhere, so each test works it out for all."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from sqlalchemy import ColumnElement, select

from repository.retention.due import all_outlooks
from repository.retention.model import Action
from repository.retention.outlook import Outlook
from repository.retention.rulebook import Chain, Rulebook
from repository.retention.tables import reviews
from repository.search import elements
from repository.search.elements import COMPARE, Condition, Flags, Tests, having_words
from repository.search.periods import day_comparisons
from repository.search.syntax import Term
from repository.text import name_key
from repository.work import Work


class Outlooks(NamedTuple):
    """The numbers of folders, parts and records, of those that the actor sees."""

    #: All that are disposed of by themselves, and do not follow their folder.
    separate: set[int]
    matching: set[int]


#: Says which things of one kind the matching folders, parts and records stand for.
Spread = Callable[[Outlooks], Condition]


def _outlooks(work: Work, holds: Callable[[Outlook], bool]) -> Outlooks:
    found = Outlooks(set(), set())
    for each in all_outlooks(work):
        found.separate.add(each.target.number)
        if holds(each):
            found.matching.add(each.target.number)
    return found


def _governed(work: Work, term: Term) -> Callable[[Chain], bool]:
    """By the schedule with that code, or else by those with these words in their code or name."""
    known = Rulebook(work).schedules.items()
    meant = {
        n for n, each in known if term.text == "*" or name_key(each.code) == name_key(term.text)
    }
    if not meant and term.text != "*":
        meant = having_words(term, ((number, each.label) for number, each in known))
    return lambda chain: bool(chain) and chain[0].schedule.stamp.number in meant


def classes_scheduled(work: Work, numbers: Iterable[int], term: Term) -> set[int]:
    governed = _governed(work, term)
    return {n for n, chain in Rulebook(work).of_classes(numbers).items() if governed(chain)}


def retention_tests(work: Work, number: ColumnElement[int], spread: Spread) -> Tests:
    def scheduled(term: Term) -> Condition:
        governed = _governed(work, term)
        return spread(_outlooks(work, lambda each: governed(each.chain)))

    def next_step(term: Term) -> Condition:
        action = elements.chosen(term, {each.value: each for each in Action})
        return spread(_outlooks(work, lambda each: each.action is action))

    def due(term: Term) -> Condition:
        days = day_comparisons(term, work.now.date())

        def falls(each: Outlook) -> bool:
            day = each.due_on
            return day is not None and all(COMPARE[how](day, limit) for how, limit in days)

        return spread(_outlooks(work, falls))

    def reviewed(condition: Condition) -> Condition:
        return number.in_(select(reviews.c.subject_number).where(condition))

    return {
        "schedule": scheduled,
        "disposal": next_step,
        "due": due,
        "reviewed": lambda term: reviewed(elements.dated(work, reviews.c.reviewed_at, term)),
        "reviewed-by": lambda term: reviewed(elements.named(work, reviews.c.reviewed_by, term)),
        "review-reason": lambda term: reviewed(elements.named(work, reviews.c.reason, term)),
    }


def retention_flags(work: Work, spread: Spread) -> Flags:
    return {"due": lambda: spread(_outlooks(work, lambda each: each.is_due))}
