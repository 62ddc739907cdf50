"""Nobody publishes, or overwrites, what they have not seen."""

import pytest

from tests.support.catalogue import Musician, refused

CC0 = "CC0-1.0"


@pytest.fixture
def ada(pool):
    return Musician(pool, "Ada")


@pytest.fixture
def bo(pool, ada):
    """Ada's colleague."""
    bo = Musician(pool, "Bo")
    ada.call("invite", ada.artist, bo.user.email)
    bo.call("accept", ada.artist)
    return bo


def test_an_edit_of_a_stale_version_is_refused(pool, ada, bo):
    song = ada.song()
    seen = ada.get(song)["version"]
    theirs = bo.call("edit", song, {"rights": [ada.right(50)]}, seen)["version"]
    for version in (seen, "", 7):
        with refused("stale:version"):
            ada.call("edit", song, {"rights": []}, version)
    with refused("stale:version"):
        ada.call("commit", song, seen)
    mine = ada.call("edit", song, {"title": "Snow"}, theirs)["version"]
    assert ada.call("commit", song, mine)["commit_state"] == "committed"
    assert Musician(pool).get(song)["version"] is None


def test_a_commit_is_refused_if_anything_in_it_changed_since_the_preview(ada, bo):
    song = ada.song(rights=[ada.right(100)])
    for change in (lambda: bo.edit(song, rights=[ada.right(1)]), ada.album):
        version = ada.call("commit_preview", ada.artist)["version"]
        change()
        for seen in (version, ada.get(ada.artist)["version"]):
            with refused("stale:version", "preview"):
                ada.call("commit", ada.artist, seen)
    assert not ada.record(song).is_committed
    version = ada.call("commit_preview", ada.artist)["version"]
    # The second is a call that was repeated because its answer got lost.
    first, second = (ada.call("commit", ada.artist, version) for _ in range(2))
    assert first == second and ada.record(song).is_committed


def test_the_preview_has_the_very_text_and_stores_nothing(pool, ada):
    ada.album(ada.song(license=CC0, lyrics="secret words"))
    preview = ada.call("commit_preview", ada.artist)
    assert not pool.get("repertoire.revision").search([]) and preview["refusal"] is None
    ada.commit(ada.artist)
    (revision,) = ada.call("revisions", ada.artist)
    for text in ("public_text", "private_text"):
        assert preview[text] == revision[text]
    assert ada.call("commit_preview", ada.artist)["public_text"] is None


def test_the_preview_says_why_a_commit_would_be_refused(ada):
    content = ada.upload()
    song = ada.song(contents=[content.uuid])
    content.write([content], {"processing_state": "rejected", "rejection_reason": "format_error"})
    preview = ada.call("commit_preview", song)
    assert (preview["refusal"]["field"], preview["private_text"]) == ("contents", None)
    ada.edit(song, contents=[])
    with refused("stale:version"):
        ada.call("commit", song, preview["version"])


def test_a_draft_that_is_left_out_publishes_neither_title_nor_licence(pool, ada):
    song, draft = ada.song(), ada.song("Unfinished", license=CC0)
    album = ada.album(song, draft)
    for wrong in ([album + "0"], [ada.artist], draft):
        with refused("invalid:leaving_out"):
            ada.call("commit", ada.artist, None, wrong)
    preview = ada.call("commit_preview", ada.artist, [draft])
    assert [each["code"] for each in preview["objects"]] == [ada.artist, album, song]
    assert preview["still_uncommitted"][0]["code"] == draft
    assert "Unfinished" not in preview["public_text"]
    with refused("stale:version"):
        ada.call("commit", ada.artist, preview["version"])
    ada.call("commit", ada.artist, preview["version"], [draft])
    assert Musician(pool).find("creation") == [song]
    assert not ada.record(draft).granted_licenses


def test_members_and_staff_get_the_warnings(pool, ada, monkeypatch):
    song, draft = ada.song(), ada.song("Unfinished")
    warning = {"code": "odd", "message": "Look again."}
    monkeypatch.setattr(type(ada.record(song)), "commit_warnings", lambda record: [warning])
    warnings = ada.call("commit_preview", ada.artist, [draft])["warnings"]
    assert warning | {"object": song, "object_name": "Rain"} in warnings
    assert draft not in {each["object"] for each in warnings}
    artist = ada.record(ada.artist)
    assert f"{song}  Look again." in artist.commit_advice

    Preview = pool.get("repertoire.commit", type="wizard")
    wizard = Preview(Preview.create()[0])
    monkeypatch.setattr(Preview, "record", artist)
    assert len(wizard.default_start([])["draft_creations"]) == 2
    wizard.start.releases, wizard.start.creations = [], [ada.record(draft)]
    shown = wizard.default_preview([])
    assert f"{song}  Look again." in shown["warnings"]
    wizard.preview.version = shown["version"]
    wizard.transition_commit()
    assert artist.revision.private_text == shown["private_text"]
    assert Musician(pool).find("creation") == [song]


def test_a_warning_stops_no_commit(pool, ada):
    bare, half = ada.song("Bare"), ada.song("Half", rights=[ada.right(50)])
    preview = ada.call("commit_preview", ada.artist)
    found = {(each["object"], each["code"]) for each in preview["warnings"]}
    assert found >= {(bare, "no_rights"), (half, "shares_incomplete"), (half, "no_mandate")}
    assert ada.call("commit", ada.artist, preview["version"])["commit_state"] == "committed"
