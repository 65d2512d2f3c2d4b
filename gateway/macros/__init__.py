"""The LibreOffice macro, and what installs it."""
