"""The journal: each transaction's rows and content, durable on another disk before it commits.

`noting` learns which rows a transaction changed, `frames` is the format, and `keeping` writes it.
A store that has never kept one has none of its tables or triggers.
"""
