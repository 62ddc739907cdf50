"""Two storage hosts, each with its own server, home and worker, on one PostgreSQL."""

import copy
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support.audio import convert, recording
from tests.support.manual import shown, words
from tests.support.ports import reserve_port
from tests.support.site import society, wait_for
from tests.support.web import WebUser

pytestmark = pytest.mark.postgresql_only


@pytest.fixture
def hosts(site, tmp_path):
    second = copy.copy(site)
    second.home, second.log = tmp_path / "second", tmp_path / "second.log"
    second.port = reserve_port()
    second.url = f"http://127.0.0.1:{second.port}/society"
    own = {"/srv/society": second.home, "postgresql://USER@HOST/": site.cluster.uri}
    (command,) = shown("society init .* --hostname", own)
    joining = society(*words(command), "--port", second.port)
    assert "nothing is archived" in joining.stderr
    (site.home / "content").mkdir(exist_ok=True)
    (second.home / "content").symlink_to(site.home / "content")
    shutil.copytree(
        site.home / "storage/targets", second.home / "storage/targets", dirs_exist_ok=True
    )
    try:
        yield site.serve(), second.serve()
    finally:
        second.stop()


def test_two_hosts(hosts, tmp_path):
    users = [WebUser(host) for host in hosts]
    originals = [recording(tmp_path / f"{seed}.wav", seed, 25) for seed in range(4)]
    others = originals[:2] + [convert(path, path.with_suffix(".mp3")) for path in originals[2:]]
    with ThreadPoolExecutor() as clients:
        sent = list(
            clients.map(
                lambda host, paths: host.upload("--wait", *paths), hosts, [originals, others]
            )
        )
    for pair in zip(*sent, strict=True):
        kept, rejected = sorted(pair, key=lambda status: status["state"])
        assert (kept["state"], rejected["duplicate_of"]) == ("archived", kept["uuid"])
        assert [user.request("GET", f"preview/{kept['uuid']}").ok for user in users] == [True, True]
    contents = hosts[0].admin.find("archiving.content", [], "storage_hostname")
    assert len({content["storage_hostname"] for content in contents}) == 2

    (tmp_path / "notes.mp3").write_text("no sound")
    (notes,) = hosts[0].upload(tmp_path / "notes.mp3")
    for uuid in (notes["uuid"], kept["uuid"]):
        hosts[1].portal.call("portal.content.remove", users[1].key, uuid)
    wait_for(lambda: not hosts[0].stored(notes["uuid"]))
    assert not list(hosts[0].home.glob(f"content/*/?/?/{kept['uuid']}"))
    for host in hosts:
        host.run("check", "--deep")
