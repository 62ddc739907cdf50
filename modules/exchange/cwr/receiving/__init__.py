"""Works that others register with us, and our acknowledgements."""
