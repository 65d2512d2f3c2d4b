"""An import: one pass over some files, by the same loop as any source."""

from collections.abc import Callable, Sequence

from connectors.formats.choices import Choice
from connectors.paths import PathsConnector
from connectors.preparing import Preparer
from connectors.sync.batch import Batch
from connectors.sync.passes import Outcome, Pass
from connectors.sync.recipe import Recipe
from connectors.sync.routing import Decision, Routing
from repository.access.users import get_user
from repository.errors import StorageError
from repository.fileplan.folders import ensure_folder, require_takes_records
from repository.sources.ledger import account_for_import
from repository.work import Actor, Store


def import_files(
    store: Store,
    actor: Actor,
    files: PathsConnector,
    preparer: Preparer,
    *,
    folder_path: str | None = None,
    owner: str | None = None,
    choices: Sequence[Choice] = (),
    report: Callable[[Batch], None] = lambda batch: None,
) -> Outcome:
    """The files are never changed, so whatever fails or is interrupted can be imported again."""
    store.content.sweep()
    with store.write(actor) as work:
        if folder := None if folder_path is None else ensure_folder(work, folder_path):
            require_takes_records(folder)
        decision = Decision(
            owner_number=None if owner is None else get_user(work, owner).stamp.number,
            folder_id=folder.stamp.id if folder else None,
            choices=tuple(choices),
        )
    this_pass = Pass(store, actor, files, Recipe(preparer, Routing(decision), None), report=report)
    try:
        this_pass.run({})
        with store.write(actor) as work:
            account_for_import(work, files.places, this_pass.counts)
    except StorageError as error:
        return Outcome(this_pass.counts, str(error))
    return Outcome(this_pass.counts)
