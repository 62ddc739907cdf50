"""What knows none of our models: errors, options, numbering, write-once, text and search."""
