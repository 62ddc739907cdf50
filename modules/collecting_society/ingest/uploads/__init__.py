"""A file on its way in, chunk by chunk."""
