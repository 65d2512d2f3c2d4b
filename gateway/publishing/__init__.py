"""Lays out a publication as static HTML and XML."""
