"""What was played: usage reports, their lines, and the creations that these mean."""
