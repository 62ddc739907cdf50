"""Runs inside the user-mode kernel. It shares only a folder with the host, so commands come as
files, and so do the calls to the server go."""

import importlib
import json
import os
import subprocess
import sys
import time
import traceback
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path


def send(path, message):
    path.with_suffix(".new").write_text(json.dumps(message))
    path.with_suffix(".new").rename(path)


def receive(path, while_waiting=lambda: None):
    while not path.exists():
        while_waiting()
        time.sleep(0.01)
    message = json.loads(path.read_text())
    path.unlink()
    return message


class Relay(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers["Content-Length"])).decode("latin-1")
        send(Path("request"), {"path": self.path, "headers": dict(self.headers), "body": body})
        if answer := receive(Path("response")):
            self.send_response(answer["status"])
            self.send_header("Content-Length", len(answer["body"]))
            self.end_headers()
            self.wfile.write(answer["body"].encode("latin-1"))

    def log_message(self, *_):
        pass


def society(arguments):
    """Become the command, in a fork: a new Python takes seconds to start in here."""
    from society.command import main

    sys.argv = ["society", *arguments]
    try:
        main()
    except SystemExit as exit:
        if isinstance(exit.code, str):
            print(exit.code, file=sys.stderr)
        return 1 if isinstance(exit.code, str) else int(exit.code or 0)
    except BaseException:
        traceback.print_exc()
    return 99


def execute(command):
    Path("/run/stdin").write_text(command["stdin"])
    if not (child := os.fork()):
        os.dup2(os.open("/run/stdin", os.O_RDONLY), 0)
        for number, name in ((1, "/run/stdout"), (2, "/run/stderr")):
            os.dup2(os.open(name, os.O_WRONLY | os.O_CREAT | os.O_TRUNC), number)
        if "society" in command:
            status = society(command["society"])
        else:
            status = subprocess.call(["sh", "-euc", command["shell"]])
        sys.stdout.flush()
        sys.stderr.flush()
        os._exit(status)
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    return [status, *(Path("/run", name).read_text() for name in ("stdout", "stderr"))]


if __name__ == "__main__":
    server = HTTPServer(("127.0.0.1", int(sys.argv[1])), Relay)
    if not os.fork():
        server.serve_forever(poll_interval=60)
    # Once, for all forks: every system call is slow in here.
    for module in ("society.command", "society.storehouse.disk"):
        importlib.import_module(module)
    while command := receive(Path("command")):
        send(Path("result"), execute(command))
