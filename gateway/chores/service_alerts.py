"""Raises and sends the alerts about storage and errors."""

from gateway.chores import Chore
from gateway.monitoring.watch import watch

chore = Chore(watch, every_seconds=30, everywhere=True)
