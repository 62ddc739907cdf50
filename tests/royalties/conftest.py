"""Pytest may load this before Tryton is configured, so the fixtures import it themselves."""

import pytest


@pytest.fixture(scope="module")
def founded(database):
    from tests.support.database import commit_once
    from tests.support.royalties import found_for_good

    commit_once(found_for_good)


@pytest.fixture
def office(founded):
    from trytond.transaction import Transaction

    from tests.support.royalties import Office, with_all_locks

    with with_all_locks() as pool:
        company = pool.get("royalties.configuration")(1).company
        with Transaction().set_context(company=company.id):
            yield Office(pool)
