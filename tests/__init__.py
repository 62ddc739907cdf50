"""The tests, in folders that are named as the source's."""
