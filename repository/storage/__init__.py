"""Where things are kept: the database, the content store, the full-text index and the secret."""
