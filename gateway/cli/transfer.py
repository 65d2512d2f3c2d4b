"""`export` and `bag check`, and the part of `import` that takes bags."""

from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from gateway.cli.output import JsonFlag, answer, complain, note, warn
from gateway.cli.progress import progress_bar
from gateway.cli.session import settings
from repository.errors import Conflict, Invalid, cause_of

if TYPE_CHECKING:
    from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey

    from repository.sources.counts import Counts
    from repository.store import Repository
    from repository.transfer.report import ImportReport

SenderKey = Annotated[
    Path | None,
    typer.Option(metavar="FILE", help="Accept a bag only if this public key signed it."),
]
bag = typer.Typer(help="Check exported bags.", no_args_is_help=True)


def export(
    paths: Annotated[
        list[str], typer.Argument(metavar="FOLDER_PATH...", help="Folders or classes.")
    ],
    destination: Annotated[
        Path,
        typer.Argument(metavar="DEST", help="A new or empty directory, or a new .zip file."),
    ],
    watermark: Annotated[
        str | None,
        typer.Option(metavar="TEXT", help="Add a PDF of each file, with this across its pages."),
    ] = None,
    as_json: JsonFlag = False,
) -> None:
    """Write folders or classes, with their records, as a signed BagIt bag."""
    from connectors.viewing.watermarking import watermarker
    from repository.transfer.exporting import Export
    from repository.transfer.selection import selection_at
    from repository.work import Actor

    actor = Actor.operator()
    with settings().open_repository() as repository:
        with repository.read(actor) as work:
            selection = selection_at(work, paths)
        marker = watermarker(repository, actor, settings().limits, watermark)
        planned = Export(repository, actor, selection, marker)
        with progress_bar("Exporting", lambda: planned.expected) as advance:
            report = planned.save(destination, advance)
    for each in report.documents:
        note(f"Left out: {each.title} ({each.object_id}): {each.reason}")
    for each in report.unmarked:
        warn(f"Not watermarked: {each.title} ({each.object_id}): {each.reason}")
    for each in report.omissions:
        complain(f"{each.title} ({each.object_id}): {each.reason}")
    counts = {"folders": len(report.folders), "records": len(report.records)}
    facts = {"bag_id": report.bag_id, "sha256": report.sha256, **counts}
    answer(
        as_json,
        facts | {"omissions": list(map(asdict, report.omissions))},
        f"Folders: {counts['folders']:,}. Records: {counts['records']:,}. "
        f"Failed: {len(report.omissions):,}. The bag is {destination}",
    )
    raise typer.Exit(bool(report.omissions))


@bag.command()
def check(
    path: Annotated[Path, typer.Argument(metavar="PATH", help="A directory or a ZIP file.")],
    key: SenderKey = None,
    as_json: JsonFlag = False,
) -> None:
    """Check a bag's signature, files and metadata. It needs no data directory."""
    from repository.transfer.checking import check_bag
    from repository.transfer.opening import open_bag

    with open_bag(path, _key_in(key)) as opened:
        contents = check_bag(opened)
    sent, counts = contents.transfer, {"folders": contents.folders, "records": contents.records}
    if key is None:
        warn(f"Without --key, this does not show who signed it. Its key is {opened.signed_by}.")
    facts = {"bag_id": sent.id, "sha256": opened.sha256, "signed_by": opened.signed_by, **counts}
    answer(
        as_json,
        facts | {"omissions": list(map(asdict, sent.omissions))},
        f"The bag is sound. Folders: {contents.folders:,}. Records: {contents.records:,}. "
        f"Left out by its sender: {len(sent.omissions):,}. SHA-256: {opened.sha256}",
    )


def import_bags(
    repository: "Repository", paths: Sequence[Path], key: Path | None, folder: str | None
) -> "Counts":
    """A bag that is refused counts as one failure, and does not stop the next."""
    from repository.sources.counts import Counts

    counts, sender = Counts(), _key_in(key)
    for path in paths:
        try:
            report = _import_bag(repository, path, sender, folder)
        except (Invalid, Conflict) as error:
            complain(f"{path}: {error}")
            counts += Counts(failed=1)
            continue
        for sentence in report.notes:
            note(f"{path}: {sentence}")
        for each in report.omissions:
            note(f"Left out: {path}: {each.title} ({each.object_id}): {each.reason}")
        counts += report.counts
    return counts


def _import_bag(
    repository: "Repository", path: Path, key: "Ed25519PublicKey | None", folder: str | None
) -> "ImportReport":
    from repository.transfer.importing import import_bag
    from repository.transfer.opening import open_bag
    from repository.work import Actor

    with (
        open_bag(path, key) as opened,
        progress_bar("Importing", lambda: len(list(opened.record_paths()))) as advance,
    ):
        return import_bag(repository, Actor.operator(), opened, also_in=folder, progress=advance)


def _key_in(file: Path | None) -> "Ed25519PublicKey | None":
    if file is None:
        return None
    from repository.transfer.opening import LARGEST_KEY, public_key_in

    try:
        with file.open("rb") as opened:
            return public_key_in(opened.read(LARGEST_KEY))
    except OSError as error:
        raise Invalid(f"The key {file} cannot be read: {cause_of(error)}.") from error


def add_commands(root: typer.Typer) -> None:
    root.command()(export)
    root.add_typer(bag, name="bag")
