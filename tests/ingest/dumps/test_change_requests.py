"""What the granter may do by itself, what waits for an owner, and how a client is stopped."""

import pytest

from tests.support.catalogue import Musician, refused
from tests.support.dumps import ISRC, ISWC, OTHER_ISRC, Desk


@pytest.fixture
def desk(pool):
    return Desk(pool)


@pytest.fixture
def ada(pool):
    return Musician(pool, "Ada")


def told(pool, musician):
    found = pool.get("repertoire.notification").web_find(musician.user)["items"]
    return [f"{x['subject']}\n{x['text']}" for x in found if x["kind"] == "change_request"]


def test_gaps_are_filled_and_measurements_corrected_after_a_day(pool, desk, ada):
    tags = {"isrc": "de-zz9-26-00001", "iswc": "T-900.123.456-6", "title": "RAÏN", "artist": "ada"}
    song, request = desk.tagged(ada, length=101.5, **tags)
    desk.wait(hours=23, minutes=59)
    desk.cron("grant_due")
    wanted = [("length", "101.5"), ("isrc", ISRC), ("iswc", ISWC)]
    assert desk.asked() == [(*each, "pending") for each in wanted]
    desk.wait(minutes=2)
    desk.cron("grant_due")
    assert desk.asked() == [(*each, "granted") for each in wanted]
    creation = ada.record(song)
    assert (creation.isrc, creation.iswc, request.content.length) == (ISRC, ISWC, 101.5)
    desk.serve(), desk.serve()
    (notice,) = told(pool, ada)
    assert f"Rain, ISRC: {ISRC}" in notice and "101.5" not in notice
    assert not pool.get("repertoire.dispute").search([])

    ada.edit(song, isrc=None)
    request.content.unlock([request.content])
    desk.serve(), desk.serve(), desk.grant()
    assert ada.get(song)["isrc"] is None


@pytest.mark.parametrize("isrc", ["none", "DEZZ90000000", "T9001234566", f"{ISRC}; {OTHER_ISRC}"])
@pytest.mark.sqlite_only
def test_a_tag_that_is_no_isrc_asks_for_nothing(desk, ada, isrc):
    assert desk.tagged(ada, isrc=isrc, iswc="T9001234567", length=100.4)[1] is None


def test_a_file_that_gets_its_creation_later_is_checked_then(desk, ada):
    content, first, second = desk.file(ada), ada.song(), ada.song()
    desk.send(content, isrc=ISRC)
    desk.serve()
    for song in (first, None, second):
        content.link_to(ada.user, song)
        desk.serve()
    desk.grant()
    assert [ada.get(song)["isrc"] for song in (first, second)] == [None, ISRC]
    assert [state for *_, state in desk.asked()] == ["obsolete", "granted"]


def test_what_a_person_typed_waits_for_the_owner(pool, desk, ada):
    band, song = ada.add("artist", name="The Clouds"), ada.song(isrc=OTHER_ISRC)
    album = ada.album(song)
    desk.tagged(ada, song, isrc=ISRC, title="Sun", artist="the clouds", album="Climate")
    desk.grant(), desk.serve()
    isrc, title, artist, album_title = (each.code for each in desk.requests())
    assert desk.Request.web_find(ada.user, 0, 9, True)["total"] == 4 and len(told(pool, ada)) == 1
    assert ada.get(song)["isrc"] == OTHER_ISRC
    asked = desk.Request.web_get(ada.user, artist)
    assert (asked["old_text"], asked["new_text"], asked["new_value"]) == ("Ada", "The Clouds", band)

    bo = Musician(pool, "Bo")
    assert desk.Request.web_find(bo.user)["total"] == 0
    for method in (desk.Request.web_get, desk.Request.web_accept, desk.Request.web_decline):
        with refused("not_found:code"):
            method(bo.user, isrc)
    assert desk.Request.web_decline(ada.user, title)["state"] == "declined"
    with refused("request_closed"):
        desk.Request.web_accept(ada.user, title)
    for code in (isrc, artist, album_title):
        assert desk.Request.web_accept(ada.user, code)["state"] == "accepted"
    creation = ada.get(song)
    assert (creation["isrc"], creation["title"], creation["artist"]) == (ISRC, "Rain", band)
    assert ada.get(album)["title"] == "Climate"

    desk.Dump.reset(desk.Dump.search([]))
    desk.serve(), desk.serve()
    assert len(desk.requests()) == 4


