"""The worker's memory on long recordings, its cost with a backlog, and what it does when idle."""

import subprocess
import tempfile
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil

from tests.support.audio import recording
from tests.support.site import SOCIETY, Site, environment, wait_for
from tests.support.web import WebUser

from . import music

BACKLOG_SAMPLE = 200


@contextmanager
def served():
    with tempfile.TemporaryDirectory() as scratch, Site(Path(scratch, "home")) as site:
        yield site.serve("--no-workers")


@contextmanager
def worker(site, *options):
    command = [*SOCIETY, "process", "--home", site.home, *options]
    with psutil.Popen(command, env=environment(), stderr=subprocess.DEVNULL) as process:
        try:
            yield process
        finally:
            if process.poll() is None:
                process.terminate()


def peak_megabytes(hours):
    """The resident memory of the worker and its children together, sampled 20 times a second."""
    with served() as site:
        (status,) = site.upload(music.long_recording(hours))
        peak = 0
        with worker(site, "--once") as process:
            while process.poll() is None:
                with suppress(psutil.NoSuchProcess):
                    # Between fork and exec a child shares the worker's pages.
                    children = [x for x in process.children() if x.exe() != process.exe()]
                    peak = max(peak, sum(x.memory_info().rss for x in [process, *children]))
                time.sleep(0.05)
        assert site.content(status["uuid"], "processing_state")["processing_state"] == "archived"
        return peak / 1e6


def seconds_per_file(backlog):
    """Time some files at the head of a queue of that length, after the worker's start."""
    with served() as site:
        ada = WebUser(site)
        data = recording(site.home.parent / "a.wav", 1, 0.2).read_bytes()
        for number in range(backlog):
            ada.send(f"{number}.wav", data[:-4] + number.to_bytes(4))
        archived = [["processing_state", "=", "archived"]]

        def reach(count):
            while (
                done := site.admin.call("archiving.content.search_count", archived, 0, None)
            ) < count:
                time.sleep(0.5)
            return time.perf_counter(), done

        started = time.perf_counter()
        with worker(site):
            (first_at, first), (last_at, last) = reach(1), reach(BACKLOG_SAMPLE)
        return (last_at - first_at) / (last - first) + (first_at - started) / backlog


def idle_worker():
    with served() as site, worker(site) as process:
        ada = WebUser(site)
        wait_for(lambda: site.admin.find("repertoire.worker", []))
        time.sleep(2)
        share = process.cpu_percent(interval=10)
        delays = []
        for seed in range(5):
            uuid = ada.upload(recording(site.home.parent / "a.wav", seed, 2))
            started = time.perf_counter()
            while site.jobs(uuid, "state")[0]["state"] == "ready":
                pass
            delays.append(time.perf_counter() - started)
            time.sleep(2.3)
        return share, max(delays)


def main():
    for hours in (1, 10):
        print(
            f"{hours} h of 24-bit FLAC: {peak_megabytes(hours):.0f} MB (target: under 300)",
            flush=True,
        )
    share, delay = idle_worker()
    print(
        f"Idle: {share:.1f}% of a core; starts on an upload after {delay:.2f} s at most (target: 1)"
    )
    short, long = seconds_per_file(1000), seconds_per_file(10_000)
    print(f"A file costs {short:.3f} s in a backlog of 1,000, and {long:.3f} s in one of 10,000")
