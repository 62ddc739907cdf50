"""Reading and writing spreadsheets, as people really save them.

Declare a `layout.Layout` of `cells.Column`s, and give files to a `reader.TableReader`. What is
wrong with them comes as codes and values, in a `problems.Report`.
"""
