"""What was sent and received, and what each file said of each work."""
