"""Starts, watches and ends the programs that make up a running site."""

import ctypes
import os
import signal
import socket
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from importlib import resources
from typing import Self

import click

from society_storage.lock import Lock
from society_storage.paths import Home

from ..errors import CommandError
from .settings import database_name, listen_address

START_TIMEOUT = 180
STOP_TIMEOUT = 10
RESTART_PAUSE = 5
PR_SET_PDEATHSIG = 1


def exclusive_use(home: Home) -> Lock:
    """Keep an upgrade away from a running server, and a second server from the first."""
    if lock := Lock.attempt(home.path / "home.lock"):
        return lock
    raise CommandError(
        f"{home.path} and its port are in use by a server or by `society init`. Stop that first."
    )


def _end_with_parent() -> None:
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(PR_SET_PDEATHSIG, signal.SIGTERM)


class Program:
    """A Python module that runs in a process group of its own."""

    def __init__(self, name: str, module: str, *arguments: str) -> None:
        self.name = name
        self._command = [sys.executable, "-P", "-m", module, *arguments]
        self._start()

    def _start(self) -> None:
        self._started = time.monotonic()
        self._process = subprocess.Popen(
            self._command,
            stdin=subprocess.DEVNULL,
            start_new_session=True,
            preexec_fn=_end_with_parent,
        )

    @property
    def has_ended(self) -> bool:
        return self._process.poll() is not None

    def keep_running(self) -> None:
        if self.has_ended and time.monotonic() - self._started > RESTART_PAUSE:
            click.echo(f"The {self.name} has ended. Starting it again.", err=True)
            self._signal(signal.SIGKILL)
            self._start()

    def _signal(self, number: int) -> None:
        with suppress(ProcessLookupError):
            os.killpg(self._process.pid, number)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._signal(signal.SIGTERM)
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(STOP_TIMEOUT)
        self._signal(signal.SIGKILL)
        self._process.wait()


def _tryton_options(home: Home) -> list[str]:
    logging = resources.files("society.etc") / "logging.conf"
    return ["-c", str(home.configuration), "-d", database_name(home), "--logconf", str(logging)]


def _require_free(home: Home, host: str, port: int, option: str) -> None:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        socket.create_server((host, port), family=family).close()
    except OSError as error:
        raise CommandError(
            f"Cannot listen on port {port} of {host}: {os.strerror(error.errno or 0)}."
            f" Free it, or choose another with `society init --home {home.path} {option} N`."
        ) from None


def start_site(home: Home, host: str, port: int) -> Program:
    _require_free(home, host, port, "--site-port")
    return Program("members' site", "society_web", "--home", str(home.path))


def start_server(home: Home) -> Program:
    _require_free(home, *listen_address(home), "--port")
    return Program("server", "society.admin.server", *_tryton_options(home))


def wait_until_listening(
    home: Home,
    server: Program,
    is_cancelled: Callable[[], bool] = lambda: False,
    address: tuple[str, int] | None = None,
) -> None:
    deadline, address = time.monotonic() + START_TIMEOUT, address or listen_address(home)
    while not server.has_ended and time.monotonic() < deadline:
        if is_cancelled():
            return
        with suppress(OSError), socket.create_connection(address, timeout=1):
            return
        time.sleep(0.1)
    raise CommandError(f"The {server.name} did not start. Its own messages, above, say why.")


def start_cron(home: Home) -> Program:
    return Program("cron", "society.admin.cron", *_tryton_options(home), "-n", "1")


def start_worker(home: Home) -> Program:
    return Program("worker", "society", "process", "--home", str(home.path))


def run_worker_once(home: Home) -> None:
    command = [sys.executable, "-P", "-m", "society", "process", "--once", "--home", str(home.path)]
    worker = subprocess.run(command, capture_output=True, text=True)
    if worker.returncode:
        raise CommandError(f"The worker failed: {worker.stderr.strip()}")
