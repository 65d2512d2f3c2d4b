"""Who is told when somebody asks for paper."""

from dataclasses import dataclass
from enum import StrEnum

from sqlalchemy import delete, insert, select

from repository.access.tables import users
from repository.access.users import User, user_number, users_where
from repository.circulation.tables import circulation_options
from repository.errors import concerning
from repository.work import Event, Permission, Work


class Tell(StrEnum):
    """Whom to tell when a user has the paper. When none has, it is always the keeper."""

    HOLDER = "holder"
    KEEPER = "keeper"
    BOTH = "both"


@dataclass(frozen=True, slots=True)
class Options:
    tell: Tell = Tell.HOLDER
    #: Without one, it is everybody who may check the paper out.
    keeper: User | None = None

    @property
    def in_words(self) -> dict[str, str | None]:
        return {"tell": self.tell.value, "keeper": self.keeper.name if self.keeper else None}


def get_options(work: Work) -> Options:
    if (row := work.db.execute(select(circulation_options)).first()) is None:
        return Options()
    keepers = users_where(work, users.c.number == row.keeper_number)
    return Options(Tell(row.tell), next(iter(keepers), None))


def set_options(work: Work, tell: Tell, keeper: str | None) -> Options:
    work.require(Permission.MANAGE_LOCATIONS)
    before = get_options(work).in_words
    with concerning("keeper"):
        number = user_number(work, keeper) if keeper else None
    work.db.execute(delete(circulation_options))
    work.db.execute(insert(circulation_options).values(tell=tell.value, keeper_number=number))
    if (after := get_options(work)).in_words != before:
        work.record(
            Event.REPOSITORY_CONFIGURED, policy="circulation", before=before, after=after.in_words
        )
    return after
