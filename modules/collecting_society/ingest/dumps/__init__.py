"""What programs find in a file, and the change requests that follow from it."""