@pytest.mark.sqlite_only
def test_the_granter_leaves_what_was_touched_meanwhile(desk, ada):
    isrcs = [f"DEZZ9260001{n}" for n in range(4)]
    songs = [desk.tagged(ada, isrc=isrc)[0] for isrc in isrcs]
    ada.edit(songs[0], isrc=ISRC)
    ada.edit(songs[1], isrc=isrcs[1])
    ada.commit(songs[2])
    desk.Request.web_decline(ada.user, desk.requests()[3].code)
    desk.grant()
    assert [state for *_, state in desk.asked()] == ["waiting", "obsolete", "waiting", "declined"]
    assert [ada.get(song)["isrc"] for song in songs] == [ISRC, isrcs[1], None, None]
    ada.edit(songs[0], isrc=isrcs[0])
    desk.serve()
    assert desk.requests()[0].state == "obsolete"


def test_doubtful_values_are_not_granted(pool, desk, ada):
    song, _ = desk.tagged(ada, iswc=ISWC)
    desk.tagged(ada, song, iswc="T0000000010")
    desk.tagged(ada, isrc=ISRC), desk.tagged(ada, isrc=ISRC)
    desk.tagged(ada, channels=500)
    desk.tagged(Musician(pool, "Bo"), isrc=ISRC)
    desk.grant()
    assert [state for *_, state in desk.asked()] == [*["waiting"] * 4, "halted", "granted"]


def test_committed_data_changes_only_under_the_ordinary_rules(pool, desk, ada):
    content = desk.file(ada)
    song = ada.song(contents=[content.uuid], isrc=OTHER_ISRC)
    album = ada.album(song)
    ada.commit(ada.artist)
    desk.send(content, isrc=ISRC, album="Climate")
    desk.serve(), desk.grant()
    isrc, title = (each.code for each in desk.requests())
    assert desk.Request.web_get(ada.user, isrc)["dispute_needed"]
    assert not pool.get("repertoire.creation").held_codes()
    with refused("dispute_needed:isrc"):
        desk.Request.web_accept(ada.user, isrc)
    answer = desk.Request.web_accept(ada.user, isrc, "The label gave it this one.")
    dispute = pool.get("repertoire.dispute").web_get(ada.user, answer["dispute"])
    assert (answer["state"], dispute["changes"]) == ("referred", {"isrc": ISRC})
    assert ada.get(song)["isrc"] == OTHER_ISRC

    assert desk.Request.web_accept(ada.user, title)["state"] == "accepted"
    revision = ada.record(album).revision
    assert (revision.kind, revision.web_user, revision.name) == ("edit", ada.user, "Climate")


def test_a_client_version_is_halted_banned_and_reverted(pool, desk, ada):
    isrcs = [f"DEZZ9260001{n}" for n in range(4)]
    songs = [desk.tagged(ada, isrc=isrc)[0] for isrc in isrcs[:3]]
    desk.grant()
    ada.edit(songs[1], isrc=ISRC)
    ada.commit(songs[2])
    song, request = desk.tagged(ada, isrc=isrcs[3])
    client = request.client
    client.halt_requests([client])
    desk.grant()
    with refused("request_closed"):
        desk.Request.web_accept(ada.user, request.code)
    client.resume_requests([client])
    desk.cron("grant_due")
    assert request.state == "pending"

    client.write([client], {"banned": True})
    with refused("client_banned"):
        desk.send(request.content)
    with refused("change_request_still_banned"):
        desk.Request.resume([request])
    client.revert_requests([client])
    desk.grant()
    assert [state for *_, state in desk.asked()] == ["reverted", "granted", "granted", "halted"]
    assert [ada.get(x)["isrc"] for x in (*songs, song)] == [None, ISRC, isrcs[2], None]
    assert "committed" in desk.requests()[2].reason

    mended = desk.send(request.content, "0.9", isrc=OTHER_ISRC)
    desk.serve(), desk.grant()
    assert (mended.state, ada.get(song)["isrc"]) == ("used", OTHER_ISRC)
