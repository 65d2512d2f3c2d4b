"""Work on items that are stored already: reading them again, checking them, and OCR."""
