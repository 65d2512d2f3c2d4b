"""Extracts: records that show part of another record, with the rest masked for good."""
