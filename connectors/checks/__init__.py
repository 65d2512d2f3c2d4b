"""The checks that each file of an item goes through: the original, and every component."""
