"""The pages of a publication. They are made from the model alone, so say no more than its XML."""

from datetime import date, datetime

from jinja2 import Environment, PackageLoader, StrictUndefined

from connectors.formats.media_types import name_of
from repository.publishing import model


def _day(day: date) -> str:
    return f"{day.day} {day:%B} {day.year:04d}"


def _spelt(value: str, kind: model.ValueKind) -> str:
    if kind is model.ValueKind.DATE:
        return _day(date.fromisoformat(value))
    if kind is model.ValueKind.TIME:
        moment = datetime.fromisoformat(value)
        return f"{_day(moment)}, {moment:%H:%M} UTC"
    return {"true": "Yes", "false": "No"}[value] if kind is model.ValueKind.YES_NO else value


_templates = Environment(
    loader=PackageLoader("gateway.publishing"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_templates.filters.update(day=_day, spelt=_spelt, kind=name_of)


def page_of(document: object, path: str, title: str, lowest_marking: str, at: datetime) -> str:
    """`path` has no extension, and `title` is the publication's."""
    return _templates.get_template("page.html").render(
        it=document,
        kind=type(document).__name__,
        top="../" * path.count("/"),
        path=path,
        publication=title,
        lowest=lowest_marking,
        at=at,
    )
