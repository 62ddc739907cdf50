"""A file once it has come in: its state, its preview, its duplicates and its deletion."""
