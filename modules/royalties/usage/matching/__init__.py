"""Finds the creation that a report's item means, or has staff decide."""
