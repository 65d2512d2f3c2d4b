"""What file clients keep beside documents: locks, properties and scratch files.

Each belongs to one user, and is found by its place: a path, as `place_of` spells it. None is an
item, so none is audited.
"""
