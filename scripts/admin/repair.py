"""Puts a content's file together from all copies within reach, for `society check --repair`."""

import tempfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from society_storage.checksums import Chunk
from society_storage.errors import DamagedFile, TargetUnavailable
from society_storage.mending import chunks_beside, put_together
from society_storage.paths import FileSet, Home, fanned_out
from society_storage.targets import read_target, target_files
from society_storage.targets.inbox import Inbox


def reachable_inboxes(home: Home) -> list[Inbox]:
    inboxes: list[Inbox] = []
    for code, path in target_files(home).items():
        with suppress(TargetUnavailable):
            inbox = read_target(code, path)
            inbox.check_marker()
            inboxes.append(inbox)
    return inboxes


@contextmanager
def sound_copy(
    home: Home, inboxes: Sequence[Inbox], uuid: str, sha256: str, chunks: Sequence[Chunk]
) -> Iterator[FileSet]:
    """Yield a verified scratch copy with sidecars, or raise DamagedFile."""
    with ExitStack() as stack:
        scratch = stack.enter_context(tempfile.TemporaryDirectory(dir=home.path, prefix=".mending"))
        mended, sources = Path(scratch, uuid), [home.closed(uuid).path]

        def known_chunks() -> Iterable[Sequence[Chunk]]:
            yield chunks
            yield from chunks_beside(sources)

        for inbox in inboxes:
            with suppress(TargetUnavailable):
                sources.append(stack.enter_context(inbox.reading(str(fanned_out(uuid)))))
            # One sound copy is enough, and saves fetching the others.
            with suppress(DamagedFile):
                put_together(mended, sha256, sources[-1:], list)
                break
        else:
            put_together(mended, sha256, sources, known_chunks)
        yield FileSet(mended)
