"""Objects that somebody has named but nobody owns: who sees, edits and merges them."""
