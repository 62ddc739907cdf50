"""The pages of a member with 2,000 of 100,000 creations, against one call of the portal API."""

import re
import statistics
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

OWN, ALL, ROUNDS, TARGET = 2_000, 100_000, 20, 3


def fill(home: str) -> None:
    """Ada gets an album in the ordinary way, and all else straight into the tables."""
    from society.admin.database import in_transaction
    from society.admin.royalties import demo
    from society_storage.paths import Home

    for step in (demo.add_company, demo.add_tariffs, _add_catalogue):
        in_transaction(Home(Path(home)), step)


def _add_catalogue(pool) -> None:
    from trytond.transaction import Transaction

    from tests.support.site import ADA

    from .catalogue import add_songs, insert, make_songs

    (ada,) = pool.get("web.user").search([("email", "=", ADA)])
    artist = pool.get("repertoire.artist").add_as(ada, {"name": "Ada Beispiel"})
    rights = [{"holder": artist.code, "contribution": x} for x in ("composition", "lyrics")]
    album = [{"title": f"Song {n}", "artist": artist.code, "rights": rights} for n in range(12)]
    pool.get("portal.release").add_with_songs(ada, {"title": "Air", "artist": artist.code}, album)
    artist.commit_as(ada)
    pool.get("repertoire.creation").add_as(ada, album[0] | {"title": "Draft"})
    songs = make_songs(ALL - 13)
    add_songs(pool, songs)
    own = [song.id for song in songs[:: len(songs) // OWN]][: OWN - 13]
    Creation, cursor = pool.get("repertoire.creation"), Transaction().connection.cursor()
    cursor.execute(
        "UPDATE repertoire_creation SET artist = %s WHERE id = ANY(%s)", [artist.id, own]
    )
    link = Creation.administrators
    insert(pool, link.relation_name, [{link.origin: each, "user": ada.id} for each in own])
    right = {"holder": artist.id, "right_type": "copyright", "contribution": "composition"}
    insert(pool, "repertoire.right", [right | {"creation": each} for each in own])
    cursor.execute("SELECT gin_clean_pending_list('repertoire_creation_trigrams')")
    cursor.execute("ANALYZE")


def main() -> None:
    import os

    os.environ["SOCIETY_TEST_BACKEND"] = "postgresql"
    from tests.support.site import Site, environment

    with (
        tempfile.TemporaryDirectory() as folder,
        Site(Path(folder, "home"), module="royalties").with_members_site() as site,
    ):
        script = "import sys, benchmarks.members_site as site; site.fill(sys.argv[1])"
        subprocess.run([sys.executable, "-c", script, site.home], env=environment(), check=True)
        measure(site.serve("--no-workers"))


def measure(site) -> None:
    from tests.support.site import ADA
    from tests.support.web import WebUser
    from tests.web.browsing import Plain

    ada, user = Plain(f"http://127.0.0.1:{site.site_port}", ADA), WebUser(site)
    song, draft = (user.call("creation.mine", x)["items"][0]["code"] for x in ("Song 1", "Draft"))
    artist, release = (user.call(f"{x}.mine")["items"][0]["code"] for x in ("artist", "release"))
    word = re.findall(r"\w{4,}", str(user.call("creation.mine", "", 500, 9)["items"][0]["title"]))
    paths = [
        *("/", "/music/creations", "/music/creations?page=100", "/music/creations?drafts=yes"),
        *("/music/releases", "/music/artists", "/shares", "/search", "/search?q=love"),
        *(f"/music/creations?q={(word or ['love'])[0]}", "/suggest/creation?q=lov"),
        *(f"/artists/{artist}", f"/releases/{release}", f"/releases/{release}/edit"),
        *(f"/creations/{song}", f"/creations/{song}/edit", f"/creations/{song}/history"),
        *(f"/creations/{draft}/edit", f"/creations/{draft}/commit", "/creations/new"),
        *("/uploads", "/albums/new", "/notifications", "/offers", "/disputes", "/deposits"),
        *("/money", "/money/held", "/money/membership", "/unidentified", "/tariffs", "/account"),
    ]

    def get(path: str) -> None:
        assert ada.http.get(ada.origin + path).status_code == 200, path

    works = {path: partial(get, path) for path in paths}
    works["portal.creation.find"] = partial(user.call, "creation.find", "")
    seconds: dict[str, list[float]] = {name: [] for name in works}
    # In turns, so that other load falls on all alike.
    for _ in range(ROUNDS + 1):
        for name, work in works.items():
            start = time.perf_counter()
            work()
            seconds[name].append(time.perf_counter() - start)
    slow = {name: statistics.quantiles(each[1:], n=20)[-1] for name, each in seconds.items()}
    for name, each in sorted(slow.items(), key=lambda pair: pair[1]):
        ratio, median = each / slow["portal.creation.find"], statistics.median(seconds[name])
        print(
            f"{name:40} median {median * 1e3:4.0f} ms, p95 {each * 1e3:4.0f} ms, ratio {ratio:.1f}"
        )
    print(f"Target: each ratio at most {TARGET}")
