"""Each target file names a storehouse of the database, and that storehouse answers."""

from collections.abc import Iterator
from functools import partial

from society_storage.errors import StorageError, TargetUnavailable
from society_storage.targets import orchestration, read_target, target_files

from ..pool import Pool
from ..settings import host_name, read_settings
from . import Finding, Inspection


def run(inspection: Inspection) -> Iterator[Finding]:
    codes = inspection.read(_present_codes)
    files = target_files(inspection.home)
    if not files:
        message = "There is no target, so nothing is archived. Add a file for each storehouse."
        yield Finding("unavailable", str(inspection.home.targets), message)
    for code, path in files.items():
        if code not in codes:
            message = "No storehouse has this code. Create it, or add it to one's former codes."
            yield Finding("untracked", str(path), message, storehouse=code)
            continue
        try:
            read_target(code, path).check_marker()
        except TargetUnavailable as error:
            yield Finding("unavailable", str(path), str(error), storehouse=code)
    for code in sorted(set(codes.values()) - {codes.get(code) for code in files}):
        if number := inspection.read(partial(_count_in_inbox, inspection, code)):
            message = f"It is gone, so {number} copies in that inbox go unchecked. Put it back."
            path = inspection.home.targets / code
            yield Finding("unavailable", str(path), message, storehouse=code)
    yield from _compare_with_orchestration(inspection)


def _present_codes(pool: Pool) -> dict[str, str]:
    return {code: each.code for code, each in pool.get("archiving.storehouse").by_code().items()}


def _count_in_inbox(inspection: Inspection, code: str, pool: Pool) -> int:
    here = [("storehouse.code", "=", code), ("inbox", "=", "sound")]
    own = ("content", "where", inspection.own_contents)
    return int(pool.get("archiving.copy").search_count([*here, own]))


def _compare_with_orchestration(inspection: Inspection) -> Iterator[Finding]:
    home, settings = inspection.home, read_settings(inspection.home)["society"]
    if location := settings.get("orchestration"):
        try:
            central = orchestration.central_targets(location, host_name(home))
        except StorageError as error:
            yield Finding("unavailable", location, str(error))
            return
        for code, change in orchestration.differences(home, central).items():
            message = f"It was {change} in {location}. Run `society targets mirror`."
            yield Finding("changed", str(home.targets / code), message, storehouse=code)
