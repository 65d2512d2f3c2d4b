"""The hash-linked audit trail, its signed checkpoints, and verification of all that they cover."""
