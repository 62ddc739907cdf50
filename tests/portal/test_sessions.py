import datetime as dt

import pytest
from trytond.transaction import Transaction

from tests.support.catalogue import Musician, refused


def make_older(Session, key, days):
    table = Session.__table__()
    then = dt.datetime.now() - dt.timedelta(days=days)
    query = table.update([table.create_date], [then], where=table.key == key)
    Transaction().connection.cursor().execute(*query)


def test_a_key_lasts_thirty_days(pool):
    Session, user = pool.get("web.user.session"), Musician(pool, "Ada").user
    young, old = user.new_session(), user.new_session()
    make_older(Session, young, 29)
    make_older(Session, old, 31)
    assert Session.for_key(young).user == user
    with refused("session_invalid"):
        Session.for_key(old)


@pytest.mark.parametrize("field", ["active", "email_valid"])
def test_a_key_needs_an_active_and_validated_user(pool, field):
    user = Musician(pool, "Ada").user
    Musician(pool, "Bo").user.new_session()
    key = user.new_session()
    table = user.__table__()
    query = table.update([getattr(table, field)], [False], where=table.id == user.id)
    Transaction().connection.cursor().execute(*query)
    with refused("session_invalid"):
        pool.get("web.user.session").for_key(key)
