"""How fast `disk finalize` and `disk test` hash a disk's layers, and in how much memory."""

import hashlib
import os
import resource
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from society.storehouse.layers.digests import hash_inside, hash_outside
from society_storage.mending import Span

MIB = 2**20
SIZES = (256 * MIB, 2048 * MIB)
FILE_SIZE = 32 * MIB
DISTINCT_LAYERS = 5  # harddisk, partition, array, LVM volume, filesystem
ROUNDS = 3


def _bytes_read() -> int:
    return int(Path("/proc/self/io").read_text().split()[1])


def _seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def _measure(image: Path, size: int) -> None:
    # The layout of `disk prepare`. The image stands for the decrypted volume, too.
    outside = {"partition": (5 * MIB, size - MIB - 1), "raid": (6 * MIB, size - MIB - 1)}
    inside = {"lvm": (0, size - 9 * MIB - 1), "filesystem": (MIB, size - 9 * MIB - 1)}
    starts = range(0, size - FILE_SIZE - 10 * MIB, FILE_SIZE)
    files = {str(begin): [(begin, begin + FILE_SIZE - 1)] for begin in starts}

    def plain() -> None:
        with image.open("rb") as file:
            hashlib.file_digest(file, "sha256")

    def both_reads(files: dict[str, list[Span]]) -> None:
        hash_outside(image, size, (MIB, 5 * MIB - 1), {2: outside})
        hash_inside(image, inside, files)

    works = {"plain": plain, "test": lambda: both_reads({}), "finalize": lambda: both_reads(files)}
    before = _bytes_read()
    rounds = [{name: _seconds(work) for name, work in works.items()} for _ in range(ROUNDS)]
    reads = ((_bytes_read() - before) / size / ROUNDS - 1) / 2
    best = {name: min(each[name] for each in rounds) for name in works}
    print(f"{size // MIB} MiB image: one plain SHA-256 pass takes {best['plain']:.2f} s")
    for name in ("test", "finalize"):
        ratio = best[name] / best["plain"] / DISTINCT_LAYERS
        print(f"  {name}: {best[name]:.2f} s, {ratio:.2f} passes per layer (target: at most 0.8)")
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(f"  reads of the disk: {reads:.2f} (target: at most 2)")
    print(f"  peak memory: {peak:.0f} MiB (target: the same for every size)")


def main() -> None:
    for size in SIZES:
        with tempfile.NamedTemporaryFile(prefix="society-disk-") as image:
            block = os.urandom(MIB)
            for _ in range(size // MIB):
                image.write(block)
            image.flush()
            os.fsync(image.fileno())
            _measure(Path(image.name), size)
