"""Three members. pytest may load this before the database is chosen, so it imports Tryton late."""

import pytest


def member(pool, name):
    from tests.support.bases import member

    return member(pool, name)


@pytest.fixture
def ada(pool):
    from tests.support.catalogue import add_countries

    add_countries(pool)
    return member(pool, "Ada")


@pytest.fixture
def bo(pool):
    return member(pool, "Bo")


@pytest.fixture
def cy(pool):
    return member(pool, "Cy")
