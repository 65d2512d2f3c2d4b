"""Disposal runs: carrying out what the schedules call for, once people have confirmed it."""
