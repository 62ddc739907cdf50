"""The calls of licensees and members, and what is held on them."""
