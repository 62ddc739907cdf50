"""Common Works Registration. The files here read and write it, and need no database."""
