from trytond.modules.collecting_society.distribution.own import own_lines
from trytond.modules.collecting_society.workflow.holders import own_shares

from tests.support.bases import committed, freeze, split, supplement
from tests.support.catalogue import Musician, refused
from tests.support.mediation import assert_chains_hold, claim, resolve, told


def rejected(musician, code):
    record = musician.record(code)
    record.reject([record], "A typo.")


TAKINGS = {
    "all": lambda ada, bo: [ada.right(100)],
    "a little": lambda ada, bo: [ada.right(51), bo.right(49)],
    "an end": lambda ada, bo: [ada.right(50), bo.right(50, end_date="2080-01-01")],
    "a start": lambda ada, bo: [ada.right(50), bo.right(50, start_date="1990-01-01")],
    "a territory": lambda ada, bo: [ada.right(50), bo.right(50, territory=["150"])],
    "a society": lambda ada, bo: [ada.right(50), bo.right(50, society="ELSE")],
    "a successor": lambda ada, bo: [
        ada.right(50),
        bo.right(50, successor=ada.right(start_date="2030-01-01", territory=["JP"])),
    ],
    "a third unstated": lambda ada, bo: [ada.right(), bo.right(), ada.right(holder={"name": "X"})],
    "a namesake": lambda ada, bo: [ada.right(50), ada.right(50, holder={"name": "Bo"})],
    "lyrics": lambda ada, bo: [ada.right(50), bo.right(50), ada.right(contribution="lyrics")],
}


def test_a_rejection_is_no_way_to_anothers_share(pool, ada, bo):
    pool.get("repertoire.society").create([{"code": "ELSE", "name": "Elsewhere"}])
    song = committed(ada, ada.right(50), bo.right(50), tariff_categories=["online"])
    rejected(ada, song)
    basis = freeze(pool)
    assert split(pool, song, basis) == {"Ada rejected": 50, "Bo rejected": 50}
    for taking in TAKINGS.values():
        ada.edit(song, rights=taking(ada, bo))
        with refused("consent_needed:rights", "Bo"):
            ada.commit(song)
    with refused("consent_needed:rights", "Bo"):
        ada.record(song).commit([ada.record(song)])
    ada.edit(song, rights=[ada.right(40), bo.right()], title="Typo Mended")
    for field, value in (
        ("tariff_categories", []),
        ("license", "CC0-1.0"),
        ("originals", [{"creation": committed(ada, ada.right()), "kind": "cover"}]),
    ):
        kept = ada.get(song)[field]
        ada.edit(song, **{field: value})
        with refused(f"consent_needed:{field}", "Bo"):
            ada.commit(song)
        ada.edit(song, **{field: kept})
    with refused("consent_needed:rights"):
        ada.call("remove", song)
    ada.commit(song)
    assert split(pool, song, supplement(basis)) == {"Ada": 40, "Bo": 60}


def test_an_unclaimed_holder_cannot_be_dropped_or_deleted(pool, ada):
    song = committed(ada, ada.right(50), ada.right(50, holder={"name": "Di"}))
    (di,) = ada.find("artist", "Di")
    rejected(ada, song)
    ada.edit(song, rights=[ada.right()])
    with refused("in_use"):
        ada.call("remove", di)
    with refused("consent_needed:rights", "Di"):
        ada.commit(song)


def test_a_claim_upheld_for_a_tenth_gives_nobody_the_rest(pool, ada, bo, cy):
    song = committed(ada, ada.right(50), bo.right(50))
    code = claim(cy, song)["dispute"]
    basis = freeze(pool)
    resolve(pool, code)
    assert split(pool, song) == {"Ada uncommitted": 50, "Bo": 50}
    for taker in (ada, cy):
        taker.edit(song, rights=[taker.right(100)])
        with refused("consent_needed:rights"):
            taker.commit(song)
    ada.edit(song, rights=[ada.right(40), bo.right(50), cy.right(10)])
    ada.commit(song)
    assert split(pool, song, supplement(basis)) == {"Ada": 40, "Bo": 50, "Cy": 10}


def test_what_an_impostor_did_binds_nobody(pool, ada, bo, cy):
    song = committed(bo, bo.right(80), cy.right(20), license="CC0-1.0")
    album = cy.album(song)
    cy.commit(album)
    code = claim(ada, song, ada.artist)["dispute"]
    basis = freeze(pool)
    resolve(pool, code, replacing=True)
    assert split(pool, song) == {"Bo uncommitted": 80, "Cy": 20}
    ada.edit(song, rights=[ada.right(100)])
    with refused("consent_needed:rights", "Cy"):
        ada.commit(song)
    ada.edit(song, rights=[ada.right(80), cy.right(20)])
    assert ada.commit(song)["license"] is None
    cy.edit(album, title="Again")
    assert not ada.record(song).granted_licenses
    assert split(pool, song, supplement(basis)) == {"Ada": 80, "Cy": 20}
    assert_chains_hold(pool)


