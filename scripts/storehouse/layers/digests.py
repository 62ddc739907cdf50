"""A disk's checksums, in two reads: one of the disk as it is, one of what LUKS decrypts."""

from collections.abc import Mapping
from pathlib import Path

from society_storage.mending import Span

from .hashing import Parts, hash_parts

Spans = Mapping[str, Span]
Digests = dict[str, str | None]
# A partition is its RAID member, and the array is its LUKS volume: each pair is hashed once.
SAME_BYTES = {"partition": "partition", "raid_sub": "partition", "raid": "raid", "crypto": "raid"}


def hash_outside(
    device: Path, size: int, metadata: Span, filesystems: Mapping[int, Spans]
) -> tuple[str | None, dict[int, Digests]]:
    """Return the harddisk's digest and, by partition number, those of the encrypted layers."""
    around = [(0, metadata[0] - 1), (metadata[1] + 1, size - 1)]
    lanes: list[Parts] = [{"harddisk": [span for span in around if span[0] <= span[1]]}]
    for layer in ("partition", "raid"):
        lanes.append({f"{layer} {number}": [spans[layer]] for number, spans in filesystems.items()})
    digests = hash_parts(device, lanes, f"Reading {device}")
    return digests["harddisk"], {
        number: {layer: digests[f"{source} {number}"] for layer, source in SAME_BYTES.items()}
        for number in filesystems
    }


def hash_inside(volume: Path, spans: Spans, files: Parts) -> Digests:
    """Return the digests of lvm, of filesystem, and of files whose places in it are given."""
    shift = spans["filesystem"][0]
    shifted = {name: [(a + shift, b + shift) for a, b in places] for name, places in files.items()}
    lanes: list[Parts] = [{layer: [spans[layer]]} for layer in ("lvm", "filesystem")]
    return hash_parts(volume, [*lanes, shifted], "Reading the decrypted volume")
