"""Exchanges catalogues with publishers, labels and other societies."""
