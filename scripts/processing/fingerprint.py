import hashlib
from contextlib import suppress

from society_storage import fingerprints
from society_storage.fingerprints import Probe
from society_storage.job_protocol import Findings

from .audio.fingerprinter import Fingerprinter, probes_of, program
from .item import Item


def fingerprint(item: Item) -> Findings:
    """Hand in the fingerprint that the preview stage left, and take those that are lacking."""
    if not item.job["is_audio"]:
        return {}
    probes, lacking = [], []
    for version in item.job["versions"]:
        data = b"" if item.job["is_deleted"] else _cached(item, version)
        if data is None:
            lacking.append(Fingerprinter(version))
        else:
            probes.append(Probe(fingerprints.unpack(data), version))
    if lacking:
        with item.decoding(item.files.path) as decoder:
            probes += probes_of(decoder.blocks(), lacking)
    return {"probes": [probe.plain() for probe in probes], "program": program()}


def _seal(data: bytes, version: str) -> bytes:
    """The cache is not synced. This tells a whole entry of that version from any other."""
    return hashlib.sha256(version.encode() + data).digest()


def cache_fingerprint(item: Item, values: fingerprints.Values, version: str) -> None:
    data = fingerprints.pack(values)
    item.home.cached_fingerprint(item.uuid).write_bytes(_seal(data, version) + data)


def _cached(item: Item, version: str) -> bytes | None:
    with suppress(FileNotFoundError):
        entry = item.home.cached_fingerprint(item.uuid).read_bytes()
        if entry[:32] == _seal(entry[32:], version):
            return entry[32:]
    return None
