"""A vocabulary's terms, with the relations between them read in both directions."""

from collections import defaultdict
from collections.abc import Iterable
from difflib import get_close_matches

from repository.errors import Invalid
from repository.metadata.model import Term, Vocabulary
from repository.metadata.spelling import quoted
from repository.text import name_key


class Thesaurus:
    def __init__(self, vocabulary: Vocabulary, terms: Iterable[Term]) -> None:
        self.vocabulary = vocabulary
        #: By `name_key`, in that order.
        self.terms = {name_key(t.name): t for t in sorted(terms, key=lambda t: name_key(t.name))}
        #: Each of these two gives names, by a term's name.
        self.narrower: dict[str, list[str]] = defaultdict(list)
        self.used_for: dict[str, list[str]] = defaultdict(list)
        self._translated: dict[str, set[str]] = defaultdict(set)
        for term in self.terms.values():
            for name in term.broader:
                self.narrower[name].append(term.name)
            if term.use:
                self.used_for[term.use].append(term.name)
            for translation in term.translations.values():
                self._translated[name_key(translation)].add(term.use or term.name)

    def find(self, name: str) -> Term | None:
        return self.terms.get(name_key(name))

    def in_use(self) -> list[str]:
        return [term.name for term in self.terms.values() if not term.use and not term.retired]

    def meanings(self, typed: str) -> list[str]:
        """The preferred terms that a term, a synonym or a translation can stand for."""
        if term := self.find(typed):
            return [term.use or term.name]
        return sorted(self._translated.get(name_key(typed), ()))

    def preferred(self, typed: str) -> str:
        """The one term in use that `typed` stands for."""
        found, name = self.meanings(typed), self.vocabulary.name
        if not found:
            close = get_close_matches(name_key(typed), self.terms, 1, 0.75)
            advice = (
                f"Did you mean {self.terms[close[0]].name}?" if close else "Choose one from it."
            )
            raise Invalid(f"{quoted(typed)} is not a term of {name}. {advice}")
        if len(found) > 1:
            raise Invalid(f"{quoted(typed)} can mean {' or '.join(found)}. Write one of those.")
        if self.terms[name_key(found[0])].retired:
            raise Invalid(f"{quoted(found[0])} has been retired from {name}. Choose another term.")
        return found[0]

    def below(self, name: str) -> set[str]:
        """Its narrower terms, at any depth."""
        found: set[str] = set()
        waiting = [name]
        while waiting:
            new = set(self.narrower.get(waiting.pop(), ())) - found
            found |= new
            waiting += new
        return found
