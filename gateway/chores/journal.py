"""Begins the journal again if it has been ended while this process, which is to keep one, runs."""

from gateway.chores import Chore

chore = Chore(lambda repository, settings: repository.keep_journal(), every_seconds=10)
