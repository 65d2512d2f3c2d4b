"""Turns files into pictures of pages with the place of each character, and writes masked PDFs."""
