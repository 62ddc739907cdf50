import os
import secrets
import tempfile
from collections.abc import Sequence
from pathlib import Path
from uuid import uuid4

import click

from society_storage import durable
from society_storage.programs import locate, run

from ..configuration import OWNER_ONLY
from ..errors import CommandError
from . import metadata
from .layers import activation, devices
from .layers.keys import Key
from .options import devices_argument, key_option

MIB = 1024 * 1024
SMALLEST_PARTITION = 24  # MiB
PROGRAMS = ("sfdisk", "blkid", "losetup", "mdadm", "cryptsetup", "lvm", "mkfs.ext4")
# Seven key slots. The header then takes 2 MiB instead of 16, and fits into the metadata.
SMALL_HEADER = ("--luks2-metadata-size", "16k", "--luks2-keyslots-size", "2016k")
# 256 random bits gain nothing from a slow derivation.
QUICK = ("--pbkdf", "pbkdf2", "--pbkdf-force-iterations", "1000")
RECOVERY_KEY = "recovery.key"


@click.command()
@key_option
@click.option(
    "--recovery",
    required=True,
    type=click.Path(file_okay=False, resolve_path=True, path_type=Path),
    help="The folder for the recovery key and the LUKS headers. Keep it away from the disks.",
)
@click.option(
    "--filesystems",
    type=click.IntRange(1, 64),
    default=1,
    show_default=True,
    help="How many, of equal size. Each takes one filesystem label.",
)
@click.option(
    "--random-key",
    is_flag=True,
    help="The key file has 32 random bytes or more, so it may open the disks without delay.",
)
@click.option("--yes", is_flag=True, help="Do not ask.")
@devices_argument
def prepare(
    key_file: Path | None,
    recovery: Path,
    filesystems: int,
    random_key: bool,
    yes: bool,
    disks: Sequence[Path],
) -> None:
    """Make empty disks into an encrypted mirror: partition > RAID1 > LUKS > LVM > ext4."""
    if missing := [program for program in PROGRAMS if not locate(program)]:
        raise CommandError(f"These programs are missing: {', '.join(missing)}. Install them.")
    with devices.claimed(disks, stop_arrays=False):
        for device in disks:
            _require_empty(device)
        metadata_size = 1 + 3 * filesystems
        room = min(map(devices.size_of, disks)) // MIB - 2 - metadata_size
        if (size := room // filesystems) < SMALLEST_PARTITION:
            raise CommandError(f"The disks are too small for {filesystems}. Lower --filesystems.")
        _show_plan(disks, metadata_size, filesystems, size, recovery)
        if not yes:
            click.confirm("Write this to the disks?", abort=True)
        key = Key.read(key_file, is_new=True)
        if random_key and (key_file is None or len(key.secret) < 32):
            raise CommandError("--random-key needs a key file of 32 bytes or more.")
        for device in disks:
            _require_empty(device)
        folders = _save_recovery_key(recovery, len(disks))
        try:
            for device, folder in zip(disks, folders, strict=True):
                _partition(device, folder.name, metadata_size, [size] * filesystems)
            for number in range(2, 2 + filesystems):
                click.echo(f"Building partition {number}", err=True)
                _build(disks, number, key, random_key, folders)
        except BaseException:
            for device in disks:
                _make_empty_again(device)
            raise
    for device, folder in zip(disks, folders, strict=True):
        click.echo(f"{device} is prepared. Its recovery key and LUKS header are in {folder}")


def _require_empty(device: Path) -> None:
    if not devices.is_block_device(device) or (devices.sysfs(device) / "partition").exists():
        raise CommandError(f"{device} is not a whole disk. Give one such as /dev/sdb.")
    devices.require_unused(device)
    durable.forget_cached(device)
    signature = devices.probe(device)
    with device.open("rb") as file:
        edges = file.read(MIB)
        file.seek(max(0, devices.size_of(device) - MIB))
        edges += file.read(MIB)
    if signature.keys() & {"TYPE", "PTTYPE"} or any(edges):
        kind = signature.get("TYPE") or signature.get("PTTYPE") or "of an unknown kind"
        raise CommandError(
            f"{device} holds data ({kind}). If that may really go,"
            f" erase the disk with `blkdiscard --zeroout --force {device}`."
        )


def _show_plan(disks: Sequence[Path], first: int, count: int, size: int, recovery: Path) -> None:
    for number, device in enumerate(disks, 1):
        about = run("lsblk", "--nodeps", "--noheadings", "--output", "SIZE,MODEL,SERIAL", device)
        click.echo(f"{device} ({' '.join(about.split())}) becomes RAID1 {number}/{len(disks)}")
    click.echo(f"  partition 1: {first} MiB, metadata")
    for number in range(2, 2 + count):
        click.echo(f"  partition {number}: {size} MiB, RAID1 > LUKS2 > LVM > ext4")
    click.echo(f"The recovery key and the LUKS headers go to {recovery}")


def _save_recovery_key(recovery: Path, count: int) -> list[Path]:
    """Return a folder for each disk, named by the uuid that it is to get."""
    secret = "-".join(secrets.token_hex(4) for _ in range(8)).encode()
    folders = [recovery / str(uuid4()) for _ in range(count)]
    durable.make_folder(recovery)
    for folder in folders:
        folder.mkdir(mode=0o700)
        durable.write(folder / RECOVERY_KEY, secret, OWNER_ONLY)
    durable.sync(recovery)
    return folders


def _write_zeros(device: Path, begin: int, size: int) -> None:
    with device.open("r+b") as file:
        file.seek(begin)
        file.write(bytes(size))
        file.flush()
        os.fsync(file.fileno())


def _partition(device: Path, uuid: str, metadata_size: int, sizes: Sequence[int]) -> None:
    for offset in range(1, 1 + metadata_size):
        _write_zeros(device, offset * MIB, MIB)
    lines = ["label: gpt", f"label-id: {uuid}"]
    lines.append(f'start=1MiB, size={metadata_size}MiB, type=L, name="{devices.METADATA}"')
    lines += [f'size={size}MiB, type=R, name="archive"' for size in sizes]
    script = "".join(f"{line}\n" for line in lines).encode()
    run("sfdisk", "--quiet", "--wipe-partitions", "always", device, stdin=script)
    devices.settle()
    if len(devices.partition_nodes(device)) != 1 + len(sizes):
        raise CommandError(f"The kernel does not show all partitions of {device}. Use fewer.")


def _build(
    disks: Sequence[Path], number: int, key: Key, is_random: bool, folders: list[Path]
) -> None:
    members = [devices.partition_nodes(device)[number] for device in disks]
    # Unused sectors need not match, as each member has its own checksums. That saves hours.
    options = ["--run", "--force", "--assume-clean", "--bitmap=none", "--metadata=1.2"]
    options += ["--level=1", f"--raid-devices={len(members)}"]
    with activation.array("--create", members, *options) as array:
        with_key = ["--batch-mode", "--key-file", "-"]
        form = ["--type", "luks2", *SMALL_HEADER, "--offset", 2 * MIB // 512]
        form += QUICK if is_random else ()
        run("cryptsetup", "luksFormat", *with_key, *form, array, stdin=key.secret)
        recovery_key = folders[0] / RECOVERY_KEY
        run("cryptsetup", "luksAddKey", *with_key, *QUICK, array, recovery_key, stdin=key.secret)
        with tempfile.TemporaryDirectory(dir=devices.RUN) as scratch:
            header = Path(scratch, "header")
            run("cryptsetup", "luksHeaderBackup", array, "--header-backup-file", header)
            for folder in folders:
                durable.write(
                    folder / metadata.header_name(number), header.read_bytes(), OWNER_ONLY
                )
        with activation.unlocked(array, Key.read(recovery_key)) as volume:
            group = f"ucr{secrets.token_hex(6)}"
            activation.lvm("vgcreate", volume, "--yes", "--setautoactivation", "n", group, volume)
            whole = ["--extents", "100%FREE", "--activate", "n", "--zero", "n", "--name", "files"]
            activation.lvm("lvcreate", volume, "--yes", *whole, group)
            with activation.logical_volume(volume) as device:
                run("mkfs.ext4", "-q", "-F", "-m", 0, "-b", 4096, device)


def _make_empty_again(device: Path) -> None:
    """Take the partition table away, so that the next try does not take it for data."""
    for begin in (0, devices.size_of(device) - MIB):
        _write_zeros(device, begin, MIB)
    run("blockdev", "--rereadpt", device, ok=(0, 1))
