"""The life of harddisks, on real block devices. Each test starts at a stage of that life."""

import hashlib
import json
import re
import shutil
import sqlite3
import struct
import sys
from contextlib import closing, contextmanager

import pytest

from tests.storehouse.lab.kernel import Kernel
from tests.support.recordings import MIB, archive, flip, place
from tests.support.site import Site

pytestmark = [pytest.mark.system, pytest.mark.sqlite_only]

A, B, LARGE, OTHER = (f"/dev/ubd{letter}" for letter in "bcde")
SIZE = 34
KEY = "sample key of the throw-away test disks"
RELEASED_KEYS = "uuid harddisk name timestamp state details reference sent device"


class Bench:
    """A station with its slots, and the server that it talks to."""

    def __init__(self, site, kernel):
        self.site, self.kernel, self.folder = site, kernel, kernel.folder
        self.shell = kernel.shell
        self.key = self.folder / "key"
        self.key.write_text(f"{KEY}\n")
        self.files = archive(site, self.folder, 3 * MIB + 100, 200_000)
        self.large, self.small = self.files
        assert site.admin.user_id  # Its session is part of each stage.
        self._stages = self.folder / "stages"
        self._copy_state(self.folder, self._stages / "blank")

    def go_to(self, stage):
        """Put disks, inboxes and records as they are at a stage. Each is reached only once."""
        self.kernel.port, self.kernel.is_connected = self.site.port, True
        if (self._stages / stage).exists():
            self._copy_state(self._stages / stage, self.folder)
        else:
            getattr(self, f"_become_{stage}")()
            self._copy_state(self.folder, self._stages / stage)
        return self

    def _become_registered(self):
        self.go_to("blank").prepare(A, B, stdin="y\n")
        self.registration = self.register()

    def _become_filled(self):
        self.go_to("registered").close_label()
        self.disk("fill", A, B)

    def _become_half_finalized(self):
        self.go_to("filled").disk("finalize", B)

    def _become_finalized(self):
        self.go_to("half_finalized")
        start = self.reads_of(A)
        self.disk("finalize", A)
        self.reads_to_finalize = self.reads_of(A) - start

    def _become_released(self):
        self.release = self.go_to("finalized").disk("release", "--storehouse=DÜ1").stdout

    @staticmethod
    def _copy_state(source, target):
        """The kernel and the server keep their files open, so those are written in place."""
        for name in ("home/storehouses", "home/storage", "home/content", "recovery"):
            shutil.rmtree(target / name, ignore_errors=True)
            if (source / name).exists():
                shutil.copytree(source / name, target / name)
        for image in source.glob("*.img"):
            (target / image.name).touch()
            with open(target / image.name, "r+b") as copy:
                copy.write(image.read_bytes())
        with (
            closing(sqlite3.connect(source / "home/society.sqlite")) as database,
            closing(sqlite3.connect(target / "home/society.sqlite")) as copy,
        ):
            database.backup(copy)

    def register(self):
        return self.disk("register", "--storehouse=DÜ1", "--position=Shelf1", A, B).stdout

    def close_label(self):
        newest = max(self.find("filesystem.label", "id"))
        self.site.admin.call("archiving.filesystem.label.close", newest)

    def leftovers(self):
        return self.shell("losetup; ls /dev/mapper /sys/block | grep -e society -e md || true")

    def disk(self, command, *arguments, key=None, **options):
        home = ["--home", self.site.home] if command != "prepare" else []
        keyless = command in ("label", "release", "report")
        key_file = [] if keyless else ["--key-file", key or self.key]
        return self.kernel.society("disk", command, *home, *key_file, *arguments, **options)

    def prepare(self, *arguments, **options):
        recovery = ["--recovery", self.folder / "recovery"]
        return self.disk("prepare", *recovery, "--random-key", *arguments, **options)

    def test(self, device, *arguments, status=1, **options):
        result = self.disk("test", "--json", *arguments, device, status=status, **options)
        (report,) = json.loads(result.stdout)
        assert report.keys() >= set(RELEASED_KEYS.split())
        return report

    def image(self, device):
        return self.folder / f"{ord(device[-1]) - ord('a')}.img"

    def digest(self, device):
        return hashlib.sha256(self.image(device).read_bytes()).hexdigest()

    def reads_of(self, device):
        """How many times its size the kernel has read from a disk."""
        sectors = int(self.shell(f"cat /sys/block/{device[5:]}/stat").split()[2])
        return sectors * 512 / (SIZE * MIB)

    def record(self, device):
        metadata = self.image(device).read_bytes()[MIB : 2 * MIB].decode("latin-1")
        start = metadata.index('{\n  "format"')
        return json.JSONDecoder().raw_decode(metadata[start:])[0]["harddisk"]

    def begin_of(self, layer):
        return self.record(A)["filesystems"][0]["checksums"][layer]["begin"]

    @contextmanager
    def flipped(self, device, *offsets):
        for offset in offsets:
            flip(self.image(device), offset)
        try:
            yield
        finally:
            for offset in offsets:
                flip(self.image(device), offset)

    def find(self, model, *fields):
        rows = self.site.admin.find(f"archiving.{model}", [], *fields)
        return [tuple(row[field] for field in fields) for row in rows]


