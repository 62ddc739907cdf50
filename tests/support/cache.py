"""A folder for what is slow to build. Its name changes with the code, so it is never stale."""

import fcntl
import hashlib
import os
import shutil
import tempfile
import time
from contextlib import contextmanager, suppress
from importlib.metadata import version
from pathlib import Path

PROJECT = Path(__file__).parents[2]
BACKEND = os.environ.get("SOCIETY_TEST_BACKEND", "sqlite")
# Modules that are activated beside ours.
BESIDE = os.environ.get("SOCIETY_TEST_BESIDE", "").replace(",", " ").split()
USUAL_MODULE = "collecting_society"
KEEP_SECONDS = 3600


def cache_folder(*sources, backend=BACKEND):
    pinned = os.environ.get("SOCIETY_TEST_CACHE")
    digest = hashlib.sha256(f"{PROJECT} {version('trytond')} {sources} {pinned} {BESIDE}".encode())
    for source in () if pinned else sources:
        for path in sorted((PROJECT / source).rglob("*")):
            if path.suffix in (".py", ".xml", ".cfg", ".conf", ".po"):
                digest.update(path.read_bytes())
    root = Path(tempfile.gettempdir(), f"society-tests-{os.getuid()}")
    folder = root / f"{backend}-{digest.hexdigest()[:16]}"
    folder.mkdir(parents=True, exist_ok=True)
    folder.touch()
    for other in root.iterdir():
        with suppress(FileNotFoundError):  # Another process has been quicker.
            if time.time() - other.stat().st_mtime > KEEP_SECONDS:
                shutil.rmtree(other, ignore_errors=True)
    return folder


@contextmanager
def exclusively(path):
    """Let one of the parallel test processes build a thing while the others wait."""
    with open(f"{path}.lock", "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield
