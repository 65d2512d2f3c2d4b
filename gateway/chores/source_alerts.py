"""Raises and sends the alerts about sources."""

from gateway.alerts import attend_to_alerts
from gateway.chores import Chore

chore = Chore(attend_to_alerts, every_seconds=10)
