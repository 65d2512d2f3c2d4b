"""Draws barcode labels as a PDF."""
