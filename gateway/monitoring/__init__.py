"""What a running process tells of itself: readiness, metrics, and alerts about the service."""
