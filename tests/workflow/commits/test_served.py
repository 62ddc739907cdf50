"""The repertoire on a running server: two clients at once, the web client and `society check`."""

import json
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import psycopg
import pytest
from playwright.sync_api import expect

from tests.support.browser import web_client
from tests.support.site import Rpc, RpcError

pytestmark = pytest.mark.system


def add(site, model, **values):
    return site.admin.call(f"repertoire.{model}.create", [values])[0]


def test_two_commits_at_once_give_one_revision(shared_site):
    admin = shared_site.admin
    for _ in range(4):
        artist = add(shared_site, "artist", name="Twice")
        before = admin.call("repertoire.revision.search_count", [])
        with ThreadPoolExecutor(2) as threads:
            list(threads.map(admin.call, ["repertoire.artist.commit"] * 2, [[artist]] * 2))
        assert admin.call("repertoire.revision.search_count", []) == before + 1


@pytest.mark.first_tier
def test_other_staff_can_neither_read_nor_commit(shared_site):
    login, password = "clerk", "sample password 4711"
    shared_site.admin.call("res.user.create", [{"name": "C", "login": login, "password": password}])
    clerk, artist = Rpc(shared_site.url, login, password), add(shared_site, "artist", name="Mine")
    with pytest.raises(RpcError, match="not allowed"):
        clerk.call("repertoire.artist.commit", [artist])
    for model in ("artist", "release", "creation", "right", "revision", "distribution.line"):
        with pytest.raises(RpcError, match="not allowed"):
            clerk.find(f"repertoire.{model}", [], "id")


@pytest.mark.sqlite_only
def test_a_release_is_committed_revised_and_rejected_in_the_web_client(shared_site):
    artist = add(shared_site, "artist", name="Die Möwen")
    song = add(shared_site, "creation", title="Morning Tram", artist=artist)
    tracks = [["create", [{"creation": song}]]]
    album = add(shared_site, "release", title="Hafenlicht", artist=artist, tracks=tracks)
    with web_client(shared_site.port) as client:
        dialogue = client.page.locator(".modal:visible")
        client.open("Repertoire", "Releases")
        client.open_row("Hafenlicht")
        client.choose_tab("Rights")
        client.click(client.tab.locator(".tab-pane.active button[title=New]:visible").first)
        offered = dialogue.locator("select[name=contribution] option")
        expect(offered).to_have_text(["", "Artwork", "Text", "Layout"])
        client.click(dialogue.locator(".modal-footer button").first)
        client.choose_tab("To Be Committed")
        expect(client.field("commit_scope")).to_have_value(
            f"R{album:010d}  Hafenlicht\nC{song:010d}  Morning Tram"
        )
        client.press("Commit")
        client.confirm()
        for decision, state in (("Revise", "revised"), ("Reject", "rejected")):
            client.press("Revise or Reject")
            reason = dialogue.locator("textarea")
            reason.fill(f"Reason to {decision}")
            reason.blur()
            client.click(dialogue.locator(".modal-footer button", has_text=decision))
            expect(client.field("review_reason")).to_have_value(f"Reason to {decision}")
            star = client.tab.locator("label:visible", has_text="has checked this commit")
            expect(star).to_have_count(int(state == "revised"))
            assert shared_site.admin.find(
                "repertoire.release", [("commit_state", "=", state)], "id"
            )


@pytest.mark.sqlite_only
def test_a_new_creation_gets_a_right_in_the_web_client(shared_site):
    add(shared_site, "artist", name="Hanna Hand")
    with web_client(shared_site.port) as client:
        page, dialogue = client.page, client.page.locator(".modal:visible")

        def choose_artist(field):
            client.click(field)
            field.press_sequentially("Hanna", delay=40)
            client.click(page.locator(".dropdown-menu:visible a", has_text="Hanna Hand").first)

        client.open("Repertoire", "Creations")
        client.press_icon("New")
        client.field("title").fill("Handlied")
        choose_artist(client.field("artist"))
        client.click(client.tab.locator(".tab-pane.active button[title=New]:visible").first)
        choose_artist(dialogue.locator("[name=holder]:visible").first)
        dialogue.locator("select[name=right_type]").select_option(label="Ancillary Copyright")
        client.settle()
        dialogue.locator("select[name=contribution]").select_option(label="Mixing")
        client.enter_number(dialogue, "60")
        client.click(dialogue.locator(".modal-footer button.btn-primary").last)
        expect(dialogue).to_have_count(0)
        expect(client.tab.locator("th:visible", has_text="Share")).to_be_in_viewport(ratio=1)
        client.press_icon("Save")
    (right,) = shared_site.admin.find(
        "repertoire.right",
        [("creation.title", "=", "Handlied"), ("share", "=", 60)],
        "contribution",
    )
    assert right["contribution"] == "mixing"


def test_check_finds_what_was_changed_behind_the_models(shared_site):
    def findings():
        found = json.loads(shared_site.run("check", "--json", check=False).stdout)
        return [each["message"].split(".")[0] for each in found if each["check"] == "revisions"]

    shared_site.admin.call("repertoire.artist.commit", [add(shared_site, "artist", name="True")])
    assert findings() == []
    if shared_site.cluster:
        connection = psycopg.connect(shared_site.cluster.uri, dbname="society")
    else:
        connection = sqlite3.connect(next(shared_site.home.rglob("society.sqlite")))
    with closing(connection):
        connection.execute("UPDATE repertoire_artist SET name = 'False' WHERE name = 'True'")
        connection.execute("UPDATE repertoire_revision SET committer = 'x' WHERE name = 'True'")
        connection.commit()
    assert findings() == [
        "Its id does not match its header or its parent",
        "It differs from its revision in: name",
    ]
