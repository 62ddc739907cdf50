"""Which chunks collide, how they are counted, and the limits of unfinished uploads."""

import random

import pytest
from trytond.modules.collecting_society.ingest import settings

from society_storage.checksums import CHUNK_SIZE, Chunk
from tests.support.catalogue import Musician, refused
from tests.support.jobs import uploaded

SOUND = random.Random(1).randbytes(1000)
CHUNK = Chunk.of(0, SOUND)


def new_session(musician):
    return musician.pool.get("web.user.session").for_key(musician.user.new_session())


def has_uploaded_it(musician, state="archived"):
    content = uploaded(musician.pool, musician.user)
    musician.pool.get("archiving.checksum").store(content, "chunk", [CHUNK])
    content.write([content], {"processing_state": state})


def collisions_after_sending(session, times=1):
    session.count_collisions("song.wav", [(CHUNK, SOUND)] * times)
    return session.chunk_collisions or 0


def test_only_other_peoples_living_content_collides(pool):
    ada, bo = Musician(pool, "Ada"), Musician(pool, "Bo")
    session = new_session(bo)
    for musician, state in ((bo, "archived"), (ada, "rejected"), (ada, "tobedeleted")):
        has_uploaded_it(musician, state)
    assert collisions_after_sending(session) == 0
    has_uploaded_it(ada, "uploaded")
    assert collisions_after_sending(session) == 1


def test_a_session_may_have_150_collisions_and_the_restriction_ends(pool):
    Violation, bo = pool.get("repertoire.upload.violation"), Musician(pool, "Bo")
    has_uploaded_it(Musician(pool, "Ada"))
    first, second = new_session(bo), new_session(bo)
    assert [collisions_after_sending(first, 150), collisions_after_sending(second)] == [150, 1]
    Violation.check_unrestricted(bo.user)
    collisions_after_sending(first)
    with refused("upload_restricted"):
        Violation.check_unrestricted(bo.user)
    (violation,) = Violation.search([])
    assert (violation.restricted_until - violation.timestamp).days == 1
    Violation.write([violation], {"restricted_until": violation.timestamp})
    Violation.check_unrestricted(bo.user)


def test_the_whitelist_ships_with_silence(pool):
    listed = {each.checksum for each in pool.get("repertoire.upload.whitelist").search([])}
    # Signed and floating-point PCM, unsigned 8-bit PCM, µ-law and A-law.
    samples = (b"\x00", b"\x80", b"\xff", b"\xd5")
    assert listed == {Chunk.of(0, sample * CHUNK_SIZE).checksum for sample in samples}


@pytest.mark.parametrize("option, limit", [("max_open_uploads", 2), ("max_open_bytes", 25)])
def test_unfinished_uploads_are_limited_for_each_user(pool, monkeypatch, option, limit):
    monkeypatch.setitem(settings.NUMBERS, option, limit)
    ada, bo = (new_session(Musician(pool, name)) for name in ("Ada", "Bo"))
    # `open` would commit the transaction around this.
    start = pool.get("repertoire.upload")._open
    for session in (ada, ada, bo):
        start(session, "song.wav", 10, None)
    with refused(f"upload_{option}", str(limit)):
        start(ada, "song.wav", 10, None)
