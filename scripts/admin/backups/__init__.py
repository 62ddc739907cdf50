"""The parts of `society backup` and `society restore`."""
