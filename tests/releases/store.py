"""Stores a small home of the installed release, for every later release to open.

.venv/bin/python -m tests.releases.store
"""

import json
import shutil
import subprocess
import tempfile
from datetime import date
from importlib.metadata import version
from pathlib import Path

from society.admin.database import in_transaction
from society.admin.demo import MUSICIAN
from society.admin.demo.catalogue import add_catalogue
from society.admin.demo.claims import add_claims
from society.admin.demo.disputes import add_disputes
from society.admin.demo.holders import add_holders
from society.admin.demo.recordings import ENCODED, FIRST, NOTES
from society.admin.exchange import demo as exchange
from society.admin.royalties import demo as royalties
from society.configuration import read_ini, write_ini
from society_storage.paths import Home
from tests.storehouse.lab.kernel import Kernel
from tests.support.audio import convert, recording
from tests.support.ports import reserve_port
from tests.support.postgres import Cluster
from tests.support.records import records_of
from tests.support.site import ADA, Site, society
from tests.support.tables import FILES, as_xlsx, rows
from tests.support.web import WebUser

from .stored import CLUB, DISK, DISK_MIB, HALF_SENT, HERE, KEY, SOUND

SMALL = "-sample_fmt s16 -ar 8000 -ac 1"


def upload_and_dispute(site, folder):
    """The demo's records, around smaller recordings than its own."""
    song = recording(folder / FIRST, 1, 20, SMALL)
    (folder / NOTES).write_text("no sound")
    site.upload(song, convert(song, folder / ENCODED), folder / NOTES, email=MUSICIAN)
    site.run("process", "--once")
    for add in (add_catalogue, add_holders, add_disputes, add_claims):
        in_transaction(Home(site.home), lambda pool, add=add: add(pool, MUSICIAN))


def collect_pay_and_exchange(site, folder):
    """The demo's money is paid out, and a recorded night is invoiced but not yet paid."""
    royalties.add_paid_uses(Home(site.home))
    assert json.loads(site.run("payout", "--json", folder / "payout.xml").stdout)["count"]
    night = convert(folder / FIRST, folder / "night.ogg")
    terms = ["--from", date.today(), "--to", date.today(), "--country=DE", "--set=amount=100"]
    site.run("usage add", f"--licensee={CLUB}", "--tariff=FLAT", *terms, "--invoice", night)
    exchange.add(Home(site.home))


def deposit_and_distribute(site, ada, folder):
    folder.mkdir()
    for seed, name in enumerate(FILES):
        recording(folder / name, 100 + seed, 2, SMALL)
    (folder / "Katalog.xlsx").write_bytes(as_xlsx(rows()))
    society("deposit", "--url", site.url, "--email", ADA, "--wait", folder)
    site.run("process", "--once")
    ada.call("artist.commit", ada.call("creation.mine")["items"][0]["artist"])
    site.admin.call("repertoire.distribution.freeze", [1])


def shelve(site, folder):
    """Label 2 goes onto a disk, and leaves that storehouse's inbox."""
    (folder / "key").write_text(KEY)
    home, key = ["--home", site.home], ["--key-file", "key"]
    with Kernel(folder, site.port, [DISK_MIB]) as kernel:
        kernel.society("disk", "prepare", "--yes", "--random-key", "--recovery=safe", *key, DISK)
        kernel.society("disk", "register", *home, *key, "--storehouse=HH1", DISK)
        kernel.society("disk", "fill", *home, *key, "--label=2", DISK)
        kernel.society("disk", "finalize", *home, *key, DISK)
        kernel.society("disk", "test", *home, *key, DISK)
        kernel.society("disk", "release", *home, "--storehouse=HH1")


def leave_work_half_done(site, ada, folder):
    """A file in each stage's folder, and half of an upload."""
    stages = ["--stage=preview", "--stage=checksum", "--stage=fingerprint", "--stage=drop"]
    for done in range(len(stages), -1, -1):
        ada.upload(recording(folder / f"{done}.flac", 200 + done, 2, SMALL))
        if done:
            site.run("process", "--once", *stages[:done])
    assert ada.chunk(HALF_SENT, SOUND, 0, len(SOUND) // 2).ok


def forget_generated_passwords(site):
    roles = [("login.conf", "processing"), ("login.conf", "storehouse"), ("site.conf", "site")]
    for file, role in roles:
        settings = read_ini(site.home / file)
        settings[role]["password"] = password = f"sample {role} password"
        if "secret" in settings[role]:
            settings[role]["secret"] = "sample secret of a throw-away members' site"
        (user,) = site.admin.find("res.user", [["login", "=", settings[role]["login"]]])
        site.admin.call("res.user.write", [user["id"]], {"password": password})
        write_ini(site.home / file, settings)
    (site.home / "passwords.conf").write_text("")


def keep(site, kept, backend):
    settings = read_ini(site.home / "trytond.conf")
    settings.remove_option("web", "root")
    write_ini(site.home / "trytond.conf", settings)
    # The site's script and font are not ours. They are fetched again.
    shutil.rmtree(site.home / "site", ignore_errors=True)
    site.run("backup", kept / backend)
    (kept / f"{backend}.json").write_text(json.dumps(records_of(site.home)))


def store(folder, kept):
    with Site(folder / "home", is_empty=True) as site:
        options = ["--port", site.port, "--site-port", reserve_port(), "--hostname=storage001"]
        site.run("init", *options, SOCIETY_WITHOUT_ROYALTIES="0")
        for email in (ADA, MUSICIAN):
            site.run("user add", email)
        ada = WebUser(site.serve("--no-workers"))
        forget_generated_passwords(site)
        upload_and_dispute(site, folder)
        collect_pay_and_exchange(site, folder)
        site.admin.call("archiving.filesystem.label.close", [1])
        deposit_and_distribute(site, ada, folder / "Möwen")
        site.admin.call("archiving.filesystem.label.close", [2])
        shelve(site, folder)
        leave_work_half_done(site, ada, folder)
        site.stop()
        keep(site, kept, "sqlite")
    (folder / "1.img").rename(kept / "disk.img")
    with Site(folder / "grown", is_empty=True) as site:
        site.cluster = Cluster().start()
        site.run("restore", "--database", site.cluster.uri, kept / "sqlite")
        keep(site, kept, "postgresql")


if __name__ == "__main__":
    archive = HERE / f"{version('collecting-society')}.tar.xz"
    assert not archive.exists(), "This release is stored. Raise the version in setup.py."
    with tempfile.TemporaryDirectory() as scratch:
        (kept := Path(scratch, "kept")).mkdir()
        store(Path(scratch), kept)
        # The large dictionary finds what the two backups share.
        packing = "tar --create --sparse --owner=0 --group=0 . | xz --lzma2=preset=6,dict=128MiB"
        archive.write_bytes(subprocess.check_output(packing, shell=True, cwd=kept))
