"""`user …` and `token …`."""

from typing import Annotated

import typer

from gateway.cli.output import JsonFlag, answer, show
from gateway.cli.session import PasswordFlag, read_password, reading, writing

user_app = typer.Typer(help="People and programs that can sign in.", no_args_is_help=True)
token_app = typer.Typer(help="Tokens for the HTTP API.", no_args_is_help=True)

Name = Annotated[str, typer.Argument(help="The username.")]


@user_app.command()
def add(
    name: Name,
    role: Annotated[
        list[str] | None,
        typer.Option(
            metavar="R",
            help="user (the default), reviewer, records-officer, records-manager, administrator "
            "or auditor. Repeat it for several.",
        ),
    ] = None,
    clearance: Annotated[
        str | None, typer.Option(metavar="LEVEL", help="The highest marking that they may see.")
    ] = None,
    department: Annotated[str | None, typer.Option(help="Stamped on what they create.")] = None,
    password_stdin: PasswordFlag = False,
    as_json: JsonFlag = False,
) -> None:
    """Add a user. Without a password they can use tokens, or set one through `user link`."""
    from gateway.views.administration import UserView
    from repository.access.passwords import set_password
    from repository.access.roles import Role
    from repository.access.users import add_user, get_user

    try:
        roles = [Role(each.strip().lower()) for each in role or ()]
    except ValueError:
        raise typer.BadParameter(f"choose from {', '.join(Role)}", param_hint="--role") from None
    new = read_password() if password_stdin else None
    with writing() as work:
        add_user(work, name, roles, clearance=clearance, works_in=department)
        if new is not None:
            set_password(work, name, new)
        user = get_user(work, name)
    answer(as_json, UserView.of(user), f"Added {user.name}: {', '.join(user.roles)}.")


@user_app.command("list")
def list_all(as_json: JsonFlag = False) -> None:
    """List the users."""
    from gateway.views.administration import UserView
    from repository.access.users import list_users

    with reading() as work:
        for user in list_users(work):
            answer(as_json, UserView.of(user), user.name, ", ".join(user.roles), user.clearance)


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


@token_app.command()
def create(name: Name) -> None:
    """Print a new token of that user. It cannot be shown again."""
    from repository.access.tokens import create_token

    with writing() as work:
        token = create_token(work, name)
    show(token)


@token_app.command("list")
def list_of_user(name: Name, as_json: JsonFlag = False) -> None:
    """List a user's tokens by id."""
    from gateway.views.administration import TokenView
    from repository.access.tokens import list_tokens

    with reading() as work:
        for token in list_tokens(work, name):
            state = "revoked" if token.revoked_at else "active"
            answer(
                as_json, TokenView.of(token), token.stamp.id, token.stamp.created_at.date(), state
            )


@token_app.command()
def revoke(token_id: Annotated[str, typer.Argument(metavar="ID")]) -> None:
    """Stop a token from working, at once."""
    from repository.access.tokens import revoke_token

    with writing() as work:
        revoke_token(work, token_id)


def add_commands(root: typer.Typer) -> None:
    root.add_typer(user_app, name="user")
    root.add_typer(token_app, name="token")
