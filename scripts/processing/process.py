import logging
import os
import secrets
import signal
import socket
import threading
import time
from contextlib import suppress

import click

from society_storage.paths import Home
from society_storage.stages import PIPELINE
from society_storage.targets import target_files

from ..configuration import read_ini
from ..connection import Connection
from ..errors import ServerAway
from ..options import home_option
from .heartbeat import Heartbeat
from .sweep import sweep
from .worker import Shift, Worker

logger = logging.getLogger(__name__)

ROLE = "processing"
STAGE_NAMES = [stage.name for stage in PIPELINE]
SWEEP_INTERVAL = 300
# A stage that takes longer is cut short, as by a crash, and the next worker repeats it.
GRACE = 3


@click.command()
@home_option
@click.option("--once", is_flag=True, help="Stop when nothing is left that can be done now.")
@click.option(
    "--jobs", type=click.IntRange(1, 64), default=1, help="How many files to work on at a time."
)
@click.option(
    "--stage",
    "stages",
    multiple=True,
    type=click.Choice(STAGE_NAMES),
    help="Do only this stage. May be repeated.",
)
@click.option("--name", help="The worker's name in the client; by default the host's name.")
def process(home: Home, once: bool, jobs: int, stages: tuple[str, ...], name: str | None) -> None:
    """Take uploaded files through the stages, to the archive."""
    logging.basicConfig(format="%(asctime)s %(message)s", datefmt="%F %T")
    logging.getLogger("society").setLevel(logging.INFO)
    host = socket.gethostname()
    identity = {
        "name": name or host,
        "host": host,
        "process": secrets.token_hex(8),
        "storage": read_ini(home.configuration).get("society", "hostname", fallback=host),
    }
    heartbeat = Heartbeat(Connection(home, ROLE), identity)
    shift = Shift(home, identity, stages or STAGE_NAMES, once, heartbeat)
    if "archive" in shift.stages and not target_files(home):
        logger.warning("Nothing is archived while %s names no storehouse.", home.targets)
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: shift.ending.set())
    with Connection(home, ROLE) as server:
        # A server that is not there at the start is more likely a mistake than an outage.
        server.call("repertoire.job", "renew", identity, [])
        heartbeat.start()
        _supervise(shift, server, jobs)


def _supervise(shift: Shift, server: Connection, jobs: int) -> None:
    failures: list[Exception] = []

    def work() -> None:
        try:
            with Connection(shift.home, ROLE) as own:
                Worker(shift, own).run()
        except Exception as error:
            failures.append(error)
            shift.ending.set()

    threads = [threading.Thread(target=work, daemon=True) for _ in range(jobs)]
    for thread in threads:
        thread.start()
    next_sweep = 0.0
    while not shift.ending.is_set():
        if time.monotonic() >= next_sweep:
            next_sweep = time.monotonic() + SWEEP_INTERVAL
            with suppress(ServerAway):  # The workers report it.
                sweep(shift.home, server, shift.identity)
        if not (running := [thread for thread in threads if thread.is_alive()]):
            break
        running[0].join(0.5)
    deadline = time.monotonic() + GRACE
    for thread in threads:
        thread.join(max(0, deadline - time.monotonic()))
    if failures:
        raise failures[0]
    if any(thread.is_alive() for thread in threads):
        os._exit(0)
