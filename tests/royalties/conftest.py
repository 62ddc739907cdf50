import pytest
from trytond.transaction import Transaction

from tests.support.database import rolled_back
from tests.support.royalties import LOCKS, Office, found_society


@pytest.fixture(scope="module")
def founded(database):
    """The books are set up once for a file."""
    with rolled_back(locks=LOCKS) as pool:
        found_society(pool)
        Transaction().commit()


@pytest.fixture
def office(founded):
    with rolled_back(locks=LOCKS) as pool:
        company = pool.get("royalties.configuration")(1).company
        with Transaction().set_context(company=company.id):
            yield Office(pool)
