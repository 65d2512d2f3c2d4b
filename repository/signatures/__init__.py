"""What was found of items' electronic signatures, and the authorities that are trusted."""
