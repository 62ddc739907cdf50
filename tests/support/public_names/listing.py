"""The file of public names. A line is a kind, a space, and the name."""

import os

from tests.support.cache import PROJECT

LIST = PROJECT / "tests/public_names.txt"


def recorded(present):
    """Return the listed lines of the kinds that are present. tools/add-public-names adds these."""
    listed = set(LIST.read_text().splitlines())
    if os.environ.get("SOCIETY_ADD_PUBLIC_NAMES"):
        listed |= present
        LIST.write_text("".join(f"{line}\n" for line in sorted(listed)))
    kinds = set(map(kind_of, present))
    return sorted(line for line in listed if kind_of(line) in kinds)


def kind_of(line):
    return line.partition(" ")[0]
