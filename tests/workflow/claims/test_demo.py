from society.admin.demo.claims import add_claims
from tests.support.catalogue import Musician


def test_the_demo_has_an_offer_a_split_release_and_a_claim_to_check(pool):
    ada, Artist = Musician(pool, "Ada"), pool.get("repertoire.artist")
    for _ in range(2):
        add_claims(pool, ada.user.email)
    assert [offer["name"] for offer in Artist.web_offers(ada.user)] == ["A. Beispiel"]
    (waiting,) = Artist.search([("claimed_at", "!=", None)])
    (merged,) = pool.get("repertoire.artist.former_code").search([])
    (split,) = pool.get("repertoire.release").search([("kind", "=", "split")])
    assert (waiting.joins, merged.artist) == split.split_artists * 2
