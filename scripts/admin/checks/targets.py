"""Each target file names a storehouse of the database, and that storehouse answers."""

from collections.abc import Iterator

from society_storage.errors import TargetUnavailable
from society_storage.targets import read_target, target_files

from . import Finding, Inspection


def run(inspection: Inspection) -> Iterator[Finding]:
    codes = inspection.read(
        lambda pool: {each.code for each in pool.get("archiving.storehouse").search([])}
    )
    files = target_files(inspection.home)
    if not files:
        message = "There is no target, so nothing is archived. Add a file for each storehouse."
        yield Finding("unavailable", str(inspection.home.targets), message)
    for code, path in files.items():
        if code not in codes:
            message = "No storehouse has this code. Create it, or rename the target file."
            yield Finding("untracked", str(path), message, storehouse=code)
            continue
        try:
            read_target(code, path).check_marker()
        except TargetUnavailable as error:
            yield Finding("unavailable", str(path), str(error), storehouse=code)
