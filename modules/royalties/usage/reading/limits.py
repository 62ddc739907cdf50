"""How much one report may hold."""

from dataclasses import dataclass

MEGABYTE = 10**6
# Counts, milliseconds and amounts are summed in 64 bits.
LARGEST_SUM = 9 * 10**18
LARGEST_COUNT = 10**12
LONGEST_PLAY = 24 * 3600 * 1000
LONGEST_NAME = 2000
LONGEST_ROW = 4 * MEGABYTE
MOST_PROBLEMS = 200


@dataclass(frozen=True)
class Limits:
    size: int = 10_000 * MEGABYTE
    """Of all files together, unpacked."""
    lines: int = 50_000_000
    items: int = 5_000_000
    files: int = 1000
    whole: int = 20 * MEGABYTE
    """Of a file that is held in memory: a workbook, or a DJ's history."""
    packing: int = 200
    """How many times larger than its gzip file a text may be, beyond its first 20 MB."""
    typed: int = 5000
    """Lines of a set list."""
