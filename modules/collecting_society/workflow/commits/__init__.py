"""Publishing an object, the revisions that prove it, and what is locked afterwards."""