@pytest.fixture(scope="module")
def bench(shared_site):
    with Kernel(shared_site.home.parent, shared_site.port, [SIZE, SIZE, 58, SIZE]) as kernel:
        yield Bench(shared_site, kernel)


def test_prepare_refuses_a_disk_in_use_or_with_data_and_asks_first(bench):
    bench.go_to("blank")
    bench.shell(f"mkfs.ext4 -q {OTHER}; mkdir /run/m; mount {OTHER} /run/m")
    assert "is mounted or in use" in bench.prepare("--yes", A, OTHER, status=1).stderr
    bench.shell("umount /run/m")
    assert "holds data (ext4)" in bench.prepare("--yes", A, OTHER, status=1).stderr
    plan = bench.prepare(A, B, stdin="n\n", status=1).stdout
    assert f"{B} (34M) becomes RAID1 2/2" in plan and "RAID1 > LUKS2 > LVM > ext4" in plan
    assert not any(bench.image(A).read_bytes())


def test_prepare_and_register(bench):
    bench.go_to("registered")
    for said in (bench.registration, bench.register()):
        assert f"{B} is UCR-DÜ1-00001 (RAID1: 2/2)" in said
    signature = bench.shell(f"blkid -p {A} {A}2")
    (harddisk,), _ = bench.find("harddisk", "uuid_harddisk")
    first, second = bench.find("filesystem", "uuid_partition", "uuid_raid", "uuid_raid_sub")
    assert all(uuid in signature for uuid in (harddisk, *first))
    assert [one == other for one, other in zip(first, second, strict=True)] == [False, True, False]
    saved = {path.name: path.stat().st_mode & 0o777 for path in bench.folder.glob("recovery/*/*")}
    assert saved == {"recovery.key": 0o600, "partition-2.luks-header": 0o600}


def test_fill_refuses_a_mirror_that_a_disk_has_dropped_out_of(bench):
    bench.go_to("registered")
    bench.shell(f"""mdadm -q --assemble /dev/md9 {A}2 {B}2; mdadm -q /dev/md9 --fail {B}2
        dd if=/dev/md9 of=/dev/md9 count=1 conv=fsync; mdadm -q --stop /dev/md9""")
    assert "dropped out of the mirror" in bench.disk("fill", "--label=1", A, B, status=1).stderr


