"""Archives: each is one item, and its members are its parts."""
