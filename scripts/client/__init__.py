"""The commands of web users."""
