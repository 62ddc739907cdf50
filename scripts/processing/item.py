"""A claimed job, as a stage sees it."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from math import inf
from pathlib import Path
from tempfile import TemporaryFile
from typing import Any

from society_storage import durable
from society_storage.checksums import Checksums, Chunk, read_chunks
from society_storage.formats import identify
from society_storage.job_protocol import Job
from society_storage.paths import FileSet, Home
from society_storage.stages import STAGES, Stage

from ..connection import Connection
from .audio.decoder import Decoder
from .audio.part import Samples
from .audio.programs import Limits
from .audio.sound import Sound

# So many seconds of sound take as long to decode as the next file takes to get started.
HEAD_START = 180


@dataclass
class Item:
    home: Home
    server: Connection
    job: Job = field(repr=False)
    free_decoder: Callable[[], None] = field(repr=False)
    """Lets the next file be decoded."""

    @property
    def uuid(self) -> str:
        return self.job["uuid"]

    @property
    def stage(self) -> Stage:
        return STAGES[self.job["stage"]]

    @property
    def limits(self) -> Limits:
        return Limits(**self.job["limits"])

    def files_in(self, folder: str) -> FileSet:
        return self.home.staged(folder, self.job["user"], self.uuid)

    @property
    def files(self) -> FileSet:
        return self.files_in(self.stage.source)

    def record(self, method: str, *arguments: object) -> Any:
        """Call a method of the job under its lease. None means that the lease is lost."""
        return self.server.call(
            "repertoire.job", method, self.job["id"], self.job["token"], *arguments
        )

    def verified_checksums(self, path: Path) -> Checksums:
        """Hash a file, and raise DamagedFile unless it is what was uploaded."""
        sums = Checksums.of(path)
        recorded = [Chunk(*chunk) for chunk in self.job["chunks"]]
        sums.verify(recorded or read_chunks(FileSet(path).checksums))
        return sums

    @contextmanager
    def decoding(self, path: Path) -> Iterator[Decoder]:
        is_new = self.job["stage"] == "preview" and not self.job["is_aside"]
        with Decoder(path, identify(path, self.job["formats"]), self.limits, is_new) as decoder:
            yield decoder

    @contextmanager
    def sound_of(
        self, decoder: Decoder, listener: Callable[[Samples], object] = len
    ) -> Iterator[Sound]:
        durable.make_folder(self.home.cache)
        with TemporaryFile(dir=self.home.cache) as spool:
            yield Sound(self._blocks_of(decoder), spool, listener)

    def _blocks_of(self, decoder: Decoder) -> Iterator[Samples]:
        nearly_done = (decoder.properties.declared_length or inf) - HEAD_START
        for block in decoder.blocks():
            if decoder.length > nearly_done:
                self.free_decoder()
            yield block
        self.free_decoder()
