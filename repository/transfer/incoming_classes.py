"""Finds or makes a class for each in a bag: the one with its id, or else the one at its path."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass

from sqlalchemy import insert, select

from repository.errors import Conflict
from repository.fileplan.branches import all_classes_where
from repository.fileplan.classes import place_in, require_active
from repository.fileplan.configuring import amend_scheme, create_scheme
from repository.fileplan.naming import Naming
from repository.fileplan.numbering import Numbering
from repository.fileplan.paths import checked_key
from repository.fileplan.plan_class import Place, PlanClass
from repository.fileplan.schemes import Scheme, list_schemes, scheme_numbered
from repository.fileplan.tables import classes, folders, plan_moves, schemes
from repository.retention.model import Kind
from repository.retention.rulebook import Chain, Rulebook
from repository.text import name_key
from repository.transfer import model
from repository.transfer.incoming_access import Shortfall
from repository.transfer.incoming_retention import first_given
from repository.transfer.reception import Reception
from repository.transfer.renumbering import renumbered
from repository.work import Work

# No class has this number, so only the operator reads a former path that ran through it.
_UNKNOWN_CLASS = -1


@dataclass(frozen=True, slots=True)
class Matched:
    ours: PlanClass
    #: The sender's class, and then each above it.
    lineage: tuple[model.Class, ...]
    #: It was here already, and not from this sender, so its own rules hold.
    is_foreign: bool

    @property
    def protections(self) -> list[model.Protection]:
        return [each.protection for each in self.lineage]

    def pass_on(self, work: Work) -> tuple[str | None, Chain]:
        """The schedule that what is in it inherited there, and those that it inherits here."""
        number = self.ours.stamp.number
        return first_given(self.lineage), Rulebook(work).of_classes([number])[number]

    def require_room(self) -> None:
        """A class that came inactive is still to be filled with what it held."""
        if self.is_foreign:
            require_active(self.ours)


def receive_classes(work: Work, reception: Reception, holders: set[str]) -> dict[str, Matched]:
    """By the sender's ids. `holders` are those in which folders are to go."""
    tops = {each.id: Place(_scheme(work, each, reception)) for each in reception.transfer.schemes}
    matched: dict[str, Matched] = {}
    added = []
    for sent in reception.transfer.classes:
        parent = matched.get(sent.parent_id or "")
        place = place_in(work, parent.ours) if parent else tops[sent.scheme_id]
        at_path = classes.c.path_key == checked_key(place.path_of(sent.title))
        found = all_classes_where(work, classes.c.id == sent.stamp.id)
        if found := found or all_classes_where(work, at_path):
            ours = found[0]
            standing = reception.standing(work, "class", [ours.stamp.id])
            if not standing.may_extend(ours.stamp.id):
                raise Conflict(f"The name {sent.path} is taken.")
            is_foreign = not standing.from_sender
            if is_foreign and ours.stamp.id != sent.stamp.id:
                reception.report.note(f"The class {sent.path} was here, and keeps its own details.")
        else:
            if parent:
                parent.require_room()
                _require_none_in(work, parent.ours, "folders")
            ours, is_foreign = _add(work, reception, sent, place, parent), False
            added.append((ours, sent))
        lineage = (sent, *parent.lineage) if parent else (sent,)
        matched[sent.stamp.id] = Matched(ours, lineage, is_foreign)
    for each in holders:
        matched[each].require_room()
        _require_none_in(work, matched[each].ours, "classes")
    for ours, sent in added:
        keep_moves(work, ours.stamp.number, sent.moves, matched)
    reception.keep_values(work, {ours.stamp.number: sent.metadata for ours, sent in added})
    reception.report.classes = len(added)
    return matched


def _require_none_in(work: Work, ours: PlanClass, what: str) -> None:
    parent = folders.c.class_number if what == "folders" else classes.c.parent_number
    if work.db.scalar(select(parent).where(parent == ours.stamp.number).limit(1)):
        raise Conflict(
            f"{ours.path} holds {what} here, and a class cannot hold both classes and folders. "
            "Rename it, and import the bag again."
        )


def _scheme(work: Work, sent: model.Scheme, reception: Reception) -> Scheme:
    if sent.is_default:
        ours = scheme_numbered(work)
        in_use = select(classes.c.number).filter_by(scheme_number=ours.stamp.number).limit(1)
        if ours.naming == Naming() and work.db.scalar(in_use) is None:
            return amend_scheme(work, ours.stamp.id, **asdict(sent.naming))
        return ours
    if found := list_schemes(work, schemes.c.name_key == name_key(sent.name)):
        return found[0]
    reception.report.note(f"The scheme {sent.name} was added.")
    return create_scheme(work, sent.name, **asdict(sent.naming))


def _add(
    work: Work, reception: Reception, sent: model.Class, place: Place, parent: Matched | None
) -> PlanClass:
    access = reception.access
    shortfall = access.shortfall(work, parent.ours, parent.protections) if parent else Shortfall()
    [code] = Numbering(work, place, classes).kept([(sent.code, sent.stamp.created_at.year)])
    if sent.code and code != sent.code:
        reception.report.note(f"{sent.path} could not keep its code {sent.code}.")
    is_spent = reception.standing(work, "class", [sent.stamp.id]).spent
    new = PlanClass(
        renumbered(work, sent.stamp, keep_id=not is_spent),
        sent.title,
        place.path_of(sent.title),
        access.marking(sent.protection.marking, shortfall),
        place.scheme.stamp.number,
        place.parent.stamp.number if place.parent else None,
        code,
        place.reference_of(code),
        sent.inactive_at,
        sent.title_pattern,
        sent.cut_off,
    )
    row = {name: getattr(new, name) for name in PlanClass.__slots__ if name != "stamp"}
    row |= {"path_key": new.key, "cut_off": new.cut_off.stored}
    work.db.execute(insert(classes), new.stamp.columns() | row)
    access.protect(work, new.stamp.number, sent.protection, shortfall, is_class=True)
    inherited = parent.pass_on(work) if parent else (None, ())
    reception.schedules.keep(work, Kind.CLASS, new.stamp.number, sent.retention, *inherited)
    reception.announce(work, "class", new, sent, marking=new.marking)
    return new


def keep_moves(
    work: Work, number: int, moves: Sequence[model.Move], matched: Mapping[str, Matched]
) -> None:
    for move in moves:
        through = [matched[c].ours.stamp.number for c in move.from_classes if c in matched]
        if not move.from_classes or len(through) < len(move.from_classes):
            through = [_UNKNOWN_CLASS]
        place = {"from_classes": through, "from_path": move.from_path or ""}
        work.db.execute(insert(plan_moves), asdict(move) | place | {"subject_number": number})
