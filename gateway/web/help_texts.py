"""The help's topics and glossary, which are written in the directory `texts`."""

import tomllib
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from repository.errors import NotFound

#: For a page that has no topic of its own.
GENERAL = "basics"


@dataclass(frozen=True, slots=True)
class Topic:
    key: str
    title: str
    #: The names of the templates that it is the help of.
    pages: list[str]
    #: Those of the glossary that it needs.
    terms: list[str]
    paragraphs: list[str]


def _read(name: str) -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name("texts").joinpath(name).read_text("utf-8"))


@cache
def topics() -> dict[str, Topic]:
    return {
        key: Topic(key, own["title"], own["pages"], own["terms"], own["text"].strip().split("\n\n"))
        for key, own in _read("help.toml").items()
    }


def topic_named(key: str) -> Topic:
    if key not in topics():
        raise NotFound("The help has no such topic.")
    return topics()[key]


@cache
def glossary() -> dict[str, str]:
    return dict(sorted(_read("glossary.toml").items()))


def topic_of(template: str) -> str:
    name = template.removesuffix(".html")
    return next((key for key, topic in topics().items() if name in topic.pages), GENERAL)
