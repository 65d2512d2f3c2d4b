"""Fields, record types and vocabularies, and the values that objects hold by their numbers.

Nothing here applies the access rule: callers fetch an object under it first.
"""
