"""`token …`."""

from typing import Annotated

import typer

from gateway.cli.output import JsonFlag, answer, show
from gateway.cli.session import reading, writing

token_app = typer.Typer(help="Tokens for the HTTP API.", no_args_is_help=True)

Name = Annotated[str, typer.Argument(help="The username.")]


@token_app.command()
def create(
    name: Name,
    scope: Annotated[str, typer.Option(help="full, read or capture.")] = "full",
    days: Annotated[int | None, typer.Option(help="Default: until it is revoked.")] = None,
    title: Annotated[str | None, typer.Option(help="What it is for.")] = None,
) -> None:
    """Print a new token of that user. It cannot be shown again."""
    from repository.access.tokens import Scope, create_token

    if scope not in list(Scope):
        raise typer.BadParameter(f"choose from {', '.join(Scope)}", param_hint="--scope")
    with writing() as work:
        token = create_token(work, name, scope=Scope(scope), title=title, days=days)
    show(token)


@token_app.command("list")
def list_of_user(name: Name, as_json: JsonFlag = False) -> None:
    """List a user's tokens by id."""
    from gateway.views.administration import TokenView
    from repository.access.tokens import list_tokens

    with reading() as work:
        for token in list_tokens(work, name):
            state = f"{token.state_at(work.now)}  {token.scope}  {token.title or ''}"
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
    root.add_typer(token_app, name="token")
