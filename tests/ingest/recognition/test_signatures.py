"""The index follows the database."""

import pytest
from trytond.modules.collecting_society.ingest.recognition import shares
from trytond.modules.collecting_society.portal.routes.identify import _named

from society_storage.recognition import index
from tests.ingest.recognition.sounds import levels, programme, song, with_signature
from tests.support.catalogue import Musician


@pytest.fixture
def ada(pool):
    return Musician(pool, "Ada")


def heard(pool, *seeds, is_shown=lambda content: True):
    sound = programme(*((20 * at, song(seed, 0, 20)) for at, seed in enumerate(seeds)))
    pieces = pool.get("repertoire.signature").recognise(levels(sound), is_shown)
    return [piece.recordings for piece in sorted(pieces, key=lambda each: each.begin)]


def test_it_follows_additions_deletions_and_lost_disputes(pool, ada):
    first, second = (with_signature(pool, ada.upload(), song(seed)) for seed in (1, 2))
    assert heard(pool, 1, 2, 3) == [(first,), (second,)]
    third = with_signature(pool, ada.upload(), song(3))
    first.withdraw()
    assert heard(pool, 1, 2, 3) == [(second,), (third,)]
    winner = with_signature(pool, Musician(pool, "Bo").upload(), song(2))
    assert heard(pool, 2) == [(second, winner)]
    second.withdraw(in_favour_of=winner)
    assert heard(pool, 2) == [(winner,)]
    assert pool.get("repertoire.signature").tend_index() == 2


def test_what_is_hidden_takes_nothing_from_what_is_shown(pool, ada):
    hidden = with_signature(pool, ada.upload(), programme((0, song(1, 0, 20)), (20, song(2))))
    shown = with_signature(pool, ada.upload(), song(2))
    assert heard(pool, 1, 2) == [(hidden,)]
    assert heard(pool, 1, 2, is_shown=lambda content: content != hidden) == [(shown,)]


def test_a_play_names_no_creation_that_its_listener_may_not_see(pool, ada):
    content, bo = ada.upload(), Musician(pool, "Bo")
    code = ada.song(contents=[content.uuid])

    def named():
        return [_named(type(content)(content.id), each.user)["creation"] for each in (ada, bo)]

    assert named() == [code, None]
    ada.commit(ada.artist)
    assert named() == [code, code]
    ada.record(code).set_status([ada.record(code)], hidden=True)
    assert named() == [code, None]


def test_an_index_that_is_outgrown_or_damaged_is_made_anew(pool, ada, monkeypatch):
    monkeypatch.setattr(index, "MOST_EXACT", 50)
    monkeypatch.setattr(shares, "_shares", {})
    first = with_signature(pool, ada.upload(), song(1))
    pool.get("repertoire.signature").tend_index(anew=True)
    second = with_signature(pool, ada.upload(), song(2))
    assert heard(pool, 1, 2) == [(first,), (second,)]
    path = shares.share(0).path
    assert index.Index.load(path).room == 320
    path.write_bytes(path.read_bytes()[:-500])
    shares._shares.clear()
    assert heard(pool, 1, 2) == [(first,), (second,)]
    path.unlink()


def test_a_recording_without_a_signature_is_taken_again(pool, ada):
    Fingerprint, Signature = pool.get("repertoire.fingerprint"), pool.get("repertoire.signature")
    contents = [with_signature(pool, ada.upload(), song(seed, 0, 3)) for seed in (1, 2, 3)]
    _, lacking, outdated = Signature.search([], order=[("id", "ASC")])
    Signature.delete([lacking])
    Signature.write([outdated], {"version": 0})
    assert {x.content for x in Fingerprint.search(Fingerprint.outdated())} == set(contents[1:])
