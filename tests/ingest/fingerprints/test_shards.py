"""The index on three PostgreSQL clusters."""

import json

import psycopg
import pytest

from tests.support.audio import convert, recording
from tests.support.manual import shown, words
from tests.support.postgres import Cluster
from tests.support.site import society
from tests.support.web import WebUser

pytestmark = pytest.mark.postgresql_only


@pytest.fixture
def clusters():
    started = [Cluster().start(), Cluster().start()]
    yield started
    for cluster in started:
        cluster.remove()


def query(cluster, database, statement):
    with psycopg.connect(cluster.uri + database) as connection:
        return [row[0] for row in connection.execute(statement)]


def test_shards(site, clusters, tmp_path):
    site.start_server()
    ada = WebUser(site)

    def processed(*paths):
        uuids = [ada.upload(path) for path in paths]
        site.run("process", "--once")
        return [ada.status(uuid) for uuid in uuids]

    def copy_of(index, extension="mp3"):
        return convert(songs[index], songs[index].with_suffix(f".{extension}"))

    def stored_on(cluster):
        return query(cluster, "prints", "SELECT DISTINCT fingerprint FROM society_shard")

    site.run("shard add", f"{clusters[0].uri}prints")
    own = {"DIR": site.home, "[--load-factor 50]": "--load-factor 40"}
    own["postgresql://USER@HOST:5432/DATABASE"] = f"{clusters[1].uri}prints"
    society(*words(*shown("society shard", own)))
    songs = [recording(tmp_path / f"{seed}.wav", seed, 22) for seed in range(5)]
    originals = [status["uuid"] for status in processed(*songs)]
    assert [len(stored_on(cluster)) for cluster in clusters] == [1, 3]
    plan = "EXPLAIN SELECT * FROM repertoire_fingerprint_index WHERE key = ANY('{1,2}')"
    assert str(query(site.cluster, "society", plan)).count("Async Foreign Scan") == 2
    assert [x["duplicate_of"] for x in processed(*map(copy_of, range(3)))] == originals[:3]

    clusters[1].stop()
    (waiting,) = processed(copy_of(3))
    assert (waiting["state"], waiting["delay"]) == ("checksummed", "waiting")
    assert "index is not complete" in site.jobs(waiting["uuid"], "error")[-1]["error"]
    ada.call("content.remove", originals[2])
    (finding,) = json.loads(site.run("check", "--json", check=False).stdout)
    assert finding["kind"] == "index_incomplete"

    clusters[1].start()
    site.run("process", "--once")
    assert ada.status(waiting["uuid"])["duplicate_of"] == originals[3]
    (cron,) = site.admin.find("ir.cron", [["method", "like", "%work_off"]])
    site.admin.call("ir.cron.run_once", [cron["id"]])
    assert len(stored_on(clusters[1])) == 2

    query(clusters[0], "prints", "DELETE FROM society_shard RETURNING key")
    assert "Indexed 4" in site.run("fingerprints reindex").stdout
    assert [len(stored_on(cluster)) for cluster in clusters] == [1, 2]

    clusters[1].stop()
    site.run("shard remove", 2)
    assert processed(copy_of(4))[0]["duplicate_of"] == originals[4]
    statistics = site.admin.call("repertoire.matcher.load_statistics", "test", "1")
    assert [shard["fingerprints"] for shard in statistics["shards"]] == [2, 2]
