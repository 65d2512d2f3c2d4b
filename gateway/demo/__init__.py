"""An invented organisation's store, made by the same operations as a real one.

Only here is a repository given a clock that is not the true one, and only a new, empty one.
"""
