"""Encrypted items: their key holders, the organisation's keys, and what those have decrypted."""
