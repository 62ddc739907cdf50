import json

from hypothesis import given, settings
from hypothesis import strategies as st
from trytond.exceptions import UserError
from trytond.modules.collecting_society.repertoire.publicity import FIELDS

from tests.support.catalogue import Musician, refused


def test_a_draft_is_hidden_like_a_missing_object(pool):
    ada, bo, visitor = Musician(pool, "Ada"), Musician(pool, "Bo"), Musician(pool)
    song = ada.song()
    for other in (bo, visitor):
        assert other.find("creation") == []
        for code in (song, "C0000009999"):
            with refused("not_found:code"):
                other.get(code)
    with refused("not_found:tracks.creation"):
        bo.album(song)
    ada.commit(ada.artist)
    for method, *arguments in (["edit", {}], ["remove"], ["commit"], ["commit_preview"]):
        with refused("forbidden"):
            bo.call(method, song, *arguments)
    with refused("forbidden:artist"):
        bo.song(artist=ada.artist)
    with refused("not_found:contents"):
        bo.song(contents=[ada.upload().uuid])


def test_the_public_sees_the_declared_fields_and_no_drafts(pool):
    ada, visitor = Musician(pool, "Ada"), Musician(pool)
    ghost = ada.add("artist", name="secret ghost")
    rights = [ada.right("61.25"), ada.right(holder=ghost)]
    song = ada.song(lyrics="secret words", rights=rights, contents=[ada.upload().uuid])
    album = ada.album(song)
    assert ada.call("commit_preview", song)["still_uncommitted"][1]["code"] == ghost
    ada.commit(ada.artist)
    ada.song("secret cover", originals=[{"creation": song, "kind": "cover"}])
    ada.album(song, title="secret album")
    for code in (song, album, ada.artist):
        declared = FIELDS[ada.record(code).__name__]
        assert {name for name in declared if "." not in name} <= ada.get(code).keys()
        shown = json.dumps(visitor.get(code)) + ada.record(code).revision.public_text
        for private in ("secret", "61.25", "example.org", ghost):
            assert private not in shown
    assert [each["release"] for each in visitor.get(song)["releases"]] == [album]
    assert "secret words" in ada.call("revisions", song)[0]["private_text"]
    assert ada.record(song).revision.describe(None)["private_text"] is None


def test_an_answer_sent_back_changes_nothing(pool):
    ada = Musician(pool, "Ada")
    band = ada.add("artist", name="Band", group=True, members=[ada.artist])
    line = ada.right(50, end_date="2020-01-01", successor=band)
    song = ada.song(rights=[line], tariff_categories=["online"], contents=[ada.upload().uuid])
    ada.song("Cover", originals=[{"creation": song, "kind": "cover"}], license="cc-by-4.0")
    album = ada.album(song, genres=["Folk"], release_date="2026-03-14", ean="012345678905")
    ada.commit(band)
    ada.commit(ada.artist)
    for code in (band, song, album):
        answer = json.loads(json.dumps(ada.get(code)))
        assert ada.call("edit", code, answer) == answer


def test_search_ignores_case_and_accents_and_finds_identifiers(pool):
    ada = Musician(pool, "Ada")
    song = ada.song("Cafe\N{COMBINING ACUTE ACCENT}, später Straße", isrc="DEZZ92600001")
    other = ada.song("100% Søren 東京の雨")
    for text in ("CAFÉ", "spater cafe", "strasse", song.lower(), "isrc de-zz9-26-00001"):
        assert ada.find("creation", text) == [song]
    for text in ("%", "soren", "京の"):
        assert ada.find("creation", text) == [other]
    ada.edit(song, title="Tea")
    assert (ada.find("creation", "cafe"), ada.find("creation", "tea")) == ([], [song])
    page = pool.get("repertoire.creation").web_find(ada.user, "", 1, 1)
    assert (page["total"], page["items"][0]["code"]) == (2, other)


def test_an_identifier_clash_is_shown_and_blocks_nobody(pool):
    ada, bo = Musician(pool, "Ada"), Musician(pool, "Bo")
    codes = [ada.song(isrc="DEZZ92600001"), bo.song(isrc="de-zz9-26-00001"), bo.song()]
    assert [ada.record(code).identifier_clash for code in codes] == [True, True, False]


def test_a_draft_is_removed_unless_something_needs_it(pool):
    ada = Musician(pool, "Ada")
    song = ada.song(rights=[ada.right()])
    album = ada.album(song)
    with refused("in_use", "Ada"):
        ada.call("remove", ada.artist)
    ada.call("remove", song)
    assert ada.get(album)["tracks"] == []


def test_any_json_gives_an_object_or_a_coded_error(pool):
    ada = Musician(pool, "Ada")
    codes = [ada.artist, ada.song(), ada.album()]
    keys = {part for fields in FIELDS.values() for name in fields for part in name.split(".")}
    words = st.sampled_from([*codes, "composition", "cover", "live", "2020-01-01", " "])
    values = st.recursive(
        st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=5) | words,
        lambda inner: (
            st.lists(inner, max_size=2)
            | st.dictionaries(st.sampled_from(sorted(keys)), inner, max_size=2)
        ),
        max_leaves=5,
    )

    @settings(max_examples=60)
    @given(st.sampled_from(codes), st.data(), values)
    def edit(code, data, value):
        name = data.draw(st.sampled_from(ada.get(code)["editable"]))
        try:
            assert ada.call("edit", code, {name: value})["code"] == code
        except UserError as error:
            assert error.description and "msg_" not in error.message

    edit()
