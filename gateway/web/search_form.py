"""What the search page's address asks for: its query, filters and other choices."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from urllib.parse import urlencode

from repository.search.syntax import Term
from repository.text import one_line

_COMPARISON = re.compile(r"([<>]=?|=)?\s*(.*)")
_CHOICES = ("q", "saved", "kind", "order")
_DATES = {"since": ">=", "until": "<="}


@dataclass(frozen=True, slots=True)
class Asked:
    fields: Mapping[str, str]
    #: The name of each filter that the page shows, by key.
    offered: Mapping[str, str]

    def address(self, **changes: str | None) -> str:
        """Of the same search with some changes, from its first page unless `after` is one."""
        fields = {**self.fields, "after": None, **changes}
        return "/search?" + urlencode({name: value for name, value in fields.items() if value})

    @property
    def in_force(self) -> dict[str, str]:
        """The fields that say what is to be found, and in which order."""
        return {
            name: typed
            for name, typed in self.fields.items()
            if name in _CHOICES
            or name.startswith("with.")
            or (typed and ("date" if name in _DATES else name) in self.offered)
        }

    def filters(self) -> Iterator[Term]:
        for name, typed in self.fields.items():
            key = "date" if name in _DATES else name
            found = _COMPARISON.fullmatch(one_line(typed))
            if key in self.offered and found and found[2]:
                yield Term(found[2], key, _DATES.get(name) or found[1] or "")

    def written(self, query: str) -> str:
        """The query and the filters as one query, ready to be saved."""
        terms = []
        for term in self.filters():
            text = re.sub('["“”„]', " ", term.text)
            text = f'"{text}"' if re.search(r"[\s()]", text) else text
            terms.append(f"{term.key}:{term.how}{text}")
        return " ".join([f"({query})" if terms and "OR" in query else query, *terms]).strip()
