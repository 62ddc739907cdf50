"""Which recordings sound alike: the index, the comparison, and staff's review."""