def test_fill_takes_no_damaged_file_and_resumes(bench):
    bench.go_to("registered")
    assert "Name exactly those" in bench.disk("fill", "--label=1", A, status=1).stderr
    source = place(bench.site.home / "storehouses/DÜ1", bench.large)
    flip(source, MIB)
    said = bench.disk("fill", "--label=1", A, B, status=1).stderr
    assert f"{bench.large}: No copy at hand has bytes {MIB}-{2 * MIB - 1}" in said
    assert bench.find("harddisk", "progress") == [("unfinished",)] * 2
    flip(source, MIB)
    assert "00001 is open" in bench.disk("finalize", A, status=1).stderr
    bench.close_label()
    # What was written before is not fetched again.
    small = place(bench.site.home / "storehouses/DÜ1", bench.small)
    small.rename(bench.folder / "away")
    assert "verified: 2 files" in bench.disk("fill", A, B).stdout
    assert bench.find("harddisk", "progress") == [("filled",)] * 2


def test_finalize_refuses_a_stray_file_and_clears_up_after_a_killed_command(bench):
    bench.go_to("filled")
    opening = f"""mdadm -q --assemble /dev/md9 {A}2 {B}2
        cryptsetup open --key-file key /dev/md9 society-left
        vgchange -q -ay; mkdir -p /run/society/society-left; cd /run/society
        mount /dev/mapper/ucr*-files society-left; """
    bench.shell(opening + "touch society-left/stray")
    assert "'stray' does not belong here" in bench.disk("finalize", A, status=1).stderr
    bench.shell(opening + "rm society-left/stray")
    bench.disk("finalize", B)
    assert not bench.leftovers()


def test_the_inbox_is_kept_until_the_whole_mirror_is_finalized(bench):
    bench.go_to("half_finalized")
    assert "every member" in bench.disk("release", "--storehouse=DÜ1", "--label=1", status=1).stderr


def test_finalize_and_a_sane_test_read_twice_and_change_nothing(bench):
    bench.go_to("finalized")
    finalized, before = bench.reads_of(A), bench.digest(A)
    assert bench.test(A, status=0)["state"] == "sane"
    # Beyond its two reads, finalize reads the 4 MiB of metadata back.
    assert 1 <= bench.reads_to_finalize <= 2 + 4 / SIZE
    assert 1 <= bench.reads_of(A) - finalized <= 2
    assert bench.digest(A) == before
    assert bench.find("harddisk", "closed", "health_state") == [(True, "sane"), (True, None)]
    assert bench.find("harddisk.test", "state") == [("sane",)]
    assert "never written to again" in bench.disk("fill", A, B, status=1).stderr
    assert not bench.leftovers()
    for path in bench.site.home.glob("society.sqlite*"):
        assert KEY.encode() not in path.read_bytes()


def test_the_note_on_the_disk_is_enough_for_standard_tools(bench):
    bench.go_to("finalized")
    before, recovery = bench.digest(B), next(bench.folder.glob("recovery/*/recovery.key"))
    note = bench.shell(f"tar -xOf {B}1 README.txt")
    commands = "\n".join(re.findall(r"^    \$ (.*)", note, re.MULTILINE))
    said = bench.shell(f"DISK={B} KEY={recovery}; mkdir /run/empty; cd /run/empty\n{commands}")
    assert said.count("-: OK") == 2 and "partition-2.luks-header: OK" in said
    assert bench.digest(B) == before


def test_the_inbox_is_released_and_stickers_are_printed(bench):
    bench.go_to("released")
    assert "2 files" in bench.release
    assert not list(bench.site.home.glob("storehouses/DÜ1/?/?/*"))
    assert bench.find("content", "sound_copies") == [(2,), (2,)]
    assert "stickers.pdf: 2" in bench.disk("label", A, "UCR-DÜ1-1").stdout
    assert (bench.folder / "stickers.pdf").read_bytes().startswith(b"%PDF")


