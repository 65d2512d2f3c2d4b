"""What an organisation adds to the help on the pages."""
