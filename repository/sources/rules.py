"""Checking and keeping a source's rules. The sync loop matches them."""

import re
from collections.abc import Sequence
from dataclasses import asdict, replace
from typing import Any

from repository.access.markings import get_markings
from repository.errors import Invalid, NotFound
from repository.fileplan.folders import get_folder, require_takes_records
from repository.metadata.catalogue import Catalogue
from repository.metadata.items import item_values
from repository.sources.clearance import cleared_source
from repository.sources.directions import PATTERN_FIELDS, Rule
from repository.sources.mapping import save_directions
from repository.sources.registry import Source
from repository.text import checked_name, name_key, one_line
from repository.work import Event, Permission, Work

MOST_RULES = 200
_MOST_PATTERNS = 200
_HEADER_NAME = re.compile(r"[!-9;-~]+")


def checked_rules(work: Work, source: Source, rules: Sequence[Rule]) -> tuple[Rule, ...]:
    """The rules, tidied. Nobody's rule files or marks above their own clearance."""
    if len(rules) > MOST_RULES:
        raise Invalid(f"A source can have {MOST_RULES} rules at most.")
    checked: dict[str, Rule] = {}
    for rule in rules:
        name = checked_name(rule.name, "A rule's name", longest=100, field="name")
        if name_key(name) in checked:
            raise Invalid(f"There is already a rule called {name}.")
        try:
            checked[name_key(name)] = _checked(work, source, replace(rule, name=name))
        except Invalid as error:
            raise Invalid(f"In the rule '{name}': {error}") from error
    return tuple(checked.values())


def _checked(work: Work, source: Source, rule: Rule) -> Rule:
    tidy: dict[str, Any] = {
        field: tuple(checked_name(each, f"A pattern for {field}") for each in getattr(rule, field))
        for field in PATTERN_FIELDS
    }
    if any(len(patterns) > _MOST_PATTERNS for patterns in tidy.values()):
        raise Invalid(f"A condition can have {_MOST_PATTERNS} patterns at most.")
    if not all(_HEADER_NAME.fullmatch(each.partition(":")[0].strip()) for each in tidy["header"]):
        raise Invalid("A header is given as its name, or as in 'List-Id: news'.")
    least, most = rule.min_bytes, rule.max_bytes
    if (least or 0) < 0 or (most is not None and most < (least or 0)):
        raise Invalid("Nothing can have a size between those two.")
    if not any(tidy.values()) and least is None and most is None:
        raise Invalid("Give a condition. To match everything, give the least size 0.")
    if rule.exclude == bool(rule.folder_id or rule.marking or rule.record_type or rule.capture):
        raise Invalid("A rule either leaves things out, or sets how they are filed.")
    # A folder that has closed since must not keep the other rules from being changed.
    if rule.folder_id and rule.folder_id not in source.directions.folder_ids:
        require_takes_records(get_folder(work, rule.folder_id, permission=Permission.DECLARE))
    marking = get_markings(work).chosen_by(work.actor, rule.marking) if rule.marking else None
    return replace(rule, **tidy, marking=marking, record_type=_type_key(work, source, rule))


def _type_key(work: Work, source: Source, rule: Rule) -> str | None:
    if not rule.record_type:
        return None
    catalogue = Catalogue(work)
    key = catalogue.record_type(rule.record_type).key
    if all(each.record_type != key for each in source.directions.rules):
        item_values(catalogue, {}, key, {}, is_message=True)  # Raises unless it may be used.
    return key


def set_rules(work: Work, name: str, rules: Sequence[Rule]) -> Source:
    """Replace all of a source's rules. They apply to what is captured from now on."""
    source = cleared_source(work, name)
    checked = checked_rules(work, source, rules)
    if checked == source.directions.rules:
        return source
    lowest = get_markings(work).lowest
    # Every auditor sees this event, and a pattern can give away what is marked.
    told = [
        {"name": rule.name}
        if rule.folder_id or rule.marking not in (None, lowest)
        else {field: value for field, value in asdict(rule).items() if value}
        for rule in checked
    ]
    work.record(Event.SOURCE_RULES_CHANGED, source, rules=told)
    return save_directions(work, source, replace(source.directions, rules=checked))


def rules_without(rules: Sequence[Rule], name: str) -> tuple[list[Rule], Rule]:
    """The other rules, and the one that has this name."""
    for rule in rules:
        if name_key(rule.name) == name_key(name):
            return [each for each in rules if each is not rule], rule
    raise NotFound(f"There is no rule called {one_line(name)}.")


def rules_with(rules: Sequence[Rule], rule: Rule, position: int | None = None) -> list[Rule]:
    """`position` counts from 1. By default the rule comes last."""
    before = len(rules) if position is None else max(position - 1, 0)
    return [*rules[:before], rule, *rules[before:]]
