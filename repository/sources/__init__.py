"""The mailboxes and directories that are watched, and the account of what each has yielded."""
