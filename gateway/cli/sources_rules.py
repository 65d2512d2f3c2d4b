"""`source rule …` and `source dry-run`."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated

import typer

from gateway.cli.output import JsonFlag, answer, complain, show
from gateway.cli.session import reading, settings, writing
from gateway.cli.sources import Name, app

if TYPE_CHECKING:
    from repository.sources.directions import Rule

rules = typer.Typer(help="What a source leaves out, and how it files.", no_args_is_help=True)
app.add_typer(rules, name="rule")

RuleName = Annotated[str, typer.Argument(help="The rule's name.")]
Patterns = Annotated[list[str] | None, typer.Option(metavar="PATTERN", help="Can be repeated.")]
Size = Annotated[int | None, typer.Option(min=0)]
Count = Annotated[int, typer.Option(min=1, max=10_000, help="How many messages to try.")]
_CHOICES = ("whole", "message-only", "attachments-only")


@rules.command()
def add(
    name: Name,
    rule: RuleName,
    sender: Patterns = None,
    recipient: Patterns = None,
    subject: Patterns = None,
    header: Patterns = None,
    attachment: Patterns = None,
    min_bytes: Size = None,
    max_bytes: Size = None,
    exclude: Annotated[bool, typer.Option("--exclude", help="Leave it out.")] = False,
    folder: Annotated[str | None, typer.Option(metavar="PATH")] = None,
    marking: str | None = None,
    record_type: str | None = None,
    capture: Annotated[list[str] | None, typer.Option(metavar="|".join(_CHOICES))] = None,
    position: Annotated[int | None, typer.Option(min=1, help="Default: last.")] = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Try it, and do not add it.")] = False,
    count: Count = 20,
    as_json: JsonFlag = False,
) -> None:
    """Add a rule, which applies when each of its conditions holds."""
    from gateway.views.rules import RuleView, rule_in_words
    from repository.sources.registry import get_source
    from repository.sources.rules import rules_with, set_rules

    if not set(capture or ()) <= set(_CHOICES):
        raise typer.BadParameter(f"--capture takes one of: {', '.join(_CHOICES)}.")
    given = {"sender": sender, "recipient": recipient, "subject": subject, "header": header}
    given |= {"attachment": attachment, "capture": capture}
    view = RuleView.model_validate(
        {field: values or [] for field, values in given.items()}
        | {"name": rule, "min_bytes": min_bytes, "max_bytes": max_bytes, "exclude": exclude}
        | {"folder": folder, "marking": marking, "record_type": record_type}
    )
    with writing() as work:
        draft = rules_with(get_source(work, name).directions.rules, view.rule(work), position)
        if not dry_run:
            set_rules(work, name, draft)
    if dry_run:
        _rehearse(name, draft, count, as_json)
    else:
        answer(as_json, view, f"Added the rule {rule}.", rule_in_words(view))


@rules.command("list")
def list_all(name: Name, as_json: JsonFlag = False) -> None:
    """List a source's rules, in their order."""
    from gateway.views.rules import rule_in_words, rule_views
    from repository.sources.registry import get_source

    with reading() as work:
        views = rule_views(work, get_source(work, name).directions.rules)
    for position, view in enumerate(views, 1):
        answer(as_json, view, position, view.name, rule_in_words(view))


@rules.command()
def move(name: Name, rule: RuleName, position: Annotated[int, typer.Argument(min=1)]) -> None:
    """Put a rule at another position. The first is 1."""
    from repository.sources.registry import get_source
    from repository.sources.rules import rules_with, rules_without, set_rules

    with writing() as work:
        others, moved = rules_without(get_source(work, name).directions.rules, rule)
        set_rules(work, name, rules_with(others, moved, position))
    show(f"Moved the rule {moved.name}.")


@rules.command()
def remove(name: Name, rule: RuleName) -> None:
    """Remove a rule. `source rescan` then captures what it had left out."""
    from repository.sources.registry import get_source
    from repository.sources.rules import rules_without, set_rules

    with writing() as work:
        others, removed = rules_without(get_source(work, name).directions.rules, rule)
        set_rules(work, name, others)
    show(f"Removed the rule {removed.name}.")


@app.command("dry-run")
def dry_run_all(name: Name, count: Count = 20, as_json: JsonFlag = False) -> None:
    """Show what the rules would do with recent mail. Nothing is stored or changed."""
    _rehearse(name, None, count, as_json)


def _rehearse(name: str, draft: "Sequence[Rule] | None", count: int, as_json: bool) -> None:
    from connectors.sync.rehearsing import dry_run
    from gateway.views.rules import verdict_view
    from repository.work import Actor

    with settings().open_repository() as repository:
        tried = dry_run(repository, Actor.operator(), name, settings().limits, draft, count)
    for view in map(verdict_view, tried.verdicts):
        by = f"(by {', '.join(view.rules)})" if view.rules else ""
        answer(as_json, view, view.place, view.title or "", f"{view.outcome} {by}")
    if tried.error:
        complain(tried.error)
        raise typer.Exit(1)
