"""What licensing staff and accountants get to see and change in the client."""

from contextlib import contextmanager

import pytest
from lxml import etree
from trytond.model.exceptions import AccessError
from trytond.transaction import Transaction, check_access

from tests.support.catalogue import Musician, refused

MODULE = "royalties"
pytestmark = pytest.mark.sqlite_only


@contextmanager
def as_staff(pool, group):
    id_ = pool.get("ir.model.data").get_id("royalties", f"group_{group}")
    (user,) = pool.get("res.user").create([{"login": group, "groups": [("add", [id_])]}])
    with Transaction().set_user(user.id), check_access():
        yield


def fields_shown(pool, kind=None):
    for view in pool.get("ir.ui.view").search([("module", "=", "royalties")]):
        if kind in (None, (view.inherit or view).type):
            for element in etree.fromstring(view.arch.encode()).iter("field"):
                if field := pool.get(view.model)._fields.get(element.get("name")):
                    yield view.model, field, element


def test_no_list_has_a_column_that_the_web_client_cannot_draw(office):
    columns = list(fields_shown(office.pool, "tree"))
    times = [(model, x.name, element) for model, x, element in columns if x._type == "datetime"]
    assert times
    assert not [(model, name) for model, name, element in times if not element.get("widget")]


@pytest.mark.parametrize("group", ["licensing", "accountant"])
def test_whoever_fills_in_a_form_can_read_what_its_fields_name(office, group):
    pool = office.pool
    links = {
        (model, field.name, field.model_name)
        for model, field, _ in fields_shown(pool)
        if field._type == "many2one" and not field.readonly and model.startswith("royalties.")
    }
    stored = [each for each in links if hasattr(pool.get(each[0]), "__table__")]
    with as_staff(pool, group):
        access = pool.get("ir.model.access").get_access([x for y in stored for x in y[::2]])
    editable = [each for each in stored if access[each[0]]["write"]]
    assert editable
    assert not [each for each in editable if not access[each[2]]["read"]]


def test_licensing_staff_neither_change_a_payee_nor_see_what_it_is_owed(office):
    ada = Musician(office.pool, "Ada")
    ada.commit(ada.artist)
    member, club = office.admit(ada).party, office.license(amount=1).licensee.party
    Party, Address = map(office.pool.get, ("party.party", "party.address"))
    addresses = list(member.addresses)
    with as_staff(office.pool, "licensing"):
        Party.write([club], {"name": "Harbour Club"})
        with pytest.raises(AccessError):
            Party.read([club.id], ["payable"])
        assert Party.search([("id", "in", [member.id, club.id])]) == [club]
        assert not Address.search([("party", "=", member.id)])
        with refused("forbidden"):
            Party.write([member], {"name": "Somebody Else"})
        with refused("forbidden"):
            Address.write(addresses, {"city": "Elsewhere"})
        with refused("forbidden"):
            Address.create([{"party": member.id, "invoice": True}])
    with as_staff(office.pool, "accountant"):
        assert Party.search([("id", "=", member.id)]) == [member]


def test_only_accountants_see_payouts_among_the_invoices(office):
    ada = Musician(office.pool, "Ada")
    ada.commit(ada.artist)
    ada.commit(ada.song(rights=[ada.right()]))
    office.admit(ada)
    office.earn(100, "Title,Artist\nRain,Ada\n")
    office.distribute()
    office.pay_out()
    Invoice, Line = map(office.pool.get, ("account.invoice", "account.invoice.line"))
    for group, count in (("licensing", 1), ("accountant", 2)):
        with as_staff(office.pool, group):
            assert [Model.search_count([]) for Model in (Invoice, Line)] == [count, count]
