"""Reads a usage report's files, whatever their format, with no database and no configuration.

`formats.read` is the way in. It gives a `result.Reading`, whose lines wait in temporary files.
"""
