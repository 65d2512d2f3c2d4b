"""Creates the classes and folders that a sheet's lines ask for."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from repository.access.markings import get_markings
from repository.errors import Conflict, Invalid
from repository.fileplan.adding import add_folders
from repository.fileplan.amending import give_rule, set_class_cut_off
from repository.fileplan.classes import add_class, classes_where, place_in
from repository.fileplan.dates import day_from, start_of
from repository.fileplan.draft import Draft
from repository.fileplan.folders import Folder, folders_where
from repository.fileplan.paths import path_key
from repository.fileplan.plan_class import Place, PlanClass
from repository.fileplan.schemes import scheme_numbered, split_scheme
from repository.fileplan.tables import classes, folders
from repository.locations.finding import location_key
from repository.locations.managing import ensure_location
from repository.metadata.audience import require_amendable
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import Medium
from repository.metadata.values import Held, write
from repository.planning.columns import NOTHING, Column, Kind, lines_of, rule_from
from repository.planning.lines import REFUSALS, Faults, Line
from repository.protection.controls import controls_of
from repository.text import name_key
from repository.work import Event, Permission

_SHOWN = 200


@dataclass(slots=True)
class Outcome:
    """How many were added, and how many rows were in the plan already."""

    classes: int = 0
    folders: int = 0
    existing: int = 0
    #: The first that were added.
    first: list[PlanClass | Folder] = field(default_factory=list)


class Builder:
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue, self._work, self._faults = catalogue, catalogue.work, Faults()
        self._markings = get_markings(self._work)
        self._classes: dict[str, PlanClass] = {}
        self.made: dict[Line, PlanClass | Folder] = {}
        self.outcome = Outcome()

    def build(self, lines: Sequence[Line]) -> None:
        held: dict[str, list[Line]] = defaultdict(list)
        wanted = {path_key(line.titles): line for line in lines if line.kind is Kind.CLASS}
        for line in lines:
            above = line.titles[:-1]
            if line.kind is Kind.FOLDER:
                held[path_key(above)].append(line)
            while above and (key := path_key(above)) not in wanted:
                wanted[key], above = Line(line.row, titles=above), above[:-1]
        # Typed codes go first, or an automatic one could take their place.
        for line in sorted(
            wanted.values(), key=lambda x: (len(x.titles), Column.CODE not in x.cells)
        ):
            with self._faults.of(line.row):
                self._build_class(line)
        for key in filter(self._classes.__contains__, held):
            self._build_folders(self._classes[key], held[key])
        self._faults.raise_any()
        shown = sorted(self.made, key=lambda line: (line.row, len(line.titles)))[:_SHOWN]
        self.outcome.first = [self.made[line] for line in shown]

    def _build_class(self, line: Line) -> None:
        work, key, (*above, title) = self._work, path_key(line.titles), line.titles
        if not above:
            scheme, title = split_scheme(work, title)
            place = Place(scheme or scheme_numbered(work))
        elif parent := self._classes.get(path_key(above)):
            place = place_in(work, parent)
        else:
            return  # Its class was refused, and that row has the fault.
        draft = self._draft(line, place, title)
        if found := classes_where(work, classes.c.path_key == key):
            self._classes[key] = found[0]
            self._leave(line, draft, found[0])
            return
        added = add_class(work, place, draft)
        self._made(line, added)
        if Column.CUT_OFF in line.cells:
            added = set_class_cut_off(work, added.stamp.id, rule_from(line.cells[Column.CUT_OFF]))
        self._classes[key] = added
        self.outcome.classes += 1

    def _build_folders(self, parent: PlanClass, lines: list[Line]) -> None:
        place, new = place_in(self._work, parent), []
        there = folders_where(self._work, folders.c.class_number == parent.stamp.number)
        by_title = {name_key(each.title): each for each in there}
        for line in lines:
            with self._faults.of(line.row):
                draft = self._draft(line, place, line.titles[-1])
                if found := by_title.get(name_key(draft.title)):
                    self._leave(line, draft, found)
                    continue
                if draft.location and self._work.actor.may(Permission.MANAGE_LOCATIONS):
                    ensure_location(self._work, draft.location)
                new.append((line, draft))
        if new:
            self._add_folders(parent, new)

    def _add_folders(self, parent: PlanClass, new: list[tuple[Line, Draft]]) -> None:
        """All at once. If that is refused, each half is tried, to find the rows at fault."""
        try:
            with self._work.db.begin_nested():
                added = add_folders(self._work, parent, [draft for _, draft in new])
        except REFUSALS as error:
            if len(new) == 1:
                self._faults.add(new[0][0].row, error)
                return
            new = sorted(new, key=lambda each: each[1].code is None)
            self._add_folders(parent, new[: len(new) // 2])
            self._add_folders(parent, new[len(new) // 2 :])
            return
        self.outcome.folders += len(added)
        for (line, _), folder in zip(new, added, strict=True):
            with self._faults.of(line.row):
                self._made(line, folder)
                if Column.CUT_OFF in line.cells:
                    give_rule(self._work, [folder], rule_from(line.cells[Column.CUT_OFF]))

    def _draft(self, line: Line, place: Place, title: str) -> Draft:
        cells, fields = line.cells, self._catalogue.fields
        above, joined, code = cells.get(Column.CODE, "").rpartition(place.scheme.naming.separator)
        if joined and (place.parent is None or above.upper() != place.parent.reference):
            raise Invalid(f"The code {above}{joined}{code} does not go on from that of its class.")
        given = {
            key: lines_of(text) if fields[key].repeatable else text
            for key, text in line.fields.items()
            if text != NOTHING
        }
        opened = start_of(day_from(cells[Column.OPENED])) if Column.OPENED in cells else None
        marking = self._markings.named(cells[Column.MARKING]) if Column.MARKING in cells else None
        medium, location = Medium.named(cells.get(Column.MEDIUM, "")), cells.get(Column.LOCATION)
        return Draft(title, code or None, marking, given, opened, medium, location)

    def _leave(self, line: Line, draft: Draft, found: PlanClass | Folder) -> None:
        """Nobody must think that a row has marked, guarded or renumbered what was there already."""
        if draft.code and draft.code.upper() != found.code:
            raise Conflict(f"{found.path} exists already, without the code {draft.code}.")
        if self._markings.higher(found.marking, draft.marking or found.marking) != found.marking:
            raise Conflict(f"{found.path} exists already, and is marked only {found.marking}.")
        if isinstance(found, Folder):
            _require_same_paper(line, draft, found)
        is_limited = Column.GROUPS in line.cells or Column.USERS in line.cells
        if is_limited and not controls_of(self._work, [found.stamp.number]):
            raise Conflict(f"{found.path} exists already, and is not limited to those named.")
        self.outcome.existing += bool(line.cells)

    def _made(self, line: Line, added: PlanClass | Folder) -> None:
        self.made[line] = added
        emptied = [self._catalogue.fields[k] for k, text in line.fields.items() if text == NOTHING]
        for each in emptied:
            require_amendable(self._work, each)
            if each.mandatory:
                raise Invalid(f"{each.name} is mandatory.")
        if emptied:
            write(self._catalogue, {added.stamp.number: {f.key: Held((), False) for f in emptied}})
            event = Event.FOLDER_DESCRIBED if isinstance(added, Folder) else Event.CLASS_DESCRIBED
            self._work.record(event, added, after={each.key: [] for each in emptied})


def _require_same_paper(line: Line, draft: Draft, found: Folder) -> None:
    if Column.MEDIUM in line.cells and draft.medium is not found.medium:
        raise Conflict(f"{found.path} exists already, and is {found.medium}.")
    if draft.location and location_key(draft.location) != location_key(found.location or ""):
        raise Conflict(f"{found.path} exists already, and is not kept at {draft.location}.")
