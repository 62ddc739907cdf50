"""The commands of the module `royalties`."""
