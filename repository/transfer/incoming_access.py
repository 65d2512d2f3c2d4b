"""Gives what is imported at least the protection that it had.

Markings, groups and users are matched by name. One that is missing is added in a form that lets
nobody new in: a marking that few are cleared for, a group with no members, a deactivated user.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import asdict, dataclass

from sqlalchemy import insert, select

from repository.access.control_tables import (
    KEY_HOLDER,
    KEY_LIST,
    access_groups,
    controls,
    list_entries,
    marking_expiries,
    previous_markings,
)
from repository.access.defining import define_marking
from repository.access.groups import create_group
from repository.access.inheritance import guards_of
from repository.access.markings import get_markings
from repository.access.policy import get_policy
from repository.access.profiles import set_active
from repository.access.tables import users
from repository.access.tree import Protected
from repository.access.users import add_user
from repository.protection.controls import Principal
from repository.text import name_key
from repository.transfer.checking import Contents
from repository.transfer.model import Protection
from repository.transfer.report import ImportReport
from repository.work import Work

#: The numbers of those on one list, each with its kind of entry.
Members = frozenset[tuple[int, str]]


@dataclass(frozen=True, slots=True)
class Shortfall:
    """What an object must carry itself, because its place here differs from its place there."""

    markings: frozenset[str] = frozenset()
    lists: frozenset[Members] = frozenset()

    def __or__(self, other: "Shortfall") -> "Shortfall":
        return Shortfall(self.markings | other.markings, self.lists | other.lists)


class Access:
    def __init__(self, work: Work, contents: Contents, report: ImportReport) -> None:
        sent, self._report = contents.transfer, report
        self._local = self._match_markings(work, sent.markings, contents.markings)
        self._markings = get_markings(work)
        wanted = sorted(contents.principals, key=lambda each: (each.name, each.is_group))
        self._numbers = {each: self._principal(work, each) for each in wanted}
        self._splits_groups = get_policy(work).one_group_suffices and not sent.one_group_suffices

    def _match_markings(
        self, work: Work, ladder: Sequence[str], used: Collection[str]
    ) -> dict[str, str]:
        """Each becomes the highest here of itself and of all that the sender ranks below it."""
        local, floor = {}, get_markings(work).lowest
        for rank, name in enumerate(ladder):
            here = get_markings(work)
            if name in used and name not in here.names:
                # As high as it can go: only clearance for the next that both have will cover it.
                higher = [here.names.index(each) for each in ladder[rank:] if each in here.names]
                below = here.higher(floor, here.names[max(higher[0] - 1, 0) if higher else -1])
                floor = define_marking(work, name, below)
                self._report.note(f"The marking {floor} was added, just above {below}.")
            elif name in here.names:
                floor = here.higher(floor, name)
                if name in used and floor != name:
                    self._report.note(f"What was {name} is {floor}, since the order differs here.")
            local[name] = floor
        return local

    def _principal(self, work: Work, wanted: Principal) -> int:
        # No account can have a deleted user's name, and an empty group admits just as few.
        is_group = wanted.is_group or wanted.name.endswith(" (deleted)")
        table = access_groups if is_group else users
        number = work.db.scalar(select(table.c.number).filter_by(name_key=name_key(wanted.name)))
        if number is not None:
            return int(number)
        if is_group:
            self._report.note(f"The group {wanted.name} was added, with no members.")
            return create_group(work, wanted.name).stamp.number
        self._report.note(f"The user {wanted.name} was added, deactivated.")
        return set_active(work, add_user(work, wanted.name).name, False).stamp.number

    def number_of(self, principal: Principal) -> int:
        return self._numbers[principal]

    def marking(self, sent: str, shortfall: Shortfall) -> str:
        return max([self._local[sent], *shortfall.markings], key=self._markings.names.index)

    def _lists(self, protection: Protection) -> Iterator[tuple[Members, bool]]:
        """Each with whether it is the object's own."""
        for each in protection.lists:
            named = {(self._numbers[Principal(name, False)], "user") for name in each.users}
            named |= {(self._numbers[keeper], "custodian") for keeper in each.custodians}
            groups = [(self._numbers[Principal(name, True)], "group") for name in each.groups]
            # All the lists must be passed, so a list for each group still calls for all of them.
            shares = [[one] for one in groups] if self._splits_groups and groups else [groups]
            for position, some in enumerate(shares):
                yield frozenset(named.union(some)), not each.kept and not position

    def shortfall(self, work: Work, place: Protected, there: Sequence[Protection]) -> Shortfall:
        """`there` has the protection of the sender's place, and then of each class above it."""
        guards = there[:1] if there[0].stands_alone else there
        wanted = {members for each in guards for members, _ in self._lists(each)}
        found = defaultdict(set)
        if wanted:
            guarding = list_entries.c.object_number.in_(guards_of(work, place.stamp.number))
            for row in work.db.execute(select(list_entries).where(guarding)):
                found[row.object_number, row.list_number].add((row.principal_number, row.kind))
        markings = frozenset({place.marking, self._local[there[0].marking]})
        return Shortfall(
            markings if len(markings) > 1 else frozenset(),
            frozenset(wanted - set(map(frozenset, found.values()))),
        )

    def protect(
        self, work: Work, number: int, sent: Protection, shortfall: Shortfall, *, is_class: bool
    ) -> None:
        """Store all but the marking, which is in the object's own row."""
        own = {"object_number": number}
        if sent.descriptors or sent.custodian or sent.stands_alone:
            row = {
                "descriptors": sent.descriptors,
                "custodian_number": sent.custodian and self._numbers[sent.custodian],
                "custodian_only": sent.custodian_only,
                "stands_alone": sent.stands_alone,
            }
            work.db.execute(insert(controls), own | row)
        if sent.expires_to:
            to = self.marking(sent.expires_to, shortfall)
            if to != self.marking(sent.marking, shortfall) or sent.expires_to == sent.marking:
                expiry = {"expires_at": sent.expires_at, "expires_to": to}
                work.db.execute(insert(marking_expiries), own | expiry)
        for each in sent.previous_markings:
            work.db.execute(insert(previous_markings), own | asdict(each))
        carried = () if sent.stands_alone else sorted(shortfall.lists, key=sorted)
        lists = dict(_numbered(number, self._lists(sent), carried))
        if sent.key_holders:
            lists[KEY_LIST] = frozenset((self._numbers[e], KEY_HOLDER) for e in sent.key_holders)
        for list_number, members in lists.items():
            entry = own | {"list_number": list_number, "on_class": is_class}
            rows = [entry | {"principal_number": who, "kind": kind} for who, kind in members]
            work.db.execute(insert(list_entries), rows)


def _numbered(
    number: int, sent: Iterable[tuple[Members, bool]], carried: Iterable[Members]
) -> Iterator[tuple[int, Members]]:
    """The object's own list has its number, and those that it keeps count down from -1."""
    lists = [*sent, *((members, False) for members in carried)]
    own = [members for members, is_own in lists if is_own][:1]
    yield from ((number, members) for members in own)
    kept = dict.fromkeys(members for members, is_own in lists if not is_own or members not in own)
    yield from ((-position, members) for position, members in enumerate(kept, 1))
