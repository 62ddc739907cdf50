import pytest
from trytond.modules.archiving.record_cache import forget_cached
from trytond.modules.collecting_society.repertoire.change import changing
from trytond.modules.collecting_society.workflow.commits import chain
from trytond.modules.collecting_society.workflow.commits.free_edits import upheld
from trytond.transaction import Transaction

from society.admin.demo.catalogue import add_catalogue
from tests.support.catalogue import Musician, add_countries, refused

BY, BY_NC, BY_ND = "CC-BY-4.0", "CC-BY-NC-4.0", "CC-BY-ND-4.0"


@pytest.fixture
def ada(pool):
    return Musician(pool, "Ada")


def revisions(pool):
    return pool.get("repertoire.revision").search([], count=True)


def test_a_commit_cascades_over_what_the_owner_administers(pool, ada):
    bo = Musician(pool, "Bo")
    theirs = bo.song("Theirs")
    theirs_revision = bo.commit(theirs)["revision"]
    content = ada.upload()
    band = ada.add("artist", name="Band", group=True, members=[ada.artist])
    song = ada.song(artist=band, contents=[content.uuid])
    album = ada.add("release", title="Mix", kind="compilation", artist=band, tracks=[song, theirs])
    preview = ada.call("commit_preview", band)
    assert [each["code"] for each in preview["objects"]] == [band, album, song]
    assert preview["contents"][0]["uuid"] == content.uuid and not content.committed
    revision = ada.commit(band)["revision"]
    assert {ada.get(code)["revision"] for code in (album, song)} == {revision}
    assert content.committed and content.search([("committed", "=", True)]) == [content]
    assert ada.get(ada.artist)["commit_state"] == "uncommitted"
    assert bo.get(theirs)["revision"] == theirs_revision
    assert ada.commit(band)["revision"] == revision and revisions(pool) == 2


def test_each_free_edit_makes_a_revision_and_ends_the_revised_mark(pool, ada):
    band = ada.add("artist", name="Band", group=True)
    song, album = ada.song(), ada.album()
    ada.commit(band)
    ada.commit(ada.artist)
    for code, values, change in [
        (band, {"members": [ada.artist]}, f"+    - code: {ada.artist}"),
        (band, {"members": []}, "-  members:"),
        (album, {"title": "Storm", "label": "Own"}, "+  title: Storm"),
        (song, {"releases": [album]}, f"+    - release: {album} Storm"),
    ]:
        record, count = ada.record(code), revisions(pool)
        assert set(values) <= set(ada.get(code)["editable"])
        record.revise([record], "Fine")
        assert ada.edit(code, **values)["commit_state"] == "committed"
        assert revisions(pool) == count + 1 and change in ada.record(code).revision.changes
    with refused("uncommitted:tracks"):
        ada.edit(album, tracks=[song, ada.song("Draft")])


def test_every_other_edit_needs_a_dispute_on_every_path(pool, ada):
    germany, *_ = add_countries(pool)
    content, original = ada.upload(), ada.song("Original")
    song = ada.song(
        rights=[ada.right(50)],
        contents=[content.uuid],
        tariff_categories=["live"],
        originals=[{"creation": original, "kind": "cover"}],
    )
    album = ada.album({"creation": song, "license": BY_NC})
    ada.commit(ada.artist)
    before, draft = ada.get(song), ada.record(ada.song("Draft"))
    for code, field, value in [
        (ada.artist, "name", "Eda"),
        (song, "title", "Snow"),
        (song, "releases", []),
        (song, "derivatives", [{"creation": draft.code, "kind": "remix"}]),
        *((song, name, []) for name in ("rights", "contents", "originals", "tariff_categories")),
        (album, "tracks", []),
    ]:
        assert field in ada.get(code)["dispute_needed"] + ada.get(code)["add_only"]
        with refused(f"dispute_needed:{field}", "dispute is needed"):
            ada.edit(code, **{field: value})
    record = ada.record(song)
    (right,), (track,), (link,) = record.rights, record.releases, record.originals
    spare = {"holder": right.holder.id, "right_type": "copyright", "contribution": "lyrics"}

    def create_by_default():
        with Transaction().set_context(default_creation=record.id):
            right.create([spare])

    for description, attempt in [
        ("", lambda: record.delete([record])),
        (":rights", lambda: right.write([right], {"share": 60})),
        (":rights", lambda: right.write([right], {"creation": draft.id})),
        (":rights", lambda: right.write([right], {"countries": [("add", [germany.id])]})),
        (":rights", lambda: right.create([spare | {"creation": record.id}])),
        (":rights", lambda: right.copy([right])),
        (":rights", lambda: right.delete([right])),
        (":rights", lambda: draft.write([draft], {"rights": [("add", [right.id])]})),
        (":tracks", lambda: track.delete([track])),
        (":originals", lambda: link.write([link], {"kind": "remix"})),
        (":contents", lambda: content.write([content], {"creations": [("remove", [record.id])]})),
        (":contents", lambda: content.delete([content])),
    ]:
        with refused(f"dispute_needed{description}"):
            attempt()
    with Transaction().set_context(_internal=True, upheld="x"), refused("read_only:commit_state"):
        record.write([record], {"commit_state": "uncommitted"})
    with Transaction().set_context(default_commit_state="committed"):
        assert record.copy([record])[0].commit_state == "uncommitted"
    assert ada.get(song) == before and revisions(pool) == 1


