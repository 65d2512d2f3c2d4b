"""`extract …`."""

from pathlib import Path
from typing import Annotated

import typer

from gateway.cli.output import JsonFlag, answer, warn
from gateway.cli.plan_options import fields_given
from gateway.cli.session import reading, settings

app = typer.Typer(help="Records that show part of another record.", no_args_is_help=True)

ItemId = Annotated[str, typer.Argument(metavar="ID")]
Texts = list[str] | None
Copied = Annotated[str | None, typer.Option(help="Default: from the original.")]


@app.command()
def make(
    item_id: ItemId,
    folder: Annotated[str, typer.Option(metavar="PATH", help="Where to file it.")],
    reason: Annotated[str, typer.Option(help="Why it is made. Both records show it.")],
    phrase: Annotated[Texts, typer.Option(help="Mask it wherever it occurs.")] = None,
    phrases_from: Annotated[
        typer.FileBinaryRead | None,
        typer.Option(metavar="FILE", help="A phrase on each line, or - for standard input."),
    ] = None,
    whole_words: Annotated[
        bool, typer.Option("--whole-words", help="Spare longer words that have a phrase in them.")
    ] = False,
    passage: Annotated[Texts, typer.Option(help="As in 'first words ... last words'.")] = None,
    area: Annotated[Texts, typer.Option(help="As in 'page 2: 10 20 60 25'.")] = None,
    header: Annotated[Texts, typer.Option(help="from, to, cc, subject or sent.")] = None,
    component: Annotated[
        list[int] | None, typer.Option(metavar="N", help="A file to go in. Default: 0, its own.")
    ] = None,
    title: Copied = None,
    author: Copied = None,
    marking: Copied = None,
    record_type: Copied = None,
    field: Annotated[Texts, typer.Option(metavar="NAME=VALUE", help="Amend a field.")] = None,
    copy_access: Annotated[bool, typer.Option(help="Keep the original's limits.")] = True,
    preview: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the PDF here, and store nothing.")
    ] = None,
    previewed: Annotated[
        str | None, typer.Option(metavar="DIGEST", help="That of a preview which you checked.")
    ] = None,
    as_json: JsonFlag = False,
) -> None:
    """Make a masked PDF of a record, and declare it as a record of its own."""
    from connectors.extracting.making import Extractor
    from connectors.extracting.masks import Area, Masks, Passage
    from connectors.formats.charsets import decode
    from gateway.views.extracts import PreviewView
    from gateway.views.items import item_views
    from repository.extracts.drafting import Wishes
    from repository.fileplan.folders import folder_named
    from repository.work import Actor

    listed = decode(phrases_from.read()).text.splitlines() if phrases_from else []
    if phrases_from and not "".join(listed).strip():
        raise typer.BadParameter("It has no phrases.", param_hint="--phrases-from")
    masks = Masks(
        phrases=[*(phrase or ()), *filter(None, map(str.strip, listed))],
        whole_words=whole_words,
        passages=[Passage.typed(each) for each in passage or ()],
        areas=[Area.typed(each) for each in area or ()],
        headers=[each.lower() for each in header or ()],
        components=component or (0,),
    )
    with settings().open_repository() as repository:
        with repository.read(operator := Actor.operator()) as work:
            wishes = Wishes(
                folder_id=folder_named(work, folder).stamp.id,
                reason=reason,
                title=title,
                author=author,
                marking=marking,
                record_type=record_type,
                metadata=fields_given(field),
                copy_access=copy_access,
            )
        extractor = Extractor(repository, operator, settings().limits, settings().ocr_languages)
        if preview:
            result = extractor.preview(item_id, masks, wishes)
            preview.write_bytes(result.capture.blobs[0].read())
            for doubt in result.doubts:
                warn(doubt)
            then = f"Check {preview}, and then make it with --previewed {result.digest}"
            answer(as_json, PreviewView.of_preview(result), then)
        else:
            extract = extractor.make(item_id, masks, wishes, previewed)
            with repository.read(operator) as work:
                answer(as_json, item_views(work, [extract])[0], extract.stamp.id, extract.title)


@app.command("list")
def list_all(item_id: ItemId, as_json: JsonFlag = False) -> None:
    """List the extracts of a record, each with its reason."""
    from gateway.views.records import link_views
    from repository.extracts.keeping import extracts_of

    with reading() as work:
        views = link_views(work, extracts_of(work, item_id))
    for view in views:
        answer(as_json, view, view.item.id, view.item.title, view.reason)


def add_commands(root: typer.Typer) -> None:
    root.add_typer(app, name="extract")
