"""Whether an entry may be carried out, as things stand in this unit of work."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime

from sqlalchemy import func, select

from repository.circulation.loans import Loan, loans_on
from repository.circulation.volumes import Volume
from repository.disposal.later_paper import require_no_part_opened, require_same_medium
from repository.disposal.markers import about_markers
from repository.disposal.model import Deed, Entry, Outcome, Run
from repository.disposal.tables import entries, exports
from repository.erasure.paper import paper_medium
from repository.erasure.places import inside, next_numbers, require_erasable
from repository.errors import Conflict, Forbidden, NotFound
from repository.records.tables import folder_documents, items, placements
from repository.retention.conflicts import Severity, assess
from repository.retention.model import Action, Kind
from repository.retention.outlook import Outlook
from repository.retention.targets import Target, get_target, require_on
from repository.work import Permission, Work

#: What keeps one entry from being carried out, and does not stop the run.
REFUSALS = (Conflict, Forbidden, NotFound)
DOCUMENTS = "documents"


def schedule_words(outlook: Outlook) -> str:
    assert outlook.schedule is not None
    authority = outlook.schedule.terms.authority
    return f"{outlook.schedule.label}, under {authority}" if authority else outlook.schedule.label


def as_it_stands(work: Work, entry: Entry) -> Entry:
    """With what those who confirm it must be told. Raises one of `REFUSALS` if it cannot go on."""
    outlook, cautions, _ = _vetted(work, entry)
    medium = paper_medium(outlook.target.folder, outlook.target.part)
    return replace(entry, cautions=cautions, medium=medium)


def _in_question(work: Work, entry: Entry) -> Sequence[int] | None:
    """All of its items, which is None, until erasure has begun. Then only the next batch."""
    if not entry.erased and not entry.taken_out:
        return None
    target = get_target(work, entry.kind, entry.subject_id)
    return next_numbers(work, target.folder, target.part) if target.folder else None


def _vetted(work: Work, entry: Entry) -> tuple[Outlook, dict[str, str], set[str]]:
    """Also gives the names of the cautions that need somebody's agreement."""
    try:
        among = _in_question(work, entry)
        assessment = assess(work, entry.kind, entry.subject_id, among)
    except NotFound:
        raise NotFound("It is no longer there, or can no longer be seen.") from None
    outlook, target = assessment.outlook, assessment.outlook.target
    require_on(work, Permission.DISPOSE, target)
    if assessment.blocks:
        raise Conflict(" ".join(assessment.blocks))
    if outlook.action is not entry.action or schedule_words(outlook) != entry.schedule:
        raise Conflict("Its schedule, or its next step, has changed since the run began.")
    if target.folder and entry.action.is_final:
        require_erasable(work, target.folder, target.part, among)
    cautions = {each.rule: each.message for each in assessment.clashes}
    grave = {each.rule for each in assessment.clashes if each.severity is Severity.CONFIRM}
    cautions |= about_markers(work, target, entry.action)
    if paper_out(work, target):
        cautions["checked-out"] = "Some of its paper is checked out. The pick list says to whom."
    return outlook, cautions | _about_documents(work, target, entry.action), grave


def paper_out(work: Work, target: Target) -> list[Loan]:
    if not (target.folder and target.folder.medium.has_paper):
        return []
    return loans_on(work, Volume(target.folder, target.part.ordinal if target.part else None))


def _about_documents(work: Work, target: Target, action: Action) -> dict[str, str]:
    kept = select(func.count()).where(folder_documents.c.folder_number == target.number)
    if target.kind is not Kind.FOLDER or not (count := work.db.scalar(kept)):
        return {}
    some = "1 document that is not a record" if count == 1 else f"{count:,} undeclared documents"
    fate = {
        Action.EXPORT: "is not exported",
        Action.TRANSFER: "is not exported, and is destroyed with the folder",
        Action.DESTROY: "is destroyed with the folder",
    }[action]
    return {DOCUMENTS: f"It holds {some}. What is not declared first {fate}."}


