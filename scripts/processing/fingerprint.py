import hashlib
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from society_storage import fingerprints
from society_storage.fingerprints import Probe
from society_storage.job_protocol import Findings
from society_storage.recognition import signature
from society_storage.recognition.signature import Signer

from .audio.fingerprinter import Fingerprinter, probes_of, program
from .audio.part import Samples
from .item import Item

SIGNED = f"signature {signature.VERSION}"


def fingerprint(item: Item) -> Findings:
    """Hand in the fingerprints that the preview stage left, and take those that are lacking."""
    if not item.job["is_audio"]:
        return {}

    def cached(path: Path, version: str) -> bytes | None:
        return b"" if item.job["is_deleted"] else _cached(path, version)

    probes, lacking = [], []
    for version in item.job["versions"]:
        data = cached(item.home.cached_fingerprint(item.uuid), version)
        if data is None:
            lacking.append(Fingerprinter(version))
        else:
            probes.append(Probe(fingerprints.unpack(data), version))
    signed = cached(item.home.cached_signature(item.uuid), SIGNED)
    if lacking or signed is None:
        signer = Signer()
        with item.decoding(item.files.path) as decoder:
            probes += probes_of(shown_to(signer, decoder.blocks()), lacking)
        signed = signer.finish()
    return findings_of(probes, signed)


def shown_to(signer: Signer, blocks: Iterable[Samples]) -> Iterator[Samples]:
    for block in blocks:
        signer.feed(block)
        yield block


def findings_of(probes: list[Probe], signed: bytes) -> Findings:
    return {
        "probes": [probe.plain() for probe in probes],
        "program": program(),
        "signature": signed,
        "signature_version": signature.VERSION,
    }


def _seal(data: bytes, version: str) -> bytes:
    """The cache is not synced. This tells a whole entry of that version from any other."""
    return hashlib.sha256(version.encode() + data).digest()


def cache_fingerprint(item: Item, values: fingerprints.Values, version: str) -> None:
    data = fingerprints.pack(values)
    item.home.cached_fingerprint(item.uuid).write_bytes(_seal(data, version) + data)


def cache_signature(item: Item, data: bytes) -> None:
    item.home.cached_signature(item.uuid).write_bytes(_seal(data, SIGNED) + data)


def _cached(path: Path, version: str) -> bytes | None:
    with suppress(FileNotFoundError):
        entry = path.read_bytes()
        if entry[:32] == _seal(entry[32:], version):
            return entry[32:]
    return None
