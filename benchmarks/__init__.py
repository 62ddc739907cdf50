"""Speed and memory. Each module here that has a `main` is a benchmark."""
