"""The central folder STORAGE/STOREHOUSECODE, and its mirror in a storage host's targets/."""

import tempfile
from pathlib import Path

from .. import durable
from ..errors import StorageError
from ..paths import Home
from . import LOCATION_FORMS, parse_location, read_target, target_files, target_files_in


def central_targets(location: str, storage: str) -> dict[str, bytes]:
    """Return the target files of one storage host by code, once all of them prove readable."""
    central = parse_location(location)
    if central is None:
        raise StorageError(f"The orchestration folder must be {LOCATION_FORMS}, not {location!r}.")
    with tempfile.TemporaryDirectory(prefix="society-") as scratch:
        if not isinstance(central, Path):
            central.fetch(storage, Path(scratch))
            central = Path(scratch)
        files = target_files_in(central / storage)
        # An unmounted folder looks empty, and must not take a host's targets away.
        if not files:
            raise StorageError(
                f"{location} has no target file in {storage}/. Mount it, or add one there."
            )
        for code, path in files.items():
            read_target(code, path)
        return {code: path.read_bytes() for code, path in files.items()}


def differences(home: Home, central: dict[str, bytes]) -> dict[str, str]:
    """Say for each code what mirroring would do: added, changed or removed."""
    own = {code: path.read_bytes() for code, path in target_files(home).items()}
    return {
        code: "added" if code not in own else "changed" if code in central else "removed"
        for code in sorted(own.keys() | central.keys())
        if own.get(code) != central.get(code)
    }


def mirror(home: Home, central: dict[str, bytes]) -> dict[str, str]:
    changes, own = differences(home, central), target_files(home)
    # Additions come first, so that no file is archived meanwhile with too few copies.
    for code in changes.keys() & central.keys():
        durable.write(own.get(code, home.targets / code), central[code])
    for code in changes.keys() - central.keys():
        own[code].unlink()
    durable.sync(home.targets)
    return changes
