"""The worker, and one file per stage."""
