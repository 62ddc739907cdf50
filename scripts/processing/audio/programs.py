"""Runs decoders on bytes that anybody may have sent: with a cap on time and memory."""

import ctypes
import fcntl
import os
import resource
import select
import signal
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Self

import sh

from ..faults import PassingFault
from .error_stream import ErrorStream

PIPE_SIZE = 1024 * 1024
PR_SET_PDEATHSIG = 1
# ffmpeg catches SIGINT and SIGTERM, and ends as if its input had. The others are the loader's.
NOT_THE_FILES_FAULT = {255: "was interrupted", 123: "was interrupted"}
NOT_THE_FILES_FAULT |= dict.fromkeys((126, 127), "is not properly installed")
PACKAGES = {"ffprobe": "ffmpeg", "head": "coreutils"}
_LIBC = ctypes.CDLL(None)


@dataclass(frozen=True)
class Limits:
    """The server's options of the same names."""

    max_length: int
    max_channels: int
    max_sample_rate: int
    decoder_timeout: int
    decoder_memory: int


@contextmanager
def pipe() -> Iterator[tuple[IO[bytes], IO[bytes]]]:
    """Yield the ends of a pipe so large that the programs on both can work side by side."""
    reading, writing = os.pipe()
    with open(reading, "rb", 0) as reader, open(writing, "wb", 0) as writer:
        with suppress(OSError, AttributeError):
            fcntl.fcntl(writing, fcntl.F_SETPIPE_SZ, PIPE_SIZE)
        yield reader, writer


class Program:
    """A running program. It ends with its `with` block, and with the worker."""

    def __init__(
        self, name: str, arguments: list[str], limits: Limits, **streams: IO[bytes]
    ) -> None:
        self.name = name
        self._limits = limits
        self._resources = ExitStack()
        self._has_output = "_out" not in streams
        if self._has_output:
            self._output, streams["_out"] = self._resources.enter_context(pipe())
        if "_in" not in streams:
            streams["_in"] = Path(os.devnull).open("rb")  # noqa: SIM115
        # It shares its place in the file with the program's descriptor.
        self._input = os.dup(streams["_in"].fileno()) if streams["_in"].seekable() else None
        if self._input is not None:
            self._resources.callback(os.close, self._input)
        self._errors = ErrorStream()
        streams["_err"] = self._errors.writer
        try:
            self._running = sh.Command(name)(
                *arguments,
                _in=streams["_in"],
                _out=streams["_out"],
                _err=streams["_err"],
                _bg=True,
                _bg_exc=False,
                _tty_out=False,
                _no_pipe=True,
                _preexec_fn=self._confine,
            )
        except (sh.CommandNotFound, sh.ForkException):
            self._resources.close()
            package = PACKAGES.get(name, name)
            raise PassingFault(
                f"Cannot start {name}. Install it: sudo apt-get install {package}"
            ) from None
        finally:
            for stream in streams.values():
                stream.close()

    def _confine(self) -> None:
        resource.setrlimit(resource.RLIMIT_DATA, (self._limits.decoder_memory,) * 2)
        # Far more than any recording within the limits takes.
        resource.setrlimit(resource.RLIMIT_CPU, (self._limits.max_length + 60,) * 2)
        if sys.platform == "linux":
            _LIBC.prctl(PR_SET_PDEATHSIG, signal.SIGKILL)

    @property
    def errors(self) -> str:
        return self._errors.text

    def _await_output(self) -> None:
        poll = select.poll()
        poll.register(self._output, select.POLLIN)
        seconds = self._limits.decoder_timeout
        place = self._place_in_input()
        # A program that only tests a long file says nothing for minutes.
        while not poll.poll(seconds * 1000):
            if place == (place := self._place_in_input()):
                raise PassingFault(
                    f"{self.name} made no progress for {seconds} s, and was stopped."
                )

    def _place_in_input(self) -> int:
        return 0 if self._input is None else os.lseek(self._input, 0, os.SEEK_CUR)

    def read(self, count: int) -> bytes:
        """Return so many bytes of its output, or fewer at the end."""
        parts = []
        while count:
            self._await_output()
            if not (part := self._output.read(count)):
                break
            parts.append(part)
            count -= len(part)
        return b"".join(parts)

    def succeeds(self) -> bool:
        """Wait for its end. Being killed, or short of a resource, says nothing about its input."""
        while self._has_output and self.read(PIPE_SIZE):
            pass
        try:
            self._running.wait()
        except sh.SignalException as error:
            raise PassingFault(f"{self.name} was ended by signal {-error.exit_code}.") from None
        except sh.ErrorReturnCode as error:
            if trouble := NOT_THE_FILES_FAULT.get(error.exit_code):
                raise PassingFault(f"{self.name} {trouble}. {self.errors[-200:]}".strip()) from None
            self._blame_host()
            return False
        self._blame_host()
        return True

    def _blame_host(self) -> None:
        for trouble in ("Cannot allocate memory", "No space left", "temporarily unavailable"):
            if trouble in self.errors:
                raise PassingFault(f"{self.name}: {trouble}.")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        with suppress(ProcessLookupError):
            if self._running.is_alive():
                self._running.kill()
        self._resources.close()
