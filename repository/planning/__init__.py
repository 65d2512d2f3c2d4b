"""What is done to the file plan with its records in view: moves, import and export."""
