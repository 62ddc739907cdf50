"""What each release stored opens, whole, in this one."""

import hashlib
import json
import subprocess

import pytest

from tests.releases.stored import DISK, DISK_MIB, HALF_SENT, KEY, RELEASES, SOUND
from tests.storehouse.lab.kernel import Kernel
from tests.support.audio import convert
from tests.support.cache import BACKEND
from tests.support.manual import shown, words
from tests.support.postgres import Cluster
from tests.support.public_names.listing import recorded
from tests.support.public_names.readings import reading_keys
from tests.support.recordings import place
from tests.support.records import records_of
from tests.support.site import ADA, PASSWORDS, Site, society
from tests.support.web import WebUser

pytestmark = [pytest.mark.system, pytest.mark.database]
USERS_MODELS = ("archiving.", "repertoire.", "web.user", "party.party", "ir.attachment")
USERS_MODELS += ("royalties.", "exchange.", "bank.account", "account.invoice", "account.move")
USERS_MODELS += ("account.payment", "account.statement")


@pytest.fixture(scope="module", params=RELEASES, ids=lambda path: path.name)
def upgraded(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("release")
    subprocess.run(["tar", "-xf", request.param, "-C", folder], check=True)
    with Site(folder / "home", is_empty=True) as site:
        site.cluster = Cluster().start() if BACKEND == "postgresql" else None
        uri = site.cluster.uri if site.cluster else ""
        site.run("restore", "--port", site.port, folder / BACKEND, SOCIETY_DATABASE=uri)
        # The passwords of that release must still open it.
        own = {"/srv/society": site.home, "postgresql:///": uri}
        plain, with_uri = shown(r"society init --home \S+( --database \S+ --site-url \S+)?$", own)
        command = words(with_uri if uri else plain)
        passwords = {"SOCIETY_ADMIN_PASSWORD": "", "SOCIETY_PORTAL_PASSWORD": ""}
        # The upgrade activates royalties where it is new, which takes minutes on PostgreSQL.
        society(*command, **passwords, SOCIETY_WITHOUT_ROYALTIES="1" if uri else "0")
        site.folder, site.records = folder, records_of(site.home)
        yield site.start_server()


def test_the_records_are_the_same(upgraded):
    stored = json.loads((upgraded.folder / f"{BACKEND}.json").read_text())
    assert stored["repertoire.revision"] and stored["repertoire.distribution.line"]
    for model in stored:
        if model.startswith(USERS_MODELS):
            now = {row["id"]: row for row in upgraded.records[model]}
            for row in stored[model]:
                del row["write_date"], row["write_uid"]
                assert {field: now[row["id"]][field] for field in row} == row, model


def test_the_files_are_whole_and_the_revisions_verify(upgraded):
    assert json.loads(upgraded.run("check", "--deep", "--json").stdout) == []


@pytest.mark.sqlite_only
@pytest.mark.parametrize("upgraded", RELEASES[-1:], indirect=True, ids=lambda path: path.name)
def test_the_portal_shows_it_with_every_key_that_it_had(upgraded):
    users = upgraded.admin.find("web.user", [["email_valid", "=", True]], "email")
    password = {"password": PASSWORDS["SOCIETY_PASSWORD"]}
    others = [user["id"] for user in users if user["email"] != ADA]
    upgraded.admin.call("web.user.write", others, password)
    present = reading_keys(upgraded, [user["email"] for user in users])
    assert [line for line in recorded(present) if line not in present] == []


def test_work_goes_on_and_old_recordings_are_recognised(upgraded):
    ada, admin = WebUser(upgraded), upgraded.admin
    under_way = [["processing_state", "not in", ["archived", "rejected"]]]
    assert len(admin.find("archiving.content", under_way)) == 5
    resumed = ada.send(HALF_SENT, SOUND, begin=len(SOUND) // 2)
    (known, *_) = admin.find("archiving.content", [["processing_state", "=", "archived"]], "uuid")
    source = place(upgraded.home / "storehouses/HH1", known["uuid"])
    copy = ada.upload(convert(source, upgraded.folder / "copy.ogg"))
    upgraded.run("process", "--once")
    assert not admin.find("archiving.content", under_way)
    upgraded.assert_archived(resumed["uuid"], SOUND)
    assert upgraded.content(copy, "duplicate_of")["duplicate_of"] == known["id"]
    if upgraded.records.get("royalties.run"):
        assert_nothing_is_paid_again(upgraded)


def assert_nothing_is_paid_again(site):
    run = json.loads(site.run("distribute", "--json").stdout)
    assert {run[total] for total in ("received", "deducted", "credited", "held")} == {"0.00"}
    assert json.loads(site.run("payout", "--json", site.folder / "sepa.xml").stdout)["count"] == 0


@pytest.mark.sqlite_only
def test_the_disk_is_sane_and_gives_its_files_back(upgraded):
    folder, options = upgraded.folder, ["--home", upgraded.home, "--key-file=key"]
    (folder / "key").write_text(KEY)
    with Kernel(folder, upgraded.port, [DISK_MIB]) as kernel:
        with open(folder / "1.img", "r+b") as slot:
            slot.write((folder / "disk.img").read_bytes())
        (report,) = json.loads(kernel.society("disk", "test", *options, "--json", DISK).stdout)
        kernel.society("disk", "restore", *options, "--offline", "--label=2", "--to=out", DISK)
    assert (report["name"], report["state"]) == ("UCR-HH1-00001 (RAID1: 1/1)", "sane")
    on_disk = upgraded.admin.find(
        "archiving.content", [["filesystem_label", "=", 2]], "uuid", "sha256"
    )
    assert len(on_disk) == 3
    for content in on_disk:
        data = place(folder / "out", content["uuid"]).read_bytes()
        assert hashlib.sha256(data).hexdigest() == content["sha256"]
