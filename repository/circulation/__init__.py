"""Tracking paper: its codes, who has it out, and who has asked for it."""
