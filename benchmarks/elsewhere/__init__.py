"""Programs that run in another environment than ours, for comparison."""
