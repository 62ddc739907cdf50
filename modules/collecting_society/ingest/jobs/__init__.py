"""The work that waits for a worker, and what follows from its results."""
