"""The calls of the portal API that a site's pages need."""

from base64 import b64decode

import pytest
from trytond import config
from trytond.exceptions import UserError

from tests.portal.calls import caller
from tests.support.catalogue import Musician, erase, refused
from tests.web.browsing import pdf_text


@pytest.fixture
def ada(pool):
    return Musician(pool, "Ada")


def call(person, method, *arguments):
    model, name = method.split(".")
    return getattr(person.pool.get(f"portal.{model}"), name)(person.user, *arguments)


def test_an_album_is_added_whole_or_not_at_all(ada):
    songs = [{"title": x, "artist": ada.artist, "disc": 2} for x in ("Rain", "Snow")]
    with pytest.raises(UserError) as caught:
        wrong = [dict(songs[0]), songs[1] | {"isrc": "1"}]
        call(ada, "release.add_with_songs", {"title": "", "artist": ada.artist}, wrong)
    assert [each["field"] for each in caught.value.problems] == ["songs.2.isrc", "title"]
    assert ada.find("creation") == []
    album = call(ada, "release.add_with_songs", {"title": "Air", "artist": ada.artist}, songs)
    assert [(x["creation_name"], x["disc"]) for x in album["tracks"]] == [("Rain", 2), ("Snow", 2)]


def test_a_plan_commits_the_named_artists_but_not_their_other_drafts(pool, ada):
    band = ada.add("artist", name="Gulls", group=True, members=[ada.artist])
    song, other = ada.song(artist=band), ada.song("Unfinished")
    plan = call(ada, "creation.commit_plan", song)
    assert [x["name"] for x in plan["artists"]] == ["Ada", "Gulls"]
    assert "Gulls" in plan["public_text"] and "title" in plan["fields"]["creation"]["locked"]
    assert Musician(pool).find("artist") == []
    ada.edit(ada.artist, description="Unseen")
    with refused("stale:version"):
        call(ada, "creation.commit_as_planned", song, plan["version"])
    plan = call(ada, "creation.commit_plan", song, [ada.artist])
    ada.edit(song, title="Unseen")
    with refused("stale:version"):
        call(ada, "creation.commit_as_planned", song, plan["version"], [ada.artist])
    assert Musician(pool).find("artist") == []
    call(
        ada, "creation.commit_as_planned", song, call(ada, "creation.commit_plan", song)["version"]
    )
    assert len(Musician(pool).find("artist")) == 2
    assert [x["code"] for x in call(Musician(pool), "creation.several", [other, song])] == [song]


def test_many_are_edited_or_none(pool, ada):
    own, theirs = ada.song(), Musician(pool, "Bo").song()
    with refused("not_found:code"):
        call(ada, "creation.edit_many", [own, theirs], {"rights": [ada.right()]})
    assert ada.get(own)["rights"] == []


def test_only_the_committer_gets_the_private_text_of_the_evidence(pool, ada):
    song, bo = ada.song(lyrics="Hushed words"), Musician(pool, "Bo")
    ada.commit(ada.artist)
    with refused("forbidden"):
        call(bo, "creation.evidence", song)
    ada.call("invite", song, bo.user.email)
    bo.call("accept", song)
    texts = [pdf_text(b64decode(call(x, "creation.evidence", song)["data"])) for x in (ada, bo)]
    assert ["Hushed" in text for text in texts] == [True, False]


def test_a_mandate_is_missed_and_public_only_once_it_counts(pool, ada):
    def lacking():
        return [x["code"] for x in call(ada, "dashboard.get")["without_mandate"]["items"]]

    ada.song(rights=[ada.right()])
    ada.commit(ada.artist)
    assert lacking() == [ada.artist]
    call(ada, "mandate.request", ada.artist)
    assert lacking() == call(Musician(pool), "artist.societies", [ada.artist]) == []
    Mandate = pool.get("repertoire.mandate")
    Mandate.confirm(Mandate.search([]))
    assert call(Musician(pool), "artist.societies", [ada.artist])[0]["is_ours"]


def test_an_erasure_takes_the_tags_too(pool, ada):
    content = ada.upload()
    content.write([content], {"tags": {"composer": "Ada Private"}})
    ada.song(contents=[content.uuid])
    ada.commit(ada.artist)
    assert call(ada, "content.get", content.uuid)["tags"] == {"composer": "Ada Private"}
    party = ada.user.own_party()
    party.write([party], {"active": False})
    erase(pool, party)
    assert [each.tags for each in content.search([])] == [None]


@pytest.fixture
def option():
    changed = []

    def set_option(section, name, value):
        changed.append((section, name, config.get(section, name)))
        config.set(section, name, value)

    yield set_option
    for section, name, value in changed:
        config.set(section, name, "0" if value is None else value)


def test_the_throttle_counts_each_visitors_address(pool, option):
    portal = caller(pool)
    option("session", "max_attempt_ip_network", "1")
    for name in "ab":
        portal("session.reset", f"{name}@example.org", address="192.0.2.1")
    with refused("mails_throttled"):
        portal("session.reset", "c@example.org", address="::ffff:192.0.2.1")
    portal("session.reset", "c@example.org", address="198.51.100.1")
    portal("session.reset", "c@example.org", address=["nonsense"])


def test_only_a_demo_shows_the_token_and_only_to_who_registered_on_its_machine(pool, option):
    portal, secret = caller(pool), {"password": "sample password"}

    def token(email="eve@example.org", secret=secret, address="127.0.0.1"):
        return portal("session.token", email, secret, address=address)

    portal("session.register", "eve@example.org", secret)
    assert token() is None
    option("society", "show_tokens", "1")
    assert token(secret={"password": "another one"}) is None
    assert [token(address=each) for each in ("192.0.2.1", "nonsense", None)] == [None] * 3
    portal("session.validate", token())
    assert pool.get("web.user").search([("email", "=", "eve@example.org")])[0].email_valid


@pytest.mark.parametrize("is_valid", [True, False])
@pytest.mark.parametrize("password", ["sample password", None])
def test_a_demo_gives_nobody_an_account_that_exists(pool, option, is_valid, password):
    portal, email, other = caller(pool), "eve@example.org", {"password": "another one"}
    option("society", "show_tokens", "1")
    pool.get("web.user").create([{"email": email, "email_valid": is_valid, "password": password}])
    portal("session.reset", email)
    for _ in range(2):
        portal("session.register", email.upper(), other)
        assert portal("session.token", email, other, address="127.0.0.1") is None
    assert not pool.get("web.user").authenticate(email, other["password"])
