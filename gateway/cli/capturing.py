"""`inspect` and `import`."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from gateway.cli.output import JsonFlag, answer, complain, note, show, show_json
from gateway.cli.progress import progress_bar, report_batch
from gateway.cli.session import settings
from gateway.cli.signatures import show_signatures
from gateway.cli.transfer import SenderKey, import_bags

if TYPE_CHECKING:
    from repository.capture import Capture, Component

Paths = Annotated[
    list[Path],
    typer.Argument(
        metavar="PATH...", readable=False, help="Files, trees, Maildirs, mboxes or bags."
    ),
]


def inspect(paths: Paths, as_json: JsonFlag = False) -> None:
    """Show what would be captured. Nothing is stored."""
    from connectors.checks.findings import files_of
    from connectors.interface import Excluded, Failed
    from connectors.paths import PathsConnector
    from connectors.signatures.examining import examine
    from connectors.sync.preview import preview
    from gateway.views.items import capture_view

    failed = False
    for place, result in preview(PathsConnector(paths), settings().limits):
        if isinstance(result, Failed):
            failed = True
            complain(f"{place}: {result.reason}")
        elif isinstance(result, Excluded):
            note(f"Left out: {place}: {result.reason}")
        elif as_json:
            show_json(capture_view(result, examine(result, settings().limits)))
        else:
            _describe(place, result)
            names = [name for name, _ in files_of(result)]
            show_signatures(examine(result, settings().limits), names)
    raise typer.Exit(failed)


def _describe(place: str, capture: "Capture") -> None:
    facts: dict[str, object] = {"Title": capture.title, "Type": capture.media_type}
    if message := capture.message:
        facts["From"] = message.sender
        for label, people in (("To", message.to), ("Cc", message.cc), ("Bcc", message.bcc)):
            facts[label] = ", ".join(map(str, people))
        facts |= {"Sent": message.sent, "Received": message.received}
    else:
        facts |= {"Author": capture.author, "Dated": capture.dated}
    facts |= {"SHA-256": capture.sha256, "Text": " ".join(str(capture.text)[:400].split())[:160]}
    show(place)
    for label, value in (*facts.items(), *(("Warning", each) for each in capture.warnings)):
        if value:
            show(f"{label}: {value}", indent=2)
    _describe_components(capture.components, indent=2)


def _describe_components(components: "Sequence[Component]", indent: int) -> None:
    for each in components:
        role = each.role.capitalize()
        show(f"{role}: {each.name} ({each.media_type}, {each.size:,} bytes)", indent=indent)
        _describe_components(each.components, indent + 2)


def import_paths(
    paths: Paths,
    folder: Annotated[
        str | None,
        typer.Option(metavar="PATH", help="Declare into this folder, creating it if need be."),
    ] = None,
    owner: Annotated[
        str | None, typer.Option(metavar="USER", help="Whose they are. Default: the shared inbox.")
    ] = None,
    choice: Annotated[
        list[str] | None,
        typer.Option(
            metavar="WHAT",
            help="Of a message: whole (the default), message-only or attachments-only. "
            "Repeat it to take several in turn.",
        ),
    ] = None,
    key: SenderKey = None,
    as_json: JsonFlag = False,
) -> None:
    """Capture files. Running it again, even after a crash, captures only what is missing."""
    from connectors.formats.choices import Choice
    from connectors.paths import PathsConnector
    from connectors.sync.batch import Batch
    from connectors.sync.imports import import_files
    from repository.transfer.layout import is_bag
    from repository.work import Actor

    try:
        choices = [Choice(each.lower()) for each in choice or ()]
    except ValueError:
        raise typer.BadParameter(
            f"choose from {', '.join(Choice)}", param_hint="--choice"
        ) from None
    bags = [path for path in paths if is_bag(path)]
    files = [path for path in paths if path not in bags]
    if bags and (owner or choices):
        raise typer.BadParameter("a bag says whose its records are, and they are kept whole")
    if key and files:
        raise typer.BadParameter(f"{files[0]} is not a bag", param_hint="--key")
    with settings().open_repository() as repository:
        counts, error = import_bags(repository, bags, key, folder), None
        if files:
            connector = PathsConnector(files, repository.own_paths)
            with progress_bar("Importing", connector.total_size) as advance:

                def report(batch: Batch) -> None:
                    report_batch(batch)
                    advance(sum(receipt.item.size for _, receipt in batch.receipts))

                outcome = import_files(
                    repository,
                    Actor.operator(),
                    connector,
                    settings().preparer(repository),
                    folder_path=folder,
                    owner=owner,
                    choices=choices,
                    report=report,
                )
            counts, error = counts + outcome.counts, outcome.error
    if error:
        complain(error)
    answer(as_json, counts.as_dict(), counts)
    raise typer.Exit(bool(error or counts.failed))


def add_commands(root: typer.Typer) -> None:
    root.command()(inspect)
    root.command("import")(import_paths)
