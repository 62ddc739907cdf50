"""Runs `society` commands one after another in one process, which loads Tryton only once."""

import json
import subprocess
import sys
from contextlib import contextmanager

from click.testing import CliRunner

from society.command import society


@contextmanager
def warm_society(environment):
    """Yield a function that takes a command's arguments. All commands must name the same home."""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-P", __file__], env=environment, **pipes) as process:

        def run(*arguments):
            print(json.dumps(list(map(str, arguments))), file=process.stdin, flush=True)
            return subprocess.CompletedProcess(arguments, *json.loads(process.stdout.readline()))

        yield run


if __name__ == "__main__":
    for line in sys.stdin:
        result = CliRunner().invoke(society, json.loads(line), catch_exceptions=False)
        print(json.dumps([result.exit_code, result.stdout, result.stderr]), flush=True)
