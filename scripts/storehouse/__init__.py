"""The commands of storehouse staff."""
