"""The parts of the directory connector: file events, drop mode and metadata files."""
