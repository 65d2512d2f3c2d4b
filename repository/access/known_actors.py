"""Keeps each user's actor until the next change, since making one takes ten statements.

Every change to a user, role, group, marking or policy commits with its event, so it counts from
the very next request.
"""

from repository.access.tables import users
from repository.access.users import actor_for, users_where
from repository.work import Actor, Work
from repository.work.trail_head import Head, is_unchanged, trail_head

_MOST = 1000
_known: dict[tuple[str, int], tuple[Head, Actor]] = {}


def actor_numbered(work: Work, user_number: int) -> Actor:
    """Raises `Unauthenticated` for an inactive user."""
    key, head = (work.secret.fingerprint, user_number), trail_head(work)
    known = _known.get(key)
    if head and known and is_unchanged(work, known[0], head):
        actor = known[1]
    else:
        [user] = users_where(work, users.c.number == user_number)
        actor = actor_for(work, user)
    if head:
        if known is None and len(_known) >= _MOST:
            _known.clear()
        _known[key] = head, actor
    return actor
