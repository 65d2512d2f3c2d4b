"""Makes captured files fit to show: clean HTML, pictures of pages, and PDF renditions."""
