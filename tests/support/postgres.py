"""A private PostgreSQL cluster on loopback."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from .ports import reserve_port


def program(name):
    installed = sorted(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"))
    return str(installed[-1]) if installed else name


class Cluster:
    def __init__(self, copy_of=None, fsync=False):
        self.folder = Path(tempfile.mkdtemp(prefix="society-postgres-"))
        self.data = self.folder / "data"
        self.port = reserve_port()
        self.uri = f"postgresql://society@127.0.0.1:{self.port}/"
        self._options = f"-p {self.port} -h 127.0.0.1 -k '' -c fsync={'on' if fsync else 'off'}"
        # PostgreSQL refuses to run as root.
        self._user = "postgres" if os.geteuid() == 0 else None
        if copy_of:
            shutil.copytree(copy_of, self.data)
        if self._user:
            subprocess.run(["chown", "-R", self._user, self.folder], check=True)
        if not copy_of:
            self._run(
                "initdb", "-U", "society", "-A", "trust", "-E", "UTF8", "--locale=C.UTF-8", "-N"
            )

    def _run(self, name, *arguments):
        command = [program(name), "-D", self.data, *arguments]
        subprocess.run(command, user=self._user, cwd="/", check=True, stdout=subprocess.DEVNULL)

    def start(self):
        self._run("pg_ctl", "start", "-w", "-l", self.folder / "log", "-o", self._options)
        return self

    def stop(self):
        if (self.data / "postmaster.pid").exists():
            self._run("pg_ctl", "stop", "-w", "-m", "fast")

    def remove(self):
        self.stop()
        shutil.rmtree(self.folder)
