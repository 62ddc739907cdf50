"""What matching needs to know of an object, and an artist's profile."""

import base64
import json
from io import BytesIO

import pytest
from PIL import Image
from trytond.modules.collecting_society.common import pictures
from trytond.transaction import Transaction

from tests.support.catalogue import Musician, refused
from tests.support.mediation import assert_chains_hold

NEW_KEYS = {"other_titles", "other_isrcs", "work_numbers", "duration", "language"}
NEW_KEYS |= {"other_names", "description", "website", "picture"}


@pytest.fixture
def ada(pool):
    return Musician(pool, "Ada")


def picture(kind="JPEG", size=(40, 20), **options):
    Image.new("RGB", size, "red").save(file := BytesIO(), kind, **options)
    return base64.b64encode(file.getvalue()).decode()


def test_other_titles_and_numbers_are_facts_and_are_found(pool, ada):
    song = ada.song(
        other_titles=[" Pluie,  fine ", "Regen", "Regen", ""],
        other_isrcs=["de-zz9-26-00003", "DEZZ92600002", "DEZZ92600003"],
        work_numbers=[{"society": "OWN", "number": "123.456-001"}],
        language="German",
        duration="3:35",
    )
    visitor = Musician(pool)
    ada.commit(ada.artist)
    expected = {
        "other_titles": ["Pluie, fine", "Regen"],
        "other_isrcs": ["DEZZ92600002", "DEZZ92600003"],
        "work_numbers": [{"society": "OWN", "number": "123.456-001"}],
        "language": "de",
        "duration": 215,
    }
    for values in (visitor.get(song), ada.record(song).revision_entry.read_facts()):
        assert {name: values[name] for name in expected} == expected
    assert "    | Pluie, fine\n    | Regen\n" in ada.record(song).revision.public_text
    for text in ("PLUIE", "isrc DE-ZZ9-26-00003", "123.456-001"):
        assert visitor.find("creation", text) == [song]
    answer = ada.get(song)
    assert ada.call("edit", song, answer) == answer


def test_the_search_follows_what_staff_and_owners_change(pool, ada):
    song, other = ada.song(other_isrcs=["DEZZ92600002"], other_titles=["Regen"]), ada.song("Snow")
    (isrc,) = ada.record(song).other_isrcs
    isrc.write([isrc], {"isrc": "de zz9 26 00004", "creation": ada.record(other).id})
    ada.edit(song, other_titles=[])
    ada.edit(ada.artist, other_names=["Adélaïde"])
    assert [ada.find("creation", x) for x in ("DEZZ92600002", "regen")] == [[], []]
    assert ada.find("creation", "DEZZ92600004") == [other]
    assert ada.find("artist", "adelaide") == [ada.artist]
    isrc.delete([isrc])
    assert ada.find("creation", "DEZZ92600004") == []
    ada.edit(other, other_isrcs=["DEZZ92600005"])
    ada.call("remove", other)
    assert pool.get("repertoire.creation.isrc").search([]) == []


def test_bad_values_name_their_field(ada):
    song, album, twice = ada.song(), ada.album(), [{"society": "OWN", "number": x} for x in "12"]
    for code, description, value in [
        (song, "invalid:other_titles", "Regen"),
        (song, "invalid:other_titles", [["Regen"]]),
        (song, "too_many:other_titles", list(map(str, range(101)))),
        (song, "invalid:other_isrcs", ["T9001234566"]),
        (song, "required:other_isrcs", [" "]),
        (song, "required:work_numbers.number", ["OWN"]),
        (song, "invalid:work_numbers", twice),
        (song, "invalid:language", "Elvish"),
        *((song, "invalid:duration", each) for each in (0, -1, True, "3:75", 1e30)),
        (album, "invalid:release_date", 98),
        (album, "invalid:tracks.disc", [{"creation": song, "disc": 0}]),
        (ada.artist, "invalid:website", "javascript:alert(1)"),
        (ada.artist, "invalid:website", "https://bank.example@example.org"),
        (ada.artist, "invalid:picture", "not Base64!"),
        (ada.artist, "invalid:picture", base64.b64encode(b"<svg/>").decode()),
        (ada.artist, "invalid:picture", picture("GIF")),
        (ada.artist, "invalid:picture", picture("PNG")[:80]),
    ]:
        with refused(description):
            ada.edit(code, **{description.split(":")[1].split(".")[0]: value})


