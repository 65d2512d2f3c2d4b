"""Documents before they are records: versions, paths in workspaces and shares, and templates."""
