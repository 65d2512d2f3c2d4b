"""Export of records as signed BagIt bags, and their import. docs/bag-format.md specifies a bag."""
