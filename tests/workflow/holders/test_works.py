import pytest

from tests.support.bases import committed, freeze, lines, split, supplement
from tests.support.catalogue import refused
from tests.support.mediation import claim, request, resolve, told

ISWC, ISRC = "T9001234566", "DEZZ92600001"


def link(creation, kind="cover", **values):
    return [{"creation": creation, "kind": kind, **values}]


def answer(musician, agrees=True):
    Consent = musician.pool.get("repertoire.consent")
    (asked,) = Consent.web_find(musician.user)["items"]
    return Consent.web_answer(musician.user, asked["code"], agrees)


def test_a_cover_pays_the_composer_and_its_own_players(pool, ada, bo):
    work = committed(ada, ada.right(), ada.right(contribution="lyrics"), iswc=ISWC)
    cover = committed(bo, bo.right(contribution="instrument"), originals=link(work), iswc=ISWC)
    again = committed(bo, originals=link(cover, "recording"), iswc=ISWC)
    basis = freeze(pool)
    for code in (work, cover, again):
        assert split(pool, code, basis) == split(pool, code, basis, "lyrics") == {"Ada": 100}
    assert split(pool, cover, basis, "instrument") == {"Bo": 100}
    assert split(pool, again, basis, "instrument") == {}
    assert {line.work for line in lines(pool, basis, again)} == {work}
    assert [cover in text for text in told(ada, "named")] == [True, True]


def test_a_coverer_who_names_herself_is_paid_nothing(pool, ada, bo):
    work = committed(ada, ada.right())
    cover = committed(bo, bo.right(), bo.right(contribution="mixing"), originals=link(work))
    basis = freeze(pool)
    assert split(pool, cover, basis) == {"Ada work_differs": 100}
    assert split(pool, cover, basis, "mixing") == {"Bo": 100}
    assert split(pool, work, basis) == {"Ada": 100}
    Creation = pool.get("repertoire.creation")
    assert [x.code for x in Creation.search([("conflict", "!=", None)])] == [cover]
    assert [x.code for x in Creation.search([("conflict", "=", None)])] == [work]
    assert told(ada, "clash") and told(bo, "clash")
    resolve(pool, request(bo, "change", cover, changes={"rights": []}))
    assert split(pool, cover, supplement(basis)) == {"Ada": 100}


def test_a_recording_repeats_the_split_of_its_work(pool, ada, bo):
    work = committed(ada, ada.right(50), bo.right(50))
    live = committed(ada, ada.right(90), bo.right(10), originals=link(work, "recording"))
    assert split(pool, live) == {"Ada": 50, "Bo": 50}


def test_a_cover_counts_where_its_work_states_nothing(pool, ada, bo):
    old = [{"title": "Old", "artist": "Somebody", "kind": "cover"}]
    stating = committed(ada, bo.right(), originals=old)
    silent = committed(ada, originals=old, tariff_categories=["online"])
    basis = freeze(pool)
    assert split(pool, stating, basis) == {"Bo": 100}
    assert split(pool, silent, basis) == {"unclaimed": 100}


@pytest.mark.parametrize("kind", ["adaptation", "remix", "sample"])
def test_an_adaptation_is_held_until_all_have_agreed(pool, ada, bo, cy, kind):
    work = committed(ada, ada.right(), cy.right(contribution="lyrics"))
    remix = committed(bo, bo.right(), originals=link(work, kind, share="40"))
    basis = freeze(pool)
    assert split(pool, remix, basis) == {"Ada consent_missing": 40, "Bo consent_missing": 60}
    assert answer(ada)["part"] == "40" and told(cy, "consent")
    assert answer(cy, False)["state"] == "refused"
    with refused("forbidden"):
        pool.get("repertoire.consent").give(pool.get("repertoire.consent").search([], limit=1))
    assert "Bo" not in split(pool, remix)
    answer(cy)
    released = supplement(basis)
    assert split(pool, remix, released) == {"Ada": 40, "Bo": 60}
    assert split(pool, remix, released, "lyrics") == {"Cy": 40, "Bo": 60}
    with refused("invalid:state"):
        answer(cy, False)


def test_consent_is_to_one_part_and_outlasts_new_holders(pool, ada, bo, cy):
    work = committed(ada, ada.right(50))
    remix = committed(bo, bo.right(), originals=link(work, "remix", share=40))
    answer(ada)
    resolve(pool, request(ada, "change", work, changes={"rights": [ada.right(50), cy.right(50)]}))
    assert split(pool, remix) == {"Ada": 20, "Cy": 20, "Bo": 60}
    bo.record(remix).reject([bo.record(remix)], "A typo.")
    bo.edit(remix, originals=link(work, "remix", share=1))
    with refused("consent_needed:originals", "Ada"):
        bo.commit(remix)


