"""The benchmarks take hours, so only their start is tried."""

import subprocess
import sys

import pytest

from tests.support.cache import BACKEND, BESIDE, PROJECT
from tests.support.site import environment

START = """
import importlib, pathlib, sys
for path in pathlib.Path("benchmarks").glob("[a-z]*.py"):
    importlib.import_module(f"benchmarks.{path.stem}")
from benchmarks.in_process import pool_of
with pool_of(sys.argv[1]) as pool:
    from trytond import backend
    print(backend.name, pool.get("repertoire.creation").search([]))
"""


@pytest.mark.system
@pytest.mark.database
def test_each_benchmark_is_imported_and_can_then_choose_its_database():
    beside = {"SOCIETY_TEST_BESIDE": " ".join(BESIDE)}
    command = [sys.executable, "-c", START, BACKEND]
    said = subprocess.check_output(command, cwd=PROJECT, env=environment(**beside), text=True)
    assert said == f"{BACKEND} []\n"
