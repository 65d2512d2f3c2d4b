"""Items: documents until they are declared, and records afterwards."""
