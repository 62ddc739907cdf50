"""Licenses the repertoire, collects the money, and shares it out."""
