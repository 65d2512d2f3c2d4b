"""Reading and changing the metadata of objects, under the access rule and with their events."""
