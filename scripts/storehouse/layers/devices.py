"""Block devices: their partitions, their signatures, and who is using them."""

import errno
import json
import os
import re
import stat
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from uuid import UUID

from society_storage import durable
from society_storage.lock import Lock
from society_storage.mending import Span
from society_storage.programs import ProgramFailed, locate, run

from ...errors import CommandError

RUN = Path("/run/society")
OWN_PREFIX = "society-"
# After device-mapper's rules, which give the name, and before LVM's, which heed the flag.
UDEV_RULES = Path("/run/udev/rules.d/56-society.rules")
UDEV_RULE = f'ENV{{DM_NAME}}=="{OWN_PREFIX}*", ENV{{DM_UDEV_DISABLE_OTHER_RULES_FLAG}}="1"\n'
METADATA = "metadata"
RAID_TYPES = ("A19D880F-05FC-4D3B-A006-743F0F84911E", "FD")
EXTENDED_TYPES = ("5", "F", "85")


@dataclass(frozen=True)
class Partition:
    number: int
    uuid: str
    span: Span
    name: str
    is_raid: bool


@dataclass(frozen=True)
class Table:
    uuid: str
    partitions: tuple[Partition, ...]

    @property
    def members(self) -> list[Partition]:
        return [partition for partition in self.partitions if partition.is_raid]

    @property
    def metadata(self) -> Partition | None:
        others = [partition for partition in self.partitions if not partition.is_raid]
        named = [partition for partition in others if partition.name == METADATA] or others
        return named[0] if len(named) == 1 else None


def probe(device: Path, offset: int = 0, size: int | None = None) -> dict[str, str]:
    """Return the signature at a place. Unlike /dev/disk/by-uuid, this needs no udev."""
    limit = ["--size", size] if size else []
    arguments = ["--probe", "--output", "export", "--offset", offset, *limit, device]
    lines = run("blkid", *arguments, ok=(0, 2, 8)).splitlines()
    return dict(line.split("=", 1) for line in lines if "=" in line)


def read_table(device: Path) -> Table | None:
    try:
        output = run("sfdisk", "--json", device)
    except ProgramFailed:
        return None
    table = json.loads(output[output.index("{") :])["partitiontable"]
    uuid, sector = table["id"].lower().removeprefix("0x"), table.get("sectorsize", 512)
    partitions = []
    for entry in table.get("partitions", []):
        number = int(re.findall(r"[0-9]+", entry["node"])[-1])
        begin, size, kind = entry["start"] * sector, entry["size"] * sector, entry["type"].upper()
        if kind in EXTENDED_TYPES:
            continue
        name = entry.get("name", "")
        is_raid = kind in RAID_TYPES or (
            name != METADATA and probe(device, begin, size).get("TYPE") == "linux_raid_member"
        )
        own_uuid = entry.get("uuid", f"{uuid}-{number:02x}").lower()
        partitions.append(Partition(number, own_uuid, (begin, begin + size - 1), name, is_raid))
    return Table(uuid, tuple(partitions))


def require_table(device: Path) -> Table:
    table = read_table(device)
    if table is None or not table.members:
        raise CommandError(
            f"{device} has no RAID partition. Give the whole disk, after `society disk prepare`."
        )
    return table


def size_of(device: Path) -> int:
    with device.open("rb") as file:
        return file.seek(0, os.SEEK_END)


def host_uuid() -> str:
    for path in ("/etc/machine-id", "/var/lib/dbus/machine-id", "/sys/class/dmi/id/product_uuid"):
        try:
            return str(UUID(Path(path).read_text().strip()))
        except (OSError, ValueError):
            continue
    raise CommandError("This host has no uuid. Make one with `dbus-uuidgen --ensure`.")


def is_block_device(device: Path) -> bool:
    return stat.S_ISBLK(device.stat().st_mode)


def sysfs(device: Path) -> Path:
    number = device.stat().st_rdev
    return Path(f"/sys/dev/block/{os.major(number)}:{os.minor(number)}").resolve()


def partition_nodes(device: Path) -> dict[int, Path]:
    numbers = sysfs(device).glob("*/partition") if is_block_device(device) else ()
    return {int(path.read_text()): Path("/dev", path.parent.name) for path in numbers}


def _has_udev() -> bool:
    return bool(locate("udevadm")) and Path("/run/udev/control").exists()


def settle() -> None:
    """Wait for udev, which looks at each new device and may assemble it."""
    if _has_udev():
        run("udevadm", "settle", ok=(0, 1))


def keep_udev_off_our_volumes() -> None:
    """It would have LVM activate a group that was made elsewhere, at a moment of its own choice."""
    if _has_udev() and not UDEV_RULES.exists():
        durable.write(UDEV_RULES, UDEV_RULE.encode())
        run("udevadm", "control", "--reload")


def _holders(name: str) -> list[str]:
    return [path.name for path in Path("/sys/class/block", name, "holders").glob("*")]


def _mapping_name(name: str) -> str:
    path = Path("/sys/class/block", name, "dm/name")
    return path.read_text().strip() if path.exists() else ""


def remove_mappings_on(volume: Path) -> None:
    """Take away the logical volumes that somebody else has activated, unless they are in use."""
    for name in _holders(sysfs(volume).name):
        run("dmsetup", "remove", "--retry", _mapping_name(name))


def stop_idle_arrays(node: Path) -> None:
    """Stop an array that udev assembled unasked, or that a killed command left behind."""
    for array in (name for name in _holders(node.name) if name.startswith("md")):
        mappings = _holders(array)
        if not all(_mapping_name(mapping).startswith(OWN_PREFIX) for mapping in mappings):
            continue
        for mapping in mappings:
            folder = RUN / _mapping_name(mapping)
            if folder.is_mount():
                run("umount", folder)
            for name in (*_holders(mapping), mapping):
                run("dmsetup", "remove", "--retry", _mapping_name(name))
        run("mdadm", "--stop", f"/dev/{array}", ok=(0, 1))


def require_unused(device: Path) -> None:
    try:
        # The kernel refuses this while the disk or a partition is mounted, or part of anything.
        os.close(os.open(device, os.O_RDONLY | os.O_EXCL))
    except OSError as error:
        if error.errno != errno.EBUSY:
            raise
        raise CommandError(
            f"{device} is mounted or in use. See `lsblk {device}`, and free it first."
        ) from None


@contextmanager
def claimed(devices: Sequence[Path], *, stop_arrays: bool = True) -> Iterator[None]:
    """Make sure that nothing else works on these disks."""
    if os.geteuid():
        raise CommandError("Only root can work on disks. Run this with sudo.")
    if len(set(devices)) < len(devices):
        raise CommandError("The same disk is named twice. Name each one once.")
    with ExitStack() as locks:
        for device in devices:
            lock = Lock.attempt(RUN / (str(device).replace("/", "_") + ".lock"))
            if lock is None:
                raise CommandError(f"Another `society disk` is working on {device}. Wait for it.")
            locks.enter_context(lock)
        settle()
        for device in devices:
            for node in partition_nodes(device).values() if stop_arrays else ():
                stop_idle_arrays(node)
            require_unused(device)
        yield


def sector_size(device: Path) -> int:
    if not is_block_device(device):
        return 512
    return int((sysfs(device) / "queue/logical_block_size").read_text())
