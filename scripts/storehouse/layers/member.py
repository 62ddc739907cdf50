"""One RAID1 member, opened alone and read-only, layer by layer."""

import json
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

from society_storage.disk_record import FilesystemRecord
from society_storage.lock import Lock
from society_storage.mending import Span
from society_storage.programs import ProgramFailed, run

from ...errors import CommandError
from . import activation, devices, superblock
from .keys import Key, WrongKey

SECTOR = 512
Fault = tuple[str, str]  # A layer, and what is wrong with it.


class LayerUnusable(Exception):
    pass


class Member:
    """With a finalized record, a damaged layer is noted in `faults` and passed at the recorded
    place, so that the files can still be reached. Without one, it is an error."""

    def __init__(self, device: Path, stack: ExitStack, known: FilesystemRecord | None) -> None:
        self.device = device
        self.known = known
        self.record = FilesystemRecord(known.partition_number if known else 0, "", 0, 0, {})
        self.spans: dict[str, Span] = {}
        if known:
            self.spans = {layer: (c.begin, c.end) for layer, c in known.checksums.items()}
        self.faults: list[Fault] = []
        self.array = device
        self.volume: Path | None = None
        self._stack = stack

    def open(self, partition: devices.Partition | None, key: Key, headers: Sequence[bytes]) -> None:
        with self._layer("partition"):
            if partition is None:
                raise LayerUnusable("it is not in the partition table.")
            self.record.partition_number = partition.number
            self._found("partition", partition.uuid, partition.span)
        with self._layer("raid"):
            self._assemble()
        self.array = self._stack.enter_context(
            activation.read_only_loop(self.device, self.spans["raid"])
        )
        with self._layer("crypto"):
            self._unlock(key, headers)
        if self.volume:
            with self._layer("lvm"):
                self._find_logical_volume(self.volume)

    @contextmanager
    def _layer(self, layer: str) -> Iterator[None]:
        try:
            yield
        except (ProgramFailed, LayerUnusable) as error:
            self._fault(layer, str(error))

    def _fault(self, layer: str, text: str) -> None:
        if self.known is None:
            number = self.record.partition_number
            raise CommandError(f"{self.device}, partition {number}, {layer}: {text}") from None
        self.faults.append((layer, text))

    def _found(self, layer: str, uuid: str | None, span: Span) -> None:
        self.record.uuids[layer] = uuid or ""
        if self.spans.setdefault(layer, span) != span:
            self._fault(layer, f"it has moved to bytes {span[0]}-{span[1]}.")
        if not uuid:
            self._fault(layer, "it has no uuid.")
        elif self.known and uuid != self.known.uuids[layer]:
            self._fault(layer, f"its uuid is {uuid}, not {self.known.uuids[layer]}.")

    def _assemble(self) -> None:
        """Activate the array only briefly. The kernel runs one array of a uuid at a time, and
        a member's data is the array's, so both members can be read side by side."""
        span = self.spans["partition"]
        with (
            Lock.wait_for(devices.RUN / "assembly.lock"),
            superblock.portable_view(self.device, span) as view,
            activation.read_only_loop(*view) as loop,
            activation.array("--assemble", [loop], "--readonly", "--run") as array,
        ):
            signature, folder = devices.probe(loop), devices.sysfs(array)

            def value(name: str) -> str:
                return (folder / name).read_text().strip()

            if value("md/level") != "raid1":
                raise LayerUnusable("it is not RAID1, the only level that one disk restores.")
            if not value(f"md/dev-{loop.name}/slot").isdecimal():
                raise LayerUnusable("it is a spare, and holds no data.")
            begin = span[0] + int(value(f"md/dev-{loop.name}/offset")) * SECTOR
            data = (begin, begin + int(value("size")) * SECTOR - 1)
            self.record.raid_type = "raid1"
            self.record.raid_number = int(value(f"md/dev-{loop.name}/slot")) + 1
            self.record.raid_total = int(value("md/raid_disks").split()[0])
        self._found("raid", signature.get("UUID"), data)
        self._found("raid_sub", signature.get("UUID_SUB"), span)

    def _unlock(self, key: Key, headers: Sequence[bytes]) -> None:
        try:
            opening = activation.unlocked(self.array, key, "--readonly")
            self.volume = self._stack.enter_context(opening)
        except (ProgramFailed, WrongKey):
            if not any(self._unlock_with(header, key) for header in headers):
                raise
            raise LayerUnusable("its header is damaged. The saved one opens it.") from None
        self._found("crypto", devices.probe(self.array).get("UUID"), self.spans["raid"])

    def _unlock_with(self, header: bytes, key: Key) -> bool:
        with tempfile.NamedTemporaryFile(dir=devices.RUN) as file:
            file.write(header)
            file.flush()
            # Another volume's header may take the same key, and would give noise.
            uuid = devices.probe(Path(file.name)).get("UUID")
            if not self.known or uuid != self.known.uuids["crypto"]:
                return False
            opening = activation.unlocked(self.array, key, "--readonly", "--header", file.name)
            self.volume = self._stack.enter_context(opening)
        return True

    def _find_logical_volume(self, volume: Path) -> None:
        self._found("lvm", devices.probe(volume).get("UUID"), (0, devices.size_of(volume) - 1))
        columns = "pe_start,vg_extent_size,pvseg_start,pvseg_size,segtype,lv_size"
        form = ["--reportformat", "json", "--units", "b", "--nosuffix", "--options", columns]
        output = activation.lvm("pvs", volume, "--readonly", "--foreign", "--segments", *form)
        rows = [row for part in json.loads(output)["report"][0].values() for row in part]
        used = [row for row in rows if row["segtype"] != "free"]
        if len(used) != 1 or used[0]["segtype"] != "linear":
            raise LayerUnusable("it must hold exactly one logical volume, in one piece.")
        row = {name: int(value) for name, value in used[0].items() if name != "segtype"}
        begin = row["pe_start"] + row["pvseg_start"] * row["vg_extent_size"]
        uuid = devices.probe(volume, begin, row["lv_size"]).get("UUID")
        self._found("filesystem", uuid, (begin, begin + row["lv_size"] - 1))

    def mount(self) -> Path | None:
        """Return the filesystem's root, unless damage stands in the way."""
        if self.volume:
            with self._layer("filesystem"):
                span = self.spans["filesystem"]
                loop = self._stack.enter_context(activation.read_only_loop(self.volume, span))
                mounting = activation.mounted(loop, self.volume.name, "ro", "norecovery")
                return self._stack.enter_context(mounting)
        return None

    def luks_header(self) -> bytes:
        with tempfile.TemporaryDirectory(dir=devices.RUN) as folder:
            path = Path(folder, "header")
            run("cryptsetup", "luksHeaderBackup", self.array, "--header-backup-file", path)
            return path.read_bytes()


@contextmanager
def opened(
    device: Path,
    partition: devices.Partition | None,
    key: Key,
    known: FilesystemRecord | None = None,
    headers: Sequence[bytes] = (),
) -> Iterator[Member]:
    with ExitStack() as stack:
        member = Member(device, stack, known)
        member.open(partition, key, headers)
        yield member
