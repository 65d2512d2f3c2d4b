"""One module for each kind of source, the sync loop that drives them all, and the file readers."""
