"""Search over the items, folders and classes that the actor may see.

`syntax` reads what was typed, `terms` gives its words their meaning, a scope turns that into SQL
for one kind of thing, and `results` runs it.
"""
