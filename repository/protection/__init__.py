"""Changing who sees a class, a folder or an item, and carrying the change down the plan."""
