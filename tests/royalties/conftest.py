import pytest
from trytond.transaction import Transaction

from tests.support.royalties import Office, found_society, with_all_locks


@pytest.fixture(scope="module")
def founded(database):
    """The books are set up once for a file."""
    with with_all_locks() as pool:
        found_society(pool)
        Transaction().commit()


@pytest.fixture
def office(founded):
    with with_all_locks() as pool:
        company = pool.get("royalties.configuration")(1).company
        with Transaction().set_context(company=company.id):
            yield Office(pool)
