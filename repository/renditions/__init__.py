"""PDF renditions of office files, each bound to the item that holds the file."""
