"""Releases that labels deliver as DDEX ERN."""
