import hashlib
from contextlib import suppress

from society_storage import fingerprints

from .audio.fingerprinter import Fingerprinter, program
from .item import Findings, Item


def fingerprint(item: Item) -> Findings:
    """Hand in the fingerprint that the preview stage left, or take it again."""
    if not item.job["is_audio"]:
        return {}
    data = b"" if item.job["is_deleted"] else _cached(item)
    if data is None:
        fingerprinter = Fingerprinter()
        with item.decoding(item.files.path) as decoder:
            for block in decoder.blocks():
                fingerprinter.feed(block)
        data = fingerprints.pack(fingerprinter.finish())
    return {"fingerprint": data, "version": fingerprints.VERSION, "program": program()}


def _seal(data: bytes) -> bytes:
    """The cache is not synced. This tells a whole entry of the present version from any other."""
    return hashlib.sha256(fingerprints.VERSION.encode() + data).digest()


def cache_fingerprint(item: Item, values: fingerprints.Values) -> None:
    data = fingerprints.pack(values)
    item.home.cached_fingerprint(item.uuid).write_bytes(_seal(data) + data)


def _cached(item: Item) -> bytes | None:
    with suppress(FileNotFoundError):
        entry = item.home.cached_fingerprint(item.uuid).read_bytes()
        if entry[:32] == _seal(entry[32:]):
            return entry[32:]
    return None
