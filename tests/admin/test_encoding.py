"""A cluster that was made without a locale, as in many containers, gives SQL_ASCII databases."""

import subprocess

import psycopg
import pytest

from society.admin.encoding import check_encoding
from society_storage.paths import Home
from tests.support.postgres import Cluster, program
from tests.support.site import society

pytestmark = [pytest.mark.system, pytest.mark.sqlite_only]
ASCII = "CREATE DATABASE society TEMPLATE template0 ENCODING 'SQL_ASCII' LOCALE 'C'"


@pytest.fixture
def cluster():
    cluster = Cluster().start()
    yield cluster
    cluster.remove()


def test_an_empty_database_is_refused_and_one_in_use_is_warned_of(cluster, tmp_path, capsys):
    def execute(database, statement):
        with psycopg.connect(cluster.uri + database, autocommit=True) as connection:
            connection.execute(statement)

    execute("postgres", ASCII)
    said = society("init", "--home", tmp_path, "--database", cluster.uri, check=False).stderr
    assert "has the encoding SQL_ASCII" in said and "Drop it" in said
    execute("society", "CREATE TABLE in_use ()")
    check_encoding(Home(tmp_path))
    assert "Warning: The database society has the encoding SQL_ASCII" in capsys.readouterr().err

    execute("postgres", "DROP DATABASE society")
    _, *options = said.split("`")[1].replace("USER", "society").split()
    subprocess.run([program("createdb"), f"--maintenance-db={cluster.uri}postgres", *options])
    check_encoding(Home(tmp_path))
    assert not capsys.readouterr().err
