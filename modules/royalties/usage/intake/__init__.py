"""Takes a report's files in, and stores their lines."""
