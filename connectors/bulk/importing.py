"""The import itself. The files are never changed, so it can always be run again."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from connectors.bulk.batches import Batches, attempt
from connectors.bulk.files import Files
from connectors.bulk.mapping import IGNORE, ColumnMapping, checked_targets
from connectors.bulk.outcomes import Line, Outcome, Question, Report, refused
from connectors.bulk.rows import RowReader, Wish
from connectors.bulk.sheet import read_sheet, suggested
from connectors.preparing import Preparer
from connectors.sheets import Table
from repository.access.users import get_user
from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.intake.listed import folder_for
from repository.metadata.catalogue import Catalogue
from repository.metadata.spelling import quoted
from repository.sources.ledger import account_for_import
from repository.storage.schema import in_groups
from repository.text import name_key
from repository.work import Actor, Permission, Store, Work


def import_sheet(
    store: Store,
    actor: Actor,
    preparer: Preparer,
    sheet: bytes,
    files: Files,
    mapping: ColumnMapping,
    *,
    dry_run: bool,
    owner: str | None = None,
    progress: Callable[[Line], None] = lambda line: None,
) -> Report:
    """Imports each row that it can, and accounts for every row and every file.

    Outside a dry run it raises `Invalid`, having imported nothing, while a date is ambiguous or a
    column would be dropped that nobody said to drop.
    """
    with store.read(actor) as work:
        report, wishes = _understood(work, sheet, files, mapping, dry_run)
        owner_number = get_user(work, owner).stamp.number if owner else actor.user_number
    new_folders = _try_folders(store, actor, wishes)
    lines = [refused(each, *each.faults) for each in wishes if each.faults]
    batches = Batches(store, actor, preparer, owner_number, dry_run)
    for line in batches.lines([each for each in wishes if not each.faults]):
        lines.append(line)
        progress(line)
    report.lines = sorted(lines, key=lambda line: line.row or 0)
    named = {each.member for each in wishes}
    report.lines += [
        Line(None, each.name, Outcome.EXCLUDED, (each.refusal or "No row names this file.",))
        for each in files.members
        if each not in named
    ]
    used = {new_folders.get(path) for line in lines for path in line.folders}
    report.new_folders = sorted(path for path in used if path)
    if not dry_run:
        with store.write(actor) as work:
            account_for_import(work, [files.place], report.counts)
    return report


def mapping_for(
    work: Work, sheet: bytes, files: Files, given: ColumnMapping
) -> tuple[Table, ColumnMapping]:
    """The sheet's table, and `given` with suggested columns if it has none."""
    work.require(Permission.IMPORT_RECORDS)
    catalogue = Catalogue(work)
    table = read_sheet(catalogue, sheet, given)
    columns = given.columns or suggested(catalogue, table, files, given.path_prefix or "")
    return table, replace(given, columns=columns)


def _understood(
    work: Work, sheet: bytes, files: Files, given: ColumnMapping, dry_run: bool
) -> tuple[Report, list[Wish]]:
    catalogue = Catalogue(work)
    table, mapping = mapping_for(work, sheet, files, given)
    targets = checked_targets(catalogue, mapping, table.header.texts)
    report = Report(dry_run, replace(mapping, columns=targets), [*table.notes, *files.notes])
    if ignored := ", ".join(quoted(name) for name in targets if targets[name] == IGNORE):
        if not (given.columns or dry_run):
            raise Invalid(f"Nothing says what these columns are: {ignored}. Give a mapping.")
        report.notes.append(f"These columns are not imported: {ignored}.")
    reader = RowReader(catalogue, mapping, targets, files)
    wishes = [reader.read(row) for row in table.rows]
    if reader.met_time_without_zone and not mapping.time_zone:
        report.notes.append("Times that name no zone are read as UTC, unless you give a zone.")
    if reader.question:
        row, date = reader.question
        text = f"In row {row}, {date} Does the day or the month come first?"
        if not dry_run:
            raise Invalid(f"{text} Give the order of dates: {' or '.join(date.readings)}.")
        report.question = Question(text, {str(k): v for k, v in date.readings.items()})
    return report, wishes


def _try_folders(store: Store, actor: Actor, wishes: Sequence[Wish]) -> dict[str, str]:
    """Note a fault on each row whose folder cannot be made, and give the paths of the new ones.

    Paths that clash, such as A/B and A/B/C, are tried together here, as batches might not be.
    """
    typed = dict.fromkeys(path for each in wishes if not each.faults for path in each.folders)
    faults, new_ids, paths = {}, set(), {}
    for group in in_groups(sorted(typed, key=lambda path: name_key(path).split("/"))):
        with attempt(store, actor, keep=False) as work:
            for path in group:
                try:
                    folder, is_new = folder_for(work, path)
                except (Invalid, Conflict, Forbidden, NotFound) as error:
                    faults[path] = str(error)
                    continue
                if is_new or folder.stamp.id in new_ids:
                    new_ids.add(folder.stamp.id)
                    paths[path] = folder.path
    for wish in wishes:
        wish.faults += [faults[path] for path in wish.folders if path in faults]
    return paths
