"""Finds what programs can rely on, as the lines of tests/public_names.txt."""
