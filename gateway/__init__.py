"""The ways in (commands, HTTP API and pages) and the wiring. They translate, and hold no rules."""
