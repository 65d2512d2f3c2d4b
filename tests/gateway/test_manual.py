"""The manual names everything that a script can rely on."""

from pathlib import Path

from typer.main import get_command

from gateway.cli import app as commands
from gateway.settings import PREFIX, Settings
from repository.audit import catalogue

DOCS = Path(__file__).parents[2] / "docs"


def undocumented(names):
    text = "".join(page.read_text() for page in DOCS.glob("*.md"))
    return [name for name in names if name not in text]


def test_every_setting_is_documented():
    names = [f"`{PREFIX}{name.upper()}`" for name in Settings.model_fields]
    assert undocumented(names) == []


def test_every_command_and_option_is_documented():
    def names(command, path):
        if not hasattr(command, "commands"):
            yield f"`{path.strip()}"
            yield from (flag for each in command.params for flag in each.opts if flag[0] == "-")
        for name, inner in getattr(command, "commands", {}).items():
            yield from names(inner, f"{path} {name}")

    assert undocumented(names(get_command(commands), "")) == []


def test_every_route_is_documented(app):
    paths = app.openapi()["paths"]
    routes = [
        f"`{verb.upper()} {path.removeprefix('/api/v1')}" for path in paths for verb in paths[path]
    ]
    assert undocumented(routes) == []


def test_the_page_of_events_is_drawn_from_the_catalogue():
    assert (DOCS / "events.md").read_text() == catalogue.page(), (
        "docs/events.md is stale. Run: python -m repository.audit.catalogue"
    )
