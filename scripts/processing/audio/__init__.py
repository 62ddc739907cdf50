"""Reading recordings, and making previews, excerpts and fingerprints of them."""
