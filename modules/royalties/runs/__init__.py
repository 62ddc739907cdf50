"""Shares out what has arrived: the plan, the runs, and what they allocate and book."""
