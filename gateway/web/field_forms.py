"""Showing fields in any form with `_fields.html`, and taking them back from it."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Annotated

from fastapi import Depends, Request

from gateway.web.forms import CORRECTABLE
from repository.errors import Forbidden
from repository.metadata.built_in import SPECIALIST
from repository.metadata.catalogue import Catalogue
from repository.metadata.mapping import Mapped
from repository.metadata.model import Field, InvalidFields, Kind, Level, Values
from repository.text import canonical_json

#: Refusals after which a form with fields is shown again.
REFUSALS = (*CORRECTABLE, Forbidden)

_TERMS_OFFERED = 2000


@dataclass(frozen=True, slots=True)
class Entries:
    """What a form sent: only the fields that the person changed, and their choice of type."""

    given: dict[str, list[str]] = field(default_factory=dict)
    record_type: str | None = None
    #: The keys of the fields that are to follow their class again.
    inherit: tuple[str, ...] = ()


async def _entries(request: Request) -> Entries:
    sent: dict[str, list[str]] = {}
    for name, value in (await request.form()).multi_items():
        if isinstance(value, str):
            sent.setdefault(name, []).extend([value.replace("\r\n", "\n")] if value.strip() else [])
    given = {
        key: values
        for name, values in sent.items()
        if (key := name.removeprefix("field.")) != name
        and [canonical_json(sorted(values))] != sent.get(f"shown.{key}")
    }
    chosen = next(iter(sent.get("record_type", ())), None)
    return Entries(given, chosen, tuple(sent.get("inherit", ())))


#: A parameter of any page that takes fields.
Entered = Annotated[Entries, Depends(_entries)]


@dataclass(frozen=True, slots=True)
class Control:
    field: Field
    values: tuple[str, ...]
    #: Sent back with the form, so that a field left alone is not an amendment or an override.
    shown: str
    options: tuple[str, ...]
    mandatory: bool
    fault: str | None
    folded: bool
    #: What became of the property that fills it.
    note: str | None


def _note(field: Field, mapped: Mapped) -> str | None:
    source = f"file's property “{field.from_property}”"
    if field.key in mapped.values:
        return f"From the {source}. The record takes it unless you give another value."
    if field.key in mapped.misfits:
        return f"The {source} does not fit, so it is not used. {mapped.misfits[field.key]}"
    return None


def _default_note(field: Field) -> str:
    inherited = "is inherited, or else " if field.inherited else ""
    return f"If left empty, it {inherited}takes the default: {', '.join(field.default)}."


def controls(
    catalogue: Catalogue,
    fields: Iterable[Field],
    mandatory: Collection[str],
    held: Values,
    entries: Entries | None = None,
    error: Exception | None = None,
    mapped: Mapped | None = None,
) -> list[Control]:
    """`mapped` is given for what has yet to take its defaults: a document, or something new.

    It, or else the default, is shown where nothing is held. Left alone, neither is stored.
    """
    faults: Mapping[str, str] = error.faults if isinstance(error, InvalidFields) else {}
    made = []
    for each in fields:
        stored, note = held.get(each.key, ()), None
        if mapped and not stored:
            stored, note = mapped.values.get(each.key, ()), _note(each, mapped)
            if each.default and not stored:
                stored = () if each.inherited else each.default
                note = note or _default_note(each)
        values = tuple(entries.given.get(each.key, stored)) if entries else stored
        options = each.choices
        if each.kind is Kind.VOCABULARY:
            options = tuple(catalogue.thesaurus(each.vocabulary).in_use()[:_TERMS_OFFERED])
        options = tuple(dict.fromkeys((*options, *stored)))
        needed, fault = each.key in mandatory, faults.get(each.key)
        folded = each.key in SPECIALIST and not (needed or fault or values)
        shown = canonical_json(sorted(stored))
        made.append(Control(each, values, shown, options, needed, fault, folded, note))
    return made


def controls_for_new(
    catalogue: Catalogue,
    level: Level,
    entries: Entries | None = None,
    error: Exception | None = None,
) -> list[Control]:
    """For a class or folder that is being created. What is left empty is inherited."""
    fields = catalogue.fields_at(level)
    mandatory = [each.key for each in fields if each.mandatory]
    made = controls(catalogue, fields, mandatory, {}, entries, error, Mapped({}, {}))
    return [_with_its_side(each) for each in made]


def _with_its_side(control: Control) -> Control:
    if (side := control.field.only_for) is None:
        return control
    return replace(
        control, note=f"Only for {side} and hybrid folders. {control.note or ''}".strip()
    )
