"""Every role tries every model, method, wizard, report and route, on a running server.

access.csv says who gets through. A name that it lacks fails the test.
"""

import csv
import re
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
import requests
from trytond.model import ModelStorage
from trytond.wsgi import app

from tests.support.site import Rpc, RpcError
from tests.support.web import WebUser

pytestmark = [pytest.mark.system, pytest.mark.sqlite_only]

MODULE = "royalties"
GROUPS = {
    "nobody": "",
    "repertoire": "Repertoire Administration",
    "assignee": "Dispute Assignee",
    "storehouse": "Storehouse Staff",
    "processing": "Processing",
    "portal": "Portal",
    "licensing": "Licensing",
    "accountant": "Royalty Accounting",
}
PASSWORD = "sample staff password"
OURS = ("archiving.", "repertoire.", "royalties.", "exchange.", "portal.", "web.user")
PERSONAL = (
    *("party.party", "party.address", "party.contact_mechanism", "party.identifier"),
    *("bank.account", "bank.account.number", "account.invoice", "account.invoice.line"),
    *("account.move.line", "account.payment", "account.payment.sepa.message"),
    *("account.statement", "account.statement.line", "account.statement.origin"),
)
RECORD_CALLS = {"search": [[], 0, 1, None], "create": [[]], "write": [[], {}], "delete": [[]]}
# Tryton's own: they obey the four rights above, or describe a form and read no record.
STANDARD = re.compile(
    "read|copy|search_.*|export_data.*|import_data|resources|history_revisions|autocomplete.*"
    "|default_get|fields_get|fields_view_get|view_toolbar_get|pre_validate|on_change.*|on_scan_code"
)
REFUSAL = re.compile(
    r"\b40[13]\b|not allowed|can ?not use|workers_only|portal_only|access|immutable|table_query"
    # Tryton does not find a report whose action is hidden from the user.
    r"|'> not found",
    re.I,
)


def gets_through(call, *arguments):
    try:
        call(*arguments)
    except RpcError as error:
        return not REFUSAL.search(str(error))
    return True


def attempts(pool):
    """Yield each name, and the RPC method and arguments that try it."""
    for name, model in pool.iterobject():
        if name.startswith(OURS) or name in PERSONAL:
            for method in {
                *model.__rpc__,
                *(["search"] if issubclass(model, ModelStorage) else []),
            }:
                if not STANDARD.fullmatch(method) and (
                    name not in PERSONAL or method in RECORD_CALLS
                ):
                    takes_records = getattr(model.__rpc__.get(method), "instantiate", None) == 0
                    arguments = RECORD_CALLS.get(method, [[]] if takes_records else [])
                    yield f"model.{name}.{method}", [*arguments, {}]
    for name, _ in pool.iterobject("wizard"):
        if name.startswith(OURS):
            models = pool.get("ir.action.wizard").get_models(name)
            yield f"wizard.{name}.create", [{"active_model": min(models, default=None)}]
    for name, _ in pool.iterobject("report"):
        if name.startswith(OURS):
            (action, *_) = pool.get("ir.action.report").search([("report_name", "=", name)])
            yield f"report.{name}.execute", [[], {"model": action.model}, {}]


def routes():
    for rule in app.url_map.iter_rules():
        if rule.endpoint.__module__.startswith("trytond.modules."):
            for method in rule.methods - ({"HEAD"} if "GET" in rule.methods else set()):
                yield f"{method} {re.sub('<.*>', 'UUID', rule.rule.split('/', 2)[2])}"


@pytest.fixture(scope="module")
def staff(shared_site):
    sessions = {}
    for role, group in GROUPS.items():
        ids = [x["id"] for x in shared_site.admin.find("res.group", [["name", "=", group]])]
        assert ids or role == "nobody"
        values = {
            "name": role,
            "login": f"a {role}",
            "password": PASSWORD,
            "groups": [["add", ids]],
        }
        shared_site.admin.call("res.user.create", [values])
        sessions[role] = Rpc(shared_site.url, f"a {role}", PASSWORD)
    return sessions


def test_each_role_gets_through_only_where_the_table_says(pool, shared_site, staff):
    def who_calls(attempt):
        method, arguments = attempt
        return method, [
            role for role, rpc in staff.items() if gets_through(rpc.send, method, *arguments)
        ]

    with ThreadPoolExecutor(1) as callers:
        found = dict(callers.map(who_calls, list(attempts(pool))))
    logins = {role: rpc.headers for role, rpc in staff.items()}
    logins |= {"visitor": {}, "web_user": {"Authorization": f"Bearer {WebUser(shared_site).key}"}}
    for route in routes():
        method, path = route.split()
        found[route] = [
            role
            for role, headers in logins.items()
            if requests.request(
                method, f"{shared_site.url}/{path}", headers=headers | {"Tus-Resumable": "1.0.0"}
            ).status_code
            not in (401, 403)
        ]
    with Path(__file__).with_name("access.csv").open() as file:
        assert found == {row["name"]: row["roles"].split() for row in csv.DictReader(file)}


@pytest.mark.first_tier
def test_the_portal_reaches_nothing_of_trytons(shared_site, staff):
    portal = staff["portal"]
    for method in (
        "res.user.get_preferences",
        "res.user.device.renew",
        "ir.lang.search",
        "no.such",
    ):
        with pytest.raises(RpcError, match="403"):
            portal.call(method, None)
    with pytest.raises(RpcError, match="403"):
        portal.send("system.listMethods")
    for path in ("data/res.user", "rest/model/res.user", "ir/html/res.user/1/signature"):
        assert requests.get(f"{shared_site.url}/{path}", headers=portal.headers).status_code == 403
    assert (
        requests.post(
            portal.url, json={"method": "model.portal.list.genres", "params": [None, {}]}
        ).status_code
        == 401
    )


@pytest.mark.first_tier
def test_nobody_reads_a_password_hash_or_a_token(shared_site, staff):
    for rpc, field in ((shared_site.admin, "password_hash"), (staff["repertoire"], "email_token")):
        assert rpc.find("web.user", [], "email")
        for domain, fields in (([], [field]), ([[field, "like", "$%"]], [])):
            with pytest.raises(RpcError, match="not allowed"):
                rpc.find("web.user", domain, *fields)
