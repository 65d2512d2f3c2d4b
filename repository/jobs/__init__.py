"""Work to be done later. Its need is recorded in the transaction that caused it."""
