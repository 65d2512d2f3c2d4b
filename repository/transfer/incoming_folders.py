"""Adds a bag's folders and parts. A folder is the same as ours only if it has the same id."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import count

from sqlalchemy import exists, insert, select, update

from repository.erasure.left_documents import MOST_DAYS
from repository.fileplan.classes import place_in
from repository.fileplan.folders import Folder, all_folders_where
from repository.fileplan.numbering import Numbering
from repository.fileplan.parts import Part, parts_of
from repository.fileplan.paths import LONGEST_TITLE
from repository.fileplan.tables import folder_links, folders, parts
from repository.holds.tables import held_folders, holds
from repository.locations.managing import ensure_location
from repository.metadata.model import Medium
from repository.protection.things import Thing
from repository.records.tables import folder_document_rules
from repository.retention.model import Kind
from repository.text import name_key
from repository.transfer import model
from repository.transfer.incoming_access import Shortfall
from repository.transfer.incoming_classes import Matched, keep_moves
from repository.transfer.reception import Reception, known_to_trail
from repository.transfer.renumbering import renumbered
from repository.work import Event, Work


@dataclass(frozen=True, slots=True)
class Shelf:
    """A part, as a place for the records that are to come."""

    folder: Thing
    number: int
    ordinal: int
    shortfall: Shortfall


@dataclass(slots=True)
class Shelves:
    """By the sender's ids of parts. One that is in neither has been destroyed here."""

    open: dict[str, Shelf] = field(default_factory=dict)
    #: Why it takes no records.
    barred: dict[str, str] = field(default_factory=dict)


class FolderIntake:
    def __init__(self, reception: Reception, matched: Mapping[str, Matched]) -> None:
        self._reception, self._matched = reception, matched
        self._added: set[str] = set()
        self.shelves = Shelves()

    def receive(self, work: Work, these: Sequence[model.Folder]) -> None:
        reception = self._reception
        standing = reception.standing(work, "folder", [each.stamp.id for each in these])
        values: dict[int, Sequence[model.FieldValue]] = {}
        for sent in these:
            folder_id = sent.stamp.id
            if folder_id in standing.spent:
                continue
            if folder_id not in standing.held:
                ours = self._add(work, sent)
                values[ours.stamp.number] = sent.metadata
            elif standing.may_extend(folder_id):
                [ours] = all_folders_where(work, folders.c.id == folder_id)
                if ours.medium is not sent.medium:
                    reception.report.note(f"{sent.path} stays {ours.medium} here.")
            else:
                reason = f"You are not allowed to add to {sent.path}."
                self.shelves.barred |= {each.stamp.id: reason for each in sent.parts}
                continue
            is_theirs = folder_id not in standing.held or folder_id in standing.from_sender
            values |= self._shelve(work, sent, ours, is_theirs)
        reception.keep_values(work, values)

    def _add(self, work: Work, sent: model.Folder) -> Folder:
        reception, parent = self._reception, self._matched[sent.class_id]
        place, access = place_in(work, parent.ours), reception.access
        shortfall = access.shortfall(work, parent.ours, parent.protections)
        [code] = Numbering(work, place, folders).kept([(sent.code, sent.opened_at.year)])
        if sent.code and code != sent.code:
            reception.report.note(f"{sent.path} could not keep its code {sent.code}.")
        if (title := _free_title(work, place.number, sent.title)) != sent.title:
            reception.report.note(f"{sent.path} is called {title} here, as its title was taken.")
        row = {
            "title": title,
            "marking": access.marking(sent.protection.marking, shortfall),
            "class_number": place.number,
            "code": code,
            "location_number": _home(work, sent.location),
            **{name: getattr(sent, name) for name in ("opened_at", "closed_at", "reopened_at")},
        }
        new = Folder(renumbered(work, sent.stamp), path=place.path_of(title), **row)
        new = replace(new, medium=sent.medium)
        row |= {"title_key": name_key(title), "cut_off": sent.cut_off.stored}
        row["medium"] = sent.medium.stored
        work.db.execute(insert(folders), new.stamp.columns() | row)
        number = new.stamp.number
        access.protect(work, number, sent.protection, shortfall, is_class=False)
        reception.schedules.keep(work, Kind.FOLDER, number, sent.retention, *parent.pass_on(work))
        reception.schedules.keep_notices(work, number, sent)
        keep_moves(work, number, sent.moves, self._matched)
        others = reception.standing(work, "folder", sent.see_also)
        for other, other_number in others.held.items():
            if other_number < number and (other in self._added or others.may_extend(other)):
                pair = {"first_number": other_number, "second_number": number}
                work.db.execute(insert(folder_links), pair)
        _hold(work, new, sent.holds)
        if (rule := sent.document_rule) and 1 <= rule.days <= MOST_DAYS:
            told = {"folder_number": number, "action": rule.action.value, "days": rule.days}
            work.db.execute(insert(folder_document_rules), told)
            reception.report.note(
                f"{new.path} keeps its rule to {rule.action} documents after {rule.days:,} days."
            )
        reception.announce(work, "folder", new, sent, marking=new.marking)
        self._added.add(new.stamp.id)
        reception.report.folders += 1
        return new

    def _shelve(
        self, work: Work, sent: model.Folder, ours: Folder, is_theirs: bool
    ) -> dict[int, Sequence[model.FieldValue]]:
        """Returns the metadata of the parts that it adds. Only its sender adds to a closed one."""
        there = [sent.protection, *self._matched[sent.class_id].protections]
        shortfall = self._reception.access.shortfall(work, ours, there)
        thing = Thing(ours.stamp, "folder", ours.path, ours.marking)
        held, values = {each.stamp.id: each for each in parts_of(work, ours)}, {}
        lacking = {each.stamp.id for each in sent.parts} - held.keys()
        elsewhere = work.db.scalars(select(parts.c.id).where(parts.c.id.in_(lacking)))
        spent = {*elsewhere, *known_to_trail(work, lacking)}
        for each in sent.parts:
            if each.stamp.id in spent:
                continue
            if is_theirs and each.stamp.id in lacking:
                part = held[each.stamp.id] = _add_part(work, ours, each, sent, held)
                values[part.stamp.number] = each.metadata
                self._reception.schedules.keep(work, Kind.PART, part.stamp.number, each.retention)
                if ours.stamp.id not in self._added:
                    bag = self._reception.transfer.id
                    work.record(Event.PART_OPENED, part, folder=ours, part=part.ordinal, bag=bag)
            found = held.get(each.stamp.id)
            if ours.medium is Medium.PHYSICAL:
                self.shelves.barred[each.stamp.id] = f"{sent.path} is a physical folder here."
            elif found and (is_theirs or not (found.is_closed or ours.is_closed)):
                shelf = Shelf(thing, found.stamp.number, found.ordinal, shortfall)
                self.shelves.open[each.stamp.id] = shelf
            else:
                self.shelves.barred[each.stamp.id] = f"Its part of {sent.path} is not open here."
        return dict(values)