def place_on_disk(bench, offset):
    """Return where a byte of the large file lies on the disks, encrypted."""
    inside, name = bench.begin_of("filesystem"), place(bench.folder, bench.large)
    block = bench.shell(f"""
        loop=$(losetup -f --show -r -o {bench.begin_of("raid")} {A})
        cryptsetup open -r --key-file recovery/{bench.record(A)["uuid_harddisk"]}/recovery.key \
            $loop look
        debugfs -R 'bmap {name.relative_to(bench.folder)} {offset // 4096}' \
            '/dev/mapper/look?offset={inside}'
        cryptsetup close look; losetup -d $loop""")
    return bench.begin_of("raid") + 2 * MIB + inside + int(block) * 4096


def test_a_flipped_byte_is_traced_to_its_chunk_and_the_original_comes_back(bench):
    bench.go_to("released")
    second, third = (place_on_disk(bench, chunk * MIB + 5000) for chunk in (1, 2))
    with bench.flipped(A, third), bench.flipped(B, second):
        report = bench.test(A)
        assert report["state"] == "error_filesystem"
        assert f"{bench.large} is damaged in bytes {2 * MIB}-{3 * MIB - 1}.\n" in report["details"]
        assert bench.small not in report["details"]
        assert bench.find("harddisk.test", "state", "details")[-1] == (
            "error_filesystem",
            report["details"],
        )
        (told,) = bench.site.admin.find("res.notification", [], "label", "description")
        assert "UCR-DÜ1-00001 (RAID1: 1/2) failed" in told["label"]
        assert bench.large in told["description"]

        wanted = ["--content", bench.large, "--to=restored"]
        assert "No copy at hand" in bench.disk("restore", *wanted, A, status=1).stderr
        assert not place(bench.folder / "restored", bench.large).exists()
        bench.disk("restore", *wanted, "--offline", A, B)
    assert place(bench.folder / "restored", bench.large).read_bytes() == bench.files[bench.large]


def test_without_a_server_a_flipped_byte_in_the_metadata_is_reported_later(bench):
    bench.go_to("released")
    tests = len(bench.find("harddisk.test", "state"))
    bench.kernel.is_connected = False
    with bench.flipped(A, 4 * MIB):
        report = bench.test(A, "--expect=ucr-dü1-1(RAID1:1/2)")
    bench.kernel.is_connected = True
    assert (report["state"], report["sent"]) == ("error_metadata", False)
    assert report["details"] == "metadata: the partition differs from its own checksum."
    for _ in range(2):
        bench.disk("report")
    assert bench.find("harddisk.test", "state")[tests:] == [("error_metadata",)]


@pytest.mark.parametrize(
    ("state", "layer", "offsets"),
    [
        ("error_harddisk", None, [520]),
        ("error_partition", None, [520, SIZE * MIB - 500, 510]),
        ("error_raid_sub", "partition", [100]),
        ("error_raid", "partition", [4096 + 20]),
        ("error_crypto", "raid", [40_000]),
        ("error_lvm", "raid", [2 * MIB + 520]),
    ],
)
def test_the_layer_at_fault_is_named_and_passed(bench, state, layer, offsets):
    bench.go_to("released")
    begin = bench.begin_of(layer) if layer else 0
    with bench.flipped(A, *(begin + offset for offset in offsets)):
        before = bench.digest(A)
        report = bench.test(A)
        assert bench.digest(A) == before
    assert report["state"] == state
    assert ", filesystem: " not in report["details"]
    assert (state == "error_crypto") == ("The saved one opens it" in report["details"])


def test_a_sector_that_cannot_be_read_is_traced_to_its_chunk(bench):
    bench.go_to("released")
    bad, end = place_on_disk(bench, MIB + 5000) // 512, SIZE * MIB // 512
    table = f"0 {bad} linear {A} 0\n{bad} 8 error\n{bad + 8} {end - bad - 8} linear {A} {bad + 8}"
    bench.shell(f"echo '{table}' | dmsetup create worn")
    details = bench.test("/dev/mapper/worn")["details"]
    bench.shell("dmsetup remove worn")
    assert f"{bench.large} is damaged in bytes {MIB}-{2 * MIB - 1}.\n" in details
    assert "harddisk: some sectors cannot be read." in details


