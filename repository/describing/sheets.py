"""One object's metadata as it is shown. The caller has fetched the object under the access rule."""

from collections.abc import Mapping
from dataclasses import dataclass

from repository.access.sections import may_in
from repository.describing.items import may_describe
from repository.fileplan.classes import PlanClass
from repository.fileplan.folders import Folder
from repository.fileplan.parts import Part
from repository.metadata.audience import may_amend
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import Field, Level, RecordType, Values
from repository.metadata.values import Held, held_by, plain
from repository.records.item import Item, State
from repository.work import Permission


@dataclass(frozen=True, slots=True)
class Sheet:
    catalogue: Catalogue
    level: Level
    held: Mapping[str, Held]
    #: Whether the actor may edit the object's metadata, and which fields.
    may_edit: bool
    editable: list[Field]
    record_type: RecordType | None = None

    @property
    def values(self) -> Values:
        return plain(self.held)

    @property
    def filled(self) -> list[Field]:
        """The fields that have values, retired ones too."""
        return [each for key, each in self.catalogue.fields.items() if key in self.values]

    @property
    def inherited(self) -> list[str]:
        return [each.key for each in self.filled if self.held[each.key].inherited]

    @property
    def overridden(self) -> list[str]:
        """The keys of the fields that could be inherited, but are the object's own."""
        if self.level not in (Level.CLASS, Level.FOLDER):
            return []
        inheritable = (each.key for each in self.catalogue.fields_at(self.level) if each.inherited)
        return [key for key in inheritable if key in self.held and not self.held[key].inherited]


def _with_leftovers(catalogue: Catalogue, fields: list[Field], values: Values) -> list[Field]:
    """A field that no longer applies stays on the form while it has a value, to be cleared."""
    return fields + [f for key, f in catalogue.fields.items() if key in values and f not in fields]


def sheet_of(catalogue: Catalogue, thing: PlanClass | Folder | Item) -> Sheet:
    if isinstance(thing, Item):
        return sheet_of_item(catalogue, thing, catalogue.type_of(thing.metadata))
    work = catalogue.work
    held = held_by(work, [thing.stamp.number])[thing.stamp.number]
    level = Level.FOLDER if isinstance(thing, Folder) else Level.CLASS
    permission = Permission.AMEND_FOLDER if level is Level.FOLDER else Permission.AMEND_CLASS
    medium = thing.medium if isinstance(thing, Folder) else None
    fields = _with_leftovers(catalogue, catalogue.fields_at(level, medium), plain(held))
    editable = [each for each in fields if may_amend(work, each)]
    return Sheet(catalogue, level, held, may_in(work, permission, thing), editable)


def sheet_of_item(catalogue: Catalogue, item: Item, record_type: RecordType) -> Sheet:
    """As it would be if it had `record_type`."""
    fields = catalogue.fields_of(record_type, is_message=item.message is not None)
    fields = _with_leftovers(catalogue, fields, item.metadata)
    if item.state is State.RECORD:
        fields = [each for each in fields if not each.fixed and may_amend(catalogue.work, each)]
    held = {key: Held(values, False) for key, values in item.metadata.items()}
    may_edit = may_describe(catalogue.work, item)
    return Sheet(catalogue, Level.ITEM, held, may_edit, fields, record_type)


def sheets_of_parts(catalogue: Catalogue, folder: Folder, parts: list[Part]) -> list[Sheet]:
    """A part holds no copy of what it inherits, so it can never fall behind its folder."""
    work, fields = catalogue.work, catalogue.fields_at(Level.PART, folder.medium)
    held = held_by(work, [folder.stamp.number, *(part.stamp.number for part in parts)])
    offered = plain(held[folder.stamp.number])
    taken = {f.key: Held(offered[f.key], True) for f in fields if f.inherited and f.key in offered}
    editable = [each for each in fields if not each.inherited and may_amend(work, each)]
    may_edit = may_in(work, Permission.AMEND_FOLDER, folder)
    return [
        Sheet(catalogue, Level.PART, held[part.stamp.number] | taken, may_edit, editable)
        for part in parts
    ]
