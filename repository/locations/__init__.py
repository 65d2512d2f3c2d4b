"""The managed list of places where paper is kept."""
