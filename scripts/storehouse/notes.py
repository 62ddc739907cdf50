"""The plain text with which a disk explains itself to someone who lacks this software."""

from society_storage.disk_record import DiskRecord, FilesystemRecord

SIGNATURE = b"This disk belongs to the archive"
DISK = """\
{name}

This disk belongs to the archive of a music collecting society. It was finalized on
{finalized_at} UTC and must never be written to. It is one member of a mirror, and can be
read alone. You need Linux with mdadm, cryptsetup and lvm2, and the key or the recovery key,
which the administrator of the storehouse {storehouse} keeps.

This note lies in a tar archive at the start of the metadata partition. disk.json beside it has
every uuid and checksum. The partition's last 512 bytes hold the SHA-256 of all before them.

The lines that start with a dollar sign are commands, for root. First set DISK to the whole disk
(DISK=/dev/sdb) and KEY to the key file, and go to an empty folder.

    $ part() {{ tail -c +$(($2 + 1)) "$1" | head -c $(($3 - $2 + 1)); }}

Unpack and check the metadata:

    $ part $DISK {metadata_begin} {metadata_end} >metadata
    $ tail -c 512 metadata | head -n 1 >metadata.sha256
    $ head -c -512 metadata | sha256sum -c metadata.sha256
    $ tar -xf metadata && sha256sum -c SHA256SUMS

Check all the rest of the disk. This needs no key:

    $ echo '{checksum}  -' >harddisk.sha256
    $ {{ part $DISK 0 {before}; part $DISK {after} {end}; }} | sha256sum -c harddisk.sha256
"""
FILESYSTEM = """
Partition {number} is RAID1 > LUKS > LVM > the filesystem with the label {label}. To read it:

    $ MEMBER=$(losetup --find --show --read-only --offset {begin} --sizelimit {size} $DISK)
    $ mdadm --assemble --readonly --run /dev/md63 $MEMBER
    $ cryptsetup open --readonly --key-file $KEY /dev/md63 archive
    $ mkdir -p files
    $ mount -o ro,norecovery,offset={offset} /dev/mapper/archive files
    $ (cd files && sha256sum -c --quiet MANIFEST.sha256)
    $ umount files; cryptsetup close archive; mdadm --stop /dev/md63; losetup -d $MEMBER

If mdadm fails, give losetup --offset {data} --sizelimit {data_size} instead, and $MEMBER to
cryptsetup. If cryptsetup fails, add --header partition-{number}.luks-header.
"""
VOLUME = """\
Filesystem label {label}

These are files that musicians gave to their collecting society, kept bit for bit.

    3/5/35f0...            a file, named by its UUID, below the UUID's first two characters
    3/5/35f0....checksum   its SHA-256, as sha256sum writes it
    3/5/35f0....checksums  CSV with the SHA-256 of each MiB; "end" is a chunk's last byte
    contents.jsonl         a line of JSON for each file: UUID, size, SHA-256, name and type
    MANIFEST.sha256        the SHA-256 of every other file

To check everything, run this here:

    sha256sum -c --quiet MANIFEST.sha256

Every filesystem with this label holds the same files. If one is damaged, its .checksums file
shows which MiB to take from another copy.
"""


def for_disk(record: DiskRecord) -> str:
    assert record.checksum and record.metadata_begin and record.metadata_end
    values = vars(record) | {"checksum": record.checksum.checksum, "end": record.checksum.end}
    values |= {"before": record.metadata_begin - 1, "after": record.metadata_end + 1}
    return DISK.format(**values) + "".join(map(_for_filesystem, record.filesystems))


def _for_filesystem(filesystem: FilesystemRecord) -> str:
    partition, raid = filesystem.checksums["partition"], filesystem.checksums["raid"]
    return FILESYSTEM.format(
        number=filesystem.partition_number,
        label=filesystem.label,
        begin=partition.begin,
        size=partition.size,
        data=raid.begin,
        data_size=raid.size,
        offset=filesystem.checksums["filesystem"].begin,
    )


def for_volume(label: str) -> str:
    return VOLUME.format(label=label)
