"""Makes tests/extension look installed to the programs that a test starts."""

import os
import tomllib

from ..cache import PROJECT

SOURCE = PROJECT / "tests/extension"


def as_if_installed(folder):
    """Write what pip would into a folder, and return the PYTHONPATH that finds it."""
    project = tomllib.loads((SOURCE / "pyproject.toml").read_text())["project"]
    name, version = project["name"], project["version"]
    info = folder / f"{name.replace('-', '_')}-{version}.dist-info"
    info.mkdir()
    (info / "METADATA").write_text(f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n")
    with open(info / "entry_points.txt", "w") as file:
        for group, entries in project["entry-points"].items():
            print(f"[{group}]", *map(" = ".join, entries.items()), sep="\n", file=file)
    return f"{folder}:{SOURCE}:{os.environ['PYTHONPATH']}"
