"""The JSON forms of the core's values, shared by the API and by `--json`. They are public."""
