"""A database with the modules, for benchmarks that call the models directly."""

import os
import tempfile
from contextlib import ExitStack, contextmanager
from pathlib import Path

from tests.support.cache import cache_folder
from tests.support.host import tryton_options
from tests.support.postgres import Cluster, program


@contextmanager
def database(backend, module="collecting_society"):
    """Enter this before Tryton's backend is imported."""
    with ExitStack() as stack:
        uri = "sqlite://"
        if backend == "postgresql":
            cluster = Cluster().start()
            stack.callback(cluster.remove)
            uri = cluster.uri
        os.environ |= {
            "DB_NAME": "test",
            "DB_CACHE": str(cache_folder("modules", backend=backend)),
            "PATH": f"{Path(program('pg_dump')).parent}:{os.environ['PATH']}",
            "TRYTOND_DATABASE__PATH": stack.enter_context(tempfile.TemporaryDirectory()),
            "TRYTOND_DATABASE__URI": uri,
        }
        tryton_options.read_again()
        from tests.support.database import activated

        with activated(module):
            from trytond.pool import Pool

            Pool.test = False  # It would add checks that no server makes.
            yield


@contextmanager
def pool_of(backend):
    with database(backend):
        from tests.support.database import rolled_back

        with rolled_back() as pool:
            yield pool
