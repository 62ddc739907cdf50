"""Keeps a share of the index in this process, in step with the database, and asks other hosts.

Its file is only a cache. A signature that is gone may stay in it for an hour, but is never found:
each candidate is read from the database.
"""

import logging
import threading
import time
import zipfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import numpy as np
import requests
from sql import Select, Table
from trytond.i18n import gettext
from trytond.pool import Pool
from trytond.transaction import Transaction

from society_storage.lock import Lock
from society_storage.recognition.index import Index, Neighbours, samples_needed
from society_storage.recognition.signature import VERSION
from society_storage.recognition.spectra import Floats

from ...common.batching import batches
from ..exceptions import IndexUnavailable
from ..settings import home
from . import settings

logger = logging.getLogger(__name__)

CHECKED_EVERY = 3600
TIMEOUT = (10, 540)
# Cron lays an index out anew once it is so full, so that no caller has to wait for that.
NEARLY_FULL = 0.75


def _rows(query: Select) -> list[tuple[int, ...]]:
    cursor = Transaction().connection.cursor()
    cursor.execute(*query)
    return cursor.fetchall()


class Share:
    def __init__(self, path: Path, number: int, count: int) -> None:
        self.path, self._number, self._count = path, number, count
        self._index: Index | None = None
        self._newest = (0, 0)
        self._checked = 0.0
        self._turn = threading.Lock()

    def _listed(self, first: int = 0) -> list[tuple[int, ...]]:
        """Return each signature's id, mark and seconds."""
        table: Table = Pool().get("repertoire.signature").__table__()
        where = (table.version == VERSION) & (table.id >= first)
        where &= table.id % self._count == self._number
        return _rows(
            table.select(table.id, table.mark, table.seconds, where=where, order_by=table.id)
        )

    @staticmethod
    def _signatures(ids: list[int]) -> Iterator[tuple[int, int, bytes]]:
        table = Pool().get("repertoire.signature").__table__()
        for batch in batches(ids, 100):
            query = table.select(table.id, table.mark, table.data, where=table.id.in_(batch))
            yield from ((id_, mark, bytes(data or b"")) for id_, mark, data in _rows(query))

    def nearest(self, vectors: Floats, wanted: int) -> Neighbours:
        with self._turn:
            return self._current().nearest(vectors, wanted)

    def _current(self) -> Index:
        if self._index and time.monotonic() - self._checked < CHECKED_EVERY:
            listed = self._listed(self._newest[0])
            # The newest may be gone, or the database no longer the one that was indexed.
            goes_on = listed and listed[0][:2] == self._newest
            if goes_on and self._index.has_room(sum(seconds for _, _, seconds in listed[1:])):
                self._index.add(self._signatures([id_ for id_, *_ in listed[1:]]))
                self._newest = listed[-1][0], listed[-1][1]
                return self._index
        return self._checked_in_full(self._index or self._kept())

    def _kept(self) -> Index | None:
        try:
            return Index.load(self.path)
        except FileNotFoundError:
            return None
        except (OSError, ValueError, KeyError, EOFError, RuntimeError, zipfile.BadZipFile) as error:
            logger.warning("%s is damaged, and is made anew: %s", self.path, error)
            return None

    def _checked_in_full(self, index: Index | None, fullest: float = 1) -> Index:
        listed = self._listed()
        marks = {id_: mark for id_, mark, _ in listed}
        is_changed = index is None or index.marks != marks
        if index:
            index.keep_only(marks)
        lacking = [row for row in listed if not index or row[0] not in index.marks]
        needed = sum(seconds for _, _, seconds in lacking)
        if not index or index.is_worn or not index.has_room(needed, fullest):
            # Another process may have laid it out meanwhile.
            if index and (kept := self._kept()) and kept.room > index.room:
                return self._checked_in_full(kept, fullest)
            index, lacking, is_changed = self._laid_out(listed), listed, True
        index.add(self._signatures([id_ for id_, *_ in lacking]))
        # A small one is made in a moment. With several hosts, its file says that we have the share.
        is_kept = not index.is_exact or self._count > 1
        if is_changed and is_kept and (lock := Lock.attempt(self.path.with_suffix(".lock"))):
            with lock:
                index.save(self.path)
        self._index, self._checked = index, time.monotonic()
        self._newest = max(marks.items(), default=(0, 0))
        return index

    def _laid_out(self, listed: list[tuple[int, ...]]) -> Index:
        seconds = sum(each for _, _, each in listed)
        order = np.random.default_rng(0).permutation(len(listed))
        sums = np.cumsum([listed[at][2] for at in order])
        sample = [
            listed[at][0] for at in order[: np.searchsorted(sums, samples_needed(seconds)) + 1]
        ]
        return Index.laid_out(seconds, (data for *_, data in self._signatures(sample)))

    def tend(self, anew: bool) -> int:
        with self._turn:
            return len(self._checked_in_full(None if anew else self._kept(), NEARLY_FULL).marks)


_shares: dict[Path, Share] = {}


def share(number: int) -> Share:
    count = len(settings.hosts()) or 1
    name = f"recognition-{Transaction().database.name}-{VERSION}-{number}-of-{count}.npz"
    path = home().cache / name
    return _shares.setdefault(path, Share(path, number, count))


def tend(anew: bool) -> int:
    """A host has those shares that it has been asked for."""
    count = len(settings.hosts())
    own = [each for each in map(share, range(count or 1)) if not count or each.path.exists()]
    for path in set(home().cache.glob("recognition-*.npz")) - {each.path for each in own}:
        path.unlink(missing_ok=True)
    return sum(each.tend(anew) for each in own)


def nearest(vectors: Floats, wanted: int) -> Neighbours:
    if not (hosts := settings.hosts()):
        return share(0).nearest(vectors, wanted)
    ask = partial(_ask, vectors, wanted, len(hosts), settings.key())
    with ThreadPoolExecutor(len(hosts)) as threads:
        answers = list(threads.map(ask, hosts, range(len(hosts))))
    if away := [host for host, answer in zip(hosts, answers, strict=True) if answer is None]:
        raise IndexUnavailable(
            gettext("collecting_society.msg_recognition_host_away", host=away[0])
        )
    return Neighbours.best_of(list(filter(None, answers)))


def _ask(
    vectors: Floats, wanted: int, count: int, key: str, host: str, number: int
) -> Neighbours | None:
    try:
        answer = requests.post(
            f"{host}/recognition/{VERSION}?share={number}&of={count}&neighbours={wanted}",
            vectors.astype("<f4").tobytes(),
            headers={"X-Recognition-Key": key},
            timeout=TIMEOUT,
            allow_redirects=False,
        )
        answer.raise_for_status()
        return Neighbours.unpacked(answer.content, len(vectors), wanted)
    except (requests.RequestException, ValueError) as error:
        logger.warning("%s: %s", host, error)
        return None
