"""The `society` command."""
