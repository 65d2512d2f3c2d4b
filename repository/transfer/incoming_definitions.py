"""Matches a bag's fields, record types and vocabularies to ours by key, and adds what we lack."""

from collections.abc import Iterable, Mapping
from dataclasses import asdict, replace
from itertools import count

from sqlalchemy import select

from repository.fileplan.tables import classes
from repository.metadata import built_in
from repository.metadata.catalogue import SORTS, Catalogue, Definition, find, holding_names
from repository.metadata.defining import amend_record_type, save
from repository.metadata.model import Field, Level, RecordType, Vocabulary
from repository.metadata.terms import put_terms
from repository.metadata.values import Held
from repository.protection.controls import Principal
from repository.text import name_key
from repository.transfer.incoming_access import Access
from repository.transfer.model import Definitions, FieldValue, Thesaurus
from repository.transfer.report import ImportReport
from repository.work import Event, Work

_DEFINED = {
    Field: Event.FIELD_DEFINED,
    RecordType: Event.RECORD_TYPE_DEFINED,
    Vocabulary: Event.VOCABULARY_DEFINED,
}


class Glossary:
    def __init__(self, work: Work, sent: Definitions, access: Access, report: ImportReport) -> None:
        self._report = report
        self.added_types: set[str] = set()
        # Rules that hold throughout a file plan are not forced on one that is in use.
        self._is_new_plan = work.db.scalar(select(classes.c.number).limit(1)) is None
        for thesaurus in sent.vocabularies:
            self._add_vocabulary(work, thesaurus)
        self._keys = {each.key: each.key for each in sent.fields}
        for field in sent.fields:
            self._keys[field.key] = self._add_field(work, field)
        for record_type in sent.record_types:
            self._add_record_type(work, record_type, access)

    def key_of(self, sent: str) -> str:
        return self._keys.get(sent, sent)

    def held(self, metadata: Iterable[FieldValue]) -> dict[str, Held]:
        return {self.key_of(each.field): Held(each.values, each.inherited) for each in metadata}

    def _define(self, work: Work, new: Definition, among: Mapping[str, Definition]) -> None:
        names = (f"{new.name} ({number})" if number > 1 else new.name for number in count(1))
        taken = holding_names(among)
        new = replace(new, name=next(name for name in names if not find(taken, name)))
        work.record(_DEFINED[type(new)], save(work, new), **asdict(new))
        self._report.note(f"The {SORTS[type(new)]} {new.name} was added.")

    def _add_vocabulary(self, work: Work, sent: Thesaurus) -> None:
        vocabulary, known = sent.vocabulary, Catalogue(work).vocabularies
        if vocabulary.key not in known:
            governs = self._is_new_plan and not any(each.titles for each in known.values())
            self._define(work, vocabulary if governs else replace(vocabulary, titles=()), known)
        ours = Catalogue(work).thesaurus(vocabulary.key).terms
        if missing := [each for each in sent.terms if name_key(each.name) not in ours]:
            put_terms(work, vocabulary.key, missing)

    def _add_field(self, work: Work, sent: Field) -> str:
        """One whose key we use for another kind of value gets a key of its own."""
        known = Catalogue(work).fields
        for number in count(1):
            key = f"{sent.key[:45].replace('-', '_')}_{number}" if number > 1 else sent.key
            if key != sent.key and key in self._keys:
                continue
            if (ours := known.get(key)) is None:
                new = replace(sent, key=key)
                if not self._is_new_plan and {Level.CLASS, Level.FOLDER} & {*sent.levels}:
                    new = replace(new, mandatory=False, default=())
                self._define(work, new, known)
                break
            if (ours.kind, ours.vocabulary) == (sent.kind, sent.vocabulary):
                if (wider := replace(ours, levels=ours.levels + sent.levels)) != ours:
                    before, after = {"levels": ours.levels}, {"levels": wider.levels}
                    subject = save(work, wider)
                    work.record(Event.FIELD_AMENDED, subject, key=key, before=before, after=after)
                    self._report.note(f"The field {ours.name} now applies at more levels.")
                break
        return key

    def _add_record_type(self, work: Work, sent: RecordType, access: Access) -> None:
        known = Catalogue(work).record_types
        mandatory, optional = (tuple(map(self.key_of, k)) for k in (sent.mandatory, sent.optional))
        if (ours := known.get(sent.key)) is None:
            groups = tuple(access.number_of(Principal(name, True)) for name in sent.groups)
            new = replace(sent, mandatory=mandatory, optional=optional, group_numbers=groups)
            self._define(work, new, known)
            self.added_types.add(new.key)
            return
        has = {*ours.mandatory, *ours.optional, *built_in.FIELDS}
        if more := tuple(key for key in (*mandatory, *optional) if key not in has):
            amend_record_type(work, ours.key, optional=ours.optional + more)
            self._report.note(f"The record type {ours.name} was given more optional fields.")
