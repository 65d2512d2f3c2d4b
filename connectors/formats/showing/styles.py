"""Keeps the look of captured CSS, and drops whatever could load something or leave its box."""

from collections.abc import Callable, Iterable
from typing import Any

import tinycss2

#: With "-html" and "-body", the classes of the elements that stand for those of the captured page.
ROOT = "captured"

_FUNCTIONS = frozenset(
    """rgb rgba hsl hsla hwb lab lch oklab oklch color calc min max clamp minmax repeat rect
    linear-gradient radial-gradient counter counters rotate scale translate translatex translatey
    not is where has lang dir nth-child nth-last-child nth-of-type nth-last-of-type""".split()  # noqa: SIM905
)
_PROPERTIES = frozenset(
    """align background border bottom box caption clear color column columns content counter
    direction display empty flex float font gap grid height justify left letter line list margin max
    min object opacity order outline overflow padding position right row tab table text top
    transform unicode vertical visibility white width word writing z""".split()  # noqa: SIM905
)
# A box that is as tall as its frame would grow for ever, since the frame grows to fit it.
_OF_THE_FRAME = ("vh", "vb", "vmin", "vmax")
_DEEPEST = 20


class Styles:
    """`picture` turns an address into a `data:` address, or None if it is to be left out."""

    def __init__(self, picture: Callable[[str], str | None]) -> None:
        self._picture = picture

    def sheet(self, css: str) -> str:
        """Safe between `<style>` and `</style>`."""
        rules = tinycss2.parse_stylesheet(css, skip_whitespace=True)
        return self._rules(rules, 0).replace("<", r"\3c ")

    def declarations(self, css: str | list[Any]) -> str:
        kept = []
        for each in tinycss2.parse_blocks_contents(css, skip_whitespace=True):
            if each.type != "declaration" or each.lower_name.partition("-")[0] not in _PROPERTIES:
                continue
            value = (self._tokens(each.value, 0) or "").strip()
            if value and not (each.lower_name == "position" and "fixed" in value.lower()):
                name = tinycss2.serialize_identifier(each.lower_name)
                kept.append(f"{name}:{value}{'!important' if each.important else ''}")
        return ";".join(kept)

    def _rules(self, rules: Iterable[Any], depth: int) -> str:
        kept = []
        for rule in rules:
            if rule.type == "qualified-rule":
                if selector := self._tokens(_rooted(rule.prelude), 0):
                    kept.append(f"{selector}{{{self.declarations(rule.content)}}}")
            elif rule.type == "at-rule" and rule.lower_at_keyword == "media" and depth < _DEEPEST:
                query = self._tokens(rule.prelude, 0)
                # Paper must show what the screen showed, and both have a white ground.
                if (
                    query
                    and rule.content
                    and not any(w in query.lower() for w in ("print", "dark"))
                ):
                    inner = self._rules(tinycss2.parse_rule_list(rule.content), depth + 1)
                    kept.append(f"@media {query.lower().replace('screen', 'all')}{{{inner}}}")
        return "\n".join(kept)

    def _tokens(self, tokens: Iterable[Any], depth: int) -> str | None:
        """None if any of them is not allowed."""
        if depth >= _DEEPEST:
            return None
        pieces = []
        for token in tokens:
            if (piece := self._token(token, depth)) is None:
                return None
            pieces.append(piece)
        return "".join(pieces)

    def _token(self, token: Any, depth: int) -> str | None:
        if token.type == "comment":
            return " "  # Joined, its neighbours could spell a function's name, or open a comment.
        if token.type == "url":
            return self._url(token.value)
        if token.type == "function" and token.lower_name == "url":
            return self._url("".join(t.value for t in token.arguments if t.type == "string"))
        if token.type == "function":
            inner = self._tokens(token.arguments, depth + 1)
            is_allowed = inner is not None and token.lower_name in _FUNCTIONS
            return f"{token.lower_name}({inner})" if is_allowed else None
        if token.type in ("() block", "[] block"):
            inner = self._tokens(token.content, depth + 1)
            return None if inner is None else f"{token.type[0]}{inner}{token.type[1]}"
        if token.type in ("error", "{} block", "at-keyword") or token in (";", "\\"):
            return None
        if token.type == "dimension" and token.lower_unit.endswith(_OF_THE_FRAME):
            return None
        if token.type == "ident" and token.lower_value == "host":
            return None
        return str(token.serialize())

    def _url(self, address: str) -> str:
        found = self._picture(address)
        return f'url("{found}")' if found else "none"


def _rooted(selector: list[Any]) -> list[Any]:
    """With `html` and `body` naming the elements that stand for them."""
    tokens: list[Any] = []
    for token in selector:
        is_name = token.type == "ident" and not (tokens and tokens[-1] in (".", ":"))
        if is_name and token.lower_value in ("html", "body"):
            tokens += tinycss2.parse_component_value_list(f".{ROOT}-{token.lower_value}")
        else:
            tokens.append(token)
    return tokens
