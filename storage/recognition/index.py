"""Finds the stored seconds that are nearest to each second of a sound, with Faiss."""

import math
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import NamedTuple, Self

import faiss
import numpy as np
from numpy.typing import NDArray

from .. import durable
from . import signature
from .spectra import Floats

MOST_NEIGHBOURS = 400
# A label is a signature's number, followed by so many bits for the second.
SECOND_BITS = 24
# Up to so many seconds of sound, each is compared.
MOST_EXACT = 40_000
# Far neighbours lie in far lists, so more are searched where many neighbours are wanted.
LISTS_SEARCHED, DEEPEST_SEARCH = 64, 256
SAMPLES_PER_LIST = 48
ADDED_AT_ONCE = 50_000
FRAMES_AT_ONCE = 4096
# The lists are laid out again once the index has grown by this factor.
OUTGROWN = 4
MOST_UNLABELLED = 0.3
Labels = NDArray[np.int64]


class Neighbours(NamedTuple):
    """A row for each vector that was asked for, the nearest first. A label of -1 is none."""

    cosines: Floats
    labels: Labels

    def packed(self) -> bytes:
        return self.labels.astype("<i8").tobytes() + self.cosines.astype("<f4").tobytes()

    @classmethod
    def unpacked(cls, data: bytes, rows: int, count: int) -> "Neighbours":
        shape, border = (rows, count), 8 * rows * count
        cosines, labels = np.frombuffer(data[border:], "<f4"), np.frombuffer(data[:border], "<i8")
        return cls(cosines.reshape(shape), labels.reshape(shape))

    @classmethod
    def best_of(cls, shares: list["Neighbours"]) -> "Neighbours":
        cosines, labels = (np.hstack(each) for each in zip(*shares, strict=True))
        best = np.argsort(-cosines, axis=1, kind="stable")[:, : shares[0].labels.shape[1]]
        return cls(np.take_along_axis(cosines, best, 1), np.take_along_axis(labels, best, 1))


def _entries(number: int, data: bytes) -> Iterator[tuple[Floats, Labels]]:
    every = signature.PER_SECOND
    for first in range(0, signature.length_of(data), FRAMES_AT_ONCE):
        end = first + FRAMES_AT_ONCE + signature.SPAN - every
        vectors = signature.vectors(signature.unpack(data, first, end), every)
        (audible,) = np.nonzero(np.abs(vectors).max(1, initial=0) > 0.05)
        yield vectors[audible], (number << SECOND_BITS) + first // every + audible


def _list_count(seconds: int) -> int:
    return round(math.sqrt(seconds))


def samples_needed(seconds: int) -> int:
    """Return how many seconds of sound `Index.laid_out` should be shown."""
    return 0 if seconds <= MOST_EXACT else SAMPLES_PER_LIST * _list_count(seconds)


class Index:
    """`marks` tells of each signature in it which one it was, should a number be used again."""

    def __init__(self, engine: faiss.Index, room: int, marks: dict[int, int]) -> None:
        self._engine, self.room, self.marks = engine, room, marks

    @classmethod
    def laid_out(cls, seconds: int, samples: Iterable[bytes]) -> Self:
        """Return an empty index that suits so many seconds of signatures like these."""
        size, metric = signature.DIMENSIONS, faiss.METRIC_INNER_PRODUCT
        if not samples_needed(seconds):
            return cls(faiss.index_factory(size, "IDMap,Flat", metric), MOST_EXACT, {})
        lists = _list_count(seconds)
        engine = faiss.index_factory(size, f"IVF{lists},PQ64x4fs", metric)
        assert isinstance(engine, faiss.IndexIVFPQFastScan)
        engine.cp.min_points_per_centroid, engine.cp.niter = 1, 6
        shown = [vectors for data in samples for vectors, _ in _entries(0, data)]
        # Noise keeps the layout sound where the samples are few, or silent.
        noise = np.random.default_rng(0).standard_normal((lists, size), np.float32)
        engine.train(np.concatenate([*shown, noise / size**0.5], dtype=np.float32))
        return cls(engine, OUTGROWN * seconds, {})

    def has_room(self, seconds: int, fullest: float = 1) -> bool:
        return bool(self._engine.ntotal + seconds <= self.room * fullest)

    def add(self, signatures: Iterable[tuple[int, int, bytes]]) -> None:
        """Take each one's number, mark and data."""
        waiting: list[tuple[Floats, Labels]] = []
        marks: dict[int, int] = {}

        def flush() -> None:
            if waiting:
                self._engine.add_with_ids(*map(np.concatenate, zip(*waiting, strict=True)))
            self.marks |= marks
            waiting.clear()
            marks.clear()

        seconds = 0
        for number, mark, data in signatures:
            waiting += _entries(number, data)
            marks[number] = mark
            seconds += signature.length_of(data) // signature.PER_SECOND
            if seconds >= ADDED_AT_ONCE:
                flush()
                seconds = 0
        flush()

    def keep_only(self, marks: Mapping[int, int]) -> None:
        """The others lose their labels. Removing them would spoil the codes of later additions."""
        gone = sorted(number for number, mark in self.marks.items() if marks.get(number) != mark)
        for labels in self._labels() if gone else ():
            labels[np.isin(labels >> SECOND_BITS, gone)] = -1
        for number in gone:
            del self.marks[number]

    @property
    def is_worn(self) -> bool:
        """Entries without a label take the places of true neighbours."""
        unlabelled = sum(int((labels < 0).sum()) for labels in self._labels())
        return bool(unlabelled > MOST_UNLABELLED * self._engine.ntotal)

    def _labels(self) -> Iterator[Labels]:
        """Yield views of the engine's own memory."""
        if isinstance(self._engine, faiss.IndexIDMap):
            parts = [(self._engine.id_map.data(), self._engine.id_map.size())]
        else:
            lists = faiss.extract_index_ivf(self._engine).invlists
            assert lists
            parts = [(lists.get_ids(at), lists.list_size(at)) for at in range(lists.nlist)]
        return (faiss.rev_swig_ptr(start, size) for start, size in parts if size)

    @property
    def is_exact(self) -> bool:
        return isinstance(self._engine, faiss.IndexIDMap)

    def nearest(self, vectors: Floats, count: int) -> Neighbours:
        if not self.is_exact:
            lists = max(LISTS_SEARCHED, count * DEEPEST_SEARCH // MOST_NEIGHBOURS)
            faiss.extract_index_ivf(self._engine).nprobe = lists
        return Neighbours(*self._engine.search(vectors, count))

    def save(self, path: Path) -> None:
        marks = np.array(list(self.marks.items()), np.int64).reshape(-1, 2)
        with durable.replacing(path) as new, new.open("wb") as file:
            np.savez(file, engine=faiss.serialize_index(self._engine), room=self.room, marks=marks)

    @classmethod
    def load(cls, path: Path) -> Self:
        """The file is a ZIP, so damage shows as a wrong checksum."""
        with np.load(path) as kept:
            engine = faiss.deserialize_index(kept["engine"])
            return cls(engine, int(kept["room"]), dict(kept["marks"].tolist()))