def test_a_forfeited_song_pays_nothing_that_was_held_even_after_a_recommit(pool, ada, bo):
    song = committed(ada, ada.right())
    code = claim(bo, song)["dispute"]
    basis = freeze(pool)
    resolve(pool, code, "dismiss")
    ada.record(song).forfeit("Lost.")
    assert split(pool, song) == {"forfeited": 0}
    ada.commit(song)
    assert split(pool, song, supplement(basis)) == {"Ada forfeited": 100}


def test_a_licence_needs_each_holder(pool, ada, bo):
    Consent = pool.get("repertoire.consent")
    licensed = committed(ada, ada.right(), bo.right(), license="CC-BY-NC-4.0")
    (asked,) = Consent.web_find(bo.user, only_open=True)["items"]
    assert (asked["creation"], asked["license"]) == (licensed, "CC-BY-NC-4.0")
    assert Consent.web_find(ada.user)["total"] == 0
    with refused("not_found:code"):
        Consent.web_answer(ada.user, asked["code"], True)
    album = ada.album({"creation": licensed, "license": "CC0-1.0"})
    with refused("consent_needed:tracks.license", "Bo"):
        ada.commit(album)


def test_a_holder_is_told_and_sees_their_share_and_no_other(pool, ada, bo):
    songs = [ada.song(f"No. {x}", rights=[ada.right(99), bo.right()]) for x in range(3)]
    ada.song("Alone", rights=[ada.right()])
    assert own_shares.find(bo.user, "", 0, 9, None)["total"] == 0
    ada.commit(ada.artist)
    (notice,) = told(bo, "named")
    assert all(song in notice for song in songs)
    (right,) = bo.get(songs[0])["held_rights"]
    assert (right["holder"], right["share"], right["is_stated"]) == (bo.artist, "1", False)
    assert "share" not in bo.get(songs[0])["rights"][0]
    rejected(ada, songs[1])
    ada.edit(songs[1], rights=[], title="Secret")
    page = own_shares.find(bo.user, "", 1, 1, None)
    assert (page["total"], page["items"][0]["name"]) == (3, "No. 1")
    assert page["items"][0]["held_rights"] == [right]
    assert own_shares.find(bo.user, "secret", 0, 9, None)["total"] == 0
    (line,) = own_lines(bo.user, songs[1], {"category": "live"})
    assert (line["share"], line["status"], line["reason"]) == ("1", "held", "rejected")
    with refused("not_found:code"):
        own_lines(Musician(pool, "Eve").user, songs[0], {})


def test_members_and_track_owners_are_told(ada, bo):
    song = committed(bo, bo.right())
    band = ada.add("artist", name="Band", group=True, members=[bo.artist])
    album = ada.album(song)
    assert not told(bo, "named")
    ada.commit(band)
    ada.commit(album)
    member_notice, track_notice = told(bo, "named")
    assert band in member_notice and album in track_notice and song in track_notice


def test_the_preview_warns(pool, ada):
    di = Musician(pool, "Di")

    def warnings(musician, *rights):
        return [x["code"] for x in musician.record(musician.song(rights=rights)).commit_warnings()]

    assert warnings(ada, ada.right()) == []
    assert warnings(ada) == ["no_rights"]
    assert warnings(ada, ada.right(60)) == ["shares_incomplete"]
    assert warnings(di, di.right()) == ["no_mandate"]
    assert "holder_gets_nothing" in warnings(di, ada.right(100), di.right())


def test_the_preview_warns_once_of_a_holder_that_stays_a_draft(pool, ada):
    band, pen_name = ada.add("artist", name="Band", group=True), ada.add("artist", name="Adele")
    rights = [{"holder": each, "contribution": "composition"} for each in (band, pen_name)]
    for title in ("Rain", "Snow"):
        ada.song(title, artist=band, rights=rights)
    warnings = ada.call("commit_preview", band)["warnings"]
    (message,) = (x["message"] for x in warnings if x["code"] == "holder_uncommitted")
    assert pen_name in message


def test_a_warning_names_no_draft_to_an_invited_administrator(pool, ada, bo):
    secret = ada.add("artist", name="Secret")
    song = ada.song(rights=[{"holder": secret, "contribution": "composition"}])
    assert "Secret" in str(ada.call("commit_preview", song)["warnings"])
    ada.call("invite", song, bo.user.email)
    bo.call("accept", song)
    warnings = str(bo.call("commit_preview", song)["warnings"])
    assert secret in warnings and "Secret" not in warnings


def test_lyrics_without_a_lyricist_are_warned_of_and_told(pool, ada, bo):
    draft = ada.song(rights=[ada.right()], lyrics="La")
    assert [x["code"] for x in ada.call("commit_preview", draft)["warnings"]] == ["no_lyricist"]
    song = committed(ada, ada.right(), bo.right())
    answer = ada.edit(song, lyrics="La")
    assert [x["code"] for x in answer["warnings"]] == ["no_lyricist"]
    assert ada.edit(song, **answer | {"language": "de"})["language"] == "de"
    sung = committed(ada, ada.right(), bo.right(contribution="lyrics"))
    assert "warnings" not in ada.edit(sung, lyrics="La")
    (notice,) = told(bo, "right")
    assert f"{song} names no lyricist" in notice
