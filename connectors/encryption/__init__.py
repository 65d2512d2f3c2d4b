"""Decrypting S/MIME with the organisation's keys, at capture and later."""
