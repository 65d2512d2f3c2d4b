"""Changing which sides a folder has: an electronic one, a physical one, or both."""
