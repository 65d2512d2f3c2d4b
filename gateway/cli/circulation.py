"""`loan …` and `request …`: who has paper out, and who wants it."""

from typing import TYPE_CHECKING, Annotated

import typer

from gateway.cli.output import JsonFlag, answer, note
from gateway.cli.session import reading, writing
from repository.errors import Invalid

if TYPE_CHECKING:
    from gateway.views.circulation import VolumeView
    from repository.circulation.loans import Loan
    from repository.circulation.requests import FolderRequest
    from repository.work import Work

loan = typer.Typer(help="Check paper out and in.", no_args_is_help=True)
request = typer.Typer(help="Order and reserve paper, and set reminders.", no_args_is_help=True)

What = Annotated[str, typer.Argument(metavar="FOLDER_PATH|CODE")]
PartOption = Annotated[int | None, typer.Option(metavar="N", help="Only its Nth part.")]
Day = Annotated[str | None, typer.Option(metavar="DATE")]


def _named(work: "Work", typed: str, part: int | None = None) -> tuple[str, int | None]:
    """A folder's id and a part's ordinal, from a path or from the code on a label."""
    from repository.circulation.codes import find_by_code
    from repository.circulation.volumes import Volume
    from repository.fileplan.folders import folder_at

    if "/" in typed:
        return folder_at(work, typed).stamp.id, part
    if not isinstance(found := find_by_code(work, typed), Volume):
        raise Invalid(f"That is the code of the location {found.path}.")
    return found.folder.stamp.id, found.part if part is None else part


def volume_words(view: "VolumeView") -> str:
    return f"{view.folder}, part {view.part}" if view.part else view.folder


def _show_loan(as_json: bool, each: "Loan") -> None:
    from gateway.views.circulation import loan_view

    words = (
        f"out {each.out_at:%Y-%m-%d}",
        each.due_on and f"due {each.due_on}",
        each.is_overdue and "overdue",
        each.ended_at and f"{each.ending} {each.ended_at:%Y-%m-%d}",
    )
    answer(as_json, loan_view(each), each.volume.label, each.holder, *filter(None, words))


def _show_request(as_json: bool, each: "FolderRequest") -> None:
    from gateway.views.circulation import request_view

    columns = (each.stamp.id, each.wanted_on, each.kind, each.user, each.volume.label)
    answer(as_json, request_view(each), *columns)


@loan.command("out")
def check_out(
    what: What,
    user: str | None = None,
    location: str | None = None,
    due: Day = None,
    part: PartOption = None,
    note: str = "",
    as_json: JsonFlag = False,
) -> None:
    """Check paper out to a user or a location, pass it on, or renew it."""
    from repository.circulation import lending
    from repository.fileplan.dates import day_from

    with writing() as work:
        named, day = _named(work, what, part), day_from(due) if due else None
        made = lending.check_out(work, *named, user=user, location=location, due_on=day, note=note)
    _show_loan(as_json, made)


@loan.command("in")
def check_in(what: What, part: PartOption = None, as_json: JsonFlag = False) -> None:
    """Check paper in."""
    from repository.circulation import lending

    with writing() as work:
        ended = lending.check_in(work, *_named(work, what, part))
    _show_loan(as_json, ended)


@loan.command("list")
def list_out(
    overdue: Annotated[bool, typer.Option("--overdue")] = False, as_json: JsonFlag = False
) -> None:
    """List what is out."""
    from repository.circulation.loans import list_loans

    with reading() as work:
        for each in list_loans(work, overdue=overdue):
            _show_loan(as_json, each)


@loan.command()
def history(what: What, as_json: JsonFlag = False) -> None:
    """List who has had a folder's paper, newest first."""
    from repository.circulation.loans import loan_history
    from repository.fileplan.folders import get_folder

    with reading() as work:
        for each in loan_history(work, get_folder(work, _named(work, what)[0])):
            _show_loan(as_json, each)


@request.command()
def add(
    kind: Annotated[str, typer.Argument(metavar="order|reservation|reminder")],
    what: What,
    user: Annotated[str, typer.Option(help="Whom it is for.")],
    on: Day = None,
    part: PartOption = None,
    note: str = "",
    as_json: JsonFlag = False,
) -> None:
    """Ask for a folder on a user's behalf."""
    from repository.circulation.requests import Kind, ask_for
    from repository.fileplan.dates import day_from

    if kind not in list(Kind):
        raise typer.BadParameter("Choose order, reservation or reminder.")
    with writing() as work:
        named, day = _named(work, what, part), day_from(on) if on else None
        made = ask_for(work, Kind(kind), *named, on=day, note=note, user=user)
    _show_request(as_json, made)


@request.command("list")
def list_waiting(as_json: JsonFlag = False) -> None:
    """List the requests that are waiting, soonest first."""
    from repository.circulation.requests import list_requests

    with reading() as work:
        for each in list_requests(work):
            _show_request(as_json, each)


@request.command()
def close(request_id: Annotated[str, typer.Argument(metavar="ID")]) -> None:
    """Withdraw a request."""
    from repository.circulation.requests import close_request

    with writing() as work:
        close_request(work, request_id)
    note("The request has been closed.")


def add_commands(root: typer.Typer) -> None:
    root.add_typer(loan, name="loan")
    root.add_typer(request, name="request")
