"""Uploaded → dropped, beside the plain way and a bare decode of the same files."""

import os
import subprocess
import tempfile
import time
from collections import Counter
from pathlib import Path

import acoustid
import psutil
from pydub import AudioSegment

from society.processing.audio.excerpt import write_excerpt
from society.processing.audio.fingerprinter import Fingerprinter, probes_of
from society.processing.audio.montage import write_preview
from society.processing.audio.sound import Sound
from society_storage.checksums import Checksums
from tests.support.audio import decoder
from tests.support.site import Site

from . import music

TRACKS = 16
ROUNDS = 3
STANDARD_PREVIEW = {"pieces": [], "repeat": [8, 54, 2], "fade_in": 1, "fade_out": 1}
TO_DROPPED = [f"--stage={stage}" for stage in ("preview", "checksum", "fingerprint", "drop")]


def timed(work, *arguments):
    started = time.perf_counter()
    work(*arguments)
    return time.perf_counter() - started


def cpu_of(processes):
    return sum(sum(process.cpu_times()[:2]) for process in processes)


def cpu_of_ended_children():
    return sum(os.times()[2:4])


def profile(paths):
    """The CPU time of the worker's parts, each by itself."""
    spent, before = Counter(), cpu_of_ended_children()

    def counted(part, work, *arguments):
        started = time.process_time()
        result = work(*arguments)
        spent[part] += time.process_time() - started
        return result

    with tempfile.TemporaryDirectory() as scratch:
        for path in paths:
            with decoder(path) as decoding, tempfile.TemporaryFile() as spool:
                blocks = counted("mixing the channels", list, decoding.blocks())
                counted("Chromaprint", probes_of, blocks, [Fingerprinter()])
                sound = Sound(iter(blocks), spool, len)
                counted("preview", write_preview, STANDARD_PREVIEW, sound, Path(scratch, "p"))
                counted("excerpt", write_excerpt, sound, Path(scratch, "e"))
            counted("SHA-256", Checksums.of, path)
    spent["ffmpeg"] = cpu_of_ended_children() - before
    print("  CPU:", ", ".join(f"{part} {seconds:.1f} s" for part, seconds in spent.most_common()))


def plain_way(paths):
    """pydub loads the whole file, and pyacoustid decodes it again. No hashes and no database."""
    with tempfile.TemporaryDirectory() as scratch:
        for path in paths:
            sound = AudioSegment.from_file(path).set_channels(1).set_sample_width(2)
            middle = max(0, len(sound) // 2 - 30_000)
            sound[middle : middle + 60_000].set_frame_rate(11025).export(f"{scratch}/e", "wav")
            preview = sound[:8000]
            for start in range(62_000, len(sound) - 2000, 62_000):
                preview = preview.append(sound[start : start + 8000], crossfade=2000)
            preview.fade_in(1000).fade_out(1000).set_frame_rate(16000).export(f"{scratch}/p", "ogg")
            acoustid.fingerprint_file(str(path), maxlength=len(sound) // 1000 + 1)


def bare_decode(paths):
    for path in paths:
        subprocess.run(
            ["ffmpeg", "-v", "error", "-nostdin", "-i", path, "-f", "null", "-"], check=True
        )


def our_way(paths, jobs):
    """Time the whole command, with its start and its logins, against a running server."""
    with tempfile.TemporaryDirectory() as scratch, Site(Path(scratch, "home")) as site:
        site.serve("--no-workers").upload(*paths)
        serving = psutil.Process(site.server.pid).children()
        before = cpu_of(serving), cpu_of_ended_children()
        seconds = timed(site.run, "process", "--once", "--jobs", jobs, *TO_DROPPED)
        server, worker = cpu_of(serving) - before[0], cpu_of_ended_children() - before[1]
        print(
            f"  --jobs {jobs}: {seconds:.1f} s, {(server + worker) / seconds:.2f} cores busy;"
            f" CPU: server {server:.1f} s, worker with ffmpeg {worker:.1f} s"
        )
        states = site.admin.find("archiving.content", [], "processing_state")
        assert [x["processing_state"] for x in states] == ["dropped"] * len(paths), states
        return seconds


def main():
    for extension in music.ENCODINGS:
        paths = music.tracks(extension, TRACKS)
        minutes = sum(map(music.seconds_of, paths)) / 60
        print(f"{extension}: {len(paths)} tracks, {minutes:.0f} minutes")
        bare_decode(paths)  # Brings the files into memory, for all alike.
        rounds = [
            (our_way(paths, 1), timed(plain_way, paths), timed(bare_decode, paths))
            for _ in range(ROUNDS if extension == "flac" else 1)
        ]
        ours, plain, bare = map(min, zip(*rounds, strict=True))
        print(f"  ours {ours:.1f} s, the plain way {plain:.1f} s, a bare decode {bare:.1f} s")
        print(f"  {plain / ours:.2f} times as fast as the plain way (target for FLAC: 2.5)")
        print(f"  {ours / bare:.2f} times a bare decode (target for FLAC: at most 2)")
        if extension == "flac":
            two = min(our_way(paths, 2) for _ in range(ROUNDS))
            print(f"  --jobs 2 is {ours / two:.2f} times as fast (target: 1.6)")
            profile(paths)
