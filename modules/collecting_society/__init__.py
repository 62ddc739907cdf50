"""The repertoire of a collecting society, and the files that belong to it."""
