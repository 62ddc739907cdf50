import pytest

from tests.support.catalogue import Musician


@pytest.fixture
def trio(pool):
    """Ada, Bo and Cy, each with a committed artist."""
    musicians = [Musician(pool, name) for name in ("Ada", "Bo", "Cy")]
    for musician in musicians:
        musician.commit(musician.artist)
    return musicians


@pytest.fixture
def joint(trio):
    """Ada's song, of which she holds 70, Bo 1 and Cy 29."""
    ada, bo, cy = trio
    rights = [ada.right(70), bo.right(1), cy.right(29)]
    values = {"tariff_categories": ["online"], "license": "CC-BY-NC-4.0", "lyrics": "Unsung"}
    return ada.commit(ada.song(rights=rights, **values))["code"]


@pytest.fixture
def act(pool):
    """Call `portal.dispute.METHOD` as a musician."""

    def call(musician, method, *arguments):
        return getattr(pool.get("portal.dispute"), method)(musician.user, *arguments)

    return call


@pytest.fixture
def held(pool):
    return pool.get("repertoire.dispute").held_shares
