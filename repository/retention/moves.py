"""What a move in the file plan does to schedules."""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import replace

from repository.fileplan.plan_class import PlanClass
from repository.retention.allocation import drop_own, record_change, set_own
from repository.retention.history import Shift, note_changes, noting_heirs
from repository.retention.model import How, Kind
from repository.retention.rulebook import Rulebook, code_of
from repository.retention.targets import SCHEDULING, Target, require_on
from repository.work import Work


@contextmanager
def carrying_schedules(
    work: Work, moving: Sequence[Target], to: PlanClass | None, *, inherit: bool
) -> Iterator[None]:
    """Put this around the change that moves classes or folders.

    With `inherit`, what they inherited gives way to the new place's schedule. Without it they keep
    it, as their own. A schedule that someone gave them stays either way.
    """
    book = Rulebook(work)
    before = book.chains(moving)
    offered = book.of_classes([to.stamp.number])[to.stamp.number] if to else ()
    shifts: dict[How, list[tuple[int, Shift]]] = {How.KEPT: [], How.MOVED: []}
    with ExitStack() as stack:
        for each in moving:
            if each.kind is Kind.CLASS:
                stack.enter_context(noting_heirs(work, each.number, How.MOVED))
        yield
        for each in moving:
            chain = before[each.number]
            is_own = bool(chain) and chain[0].number == each.number
            if is_own and not (inherit and chain[0].how is How.KEPT):
                continue
            if is_own:
                drop_own(work, [each.number])
            old, new = code_of(chain), code_of(offered)
            if old == new:
                continue
            title = each.label.rpartition("/")[2]
            moved = replace(each, label=f"{to.path}/{title}" if to else title, folder=None)
            if chain and not inherit:
                set_own(work, [each], chain[0].schedule, How.KEPT)
                shifts[How.KEPT].append((each.number, (old, old)))
                record_change(work, moved, old, old, inherited=False, moved=True)
            else:
                if chain:
                    require_on(work, SCHEDULING[each.kind], each)
                shifts[How.MOVED].append((each.number, (old, new)))
                record_change(work, moved, old, new, inherited=True, moved=True)
    for how, shifted in shifts.items():
        note_changes(work, shifted, how)
