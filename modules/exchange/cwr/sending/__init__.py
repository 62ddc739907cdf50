"""Works that we register with other societies, and their acknowledgements."""