def test_a_wrong_disk_is_recorded_and_a_wrong_key_is_not(bench):
    bench.go_to("released")
    report = bench.test(B, "--expect", bench.record(A)["uuid_harddisk"])
    assert report["details"] == f"{B} holds UCR-DÜ1-00001 (RAID1: 2/2)."
    tests = bench.find("harddisk.test", "harddisk", "state")
    assert tests[-1] == (*bench.find("harddisk", "id")[0], "error_uuid")
    (bench.folder / "wrong").write_text("another key")
    assert "does not open" in bench.disk("test", B, key="wrong", status=1).stderr
    assert bench.find("harddisk.test", "harddisk", "state") == tests


def test_a_disk_made_by_other_means_becomes_the_next_version_of_a_lost_one(bench):
    bench.go_to("released")
    (bench.folder / "typed").write_text(KEY)
    uuids = bench.shell(f"""
        blkdiscard -zf {OTHER}; printf 'label: dos\\n,2M,L\\n,,L\\n' | sfdisk -q {OTHER}
        mdadm -qC /dev/md9 --run --force -l1 -n1 --metadata=1.0 {OTHER}2
        cryptsetup luksFormat -q --type luks1 --pbkdf-force-iterations 1000 /dev/md9 typed
        cryptsetup open --key-file typed /dev/md9 plain
        vgcreate -q store /dev/mapper/plain; lvcreate -qy -Zn -l 5 -n files store
        mkfs.ext4 -q /dev/mapper/store-files
        blkid -p {OTHER} {OTHER}2 /dev/md9 /dev/mapper/plain /dev/mapper/store-files
        vgchange -q -an store; cryptsetup close plain""")
    onto = ["--onto", OTHER, "--onto-key-file", bench.key, "--storehouse=DÜ1"]
    assert "UCR-DÜ1-00001 (RAID1: 1/1) v2" in bench.disk("restore", *onto, B).stdout
    assert bench.find("harddisk", "position")[-1] == ("Shelf1",)
    layers = ("partition", "raid", "raid_sub", "crypto", "lvm", "filesystem")
    found = bench.find("filesystem", *(f"uuid_{layer}" for layer in layers))[-1]
    assert len(set(found)) == 6 and all(f'"{uuid}"' in uuids for uuid in found[1:])
    assert "No room for partition-2.luks-header" in bench.disk("finalize", OTHER).stderr
    bench.disk("restore", "--label=1", "--inbox=DÜ1", OTHER)
    for uuid, data in bench.files.items():
        assert place(bench.site.home / "storehouses/DÜ1", uuid).read_bytes() == data
    assert json.loads(bench.site.run("check", "--deep", "--json").stdout) == []


def test_one_disk_takes_several_labels(bench):
    bench.go_to("released")
    for number in (2, 3):
        archive(bench.site, bench.folder, 100_000, seed=number)
        bench.close_label()
    bench.prepare("--yes", "--filesystems=2", LARGE)
    bench.disk("register", "--storehouse=HH1", LARGE)
    assert re.findall(r"Label (\d+)", bench.disk("fill", LARGE).stdout) == ["00002", "00003"]
    bench.disk("finalize", LARGE)
    report = bench.test(LARGE, "--expect=UCR-HH1-00002", status=0)
    assert (report["name"], report["state"]) == ("UCR-HH1-00002 (RAID1: 1/1)", "sane")


