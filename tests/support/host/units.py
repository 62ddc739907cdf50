"""Runs systemd units and an nginx site as their files say, without systemd."""

import shlex
import signal
import subprocess
from contextlib import contextmanager, suppress

import psutil

from ..site import environment


def values(unit, name):
    """Return the words of all lines `name=…`."""
    lines = [line.partition("=") for line in unit.read_text().splitlines()]
    return [word for key, _, value in lines if key == name for word in shlex.split(value)]


def command_of(unit, **variables):
    own = dict(word.split("=", 1) for word in values(unit, "Environment"))
    return {"args": values(unit, "ExecStart"), "env": environment(**own, **variables), "cwd": "/"}


@contextmanager
def running(log, **command):
    with open(log, "a") as output:
        process = subprocess.Popen(
            **command, stdin=subprocess.DEVNULL, stdout=output, stderr=output
        )
    try:
        yield process
    finally:
        children = psutil.Process(process.pid).children(True) if process.poll() is None else []
        process.send_signal(signal.SIGTERM)
        with suppress(subprocess.TimeoutExpired):
            process.wait(30)
        for each in (process, *children):
            with suppress(psutil.NoSuchProcess):
                each.kill()
        process.wait()


def nginx_command(site, folder):
    """Stand in for /etc/nginx/nginx.conf, with all that nginx writes in one folder."""
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    temporary = "".join(f"{kind}_temp_path {folder}/{kind};" for kind in kinds)
    (folder / "main.conf").write_text(
        f"daemon off; master_process off; pid {folder}/nginx.pid; error_log stderr; events {{}}"
        f" http {{ access_log {folder}/access.log; {temporary} include {site}; }}"
    )
    return {"args": ["/usr/sbin/nginx", "-c", folder / "main.conf"]}
