import logging
import os
import secrets
import signal
import socket
import threading
import time

import click

from society_storage.paths import Home
from society_storage.stages import ASIDE, PIPELINE
from society_storage.targets import target_files

from ..configuration import read_ini
from ..connection import Connection
from ..options import home_option
from .heartbeat import Heartbeat
from .lanes import Lanes
from .worker import Worker

logger = logging.getLogger(__name__)

STAGE_NAMES = [*(stage.name for stage in PIPELINE), *ASIDE]
# A stage that takes longer is cut short, as by a crash, and the next worker repeats it.
GRACE = 3


@click.command()
@home_option
@click.option("--once", is_flag=True, help="Stop when nothing is left that can be done now.")
@click.option(
    "--jobs", type=click.IntRange(1, 64), default=1, help="How many files to decode at a time."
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
    stages = stages or tuple(STAGE_NAMES)
    with Connection(home, "processing") as server:
        heartbeat = Heartbeat(server, identity)
        heartbeat.start()
        if "archive" in stages and not target_files(home):
            logger.warning("Nothing is archived while %s names no storehouse.", home.targets)
        worker = Worker(home, server, identity, stages, Lanes(jobs), heartbeat, once)
        _end_on_signal(worker)
        worker.run()


def _end_on_signal(worker: Worker) -> None:
    def end() -> None:
        worker.ending.set()
        time.sleep(GRACE)
        os._exit(0)

    # In a thread, as the signal may interrupt the main one while that holds the event's lock.
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: threading.Thread(target=end, daemon=True).start())
