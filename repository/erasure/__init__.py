"""Erasure: the one way in which items, parts and folders cease to exist."""
