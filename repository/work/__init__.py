"""The unit of work that every operation of the core is a function of."""

from repository.work.actor import Actor, ActorKind, Permission
from repository.work.events import Event
from repository.work.stamps import Stamp, stamp_columns
from repository.work.unit import Store, Work

__all__ = ["Actor", "ActorKind", "Event", "Permission", "Stamp", "Store", "Work", "stamp_columns"]
