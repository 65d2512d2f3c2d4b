"""Holds, which keep folders and all that is in them from being destroyed or deleted."""
