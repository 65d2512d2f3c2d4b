"""`sync`, `reconcile` and `source status`, whose exit status says whether all is well."""

from contextlib import closing
from functools import partial
from typing import TYPE_CHECKING, Annotated

import typer

from gateway.cli.output import JsonFlag, answer, complain, show, warn
from gateway.cli.progress import report_batch
from gateway.cli.session import settings
from gateway.cli.sources import app
from repository.errors import GatewayError

if TYPE_CHECKING:
    from repository.sources.registry import Source
    from repository.store import Repository
    from repository.work import Work

Which = Annotated[str | None, typer.Argument(help="One source. Default: all.")]


def _chosen(work: "Work", name: str | None) -> list["Source"]:
    from repository.sources.registry import get_source, list_sources

    return list_sources(work) if name is None else [get_source(work, name)]


def _alert(repository: "Repository") -> None:
    from gateway.alerts import attend_to_alerts

    try:
        attend_to_alerts(repository, settings())
    except GatewayError as error:
        warn(str(error))


def sync(name: Which = None, as_json: JsonFlag = False) -> None:
    """Make one pass over the sources, and retry what is in their quarantine."""
    from connectors.sync.sources import SourceSync
    from repository.sources.counts import Counts
    from repository.work import Actor

    actor, counts, failed = Actor.operator(), Counts(), False
    with settings().open_repository() as repository:
        with repository.read(actor) as work:
            sources = [each for each in _chosen(work, name) if name or not each.paused]
        for source in sources:
            report = partial(report_batch, prefix=f"{source.name}: ")
            with closing(
                SourceSync(
                    repository, actor, source, settings().limits, report, scanner=settings().scanner
                )
            ) as each:
                outcome = each.run_once(retry_all=True)
            counts += outcome.counts
            if outcome.error:
                failed = True
                complain(f"{source.name}: {outcome.error}")
        if failed:
            _alert(repository)
    answer(as_json, counts.as_dict(), counts)
    raise typer.Exit(failed or counts.failed > 0)


@app.command()
def status(name: Which = None, as_json: JsonFlag = False) -> None:
    """Say how each source is. Exits with 1 if one is stale or its credential was refused."""
    from gateway.views.sources import source_view
    from repository.work import Actor

    with settings().open_repository() as repository:
        _alert(repository)
        with repository.read(Actor.operator()) as work:
            views = [source_view(work, each) for each in _chosen(work, name)]
    for view in views:
        at, backlog = view.last_success_at, view.backlog
        words = [view.summary, f"Last success: {f'{at:%d %b %Y, %H:%M} UTC' if at else 'none'}."]
        if backlog and backlog.quarantined:
            words.append(f"{backlog.quarantined:,} in quarantine.")
        if backlog and backlog.unacknowledged:
            words.append(f"{backlog.unacknowledged:,} waiting to be flagged, moved or deleted.")
        answer(as_json, view, view.name, " ".join(words))
    raise typer.Exit(any(view.alert for view in views))


def reconcile(name: Which = None, as_json: JsonFlag = False) -> None:
    """Name each difference between a source and its captures. Exits with 1 if any is missing."""
    from connectors.sync import reconciling
    from gateway.views.sources import ReconciledView, difference_views
    from repository.work import Actor

    actor, complete = Actor.operator(), True
    with settings().open_repository() as repository:
        with repository.read(actor) as work:
            sources = _chosen(work, name)
        if not sources and not as_json:
            show("There are no sources.")
        for source in sources:
            result = reconciling.reconcile(repository, actor, source.name)
            for each in difference_views(result):
                why = f"({each.reason})" if each.reason else ""
                answer(as_json, each, f"{source.name}: {each.kind.wording}: {each.place} {why}")
            if result.error:
                complain(f"{source.name}: {result.error}")
            counts = (f"{n:,} {kind.replace('_', ' ')}" for kind, n in result.counts.items())
            view = ReconciledView.of(result, complete=result.is_complete)
            answer(as_json, view, f"{source.name}: {', '.join(counts)}")
            complete &= result.is_complete
    raise typer.Exit(not complete)


def add_commands(root: typer.Typer) -> None:
    root.command()(sync)
    root.command()(reconcile)
