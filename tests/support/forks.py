"""Runs Python modules as programs, in forks of a process that has imported the libraries once.

A fork has its own environment, output and exit status, and can be killed. Tryton reads a home's
configuration while it is imported, so each kind of home has its own origin, with the models loaded.
"""

import atexit
import gc
import importlib
import json
import os
import runpy
import select
import signal
import socket
import subprocess
import sys
from contextlib import contextmanager, suppress

from .cache import PROJECT
from .host import loaded_models

IMPORTED = """
    society.command society.processing.process society.client.upload society.client.deposit
    society.client.match lxml.objectify genshi.template relatorio.reporting sql.aggregate
    werkzeug.serving werkzeug.routing openpyxl reportlab.pdfgen.canvas reportlab.platypus psycopg
"""
# They take effect while an interpreter starts, or while those libraries are imported.
AT_START = ("PATH", "PYTHONPATH", "PYTHONDONTWRITEBYTECODE", "LANG", "LC_ALL")
LARGEST_REQUEST = 2**20
_origins = {}


class Origin:
    def __init__(self, environment, *home):
        self.environment = dict(environment)
        self.socket, theirs = socket.socketpair(type=socket.SOCK_SEQPACKET)
        with theirs:
            command = [sys.executable, "-m", __name__, *home]
            self.process = subprocess.Popen(command, stdin=theirs, cwd=PROJECT, env=environment)

    def suits(self, environment):
        return all(environment.get(name) == self.environment.get(name) for name in AT_START)


@contextmanager
def allowed():
    """Outside of this, as in the benchmarks, each program gets a new interpreter."""
    _origins[None] = Origin(os.environ)
    try:
        yield
    finally:
        while _origins:
            _, origin = _origins.popitem()
            origin.socket.close()
            origin.process.wait()


def _origin_for(environment, home):
    if not _origins or not _origins[None].suits(environment):
        return None
    kind = home and loaded_models.kind_of(home, environment)
    if kind not in _origins:
        _origins[kind] = Origin(environment, home)
    return _origins[kind]


class Fork:
    """Answers as a `Popen` does."""

    def __init__(self, origin, module, arguments, environment, output):
        self.args, self.returncode = [module, *arguments], None
        self._reports, theirs = socket.socketpair(type=socket.SOCK_SEQPACKET)
        with theirs:
            request = json.dumps([self.args, environment, os.getcwd()]).encode()
            socket.send_fds(origin.socket, [request], [x.fileno() for x in (theirs, *output)])
        self.pid = int(self._reports.recv(20))

    def wait(self, timeout=None):
        if self.returncode is None:
            if not select.select([self._reports], [], [], timeout)[0]:
                raise subprocess.TimeoutExpired(self.args, timeout)
            with self._reports:
                self.returncode = int(self._reports.recv(20))
        return self.returncode

    def poll(self):
        with suppress(subprocess.TimeoutExpired):
            return self.wait(0)

    def send_signal(self, number):
        if self.poll() is None:
            with suppress(ProcessLookupError):
                os.kill(self.pid, number)

    def kill(self):
        self.send_signal(signal.SIGKILL)


def start(module, *arguments, env, stdout, stderr, may_fork=True, home=None):
    """Like `python -m`. The output goes to two open files.

    Name the `home` if the program loads its models, and neither makes nor upgrades its database.
    """
    arguments = list(map(str, arguments))
    env = {name: str(value) for name, value in env.items()}
    if may_fork and (origin := _origin_for(env, home)):
        return Fork(origin, module, arguments, env, (stdout, stderr))
    command = [sys.executable, "-m", module, *arguments]
    return subprocess.Popen(
        command, env=env, stdin=subprocess.DEVNULL, stdout=stdout, stderr=stderr
    )


def _report_on(child, reports):
    try:
        os.write(reports, b"%d" % child)
        os.write(reports, b"%d" % os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]))
    finally:
        os._exit(0)


def _await_turn():
    """Return only in a fork, with its request."""
    with socket.socket(fileno=os.dup(0)) as requests:
        while True:
            request, files, *_ = socket.recv_fds(requests, LARGEST_REQUEST, 3)
            with suppress(ChildProcessError):
                while os.waitpid(-1, os.WNOHANG)[0]:
                    pass
            if not request:
                sys.exit()
            is_fork = not os.fork()
            if is_fork:
                if child := os.fork():
                    _report_on(child, files[0])
                files.append(os.open(os.devnull, os.O_RDONLY))
                for number, file in zip((1, 2, 0), files[1:], strict=True):
                    os.dup2(file, number)
            for file in files:
                os.close(file)
            if is_fork:
                return json.loads(request)


if __name__ == "__main__":
    for name in IMPORTED.split():
        importlib.import_module(name)
    if sys.argv[1:]:
        loaded_models.load(*sys.argv[1:])
    gc.freeze()
    # An ending Python would else take all of Tryton's classes apart.
    atexit.register(gc.freeze)
    sys.argv, variables, folder = _await_turn()
    os.environ.clear()
    os.environ.update(variables)
    os.chdir(folder)
    runpy.run_module(sys.argv[0], run_name="__main__", alter_sys=True)
