"""Users, roles, markings and credentials, and the one rule that says who sees what."""