def test_a_measured_duration_goes_first_and_is_no_change(pool, ada):
    content = ada.upload()
    song = ada.song(duration=200, contents=[content.uuid])
    revision = ada.commit(song)["revision"]
    content.write([content], {"length": 214.6})
    answer = ada.call("edit", song, ada.get(song))
    assert (answer["duration"], answer["revision"]) == (215, revision)
    assert_chains_hold(pool)


def test_a_release_has_discs_and_a_day_or_a_year(ada):
    songs = [ada.song(title) for title in "ABC"]
    tracks = [{"creation": song, "disc": disc} for song, disc in zip(songs, (1, 1, 2), strict=True)]
    album = ada.album(*tracks, release_date=1998)
    assert ada.commit(album)["release_date"] == "1998"
    assert [track.number for track in ada.record(album).tracks] == [1, 2, 1]
    assert [track["disc"] for track in ada.edit(album, tracks=songs)["tracks"]] == [1, 1, 2]
    tracks[1]["disc"] = 2
    assert [track["disc"] for track in ada.edit(album, tracks=tracks)["tracks"]] == [1, 2, 2]
    for date in ("1998-05-04", "1999", None):
        assert ada.edit(album, release_date=date)["release_date"] == date


def test_a_picture_keeps_only_its_pixels_and_is_public_with_its_artist(pool, ada, monkeypatch):
    exif, visitor = Image.Exif(), Musician(pool)
    exif.update({0x0112: 6, 0x010E: "secret place"})  # Turned, and described.
    sent = picture(size=(2048, 100), exif=exif, comment="secret words")
    answer = ada.edit(ada.artist, picture=f"data:image/jpeg;base64,{sent}", website="example.org/a")
    assert answer["website"] == "https://example.org/a"
    assert ada.call("edit", ada.artist, answer) == answer
    with refused("not_found:code"):
        visitor.call("picture", ada.artist)
    ada.commit(ada.artist)
    shown = visitor.call("picture", ada.artist)
    data = base64.b64decode(shown["data"])
    assert b"secret" not in data and Image.open(BytesIO(data)).size == (50, 1024)
    assert shown["sha256"] == answer["picture"]
    monkeypatch.setattr(pictures, "MAX_PIXELS", 100)
    with refused("too_long:picture"):
        ada.edit(ada.artist, picture=picture("PNG"))
    ada.edit(ada.artist, picture=None)
    assert visitor.call("picture", ada.artist) is None
    assert_chains_hold(pool)


def test_a_revision_without_the_new_keys_differs_in_nothing(pool, ada, monkeypatch):
    song = ada.song()
    album = ada.album(song)
    with monkeypatch.context() as patch:
        for code in (song, ada.artist):
            Model = type(ada.record(code))

            def facts(record, now=Model.facts):
                return {name: value for name, value in now(record).items() if name not in NEW_KEYS}

            patch.setattr(Model, "facts", facts)
        revision = ada.commit(ada.artist)["revision"]
    assert not NEW_KEYS & json.loads(ada.record(song).revision_entry.facts).keys()
    assert_chains_hold(pool)
    for code in (song, album, ada.artist):
        assert ada.call("edit", code, ada.get(code))["revision"] == revision
    ada.edit(ada.artist, website="https://example.org")
    changed = [x for x in ada.record(ada.artist).revision.changes.splitlines() if x[0] in "+-"]
    assert changed == ["+  website: https://example.org"]


@pytest.mark.sqlite_only
def test_a_commit_reads_the_numbers_of_all_creations_together(pool):
    def queries(name, count):
        musician, run = Musician(pool, name), []
        song = {"title": "Rain", "artist": musician.record(musician.artist).id}
        song["other_isrcs"] = [("create", [{"isrc": "DEZZ92600002"}])]
        song["work_numbers"] = [("create", [{"society": society.id, "number": "1"}])]
        pool.get("repertoire.creation").create([song] * count)
        connection.set_trace_callback(run.append)
        try:
            musician.commit(musician.artist)
        finally:
            connection.set_trace_callback(None)
        return sum('FROM "repertoire_creation_work_number"' in query for query in run)

    connection, society = Transaction().connection, pool.get("repertoire.society").own()
    assert 0 < queries("Ada", 12) <= queries("Bo", 2)
