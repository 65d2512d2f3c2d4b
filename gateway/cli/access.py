"""`access …`."""

from typing import TYPE_CHECKING, Annotated

import typer

from gateway.cli.choices import replacing
from gateway.cli.output import JsonFlag, answer, show, show_json
from gateway.cli.session import reading, writing

if TYPE_CHECKING:
    from gateway.views.access import AccessView
    from repository.protection.reading import Access

access_app = typer.Typer(help="Who sees a class, a folder or an item.", no_args_is_help=True)

Target = Annotated[
    str, typer.Argument(metavar="WHAT", help="An id, or the path of a class or folder.")
]
Names = Annotated[list[str] | None, typer.Option(help="Repeat it for several.")]


def _show(view: "AccessView", access: "Access", as_json: bool) -> None:

    if as_json:
        show_json(view)
        return
    from gateway.web.access_panel import facts_of

    show(access.thing.label, access.thing.marking)
    for name, value in facts_of(access.controls, access.thing.marking):
        show(f"{name}: {value}", indent=2)
    for above in access.inherited:
        for name, value in facts_of(above.controls, above.place.marking, above.lists_hold):
            show(f"{name}: {value} (from {above.place.label})", indent=2)


@access_app.command("show")
def show_controls(target: Target, as_json: JsonFlag = False) -> None:
    """Show its controls, and those that it inherits."""
    from gateway.views.access import access_view
    from repository.protection.reading import get_access
    from repository.protection.things import thing_named

    with reading() as work:
        access = get_access(work, thing_named(work, target).stamp.id)
        view = access_view(work, access)
    _show(view, access, as_json)


@access_app.command("set")
def set_controls(
    target: Target,
    marking: str | None = None,
    expires_on: Annotated[str | None, typer.Option(metavar="YYYY-MM-DD")] = None,
    expires_to: Annotated[
        str | None, typer.Option(metavar="LEVEL", help="Its own marking asks for a review instead.")
    ] = None,
    descriptor: Names = None,
    group: Names = None,
    user: Names = None,
    custodian: Annotated[str | None, typer.Option(metavar="USER")] = None,
    custodian_group: Annotated[str | None, typer.Option(metavar="GROUP")] = None,
    custodian_only: Annotated[bool | None, typer.Option("--custodian-only/--others-too")] = None,
    drop_kept: Annotated[
        bool, typer.Option("--drop-kept", help="Remove the lists kept from earlier places.")
    ] = False,
    pass_down: Annotated[
        bool, typer.Option("--pass-down", help="Also lower what has the same marking beneath it.")
    ] = False,
    reason: str | None = None,
    as_json: JsonFlag = False,
) -> None:
    """Change what is given. A list replaces the old one, and an empty value clears it."""
    from gateway.views.access import access_view
    from repository.protection.changing import change_access
    from repository.protection.reading import get_access
    from repository.protection.things import thing_named

    options = {
        "marking": marking,
        "expires_on": expires_on,
        "expires_to": expires_to,
        "descriptors": replacing(descriptor),
        "groups": replacing(group),
        "users": replacing(user),
        "custodian": custodian,
        "custodian_group": custodian_group,
        "custodian_only": custodian_only,
        "drop_kept": drop_kept,
        "pass_down": pass_down,
        "reason": reason,
    }
    with writing() as work:
        object_id = thing_named(work, target).stamp.id
        change_access(work, object_id, {k: v for k, v in options.items() if v is not None})
        access = get_access(work, object_id)
        view = access_view(work, access)
    _show(view, access, as_json)


@access_app.command()
def expire(as_json: JsonFlag = False) -> None:
    """Lower the markings whose time is up. `serve` does this by itself."""
    from gateway.cli.session import settings
    from repository.protection.expiry import expire_markings
    from repository.work import Actor

    with settings().open_repository() as repository:
        count = expire_markings(repository, Actor.operator())
    answer(as_json, {"lowered": count}, f"Markings lowered: {count}")


@access_app.command()
def reviews(
    limit: Annotated[int, typer.Option(min=1, max=10_000)] = 1000, as_json: JsonFlag = False
) -> None:
    """List the markings that are due for review."""
    from gateway.views.access import review_view
    from repository.protection.reviews import markings_to_review

    with reading() as work:
        found = list(map(review_view, markings_to_review(work, limit)))
    for each in found:
        if as_json:
            show_json(each)
        else:
            show(each.id, str(each.due_on), each.marking, each.title)


def add_commands(root: typer.Typer) -> None:
    root.add_typer(access_app, name="access")
