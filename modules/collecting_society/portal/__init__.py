"""The doors for web users."""