def _home(work: Work, path: str | None) -> int | None:
    return ensure_location(work, path).stamp.number if path else None


def _hold(work: Work, ours: Folder, sent: Sequence[model.Hold]) -> None:
    """It stays on hold until somebody here lifts that."""
    for hold in sent:
        number = work.db.scalar(select(holds.c.number).filter_by(id=hold.stamp.id))
        if number is None:
            stamp = renumbered(work, hold.stamp)
            work.db.execute(insert(holds), stamp.columns() | {"reason": hold.reason})
            number = stamp.number
        row = {"hold_number": number, "folder_number": ours.stamp.number}
        work.db.execute(insert(held_folders), row)


def _free_title(work: Work, class_number: int, title: str) -> str:
    titles = (f"{title[: LONGEST_TITLE - 10]} ({n})" if n > 1 else title for n in count(1))
    in_class = exists().where(folders.c.class_number == class_number)
    return next(
        each
        for each in titles
        if not work.db.scalar(select(in_class.where(folders.c.title_key == name_key(each))))
    )


def _add_part(
    work: Work, ours: Folder, sent: model.Part, whole: model.Folder, held: Mapping[str, Part]
) -> Part:
    """In a folder that an earlier bag brought, parts may have been closed or opened since."""
    closed_there = {each.stamp.id: each.closed_at for each in whole.parts}
    this_folder = parts.c.folder_number == ours.stamp.number
    closed_at = sent.closed_at
    still_open = select(parts.c.id).where(this_folder, parts.c.closed_at.is_(None))
    for open_id in work.db.scalars(still_open).all():
        if when := closed_there.get(open_id):
            work.db.execute(update(parts).filter_by(id=open_id).values(closed_at=when))
        else:
            closed_at = closed_at or work.now
    ordinals = [each.ordinal for each in held.values()]
    row = {
        "ordinal": max(ordinals) + 1 if sent.ordinal in ordinals else sent.ordinal,
        "location_number": _home(work, sent.location if ours.medium.has_paper else None),
        "closed_at": closed_at or (work.now if ours.is_closed else None),
        **{name: getattr(sent, name) for name in ("opened_at", "reopened_at", "cut_off_at")},
    }
    new = Part(renumbered(work, sent.stamp), **row)
    work.db.execute(insert(parts), new.stamp.columns() | row | {"folder_number": ours.stamp.number})
    return new