def test_the_records_are_rebuilt_from_a_disk_alone(bench, tmp_path):
    bench.go_to("released")

    def records(site):
        fields = {
            "content": ["uuid", "name", "size", "sha256", "mime_type", "filesystem_label"],
            "checksum": ["kind", "begin", "end", "checksum"],
            "harddisk": ["rec_name", "uuid_harddisk", "uuid_host", "position", "finalized_at"],
        }
        return {
            json.dumps([row[name] for name in names])
            for model, names in fields.items()
            for row in site.admin.find(f"archiving.{model}", [], *names)
        }

    with Site(tmp_path / "home") as empty:
        bench.kernel.port = empty.start_server().port
        assert "sane" in bench.disk("rebuild", B).stdout
        rebuilt = records(empty)
        copies = empty.admin.find("archiving.copy", [], "harddisks")
    assert rebuilt < records(bench.site)
    assert len(rebuilt) == 2 + (4 + 1 + 2) + 7 + 1
    assert [copy["harddisks"] for copy in copies] == ["UCR-DÜ1-00001 (RAID1: 2/2)"] * 2


def mark_as_from_linux_6_19(bench, device):
    """Put a logical block size into the RAID superblock, and add it to the checksum."""
    with bench.image(device).open("r+b") as image:
        image.seek(at := 5 * MIB + 4096 + 216)
        checksum, members, _ = struct.unpack("<III", image.read(12))
        image.seek(at)
        image.write(struct.pack("<III", checksum + 512, members, 512))
    assert "correct" in bench.shell(f"blockdev --flushbufs {device} {device}2; mdadm -E {device}2")


def test_an_array_from_linux_6_19_is_made_fit_for_older_kernels(bench):
    bench.go_to("registered").close_label()
    for device in (A, B):
        mark_as_from_linux_6_19(bench, device)
    bench.shell(f"mdadm -q --assemble /dev/md9 {A}2 {B}2", status=1)
    bench.shell("mdadm -q --stop /dev/md9 || true")
    bench.disk("fill", A, B)
    mark_as_from_linux_6_19(bench, A)
    bench.disk("finalize", A)
    bench.shell(f"mdadm -q --assemble --readonly --run /dev/md9 {A}2; mdadm -q --stop /dev/md9")


def test_a_disk_that_was_finalized_on_linux_6_19_is_read_on_older_kernels(bench):
    bench.go_to("finalized")
    mark_as_from_linux_6_19(bench, A)
    before = bench.digest(A)
    restored = bench.disk("restore", "--to=from-6.19", A)
    assert "2 files" in restored.stdout and "raid" not in restored.stderr
    assert bench.digest(A) == before and not bench.leftovers()


def test_udev_does_not_activate_a_volume_group_that_was_made_elsewhere(bench):
    bench.go_to("registered").close_label()
    opening = f"""mdadm -q --assemble /dev/md9 {A}2 {B}2
        cryptsetup open --key-file recovery/$(ls recovery | head -1)/recovery.key /dev/md9 plain"""
    closing = "vgchange -q -an; cryptsetup close plain; mdadm -q --stop /dev/md9"
    bench.shell(f"{opening}; vgchange -q --setautoactivation y; {closing}")
    with_udev = "unset DM_DISABLE_UDEV LVM_SYSTEM_DIR"
    bench.shell(f"""{with_udev}; mkdir -p /run/udev/rules.d
        ln -sf /dev/null /run/udev/rules.d/64-md-raid-assembly.rules
        /lib/systemd/systemd-udevd --daemon""")
    try:
        activated = bench.shell(f"{with_udev}; {opening}; udevadm settle; dmsetup ls; {closing}")
        assert "-files" in activated
        command = f"{sys.executable} -m society disk fill --home home --key-file key {A} {B}"
        assert "verified: 2 files" in bench.shell(f"{with_udev}; {command}")
        ours = f"{opening}; udevadm settle; dmsetup ls; {closing}".replace("plain", "society-1")
        assert "-files" not in bench.shell(f"{with_udev}; {ours}")
    finally:
        bench.shell("udevadm control --exit; rm -r /run/udev")
    assert not bench.leftovers()
