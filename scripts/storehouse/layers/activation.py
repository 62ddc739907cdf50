"""Opens and closes single layers, and a whole array for writing."""

import itertools
import secrets
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

from society_storage.lock import Lock
from society_storage.mending import Span
from society_storage.programs import ProgramFailed, run

from ...errors import CommandError
from . import devices, superblock
from .keys import Key, WrongKey

BAD_PASSPHRASE = 2


@contextmanager
def read_only_loop(device: Path, span: Span) -> Iterator[Path]:
    """Show a part of a device as one that the kernel refuses to write to."""
    place = ["--offset", span[0], "--sizelimit", span[1] - span[0] + 1]
    sector = devices.sector_size(device)
    arguments = ["--find", "--show", "--read-only", "--sector-size", sector, *place, device]
    loop = Path(run("losetup", *arguments).strip())
    try:
        yield loop
    finally:
        run("losetup", "--detach", loop)


@contextmanager
def array(action: str, members: Sequence[Path], *options: str) -> Iterator[Path]:
    """Run `mdadm --create` or `--assemble` under the first free name."""
    writable = [] if "--readonly" in options else members
    with Lock.wait_for(devices.RUN / "names.lock"):
        devices.settle()
        for member in members:
            devices.stop_idle_arrays(member)
        for member in writable:
            superblock.make_portable(member)
        names = (f"md{number}" for number in itertools.count(64))
        path = Path("/dev", next(name for name in names if not Path("/sys/block", name).exists()))
        try:
            run("mdadm", action, path, "--config=none", *options, *members)
        except ProgramFailed:
            run("mdadm", "--stop", path, ok=(0, 1))
            raise
    try:
        yield path
    finally:
        devices.settle()
        run("mdadm", "--stop", path)
        devices.settle()
        for member in writable:
            devices.stop_idle_arrays(member)
            superblock.make_portable(member)


@contextmanager
def unlocked(device: Path, key: Key, *options: object) -> Iterator[Path]:
    name = devices.OWN_PREFIX + secrets.token_hex(6)
    devices.keep_udev_off_our_volumes()
    for secret in key.spellings():
        try:
            arguments = ["--type", "luks", "--key-file", "-", *options, device, name]
            run("cryptsetup", "open", *arguments, stdin=secret)
            break
        except ProgramFailed as error:
            if error.status != BAD_PASSPHRASE:
                raise
    else:
        raise WrongKey("This key does not open the disk. Try another, or the recovery key.")
    try:
        yield Path("/dev/mapper", name)
    finally:
        devices.settle()
        devices.remove_mappings_on(Path("/dev/mapper", name))
        run("cryptsetup", "close", name)


def lvm(command: str, volume: Path, *arguments: object) -> str:
    """Let LVM see this one volume only: a disk's mirror carries the same names."""
    return run("lvm", command, "--devices", volume, *arguments)


@contextmanager
def logical_volume(volume: Path) -> Iterator[Path]:
    lvm("vgchange", volume, "--activate", "y")
    try:
        yield Path(lvm("lvs", volume, "--noheadings", "--options", "lv_dm_path").strip())
    finally:
        lvm("vgchange", volume, "--activate", "n")


@contextmanager
def mounted(device: Path, name: str, *options: str) -> Iterator[Path]:
    folder = devices.RUN / name
    devices.RUN.chmod(0o700)
    folder.mkdir()
    try:
        run("mount", "-o", ",".join(["nodev", "nosuid", "noexec", *options]), device, folder)
        try:
            yield folder
        finally:
            run("umount", folder)
    finally:
        if not folder.is_mount():
            folder.rmdir()


@contextmanager
def for_writing(members: Sequence[Path], key: Key) -> Iterator[Path]:
    """Mount an array's filesystem. Without all of its members, they would drift apart."""
    with ExitStack() as stack:
        raid = stack.enter_context(array("--assemble", members))
        _require_all_members(raid)
        volume = stack.enter_context(unlocked(raid, key))
        with logical_volume(volume) as device, mounted(device, volume.name, "noatime") as root:
            yield root
        # After a power cut the array copies itself once more.
        run("mdadm", "--wait", raid, ok=(0, 1))
        _require_all_members(raid)


def _require_all_members(raid: Path) -> None:
    """mdadm goes on without a member that is out of date, or that fails while it is written to."""
    if int((devices.sysfs(raid) / "md/degraded").read_text()):
        raise CommandError(
            "A disk has dropped out of the mirror: it has failed, or another was written to alone."
            " Prepare the disks anew, or a new pair, and fill them from the inbox."
        )
