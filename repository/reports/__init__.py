"""Management reports. Each fills the one shape in `shape`, and is listed in `catalogue`."""
