"""The files on a harddisk's filesystem, and the manifest that lists them."""

import hashlib
import json
import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path

from society_storage import durable
from society_storage.checksums import Checksums, Chunk, format_whole
from society_storage.disk_record import ContentRecord
from society_storage.errors import DamagedFile
from society_storage.mending import chunks_beside, damaged_chunks, name_spans
from society_storage.paths import fanned_out, is_uuid
from society_storage.targets.inbox import member_names
from society_storage.targets.local import sha256_on_disk

from . import notes

MANIFEST, CATALOGUE, NOTE = "MANIFEST.sha256", "contents.jsonl", "README.txt"
CHUNKS_NAMED = 20


def name_of(content: ContentRecord) -> str:
    return str(fanned_out(content.uuid))


def _catalogue(contents: Iterable[ContentRecord]) -> bytes:
    return "".join(f"{json.dumps(asdict(content))}\n" for content in contents).encode()


def _digest(path: Path) -> str | None:
    try:
        return sha256_on_disk(path)
    except OSError:
        return None


def holds(root: Path, content: ContentRecord) -> bool:
    """Tell whether a file is there unharmed, and see to its sidecars if it is."""
    path = root / name_of(content)
    try:
        durable.forget_cached(path)
        sums = Checksums.of(path)
    except OSError:
        return False
    if sums.sha256 == content.sha256:
        sums.save_beside(path)
    return sums.sha256 == content.sha256


def describe(root: Path, label: str, contents: Sequence[ContentRecord]) -> None:
    durable.write(root / NOTE, notes.for_volume(label).encode())
    durable.write(root / CATALOGUE, _catalogue(contents))
    sums = {name: sha256_on_disk(root / name) for name in (NOTE, CATALOGUE)}
    for content in contents:
        *sidecars, name = member_names(content.uuid)
        sums[name] = content.sha256
        sums |= {sidecar: sha256_on_disk(root / sidecar) for sidecar in sidecars}
    durable.write(root / MANIFEST, b"".join(format_whole(sums[name], name) for name in sums))


def _manifest(root: Path) -> dict[str, str]:
    try:
        lines = (root / MANIFEST).read_text("ascii", "replace").splitlines()
    except OSError:
        return {}
    return {line[66:]: line[:64] for line in lines}


def _names(root: Path) -> Iterator[str]:
    for folder, _, names in os.walk(root):
        yield from (str(Path(folder, name).relative_to(root)) for name in names)


def _uuids(names: Iterable[str]) -> set[str]:
    return set(filter(is_uuid, (Path(name).stem for name in names)))


def _sound_catalogue(root: Path) -> list[ContentRecord] | None:
    with suppress(OSError):
        data = (root / CATALOGUE).read_bytes()
        if hashlib.sha256(data).hexdigest() == _manifest(root).get(CATALOGUE):
            return [ContentRecord(**json.loads(line)) for line in data.splitlines()]
    return None


def own_contents(root: Path) -> list[ContentRecord]:
    """Return what a filesystem says that it holds: by its catalogue, sidecars or manifest."""
    if (listed := _sound_catalogue(root)) is not None:
        return listed
    manifest, contents = _manifest(root), []
    for uuid in sorted(_uuids(_names(root))):
        path = root / fanned_out(uuid)
        try:
            sums = Checksums.beside(path)
            contents.append(ContentRecord(uuid, sums.size, sums.sha256))
        except (DamagedFile, OSError):
            with suppress(KeyError, OSError):
                digest = manifest[str(fanned_out(uuid))]
                contents.append(ContentRecord(uuid, path.stat().st_size, digest))
    return contents


def contents_of(roots: Sequence[Path]) -> tuple[list[ContentRecord], set[str]]:
    """Return what the copies of one label hold, and the uuids whose checksum none has kept."""
    for root in roots:
        if (contents := _sound_catalogue(root)) is not None:
            return contents, set()
    known = {each.uuid: each for root in roots for each in own_contents(root)}
    seen = _uuids(name for root in roots for name in (*_names(root), *_manifest(root)))
    return list(known.values()), seen - known.keys()


def describes_itself(root: Path) -> bool:
    """Tell whether the catalogue and all sidecars agree with the manifest."""
    manifest = _manifest(root)
    sidecars = (name for each in own_contents(root) for name in member_names(each.uuid)[:-1])
    return all(_digest(root / name) == manifest.get(name, "") for name in (CATALOGUE, *sidecars))


def misplaced(root: Path, contents: Sequence[ContentRecord]) -> list[str]:
    """Name the files that are missing, and those that do not belong here."""
    expected = {name for content in contents for name in member_names(content.uuid)}
    expected |= {MANIFEST, CATALOGUE, NOTE}
    present = set(_names(root))
    missing = [f"{name} is missing." for name in sorted(expected - present)]
    return missing + [f"{name!a} does not belong here." for name in sorted(present - expected)]


def changed(
    root: Path,
    contents: Sequence[ContentRecord],
    digests: Mapping[str, str | None],
    recorded_chunks: Callable[[str], Sequence[Chunk]],
) -> Iterator[str]:
    """Name the files whose bytes differ. Those that `digests` shows sound are not read again."""
    manifest = _manifest(root)
    listed = [NOTE, CATALOGUE]
    for content in contents:
        *sidecars, name = member_names(content.uuid)
        listed += sidecars
        path = root / name
        if manifest.get(name) != content.sha256:
            yield f"{MANIFEST} does not list {name} with its checksum."
        if digests.get(name) == content.sha256 or not os.path.lexists(path):
            continue
        if _digest(path) != content.sha256:
            chunks = recorded_chunks(content.uuid) or next(iter(chunks_beside([path])), ())
            spans = damaged_chunks(path, chunks)
            yield f"{name} is damaged{f' in {name_spans(spans, CHUNKS_NAMED)}' if spans else ''}."
    for name in listed:
        if os.path.lexists(root / name) and _digest(root / name) != manifest.get(name):
            yield f"{name} differs from {MANIFEST}."
