"""Tryton's accounting, activated beside ours in a home that exists."""

import pytest

from tests.support.site import Rpc, RpcError

pytestmark = [pytest.mark.sqlite_only, pytest.mark.system]
PASSWORD = "sample staff password"


def member_of(site, group):
    (found,) = site.admin.find("res.group", [["name", "=", group]])
    user = {"name": group, "login": group, "password": PASSWORD}
    site.admin.call("res.user.create", [user | {"groups": [["add", [found["id"]]]]}])
    return Rpc(site.url, group, PASSWORD)


def test_accountants_read_and_edit_parties_and_other_staff_still_do_not(site):
    site.run("init", "--module", "account_invoice")
    site.start_server()
    for group in ("Accounting", "Accounting Administration"):
        accountant = member_of(site, group)
        values = {"name": "Club", "addresses": [["create", [{"city": "Kiel"}]]]}
        (party,) = accountant.call("party.party.create", [values])
        accountant.call("party.party.write", [party], {"name": "Club Nord"})
        (read,) = accountant.find("party.party", [["id", "=", party]], "name", "addresses.city")
        assert (read["name"], read["addresses."][0]["city"]) == ("Club Nord", "Kiel")
        accountant.call("party.address.write", [read["addresses."][0]["id"]], {"city": "Husum"})
        assert accountant.find("ir.ui.menu", [["name", "=", "Parties"]])
        with pytest.raises(RpcError, match="not allowed"):
            accountant.find("web.user", [], "email")

    with pytest.raises(RpcError, match="not allowed"):
        member_of(site, "Storehouse Staff").find("party.party", [], "name")
