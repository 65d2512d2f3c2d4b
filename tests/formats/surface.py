"""What a program can call: routes, commands and settings, and what each of them takes.

    python -m tests.formats.surface > tests/formats/surface.txt

A line has a name, a tab, and its parameters. One that must be given ends in `!`.
"""

from pathlib import Path

from typer.main import get_command

from gateway.app import create_app
from gateway.cli import app as commands
from gateway.settings import Settings
from tests.support.office import Office

RECORDED = Path(__file__).with_name("surface.txt")


def _marked(name, is_required):
    return f"{name}!" if is_required else name


def _body(document, operation):
    for content in operation.get("requestBody", {}).get("content", {}).values():
        for choice in content["schema"].get("anyOf", [content["schema"]]):
            name = choice.get("$ref", "").rpartition("/")[2]
            schema = document["components"]["schemas"].get(name, choice)
            for each in schema.get("properties", ()):
                yield _marked(each, each in schema.get("required", ()))


def _routes(document):
    for path, operations in document["paths"].items():
        for verb, operation in operations.items():
            asked = (each for each in operation.get("parameters", ()) if each["in"] != "path")
            taken = {_marked(each["name"], each.get("required")) for each in asked}
            statuses = {status for status in operation["responses"] if status.startswith("2")}
            name = f"{verb.upper()} {path.removeprefix('/api/v1')}"
            yield name, {*taken, *_body(document, operation), *statuses}


def _commands(command, path):
    arguments = [each for each in command.params if each.param_type_name == "argument"]
    taken = {_marked(f"${at}", each.required) for at, each in enumerate(arguments, 1)}
    for each in (each for each in command.params if each not in arguments):
        taken |= {_marked(flag, each.required) for flag in (*each.opts, *each.secondary_opts)}
    yield path, taken
    for name, inner in getattr(command, "commands", {}).items():
        yield from _commands(inner, f"{path} {name}")


def surface_of(office):
    document = create_app(office, Settings()).openapi()
    return {
        **dict(_routes(document)),
        **dict(_commands(get_command(commands), "$")),
        "settings": set(Settings.model_fields),
        # Generated clients name their classes after these.
        "schemas": set(document["components"]["schemas"]),
    }


def recorded():
    lines = (line.partition("\t") for line in RECORDED.read_text("utf-8").splitlines())
    return {name: set(taken.split()) for name, _, taken in lines}


if __name__ == "__main__":
    from tempfile import TemporaryDirectory

    with TemporaryDirectory() as home, Office(Path(home, "data")) as made:
        for name, taken in sorted(surface_of(made).items()):
            print(f"{name}\t{' '.join(sorted(taken))}".rstrip())
