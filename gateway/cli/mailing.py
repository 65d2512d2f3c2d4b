"""`mail …`."""

import sys
from dataclasses import asdict
from enum import StrEnum
from typing import Annotated

import typer

from gateway.cli.output import JsonFlag, answer
from gateway.cli.session import settings, writing

mail_app = typer.Typer(help="Send records by mail.", no_args_is_help=True)


class Form(StrEnum):
    """The core's `SentAs`, which is too slow to import for every command."""

    LINKS = "links"
    ATTACHMENTS = "attachments"
    METADATA = "metadata"


Ids = Annotated[list[str], typer.Argument(metavar="ID...")]
Forms = Annotated[list[Form] | None, typer.Option("--as", help="Repeatable. Default: links.")]
To = Annotated[list[str] | None, typer.Option(metavar="ADDRESS", help="Repeatable.")]
Subject = Annotated[str, typer.Option(help="Default: the title, or the number of records.")]
Note = Annotated[str, typer.Option(help="Text to put first.")]
Limit = Annotated[str | None, typer.Option(metavar="MARKING", help="'' lets nothing go.")]


@mail_app.command()
def send(
    item_ids: Ids,
    to: To = None,
    forms: Forms = None,
    subject: Subject = "",
    note: Note = "",
    draft: Annotated[
        bool, typer.Option("--draft", help="Write an unsent .eml to standard output instead.")
    ] = False,
    as_json: JsonFlag = False,
) -> None:
    """Send records in one message."""
    from connectors.mailing.dispatch import Letter
    from repository.records.sending import SentAs
    from repository.work import Actor

    chosen = frozenset(map(SentAs, forms or [Form.LINKS]))
    letter = Letter(item_ids, chosen, to or (), subject, note)
    with settings().open_repository() as repository:
        room = settings().post_room(repository, Actor.operator())
        if draft:
            sys.stdout.buffer.write(room.draft(letter))
        else:
            sent = room.send(letter)
            answer(as_json, asdict(sent), f"Sent to {', '.join(sent.recipients)}.")


@mail_app.command()
def limits(attachments: Limit = None, metadata: Limit = None, as_json: JsonFlag = False) -> None:
    """Show or change the highest markings that may leave."""
    from repository.records.sending_limits import get_sending_limits, set_sending_limits

    with writing() as work:
        before = get_sending_limits(work)
        after = set_sending_limits(
            work,
            before.attachments if attachments is None else attachments,
            before.metadata if metadata is None else metadata,
        )
    words = (f"{name}: {f'up to {x}' if x else 'none'}" for name, x in asdict(after).items())
    answer(as_json, asdict(after), *words)


def add_commands(root: typer.Typer) -> None:
    root.add_typer(mail_app, name="mail")
