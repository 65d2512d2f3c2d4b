"""The binary formats of Microsoft Office, up to its 2003 release."""
