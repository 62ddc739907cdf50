"""Hashes many parts of a device side by side, in one read."""

import hashlib
import os
from collections import deque
from collections.abc import Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path

from tqdm import tqdm

from society_storage.mending import Span

BLOCK = 2 * 1024 * 1024
BLOCKS_AHEAD = 8
# By name, the spans of bytes to hash, in rising order. Within one lane they do not overlap.
Parts = Mapping[str, Sequence[Span]]


class Lane:
    """One thread's work."""

    def __init__(self, parts: Parts) -> None:
        self.pieces = deque(sorted((*span, name) for name in parts for span in parts[name]))
        self.hashes: dict[str, hashlib._Hash | None] = {name: hashlib.sha256() for name in parts}

    def take(self, begin: int, size: int, data: bytes) -> None:
        """Hash what is ours of a block. `data` is short where the device could not be read."""
        view = memoryview(data)
        while self.pieces and self.pieces[0][0] < begin + size:
            first, last, name = self.pieces[0]
            start, stop = max(first - begin, 0), min(last + 1 - begin, size)
            if stop > len(data):
                self.hashes[name] = None
            elif digest := self.hashes[name]:
                digest.update(view[start : max(stop, 0)])
            if last >= begin + size:
                break
            self.pieces.popleft()

    def digests(self) -> dict[str, str | None]:
        return {name: each.hexdigest() if each else None for name, each in self.hashes.items()}


def hash_parts(device: Path, lanes: Sequence[Parts], title: str) -> dict[str, str | None]:
    """Return each part's SHA-256, or None for one with bytes that cannot be read."""
    workers = [Lane(parts) for parts in lanes]
    end = max((last for lane in workers for _, last, _ in lane.pieces), default=-1) + 1
    pending: deque[Future[None]] = deque()
    with ExitStack() as stack:
        descriptor = stack.enter_context(device.open("rb", buffering=0)).fileno()
        threads = [stack.enter_context(ThreadPoolExecutor(1)) for _ in workers]
        progress = tqdm(desc=title, total=end, unit="B", unit_scale=True, disable=None)
        stack.enter_context(progress)
        os.posix_fadvise(descriptor, 0, 0, os.POSIX_FADV_SEQUENTIAL)
        for begin in range(0, end, BLOCK):
            size = min(BLOCK, end - begin)
            try:
                data = os.pread(descriptor, size, begin)
            except OSError:
                data = b""
            for thread, lane in zip(threads, workers, strict=True):
                pending.append(thread.submit(lane.take, begin, size, data))
            while len(pending) > BLOCKS_AHEAD * len(workers):
                pending.popleft().result()
            progress.update(size)
        for future in pending:
            future.result()
    return {name: digest for lane in workers for name, digest in lane.digests().items()}
