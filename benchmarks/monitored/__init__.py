"""What the benchmark of monitoring listens to, and what it searches among."""
