"""Finds known recordings in a long sound. It knows no database, so servers and clients share it."""
