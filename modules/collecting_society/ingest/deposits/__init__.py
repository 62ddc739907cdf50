"""A whole catalogue at once: files and a table."""
