"""Short ways to set up groups and controls."""

from contextlib import contextmanager, suppress

from repository.access.groups import create_group
from repository.access.policy import set_policy
from repository.access.users import actor_for, user_named
from repository.protection.changing import change_access
from repository.protection.things import get_thing
from tests.support.office import OPERATOR

LEVELS = ["unclassified", "restricted", "confidential", "secret", "top-secret"]


def id_of(thing):
    return thing if isinstance(thing, str) else thing.stamp.id


def acting(office, name):
    """The actor that a user would now become."""
    with office.read(OPERATOR) as work:
        return actor_for(work, user_named(work, name))


def group(office, name, *members):
    return office.do(OPERATOR, create_group, name, members)


def policy(office, **choices):
    office.do(OPERATOR, set_policy, **choices)


def protect(office, thing, by=OPERATOR, **controls):
    actor = acting(office, by) if isinstance(by, str) else by
    return office.do(actor, change_access, id_of(thing), controls)


def markings(office, *things):
    return [office.do(OPERATOR, get_thing, id_of(thing)).marking for thing in things]


def seen(office, name):
    return office.titles(actor=acting(office, name))


class _UndoError(Exception):
    pass


@contextmanager
def undone(office, actor):
    """A unit of work that is rolled back, so that the next starts from the same place."""
    with suppress(_UndoError), office.write(actor) as work:
        yield work
        raise _UndoError
