"""The pages of a member with 2,000 of 100,000 creations, against one call of the portal API."""

import csv
import io
import json
import re
import statistics
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path
from types import SimpleNamespace
from uuid import uuid4

OWN, ALL, ROUNDS, TARGET = 2_000, 100_000, 20, 3
USES, COUNTRIES = 18_000, ("DE", "FR", "JP")


def fill(home: str) -> None:
    """Ada gets an album in the ordinary way, and all else straight into the tables."""
    from society.admin.database import in_transaction
    from society.admin.royalties import demo
    from society.admin.royalties.distribute import share_out
    from society.admin.royalties.running import as_the_server_would
    from society_storage.paths import Home

    place = Home(Path(home))
    for step in (demo.add_company, demo.add_tariffs, demo.add_plan):
        in_transaction(place, step)
    songs = in_transaction(place, _add_catalogue)
    in_transaction(place, partial(_add_uploads, place, songs))
    as_the_server_would(place, partial(_add_income, songs))
    share_out(place, None, post=True)
    in_transaction(place, _analyse)


def _ada(pool):
    from tests.support.site import ADA

    return pool.get("web.user").search([("email", "=", ADA)])[0]


def _add_catalogue(pool) -> list:
    """Return her songs. Her second name, which has no mandate, has a part in each fourth."""
    from trytond.transaction import Transaction

    from .catalogue import Act, _song_facts, add_songs, insert, make_songs

    ada, Artist = _ada(pool), pool.get("repertoire.artist")
    alias, artist = (Artist.add_as(ada, {"name": x}) for x in ("Ada Alias", "Ada Beispiel"))
    rights = [{"holder": artist.code, "contribution": x} for x in ("composition", "lyrics")]
    album = [{"title": f"Song {n}", "artist": artist.code, "rights": rights} for n in range(12)]
    pool.get("portal.release").add_with_songs(ada, {"title": "Air", "artist": artist.code}, album)
    for each in (alias, artist):
        each.commit_as(ada)
    pool.get("repertoire.creation").add_as(ada, album[0] | {"title": "Draft"})
    songs = make_songs(ALL - 13)
    add_songs(pool, songs)
    own = songs[:: len(songs) // OWN][: OWN - 13]
    Creation, cursor = pool.get("repertoire.creation"), Transaction().connection.cursor()
    writers = [Act(x.name, id=x.id, code=x.code) for x in (artist, alias)]
    for number, song in enumerate(own):
        song.writers, song.work = writers[: 1 if number % 4 else 2], None
        cursor.execute(
            "UPDATE repertoire_revision_entry SET facts = %s"
            " WHERE id = (SELECT revision_entry FROM repertoire_creation WHERE id = %s)",
            [json.dumps(_song_facts(song) | {"artist": artist.code}), song.id],
        )
    ids = [song.id for song in own]
    cursor.execute(
        "UPDATE repertoire_creation SET artist = %s WHERE id = ANY(%s)", [artist.id, ids]
    )
    link = Creation.administrators
    insert(pool, link.relation_name, [{link.origin: each, "user": ada.id} for each in ids])
    right = {"right_type": "copyright", "contribution": "composition"}
    held = [right | {"creation": x.id, "holder": each.id} for x in own for each in x.writers]
    insert(pool, "repertoire.right", held)
    cursor.execute("SELECT gin_clean_pending_list('repertoire_creation_trigrams')")
    _analyse(pool)
    return own


def _add_uploads(home, songs, pool) -> None:
    """Each song has its file, and the files of one more album are in no song yet."""
    from .catalogue import insert

    Content = pool.get("archiving.content")
    usual = {"uploader": _ada(pool).id, "processing_state": "archived", "mime_type": "audio/flac"}
    usual |= {"size": 30_000_000, "length": 200, "loudness": bytes(range(250)).hex() * 4}
    usual |= Content.default_get(["preview_mode", "preview_profile"], with_rec_name=False)
    rows = [
        usual
        | {"uuid": str(uuid4()), "name": f"{title}.flac", "search_text": title.lower()}
        | {"tags": json.dumps({"title": title, "album": "Next", "artist": "Ada Beispiel"})}
        | {"create_date": "2026-01-01"}
        for title in (*(song.title for song in songs), *(f"New {n}" for n in range(13)))
    ]
    pairs = zip(songs, insert(pool, Content.__name__, rows), strict=False)
    links = [{"creation": song.id, "content": id_} for song, id_ in pairs]
    insert(pool, Content.creations.relation_name, links)
    for preview in (home.preview(row["uuid"]) for row in rows):
        preview.parent.mkdir(parents=True, exist_ok=True)
        preview.touch()


def _add_income(songs, pool) -> None:
    """Each song is played in each country. A tenth of the uses name no song of ours."""
    from tests.support.royalties import Office

    office, ada = Office(pool), _ada(pool)
    (artist,) = pool.get("repertoire.artist").search([("name", "=", "Ada Beispiel")])
    office.admit(SimpleNamespace(user=ada, artist=artist.code))
    table = io.StringIO()
    rows = csv.writer(table)
    rows.writerow(["Title", "Artist", "ISRC", "Country", "Quantity"])
    for number in range(USES):
        song, country = songs[number % len(songs)], COUNTRIES[number // len(songs) % 3]
        rows.writerow([song.title, song.artist.name, song.isrc, country, 1 + number % 97])
    rows.writerows([f"Unknown {n}", "Nobody", "", "DE", 1] for n in range(USES // 9))
    office.earn(50_000, table.getvalue())


def _analyse(pool) -> None:
    from trytond.transaction import Transaction

    Transaction().connection.cursor().execute("ANALYZE")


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
    artist = user.call("artist.mine", "Beispiel")["items"][0]["code"]
    release, code = (user.call(x)["items"][0]["code"] for x in ("release.mine", "statement.find"))
    lines, files = user.call("statement.lines", code), user.call("content.find")
    assert lines["total"] > OWN * 2 and files["total"] == OWN and files["items"][0]["waveform"]
    assert user.call("statement.held")["total"] > OWN // 5
    statement, line = f"/statements/{code}", lines["items"][0]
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
        *("/uploads?page=100", "/uploads?q=love", f"/uploads/{files['items'][0]['uuid']}"),
        *(statement, f"{statement}/works", f"{statement}/works?page=90", f"{statement}/lines"),
        *(f"{statement}/lines?country=FR", f"{statement}/lines?creation={line['creation']}"),
        *(f"{statement}/lines/{line['line']}", "/unidentified?q=unknown", "/invoices"),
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
            f"{name:56} median {median * 1e3:4.0f} ms, p95 {each * 1e3:4.0f} ms, ratio {ratio:.1f}"
        )
    print(f"Target: each ratio at most {TARGET}")
