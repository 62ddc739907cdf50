"""Recordings as usage reports: listening to them, their plays, and what staff make of those."""
