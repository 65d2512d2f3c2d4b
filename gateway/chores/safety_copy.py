"""Removes this machine's copy from before an upgrade, once it may no longer be kept."""

from gateway.chores import Chore

chore = Chore(
    lambda repository, settings: repository.expire_safety_copy(), every_seconds=20, everywhere=True
)
