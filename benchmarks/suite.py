"""The tests of release 8.0.0, then and today. It is also the plugin that picks them."""

import os
import secrets
import subprocess
import sys
import tempfile
import time
from functools import partial
from itertools import groupby
from xml.etree import ElementTree

import pytest

LATER = ("tests/exchange/", "tests/royalties/", "tests/web/")


def runs_in(report):
    return list(ElementTree.parse(report).iter("testcase"))


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Keep the tests of the same names, without the cases that they have gained since."""
    names = {run.get("name") for run in runs_in(os.environ["RELEASES_REPORT"])}
    functions, kept = {name.partition("[")[0] for name in names}, []
    by_id = sorted(items, key=lambda item: item.nodeid.partition("[")[0])
    for function, group in groupby(by_id, lambda item: item.nodeid.partition("[")[0]):
        if function.rpartition("::")[2] in functions and not function.startswith(LATER):
            # The release checked its storehouses over ssh alone.
            cases = [item for item in group if not item.name.endswith("[local]")]
            kept += [item for item in cases if item.name in names] or cases
    items[:] = filter(set(kept).__contains__, items)


def seconds(python, project, report, *options, **variables):
    """With databases that are yet to be built, as after each change to a module."""
    variables |= {"SOCIETY_TEST_CACHE": secrets.token_hex(8)}
    command = [python, "-m", "pytest", "-q", "--dist=loadfile", f"--junitxml={report}", *options]
    started = time.monotonic()
    ended = subprocess.run(command, cwd=project, env=os.environ | variables, capture_output=True)
    *lines, summary = ended.stdout.decode().splitlines()
    print(*(x for x in lines if x.startswith(("FAILED", "ERROR"))), summary, sep="\n", flush=True)
    return time.monotonic() - started


def main():
    # Not at the top: as a plugin, this is loaded before the tests' conftest.py.
    from tests.support.cache import PROJECT

    from .beside_release import install_release

    release, times = install_release(), {}
    for backend in ("sqlite", "postgresql"):
        with tempfile.TemporaryDirectory() as scratch:
            then, now = f"{scratch}/then.xml", f"{scratch}/now.xml"
            # Three processes for both, so that neither leaves a core idle.
            run = partial(seconds, SOCIETY_TEST_BACKEND=backend, RELEASES_REPORT=then)
            before = run(release / ".venv/bin/python", release, then, "-n3")
            times[backend] = before, run(sys.executable, PROJECT, now, "-n3", f"-p{__name__}")
    times["both (target: at most 0.5)"] = tuple(map(sum, zip(*times.values(), strict=True)))
    for name, (before, today) in times.items():
        print(f"{name}: {today:.0f} s, in 8.0.0 {before:.0f} s: {today / before:.2f}")
