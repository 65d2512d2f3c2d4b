"""Retention: schedules, what they govern, and when it falls due.

No due date is stored. Each is worked out from the facts when it is asked for, so none goes stale.
"""
