"""Tests that folders and classes share: where they used to be, and their rules of cut-off."""

from collections.abc import Callable, Sequence

from sqlalchemy import ColumnElement, select

from repository.fileplan.folder import Folder
from repository.fileplan.history import moves_of
from repository.fileplan.plan_class import PlanClass
from repository.fileplan.tables import plan_moves
from repository.search import elements
from repository.search.elements import Condition, Tests, among, having_words
from repository.search.syntax import Term
from repository.work import Work

#: Gives all that the actor sees.
Things = Callable[[], Sequence[Folder | PlanClass]]


def move_tests(work: Work, number: ColumnElement[int], things: Things) -> Tests:
    move = plan_moves.c

    def moved(condition: Condition) -> Condition:
        return number.in_(select(move.subject_number).where(condition))

    def told(term: Term, *names: str) -> Condition:
        """Only `moves_of` knows which former places the actor may be told of."""
        rows = work.db.execute(select(move.subject_number, *move[names]))
        likely = having_words(term, ((row[0], text) for row in rows for text in row[1:]))
        texts = (
            (each.stamp.number, getattr(one, name))
            for each in things()
            if each.stamp.number in likely
            for one in moves_of(work, each)
            for name in names
        )
        return among(number, having_words(term, texts))

    return {
        "moved": lambda term: moved(elements.dated(work, move.moved_at, term)),
        "moved-by": lambda term: moved(elements.named(work, move.moved_by, term)),
        "moved-from": lambda term: told(term, "from_path", "from_reference"),
        "move-reason": lambda term: told(term, "reason"),
    }


def cut_off_tests(number: ColumnElement[int], things: Things) -> Tests:
    def limited(name: str, term: Term) -> Condition:
        limits = ((each.stamp.number, getattr(each.cut_off, name)) for each in things())
        return among(number, elements.of_amount(term, limits))

    def yearly(term: Term) -> Condition:
        return among(
            number, (e.stamp.number for e in things() if e.cut_off.annually_on == term.text)
        )

    return {
        "cut-off-yearly": yearly,
        "cut-off-days": lambda term: limited("days_open", term),
        "cut-off-idle": lambda term: limited("days_idle", term),
        "cut-off-records": lambda term: limited("records", term),
    }
