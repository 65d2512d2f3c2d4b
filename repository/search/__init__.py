"""Search over the items that the actor may see."""
