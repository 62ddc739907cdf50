"""Files on disk: where they lie, their checksums, and how they move without loss."""
