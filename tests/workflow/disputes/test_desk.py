"""Nobody meets a dead end in a dispute, and each party learns what has happened to them."""

import numpy as np
import pytest
from trytond.modules.archiving.record_cache import forget_cached

from tests.support.catalogue import Musician, refused
from tests.support.jobs import uploaded, work_off
from tests.support.mediation import claim, dispute, request, resolve, shares, told


@pytest.fixture
def ada(pool):
    return Musician(pool, "Ada")


@pytest.fixture
def bo(pool):
    return Musician(pool, "Bo")


@pytest.fixture
def song(ada):
    code = ada.song()
    ada.commit(ada.artist)
    return code


def sound(seed=1, begin=0, end=2000):
    """Fingerprint values that change slowly, as those of music do."""
    flips = np.random.default_rng(seed).random((2000, 32)) < 0.2
    bits = np.cumsum(flips, axis=0) % 2
    return (bits << np.arange(32)).sum(axis=1).astype(np.uint32)[begin:end]


def upload(musician, values, data=None):
    content = uploaded(musician.pool, musician.user)
    return work_off(musician.pool, content, data, values=values)


def last_word(musician):
    return told(musician, "dispute_resolved")[-1].splitlines()[0]


def test_a_dispute_needs_an_assignee_who_may_work_it_and_a_resolution(pool, ada, song):
    asked = dispute(pool, request(ada, "deletion", song))
    (clerk,) = pool.get("res.user").create([{"name": "Clerk", "login": "clerk"}])
    with refused("invalid:assignee", "Dispute Assignee"):
        asked.write([asked], {"assignee": clerk.id})
    for button in ("uphold", "dismiss"):
        with refused("required:resolution"):
            resolve(pool, asked.code, button, resolution=" ")
    assert ada.record(song) and dispute(pool, asked.code).state == "assigned"


def test_an_overtaken_request_is_to_be_dismissed_not_looked_at_again(pool, ada, song):
    first = request(ada, "change", song, changes={"title": "Snow"})
    second = request(ada, "change", song, changes={"title": "Snow", "isrc": None})
    resolve(pool, first)
    for button in ("uphold", "look_again"):
        with refused("invalid:changes", "Dismiss it"):
            resolve(pool, second, button)
    resolve(pool, second, "dismiss")


@pytest.mark.parametrize(
    ("button", "replacing", "to_ada", "to_bo"),
    [
        ("uphold", True, "now belongs to somebody else", "you now administer"),
        ("uphold", False, "has a further administrator", "you now administer"),
        ("dismiss", False, "stays as it is", "is dismissed"),
    ],
)
def test_owner_and_claimant_are_each_told_their_lot(
    pool, ada, bo, song, button, replacing, to_ada, to_bo
):
    resolve(pool, claim(bo, song)["dispute"], button, replacing=replacing)
    assert to_ada in last_word(ada) and to_bo in last_word(bo)


def test_whoever_joins_the_owners_meanwhile_becomes_a_party(pool, ada, bo, song):
    cy, di = Musician(pool, "Cy"), Musician(pool, "Di")
    code = claim(bo, ada.artist)["dispute"]
    for newcomer, what in ((cy, ada.artist), (di, song)):
        ada.call("invite", what, newcomer.user.email)
        newcomer.call("accept", what)
        assert pool.get("repertoire.dispute").web_get(newcomer.user, code)["role"] == "respondent"
        assert len(told(newcomer, "dispute_opened")) == 1
    assert len(told(ada, "dispute_opened")) == 1


@pytest.mark.parametrize("later_wins", [False, True])
def test_the_loser_of_a_match_is_told_so_and_cannot_bring_the_bytes_back(pool, ada, bo, later_wins):
    whole, part = upload(ada, sound(), "whole"), upload(bo, sound(end=500), "part")
    (pair,) = pool.get("repertoire.fingerprint.match").search([])
    pair.mark_same([pair])
    asked = pair.dispute
    assert b"<polygon" in asked.picture
    resolve(pool, asked.code, later_wins=later_wins)

    winner, loser = (bo, ada) if later_wins else (ada, bo)
    assert "is your recording" in last_word(winner) and "is not your" in last_word(loser)
    answers = [asked.describe(each.user)["in_my_favour"] for each in (winner, loser)]
    assert answers == [True, False]
    lost, won = (whole, part) if later_wins else (part, whole)
    assert lost.lost_to == won
    # As an upgrade finds it.
    lost.write([lost], {"lost_to": None})
    asked.__register__("collecting_society")
    forget_cached()
    again = upload(ada, sound(), "whole") if later_wins else upload(bo, sound(end=500), "part")
    assert (again.processing_state, again.duplicate_of) == (
        "rejected",
        part if later_wins else whole,
    )


def test_upholding_takes_every_recording_that_the_file_collides_with(pool, ada, bo):
    cy = Musician(pool, "Cy")
    head, tail = upload(ada, sound(end=1500)), upload(cy, sound(begin=500))
    cy.song(contents=[tail.uuid], rights=[cy.right()], tariff_categories=["online"])
    cy.commit(cy.artist)
    whole = upload(bo, sound())
    assert [x.processing_state for x in (head, tail, whole)] == ["archived", "archived", "rejected"]

    code = request(bo, "authorship", whole.uuid)
    assert set(dispute(pool, code).respondents) == {ada.user, cy.user}
    assert head.is_disputed and tail.is_disputed and shares(pool) == {"Cy": "disputed"}
    work_off(pool, whole, values=sound())
    assert b"audio/ogg" in dispute(pool, code).later_player
    resolve(pool, code)
    assert work_off(pool, whole, values=sound()).processing_state == "archived"
    assert head.is_deleted and tail.is_deleted and "is not your recording" in last_word(cy)
    assert dispute(pool, code).rejected_sound is None


def test_a_case_that_is_added_with_methods_as_in_release_8_0_0(pool, ada, song, monkeypatch):
    Dispute, upheld = pool.get("repertoire.dispute"), []

    class Extended(Dispute):
        __name__ = Dispute.__name__

        @classmethod
        def __setup__(cls):
            super().__setup__()
            cls.case.selection.append(("praise", "Praise"))

        @classmethod
        def read_praise(cls, web_user, values):
            return ada.record(values["object"]), {}

        def uphold_praise(self):
            upheld.append(self.object.code)

        def tell_parties(self, kind, wording, details=None):
            super().tell_parties(kind, "opened_change", details)

        def standing(self):
            return super().standing() + "  well done\n"

    Extended.__setup__(), Extended.__post_setup__()
    monkeypatch.setitem(pool._pool["model"], Dispute.__name__, Extended)
    code = request(ada, "praise", song)
    assert dispute(pool, code).text_before.endswith("well done\n")
    resolve(pool, code)
    assert upheld == [song]