def test_an_upheld_edit_or_deletion_is_a_revision(pool, ada):
    song = ada.song(license=BY_NC)
    first = ada.commit(song)["revision"]
    record = ada.record(song)
    before, after = record.try_edit(ada.user, {"title": "Snow"})
    assert "title: Rain" in before and "title: Snow" in after and revisions(pool) == 1
    with refused("less_liberal:license"):
        record.uphold_edit(ada.user, {"license": BY_ND}, "Asked")
    record.uphold_edit(ada.user, {"title": "Snow", "license": BY}, "A typo")
    revision = ada.record(song).revision
    assert (revision.kind, revision.parent.hash) == ("upheld", first)
    assert "-  title: Rain" in revision.changes_since(revision.parent)
    with upheld("Withdrawn"):
        record.delete([record])
    assert ada.record(song) is None and revisions(pool) == 3


def test_a_licence_only_becomes_more_liberal(pool, ada):
    bo = Musician(pool, "Bo")
    song = ada.song(license=BY_NC)
    album = ada.album(song)
    early = ada.album({"creation": song, "license": BY_ND})
    assert ada.commit(album)["tracks"][0]["license"] == BY_NC
    with refused("less_liberal:tracks.license"):
        ada.commit(early)
    with refused("less_liberal:tracks.license"):
        ada.album({"creation": song, "license": BY_ND})
    with refused("forbidden:tracks.license"):
        bo.album({"creation": song, "license": BY})
    ada.commit(ada.album({"creation": song, "license": BY}))
    assert bo.get(bo.album(song))["tracks"][0]["license"] == BY
    record = ada.record(song)
    record.reject([record], "Check it")
    for license in (BY_ND, None):
        with refused("less_liberal:license"):
            ada.edit(song, license=license)
    assert ada.commit(song)["commit_state"] == "committed"


def test_a_rejection_unpublishes_and_leaves_the_last_public_name(pool, ada):
    visitor, song = Musician(pool), ada.song()
    record = ada.record(ada.artist)
    with refused("not_committed"):
        record.reject([record], "Too early")
    ada.commit(ada.artist)
    with refused("required:reason"):
        record.reject([record], " ")
    record.reject([record], "Not a name")
    assert ada.edit(ada.artist, name="Eda")["review_reason"] == "Not a name"
    assert (visitor.find("artist"), visitor.get(song)["artist_name"]) == ([], "Ada")
    assert ada.commit(ada.artist)["review_reason"] is None
    assert visitor.get(song)["artist_name"] == "Eda"


def test_nobody_changes_a_revision_and_tampering_shows(pool, ada):
    ada.commit(ada.artist)
    revision = ada.record(ada.artist).revision
    for record in (revision, revision.entries[0]):
        for method, *values in (["write", {"code": "x"}], ["delete"], ["copy"]):
            with refused("immutable"):
                getattr(record, method)([record], *values)
    assert not list(chain.revision_faults(revision))
    cursor = Transaction().connection.cursor()
    for change in (
        "repertoire_revision SET public_text = 'Artist x'",
        "repertoire_revision SET private_text = NULL",
        "repertoire_revision SET committer = 'user 9'",
        "repertoire_revision_entry SET facts = '{}'",
    ):
        count = len(list(chain.revision_faults(revision)))
        cursor.execute(f"UPDATE {change}")
        forget_cached()
        assert len(list(chain.revision_faults(revision))) == count + 1


def test_erasing_a_person_leaves_the_chain_verifiable(pool, ada):
    (party,) = pool.get("party.party").create([{"name": "Ada", "active": False}])
    ada.user.write([ada.user], {"party": party.id})
    ada.commit(ada.artist)
    Erase = pool.get("party.erase", type="wizard")
    wizard = Erase(Erase.create()[0])
    wizard.ask.party = party
    wizard.transition_erase()
    revision = ada.record(ada.artist).revision
    assert revision.private_text is None and not list(chain.revision_faults(revision))


def test_the_sample_catalogue_is_added_once_and_takes_its_recordings(pool):
    add_countries(pool)
    (user,) = pool.get("web.user").create([{"email": "demo@example.org", "email_valid": True}])
    (content,) = pool.get("archiving.content").create(
        [{"name": "Morning Tram.flac", "size": 1, "uploader": user.id}]
    )
    for _ in range(2):
        add_catalogue(pool, user.email)
    assert (content.creation.title, content.committed) == ("Morning Tram", True)
    assert pool.get("repertoire.creation").search([], count=True) == 3


def test_a_commit_binds_the_rest_of_its_own_change(pool, ada):
    with refused("dispute_needed:title"), changing(ada.user):
        song = ada.song()
        ada.commit(song)
        ada.edit(song, title="Snow")
    assert ada.find("creation") == [] and revisions(pool) == 0


def test_a_draft_that_is_older_than_a_rule_is_judged_at_its_commit(pool, monkeypatch):
    ada = Musician(pool, "Ada")
    song = ada.song()

    def needs_lyrics(creation):
        raise creation.refuse("required", "lyrics")

    monkeypatch.setattr(pool.get("repertoire.creation"), "check_whole", needs_lyrics)
    with refused("required:lyrics"):
        ada.commit(ada.artist)
    assert not ada.record(song).is_committed and not ada.record(ada.artist).is_committed
