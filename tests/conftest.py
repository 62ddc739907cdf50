"""Chooses the database before Tryton is imported, and offers the shared fixtures.

docs/development.rst explains the variables SOCIETY_TEST_*.
"""

import os
import random
import shutil
import tempfile
from contextlib import ExitStack
from itertools import groupby
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings
from hypothesis.internal.conjecture import providers

from tests.support import forks
from tests.support.cache import BACKEND, BESIDE, USUAL_MODULE, cache_folder
from tests.support.host import tryton_options
from tests.support.host.sshd import sshd
from tests.support.postgres import Cluster, program
from tests.support.site import Site
from tests.support.thrift import sitecustomize as thrift

DATABASE_FIXTURES = {"database", "site", "shared_site"}
TIER = os.environ.get("SOCIETY_TEST_TIER")
ORDER = os.environ.get("SOCIETY_TEST_ORDER")

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")
# Hypothesis would also draw on the literals of whichever modules a process has imported so far.
providers._get_local_constants = providers.Constants


def pytest_configure(config):
    scratch = tempfile.mkdtemp(prefix="society-test-")
    config.add_cleanup(lambda: shutil.rmtree(scratch))
    os.environ |= {
        "DB_NAME": "test",
        "DB_CACHE": str(cache_folder("modules")),
        "TRYTOND_DATABASE__PATH": scratch,
        "TRYTOND_DATABASE__URI": "sqlite://",
        "TRYTOND_SOCIETY__HOME": scratch,
        "TRYTOND_SOCIETY__HOSTNAME": "testhost",
    }
    # For the programs that the tests start.
    os.environ["PYTHONPATH"] = str(Path(thrift.__file__).parent)
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    if config.getoption("numprocesses", None) and not hasattr(config, "workerinput"):
        return  # This process only hands out the tests.
    if BACKEND == "postgresql":
        cluster = Cluster().start()
        config.add_cleanup(cluster.remove)
        os.environ["TRYTOND_DATABASE__URI"] = cluster.uri
        os.environ["PATH"] = f"{Path(program('pg_dump')).parent}:{os.environ['PATH']}"
    # Pytest has loaded the conftest.py of a folder that the command line names.
    tryton_options.read_again()
    shared = ExitStack()
    config.add_cleanup(shared.close)
    shared.enter_context(forks.allowed())


def uses_database(item):
    return bool(DATABASE_FIXTURES & {*item.fixturenames} or item.get_closest_marker("database"))


def is_chosen(item):
    if BACKEND == "postgresql":
        return uses_database(item) and not item.get_closest_marker("sqlite_only")
    is_system = item.get_closest_marker("system") and not item.get_closest_marker("first_tier")
    tier = "system" if is_system else "first"
    return TIER in (None, tier) and not item.get_closest_marker("postgresql_only")


def reordered(tests):
    if ORDER == "reversed":
        return tests[::-1]
    return random.Random(ORDER).sample(tests, len(tests)) if ORDER else tests


def in_running_order(files):
    """While one process builds the databases, the others run what needs none. Short files end."""

    def rank(tests):
        if not any(map(uses_database, tests)):
            return 0
        return 2 if all("database" in item.fixturenames for item in tests) else 1

    def module(tests):
        return getattr(getattr(tests[0], "module", None), "MODULE", USUAL_MODULE) != "royalties"

    # The files of royalties are long, and a process loads its models anew for another module.
    files = sorted(files, key=lambda tests: (rank(tests), module(tests)))
    return files[-1:] + files[:-1]


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(config, items):
    config.hook.pytest_deselected(items=[item for item in items if not is_chosen(item)])
    chosen = sorted(filter(is_chosen, items), key=lambda item: item.path)
    files = [reordered(list(tests)) for _, tests in groupby(chosen, lambda item: item.path)]
    items[:] = [item for tests in in_running_order(files) for item in tests]


def module_of(request):
    """That a module works alone is shown on SQLite, where a further database costs less."""
    module = getattr(request.module, "MODULE", USUAL_MODULE)
    is_covered = module in BESIDE or (module == "archiving" and BACKEND != "sqlite")
    return USUAL_MODULE if is_covered else module


@pytest.fixture(scope="module")
def database(request):
    """A database with the module that the test file names in MODULE, or with the usual one."""
    from tests.support.database import start_afresh

    start_afresh(module_of(request))


@pytest.fixture
def pool(database):
    from tests.support.database import rolled_back

    with rolled_back() as pool:
        yield pool


@pytest.fixture
def site(request, tmp_path):
    """A fresh home. Its server is not yet started."""
    with Site(tmp_path / "home", module=module_of(request)) as site:
        yield site


@pytest.fixture(scope="module")
def shared_site(request, tmp_path_factory):
    """One home for a whole test file, served without workers."""
    with Site(tmp_path_factory.mktemp("site") / "home", module=module_of(request)) as site:
        yield site.start_server()


@pytest.fixture(scope="module")
def ssh(tmp_path_factory):
    """The start of the ssh location of any folder on this host."""
    with sshd(tmp_path_factory.mktemp("ssh")) as (url, config), pytest.MonkeyPatch.context() as env:
        env.setenv("SOCIETY_SSH_CONFIG", str(config))
        yield url
