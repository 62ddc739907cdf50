"""Software Heritage identifiers. Those of files, directories and revisions are git's hashes."""

import hashlib
from collections.abc import Iterable
from datetime import UTC, datetime
from typing import Any


def hasher(kind: str, size: int) -> "hashlib._Hash":
    """Return a hash that waits for the bytes of an object of this git type and size."""
    return hashlib.sha1(f"{kind} {size}\0".encode(), usedforsecurity=False)


def object_id(kind: str, data: bytes) -> str:
    digest = hasher(kind, len(data))
    digest.update(data)
    return digest.hexdigest()


def bare(swhid: str) -> str:
    return swhid.rpartition(":")[2]


def directory(files: Iterable[tuple[str, str, bool]]) -> str:
    """Each file is its path, its blob id, and whether it is executable."""
    root: dict[str, Any] = {}
    for path, blob, executable in files:
        *folders, name = path.split("/")
        level = root
        for folder in folders:
            level = level.setdefault(folder, {})
        level[name] = ("100755" if executable else "100644", blob)
    return f"swh:1:dir:{_tree(root)}"


def _tree(level: dict[str, Any]) -> str:
    entries = {}
    for name, held in level.items():
        is_folder = isinstance(held, dict)
        mode, target = ("40000", _tree(held)) if is_folder else held
        # Git sorts a folder as if its name ended in a slash.
        key = f"{name}/" if is_folder else name
        entries[key.encode()] = f"{mode} {name}\0".encode() + bytes.fromhex(target)
    return object_id("tree", b"".join(entries[key] for key in sorted(entries)))


def revision_manifest(
    tree: str, parent: str | None, author: str, time: datetime, metadata: list[str], message: str
) -> str:
    """Return a git commit that has a header for the blob id of each piece of metadata."""
    signed = f"{author} {int(time.replace(tzinfo=UTC).timestamp())} +0000"
    lines = [f"tree {bare(tree)}", *([f"parent {bare(parent)}"] if parent else [])]
    lines += [f"author {signed}", f"committer {signed}"]
    lines += [f"metadata swh:1:cnt:{blob}" for blob in metadata]
    return "\n".join([*lines, "", message, ""])


def revision(manifest: str) -> str:
    return f"swh:1:rev:{object_id('commit', manifest.encode())}"


def snapshot(target: str) -> str:
    """Return the snapshot whose one branch, master, points to this revision."""
    branch = b"revision master\x0020:" + bytes.fromhex(bare(target))
    return f"swh:1:snp:{object_id('snapshot', branch)}"
