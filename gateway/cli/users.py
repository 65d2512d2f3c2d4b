"""`user …`."""

from typing import TYPE_CHECKING, Annotated

import typer

from gateway.cli.choices import Sections, replacing
from gateway.cli.output import JsonFlag, answer, show
from gateway.cli.session import PasswordFlag, read_password, reading, writing
from repository.errors import Invalid

if TYPE_CHECKING:
    from repository.work import Work

user_app = typer.Typer(help="People and programs that can sign in.", no_args_is_help=True)

Name = Annotated[str, typer.Argument(help="The username.")]
Roles = Annotated[
    list[str] | None,
    typer.Option(
        metavar="R",
        help="user (the default), reviewer, records-officer, records-manager, administrator, "
        "auditor, or one of your own. Repeat it for several.",
    ),
]
Groups = Annotated[list[str] | None, typer.Option(metavar="G", help="Repeat it for several.")]
Clearance = Annotated[
    str | None, typer.Option(metavar="LEVEL", help="The highest marking that they may see.")
]
Department = Annotated[str | None, typer.Option(help="Stamped on what they create.")]


def _check_roles(work: "Work", roles: list[str] | None) -> None:
    from repository.access.roles import all_roles, role_names

    try:
        role_names(work, roles or ())
    except Invalid:
        choices = ", ".join(all_roles(work))
        raise typer.BadParameter(f"choose from {choices}", param_hint="--role") from None


@user_app.command()
def add(
    name: Name,
    role: Roles = None,
    clearance: Clearance = None,
    department: Department = None,
    full_name: str | None = None,
    email: str | None = None,
    group: Groups = None,
    section: Sections = None,
    password_stdin: PasswordFlag = False,
    as_json: JsonFlag = False,
) -> None:
    """Add a user. Without a password they can use tokens, or set one through `user link`."""
    from gateway.views.people import user_view
    from repository.access.passwords import set_password
    from repository.access.users import add_user
    from repository.protection.people import change_user

    new = read_password() if password_stdin else None
    with writing() as work:
        _check_roles(work, role)
        profile = {"works_in": department, "full_name": full_name, "email": email}
        add_user(work, name, role or (), clearance=clearance, **profile)
        if new is not None:
            set_password(work, name, new)
        user = user_view(work, change_user(work, name, groups=group, sections=section))
    answer(as_json, user, f"Added {user.name}: {', '.join(user.roles)}.")


@user_app.command("set")
def amend(
    name: Name,
    role: Roles = None,
    clearance: Clearance = None,
    department: Department = None,
    full_name: str | None = None,
    email: str | None = None,
    group: Groups = None,
    section: Sections = None,
    as_json: JsonFlag = False,
) -> None:
    """Change what is given. A list replaces the old one, and an empty value clears it."""
    from gateway.views.people import user_view
    from repository.protection.people import change_user

    with writing() as work:
        _check_roles(work, role)
        changed = change_user(
            work,
            name,
            roles=role,
            groups=replacing(group),
            sections=replacing(section),
            clearance=clearance,
            works_in=department,
            full_name=full_name,
            email=email,
        )
        user = user_view(work, changed)
    answer(as_json, user, user.name, ", ".join(user.roles), user.clearance)


@user_app.command("list")
def list_all(as_json: JsonFlag = False) -> None:
    """List the users."""
    from gateway.views.people import user_view
    from repository.access.users import list_users

    with reading() as work:
        for user in list_users(work):
            words = (user.name, ", ".join(user.roles), user.clearance)
            answer(as_json, user_view(work, user), *words, *(() if user.active else ["inactive"]))


@user_app.command()
def deactivate(name: Name) -> None:
    """Bar a user, and end their sessions and tokens at once."""
    from repository.access.profiles import set_active

    with writing() as work:
        set_active(work, name, False)


@user_app.command()
def reactivate(name: Name) -> None:
    """Let a user sign in again. They need new tokens."""
    from repository.access.profiles import set_active

    with writing() as work:
        set_active(work, name, True)


@user_app.command()
def delete(
    name: Name,
    heir: Annotated[
        str | None,
        typer.Option(
            metavar="USER", help="Who gets their documents. By default, the shared inbox."
        ),
    ] = None,
) -> None:
    """Delete a user for good. The audit trail goes on naming them."""
    from repository.access.profiles import delete_user

    with writing() as work:
        delete_user(work, name, heir)


@user_app.command()
def password(name: Name) -> None:
    """Set a user's password to one read from standard input, and end their sessions."""
    from repository.access.passwords import set_password

    new = read_password()
    with writing() as work:
        set_password(work, name, new)


@user_app.command()
def link(
    name: Name,
    address: Annotated[
        str, typer.Option(metavar="URL", help="Where the user reaches the gateway.")
    ] = "http://127.0.0.1:8080",
) -> None:
    """Print a link with which a user sets their own password. It works once, within a day."""
    from repository.access.passwords import issue_password_link

    with writing() as work:
        key = issue_password_link(work, name)
    show(f"{address.rstrip('/')}/password/{key}")


def add_commands(root: typer.Typer) -> None:
    root.add_typer(user_app, name="user")
