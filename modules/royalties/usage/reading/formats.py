"""Tells a file's format by its content."""

import csv
from collections.abc import Mapping, Sequence
from pathlib import Path

from ...common.amounts import to_units
from .limits import Limits
from .result import UNKNOWN, Music, Reading


def read(
    files: Sequence[tuple[str, bytes | Path]],
    limits: Limits | None = None,
    headers: Mapping[str, str] | None = None,
) -> Reading:
    from decimal import Decimal

    reading = Reading(limits or Limits())
    for _, content in files:
        lines = (content if isinstance(content, bytes) else content.read_bytes()).decode()
        rows = lines.splitlines()
        if "title" in rows[0].lower().split(","):
            reading.format = "table"
            for number, row in enumerate(csv.DictReader([rows[0].lower(), *rows[1:]]), 2):
                music = Music(*(row.get(name) or None for name in Music._fields[:5]))
                count = int(row.get("count") or 1)
                time = int(row["seconds"]) * 1000 * count if row.get("seconds") else UNKNOWN
                units = to_units(Decimal(row["amount"])) if row.get("amount") else UNKNOWN
                line = (number, UNKNOWN, UNKNOWN, count, time, units, UNKNOWN)
                reading.lines.add((reading.number(music), *line))
        else:
            reading.format = "set_list"
            for number, line_ in enumerate(rows, 1):
                artist, _, title = line_.rpartition(" - ")
                reading.add_play(Music(title, artist or None), number)
    return reading
