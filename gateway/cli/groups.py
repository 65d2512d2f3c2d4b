"""`group …`."""

from typing import Annotated

import typer

from gateway.cli.choices import Sections, replacing
from gateway.cli.output import JsonFlag, answer
from gateway.cli.session import reading, writing

group_app = typer.Typer(help="Groups of users, for limiting access.", no_args_is_help=True)

Name = Annotated[str, typer.Argument(help="The group's name.")]
Members = Annotated[list[str] | None, typer.Option(metavar="USER", help="Repeat it for several.")]


@group_app.command()
def add(
    name: Name, member: Members = None, section: Sections = None, as_json: JsonFlag = False
) -> None:
    """Add a group. With a section, its members see no other part of the file plan."""
    from gateway.views.people import group_view
    from repository.access.groups import create_group
    from repository.protection.people import change_group

    with writing() as work:
        create_group(work, name, member or ())
        group = group_view(work, change_group(work, name, sections=section))
    answer(as_json, group, f"Added {group.name}.")


@group_app.command("set")
def amend(
    name: Name,
    member: Members = None,
    section: Sections = None,
    active: Annotated[bool | None, typer.Option("--active/--inactive")] = None,
    as_json: JsonFlag = False,
) -> None:
    """Change what is given. A list replaces the old one, and an empty value clears it."""
    from gateway.views.people import group_view
    from repository.protection.people import change_group

    with writing() as work:
        changed = change_group(
            work, name, members=replacing(member), sections=replacing(section), active=active
        )
        group = group_view(work, changed)
    answer(as_json, group, group.name, ", ".join(group.members))


@group_app.command("list")
def list_all(as_json: JsonFlag = False) -> None:
    """List the groups and their members."""
    from gateway.views.people import group_view
    from repository.access.groups import list_groups

    with reading() as work:
        for group in list_groups(work):
            state = "active" if group.active else "inactive"
            answer(as_json, group_view(work, group), group.name, state, ", ".join(group.members))


@group_app.command()
def delete(name: Name) -> None:
    """Delete a group. What it guarded stays guarded."""
    from repository.access.groups import delete_group

    with writing() as work:
        delete_group(work, name)


def add_commands(root: typer.Typer) -> None:
    root.add_typer(group_app, name="group")
