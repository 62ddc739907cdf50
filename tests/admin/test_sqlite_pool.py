"""The server keeps its SQLite connections, and nobody can tell."""

import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest

from tests.support.site import environment
from tests.support.web import WebUser

pytestmark = pytest.mark.sqlite_only

# In a process of its own, as the pool replaces Tryton's classes.
ONE_AFTER_ANOTHER = """
import sqlite3, sys
from concurrent.futures import ThreadPoolExecutor
from trytond import backend, config
config.set("database", "path", sys.argv[1])
from society.admin import sqlite_pool
sqlite_pool.install()
import trytond.modules.archiving

other = sqlite3.connect(f"{sys.argv[1]}/pool.sqlite", isolation_level=None)
other.executescript("CREATE TABLE t (n); INSERT INTO t VALUES (1), (2), (3)")
first = backend.Database("pool").connect()
kept = first.get_connection()
first.put_connection(first.get_connection(autocommit=True))
assert backend.Database("pool").get_connection() is not kept, "it is still in use"
half_read = kept.cursor().execute("SELECT n FROM t")
kept.cursor().execute("INSERT INTO t VALUES (100)")
first.put_connection(kept)
other.execute("INSERT INTO t VALUES (4)")

def later():
    connection = backend.Database("pool").get_connection()
    asked = ("SELECT sum(n) FROM t", "PRAGMA synchronous")
    print(connection is kept, *(connection.execute(each).fetchone()[0] for each in asked))

ThreadPoolExecutor().submit(later).result()
"""


def test_a_kept_connection_sees_what_is_committed_now_and_syncs_its_commits(tmp_path):
    command = [sys.executable, "-c", ONE_AFTER_ANOTHER, tmp_path]
    result = subprocess.run(command, env=environment(), capture_output=True, text=True)
    assert result.stdout.split() == ["True", "10", "2"], result.stderr


@pytest.mark.parametrize("options", [{}, {"job_lease": 60}], ids=["forked", "loading its models"])
def test_the_file_of_a_stopped_server_holds_the_whole_database(site, tmp_path, options):
    site.configure(**options)
    uuid = WebUser(site.start_server()).send("notes.txt", b"no audio")["uuid"]
    assert (site.home / "society.sqlite-wal").stat().st_size
    site.stop()
    copy = shutil.copy(site.home / "society.sqlite", tmp_path)
    with closing(sqlite3.connect(copy)) as connection:
        assert connection.execute("SELECT uuid FROM archiving_content").fetchall() == [(uuid,)]