def test_one_needs_no_consent_to_adapt_ones_own_work_and_staff_answer_for_the_unclaimed(pool, ada):
    work = committed(ada, ada.right(), ada.right(holder={"name": "Di"}))
    remix = committed(ada, ada.right(), originals=link(work, "remix", share=50))
    Consent = pool.get("repertoire.consent")
    (waiting,) = Consent.search([("state", "=", "asked")])
    assert waiting.holder.name == "Di"
    Consent.give([waiting])
    assert split(pool, remix) == {"Ada": 75, "Di not_represented": 25}


def test_an_arranger_takes_an_agreed_part(pool, ada, bo):
    work = committed(ada, ada.right(), ada.right(contribution="lyrics"))
    with refused("invalid:rights.role"):
        bo.song(rights=[bo.right(role="arranger")])
    cover = committed(bo, bo.right(10, role="arranger"), originals=link(work))
    assert split(pool, cover) == {"Ada": 90, "Bo consent_missing": 10}
    answer(ada)
    basis = freeze(pool)
    assert split(pool, cover, basis) == {"Ada": 90, "Bo": 10}
    assert split(pool, cover, basis, "lyrics") == {"Ada": 100}
    assert {x.role for x in lines(pool, basis, cover) if x.holder_name == "Bo"} == {"arranger"}


def test_the_public_domain_is_neither_paid_nor_held(pool, ada, bo):
    free = {"contribution": "composition", "public_domain": True}
    hymn = committed(ada, free, ada.right(contribution="lyrics"), tariff_categories=["online"])
    arranged = committed(bo, bo.right(20, role="arranger"), originals=link(hymn))
    taken = committed(bo, bo.right(), originals=link(hymn))
    answer(ada)
    claim(bo, hymn)
    basis = freeze(pool)
    assert split(pool, hymn, basis) == split(pool, taken, basis) == {"public_domain": 100}
    assert split(pool, hymn, basis, "lyrics") == {"Ada disputed": 100}
    assert split(pool, arranged, basis) == {"Bo": 20, "public_domain": 80}
    with refused("invalid:rights.public_domain"):
        ada.song(rights=[ada.right(public_domain=True)])


@pytest.mark.parametrize(
    ("kind", "share"), [("cover", 10), ("remix", 0), ("remix", 101), ("remix", "a half")]
)
def test_a_part_must_make_sense(ada, kind, share):
    with refused("invalid:originals.share"):
        ada.song(originals=link(ada.song(), kind, share=share))


@pytest.mark.parametrize(
    "stated", [{"iswc": ISWC}, {"isrc": ISRC}, {"other_isrcs": [ISRC]}], ids=lambda x: min(x)
)
def test_whoever_states_an_identifier_later_is_held_and_both_are_told(pool, ada, bo, stated):
    later = bo.song(rights=[bo.right()], **stated)
    first = committed(ada, ada.right(), iswc=ISWC, isrc=ISRC)
    assert "identifier_clash" in {x["code"] for x in bo.record(later).commit_warnings()}
    bo.commit(later)
    # The first keeps its place through a recommit, and its recordings are no rivals.
    ada.record(first).reject([ada.record(first)], "A typo.")
    ada.commit(first)
    live = committed(ada, originals=link(first, "recording"), iswc=ISWC)
    basis = freeze(pool)
    assert split(pool, first, basis) == split(pool, live, basis) == {"Ada": 100}
    assert split(pool, later, basis) == {"Bo identifier_clash": 100}
    assert len(told(ada, "clash")) == len(told(bo, "clash")) == 1
    record = bo.record(later)
    record.clear_clash([record])
    assert split(pool, later, supplement(basis)) == {"Bo": 100}


def test_versions_with_one_iswc_cannot_have_three_splits(pool, ada, bo):
    songs = [committed(ada, ada.right(x), bo.right(100 - x), iswc=ISWC) for x in (50, 70, 90)]
    basis = freeze(pool)
    assert ["Ada" in split(pool, song, basis) for song in songs] == [True, False, False]


def test_a_cover_may_not_have_the_isrc_of_anothers_recording(pool, ada, bo):
    work = committed(ada, ada.right(), isrc=ISRC)
    cover = committed(bo, bo.right(contribution="production"), originals=link(work), isrc=ISRC)
    assert split(pool, cover, contribution="production") == {"Bo identifier_clash": 100}


def test_a_dispute_about_the_work_holds_its_recordings(pool, ada, bo, cy):
    work = committed(ada, ada.right())
    cover = committed(bo, bo.right(contribution="mixing"), originals=link(work))
    claim(cy, work)
    basis = freeze(pool)
    assert split(pool, cover, basis) == {"Ada disputed": 100}
    assert split(pool, cover, basis, "mixing") == {"Bo": 100}


def test_an_artist_hears_of_a_cover_whose_original_was_only_typed(pool, ada, bo):
    cover = committed(bo, bo.right(), originals=link({"title": "Rain", "artist": ada.artist}))
    (notice,) = told(ada, "named")
    assert cover in notice
