"""Debian's user-mode Linux: a real kernel with RAID, LUKS and LVM, whose disks are image files.

It runs the host's programs, and can write to one folder only.
"""

import os
import signal
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import requests

from .agent import receive, send

HERE = Path(__file__).parent


class Result(NamedTuple):
    status: int
    stdout: str
    stderr: str


class Kernel:
    def __init__(self, folder, port, sizes):
        """The disks are /dev/ubdb, /dev/ubdc and so on, with these sizes in MiB."""
        self.folder, self.port = folder, port
        self.is_connected = True
        images = []
        for number, size in enumerate(sizes, 1):
            with open(folder / f"{number}.img", "wb") as image:
                image.truncate(size * 2**20)
            images.append(f"ubd{number}={image.name}")
        options = ["mem=512M", "quiet", "rootfstype=hostfs", "rootflags=/", "ro", *images]
        options += [f"uml_dir={folder}", "con=null", "con0=null,fd:1", f"init={HERE / 'init'}"]
        with open(folder / "kernel.log", "w") as log:
            # In a session of its own: on power-off the kernel signals its whole process group.
            self.process = subprocess.Popen(
                ["linux.uml", *options, "--", folder, sys.executable, HERE / "agent.py", str(port)],
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                start_new_session=True,
            )
        # The kernel and its programs take turns at each system call, which is cheaper on one core.
        cores = sorted(os.sched_getaffinity(0))
        os.sched_setaffinity(self.process.pid, {cores[self.process.pid % len(cores)]})

    def _relay(self):
        assert self.process.poll() is None, (self.folder / "kernel.log").read_text()
        if not (self.folder / "request").exists():
            return
        request, answer = receive(self.folder / "request"), None
        if self.is_connected:
            response = requests.post(
                f"http://127.0.0.1:{self.port}{request['path']}",
                request["body"].encode("latin-1"),
                headers=request["headers"],
            )
            answer = {"status": response.status_code, "body": response.content.decode("latin-1")}
        send(self.folder / "response", answer)

    def _execute(self, status, **command):
        send(self.folder / "command", command)
        result = Result(*receive(self.folder / "result", self._relay))
        assert result.status == status, result.stdout + result.stderr
        return result

    def shell(self, script, status=0):
        return self._execute(status, shell=script, stdin="").stdout

    def society(self, *arguments, status=0, stdin=""):
        return self._execute(status, society=list(map(str, arguments)), stdin=stdin)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        send(self.folder / "command", None)
        try:
            self.process.wait(20)
        except subprocess.TimeoutExpired:
            os.killpg(self.process.pid, signal.SIGKILL)