def require_as_confirmed(work: Work, run: Run, entry: Entry) -> Outlook:
    """Call it in the transaction that acts: writers take turns, so the answer holds until then."""
    outlook, cautions, grave = _vetted(work, entry)
    if unseen := sorted(grave - entry.cautions.keys()):
        raise Conflict(f"This came up after it was confirmed: {cautions[unseen[0]]}")
    if paper_medium(outlook.target.folder, outlook.target.part) is not entry.medium:
        raise Conflict("Its medium has been changed since the run was confirmed.")
    confirmed = run.step(Deed.CONFIRMED)
    assert confirmed is not None
    if entry.action.is_final and _has_grown(work, outlook, entry, confirmed.at):
        raise Conflict("Something has been put in it, or saved there, since the run was confirmed.")
    if entry.medium:
        _require_same_paper(work, outlook.target, entry, confirmed.at)
    if entry.action.is_final:
        _require_nothing_set_aside(work, run, outlook.target)
    return outlook


def _require_same_paper(work: Work, target: Target, entry: Entry, since: datetime) -> None:
    require_same_medium(work, target, since)
    if not entry.action.is_final:
        return
    require_no_part_opened(work, target, since)
    for loan in paper_out(work, target):
        # A location may be the courier, or the archive that it went to.
        if entry.paper and loan.user_number is not None and loan.out_at > entry.paper.at:
            raise Conflict(
                f"Its paper was checked out to {loan.holder} after it was said to have gone."
            )


def _require_nothing_set_aside(work: Work, run: Run, target: Target) -> None:
    """What somebody has left out of the run must not go with what holds it."""
    if target.folder is None:
        return
    aside = select(entries.c.label).filter_by(
        run_number=run.stamp.number, outcome=Outcome.SET_ASIDE.value
    )
    its_items = select(items.c.id).where(items.c.number.in_(inside(target.folder, target.part)))
    its_parts = aside.filter_by(guard_id=target.stamp.id)
    its_records = aside.filter_by(kind=Kind.RECORD.value).where(entries.c.subject_id.in_(its_items))
    for query in (its_parts, its_records):
        if label := work.db.scalar(query.limit(1)):
            raise Conflict(f"It holds {label}, which has been set aside.")


def _has_grown(work: Work, outlook: Outlook, entry: Entry, since: datetime) -> bool:
    """Records that are to be exported need not count: `require_exported` answers for them."""
    target, kept, placed = outlook.target, folder_documents.c, placements.c
    added_at = outlook.facts.added_at
    if target.kind is Kind.RECORD:
        latest = select(func.max(placed.placed_at)).where(placed.item_number == target.number)
        added_at = work.db.scalar(latest)
    if not entry.needs_bag and added_at and added_at > since:
        return True
    documents = select(kept.item_number).join(items).where(kept.folder_number == target.number)
    fresh = documents.where((kept.kept_at > since) | (items.c.modified_at > since))
    return bool(work.db.scalar(select(fresh.exists())))


def require_exported(work: Work, run: Run, entry: Entry, target: Target) -> None:
    """The run's bag must have all of it, as it is now."""
    assert run.bag is not None
    whole = target.folder or target
    in_bag = select(exports).filter_by(run_number=run.stamp.number, failure=None)
    among = inside(target.folder, target.part) if target.folder else [target.number]
    these = items.c.number.in_(_in_question(work, entry) or among)
    records = select(items).where(these, items.c.declared_at.is_not(None))
    lacking = records.where(~in_bag.where(exports.c.object_id == items.c.id).exists())
    described = in_bag.where(exports.c.object_id == whole.stamp.id)
    if work.db.scalar(select(lacking.exists() | ~described.exists())):
        raise Conflict("Not all of it is in the bag that was received.")
    is_amended = max(whole.stamp.modified_at, target.stamp.modified_at) > run.bag.made_at
    amended = records.where(items.c.modified_at > run.bag.made_at)
    if is_amended or work.db.scalar(select(amended.exists())):
        raise Conflict("It has been changed since the bag was made.")
