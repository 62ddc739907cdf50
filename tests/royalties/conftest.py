"""Pytest may load this before Tryton is configured, so the fixtures import it themselves."""

import pytest


@pytest.fixture(scope="module")
def founded(database):
    """The books are set up once for a file."""
    from trytond.transaction import Transaction

    from tests.support.royalties import found_society, with_all_locks

    with with_all_locks() as pool:
        found_society(pool)
        Transaction().commit()


@pytest.fixture
def office(founded):
    from trytond.transaction import Transaction

    from tests.support.royalties import Office, with_all_locks

    with with_all_locks() as pool:
        company = pool.get("royalties.configuration")(1).company
        with Transaction().set_context(company=company.id):
            yield Office(pool)
