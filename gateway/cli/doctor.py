"""`doctor`."""

import typer

from gateway.cli.output import JsonFlag, show, show_json


def doctor(as_json: JsonFlag = False) -> None:
    """Check the installation, and say what to do about each thing that is wrong."""
    from dataclasses import asdict

    from gateway.doctor import Verdict
    from gateway.doctor.setup import diagnose
    from gateway.logs import without_secrets

    has_problem = False
    for each in diagnose():
        has_problem |= each.verdict is Verdict.PROBLEM
        detail = without_secrets(each.detail)
        if as_json:
            show_json(asdict(each) | {"detail": detail})
            continue
        show(f"{each.verdict:7}  {each.check:11}  {each.summary}")
        for line in filter(None, (detail, each.advice and f"To do: {each.advice}")):
            show(line, indent=22)
    raise typer.Exit(has_problem)


def add_commands(root: typer.Typer) -> None:
    root.command()(doctor)
