"""Disputes on a running server: two claims at once, and the desk in a browser."""

import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from playwright.sync_api import expect

from tests.support.browser import web_client
from tests.support.site import ADA, Rpc, RpcError, environment

pytestmark = pytest.mark.system

DEMO = f"""
import sys
from pathlib import Path
from society.admin import database
from society.admin.demo import catalogue, claims, disputes
from society_storage.paths import Home
for add in (catalogue.add_catalogue, claims.add_claims, *[disputes.add_disputes] * 2):
    database.in_transaction(Home(Path(sys.argv[1])), lambda pool: add(pool, "{ADA}"))
"""


def user_id(site, address):
    return site.admin.find("web.user", [("email", "=", address)], "id")[0]["id"]


def committed_artist(site, name, **values):
    ids = site.admin.call("repertoire.artist.create", [{"name": name, **values}])
    site.admin.call("repertoire.artist.commit", ids)
    return ids[0]


def test_of_two_claims_at_once_one_wins_and_one_is_a_dispute(shared_site):
    admin = shared_site.admin
    rivals = [{"email": f"{name}@example.org", "email_valid": True} for name in ("cy", "di")]
    users = admin.call("web.user.create", rivals)

    def claim(artist, session, user):
        context = {"active_model": "repertoire.artist", "active_id": artist, "active_ids": [artist]}
        start = {"web_user": user, "artist": None, "motivation": "Mine"}
        admin.send("wizard.repertoire.claim.execute", session, {"start": start}, "claim", context)

    for _ in range(3):
        artist = committed_artist(shared_site, "Wanted")
        sessions = [admin.send("wizard.repertoire.claim.create", {})[0] for _ in users]
        with ThreadPoolExecutor(2) as threads:
            list(threads.map(claim, [artist] * 2, sessions, users))
        (row,) = admin.find(
            "repertoire.artist", [("id", "=", artist)], "administrators", "disputes"
        )
        (asked,) = admin.find("repertoire.dispute", [("id", "in", row["disputes"])], "requester")
        assert sorted([*row["administrators"], asked["requester"]]) == sorted(users)


def staff(site, login, *groups):
    found = site.admin.find("res.group", [("name", "in", groups)], "id")
    values = {"name": login, "login": login, "password": "sample password 4711"}
    site.admin.call("res.user.create", [values | {"groups": [["add", [g["id"] for g in found]]]}])
    return login, values["password"]


@pytest.mark.first_tier
def test_other_staff_read_nothing(shared_site):
    clerk = Rpc(shared_site.url, *staff(shared_site, "clerk"))
    parts = ("", ".comment", ".statement", "-web.user", "-repertoire.artist")
    for model in (*(f"dispute{part}" for part in parts), "offer", "notification"):
        with pytest.raises(RpcError):
            clerk.find(f"repertoire.{model}", [], "id")


@pytest.mark.sqlite_only
def test_an_assignee_resolves_the_demos_dispute_in_the_web_client(shared_site):
    subprocess.run([sys.executable, "-c", DEMO, shared_site.home], env=environment(), check=True)
    assert len(shared_site.admin.find("repertoire.offer", [("state", "=", "open")], "id")) == 1
    with web_client(
        shared_site.port, *staff(shared_site, "mediator", "Dispute Assignee")
    ) as client:
        client.open("Mediation", "Disputes")
        client.open_row("Morning Tram")
        assert "Cy Probe" in client.field("proposal").input_value()
        client.press("Assign to Me")
        client.choose_tab("Held Shares")
        client.press("Place Hold")
        expect(client.field("held")).to_have_value(re.compile("all shares"))
        client.choose_tab("Statements")
        expect(client.tab.get_by_text("invoice.txt").first).to_be_visible()
        client.choose_tab("Evidence")
        client.field("resolution").fill("Cy is on the sleeve.")
        client.press("Uphold")
        client.confirm()
        expect(client.tab.locator("label:visible", has_text="Outcome")).to_be_visible()
        client.press_icon("Switch")
        client.choose_tab("Mine")
        client.choose_tab("Resolved")
        expect(client.rows).to_contain_text(["Morning Tram"])
    (row,) = shared_site.admin.find(
        "repertoire.dispute", [("state", "=", "resolved")], "outcome", "resolution"
    )
    assert (row["outcome"], row["resolution"]) == ("upheld", "Cy is on the sleeve.")
    assert shared_site.admin.find("repertoire.right", [("holder.name", "=", "Cy Probe")], "id")
