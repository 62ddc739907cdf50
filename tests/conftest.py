"""Chooses the database before Tryton is imported, and offers the shared fixtures.

SOCIETY_TEST_BACKEND=postgresql runs only the tests that use a database, on clusters of their own.
"""

import os
import shutil
import tempfile
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings
from hypothesis.internal.conjecture import providers

from tests.support.cache import BACKEND, cache_folder
from tests.support.postgres import Cluster, program
from tests.support.site import Site
from tests.support.sshd import sshd

DATABASE_FIXTURES = {"database", "site", "shared_site"}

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
    if BACKEND == "postgresql":
        cluster = Cluster().start()
        config.add_cleanup(cluster.remove)
        os.environ["TRYTOND_DATABASE__URI"] = cluster.uri
        os.environ["PATH"] = f"{Path(program('pg_dump')).parent}:{os.environ['PATH']}"


def pytest_collection_modifyitems(config, items):
    def runs_on_postgresql(item):
        has_fixture = DATABASE_FIXTURES.intersection(item.fixturenames)
        uses_database = has_fixture or item.get_closest_marker("database")
        return uses_database and not item.get_closest_marker("sqlite_only")

    if BACKEND == "postgresql":
        items[:] = filter(runs_on_postgresql, items)
    else:
        items[:] = [item for item in items if not item.get_closest_marker("postgresql_only")]


@pytest.fixture(scope="module")
def database(request):
    """A database with the module that the test file names in MODULE, or with all of them."""
    from tests.support.database import activated

    # That a module works alone is shown on SQLite, where a further database costs less.
    module = getattr(request.module, "MODULE", None) if BACKEND == "sqlite" else None
    with activated(module or "collecting_society"):
        yield


@pytest.fixture
def pool(database):
    from tests.support.database import rolled_back

    with rolled_back() as pool:
        yield pool


@pytest.fixture
def site(tmp_path):
    """A fresh home. Its server is not yet started."""
    with Site(tmp_path / "home") as site:
        yield site


@pytest.fixture(scope="module")
def shared_site(tmp_path_factory):
    """One home for a whole test file, served without workers."""
    with Site(tmp_path_factory.mktemp("site") / "home") as site:
        yield site.serve("--no-workers")


@pytest.fixture(scope="module")
def ssh(tmp_path_factory):
    """The start of the ssh location of any folder on this host."""
    with sshd(tmp_path_factory.mktemp("ssh")) as (url, config), pytest.MonkeyPatch.context() as env:
        env.setenv("SOCIETY_SSH_CONFIG", str(config))
        yield url
