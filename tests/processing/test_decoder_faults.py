"""A fault of ffmpeg or flac is never held against the file."""

import os
import signal
import struct
import threading

import numpy as np
import pytest

from society.processing.audio.programs import Limits, Program
from society.processing.faults import PassingFault
from tests.processing.decoding import (
    SECONDS,
    SOUND,
    heard,
    read,
)
from tests.support.audio import (
    RATE,
    decoder,
    write_wav,
)
from tests.support.processes import child_with


@pytest.mark.parametrize("script", [None, "exit 1", "exec sleep 60", "kill -9 $$"])
def test_a_missing_broken_or_hanging_decoder_is_not_the_files_fault(
    encoded, file, tmp_path, monkeypatch, script
):
    if script:
        (tmp_path / "ffmpeg").write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / "ffmpeg").chmod(0o755)
    monkeypatch.setenv("PATH", f"{tmp_path}:{os.environ['PATH']}" if script else str(tmp_path))
    with pytest.raises(PassingFault):
        read(file(encoded["flac"]), decoder_timeout=1)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_decoder_that_is_interrupted_is_not_the_files_fault(tmp_path, number):
    """Ctrl-C and a shutdown reach ffmpeg too, which then ends as if the file had."""
    path = write_wav(tmp_path / "a", np.tile(SOUND, (8, 1)))
    with decoder(path) as decoding, pytest.raises(PassingFault, match="interrupted"):
        blocks = decoding.blocks()
        next(blocks)
        child_with(f"file:{path}").send_signal(number)
        list(blocks)


@pytest.fixture
def flac_program(tmp_path, monkeypatch):
    def replace(script):
        (tmp_path / "flac").write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / "flac").chmod(0o755)
        monkeypatch.setenv("PATH", f"{tmp_path}:{os.environ['PATH']}")

    return replace


@pytest.mark.parametrize("fault", ["kill -9 $$", "exit 127"])
def test_a_flac_program_that_fails_midway_shortens_nothing(flac_32, file, flac_program, fault):
    flac_program(f"head -c 500000 /dev/zero; {fault}")
    with pytest.raises(PassingFault):
        heard(file(flac_32))


def test_a_silent_test_of_a_long_flac_is_no_hang(encoded, file, flac_program):
    data = bytearray(encoded["flac"])
    struct.pack_into(">I", data, 22, SECONDS * RATE * 3)
    flac_program("for part in $(seq 22); do head -c 9 >/dev/null; sleep 0.4; done")
    assert read(file(data), decoder_timeout=8)[0] == SECONDS


def test_a_busy_worker_still_hears_a_programs_last_words():
    """Whether a file is whole or damaged is read from them."""
    is_over = threading.Event()

    def compute():
        while not is_over.is_set():
            pass

    script = "head -c 100000 /dev/zero | tr '\\0' . >&2; echo CRC error >&2"
    threading.Thread(target=compute).start()
    try:
        with Program("sh", ["-c", script], Limits(60, 2, RATE, 30, 2**33)) as program:
            assert program.succeeds()
            assert program.errors == "." * 1990 + "CRC error\n"
    finally:
        is_over.set()
