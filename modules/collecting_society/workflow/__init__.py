"""What may happen to the things that are registered."""
