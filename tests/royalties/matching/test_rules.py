"""What is matched by itself, what is only proposed, and what is neither."""

import pytest
from trytond.transaction import Transaction

MODULE = "royalties"
NOTHING = ("unidentified", None)
ISRC, OTHER_ISRC, ISWC = "DEZZ92600001", "DEZZ92600002", "T9001234566"
TITLES = [
    "Schöne Grüße",
    "The Salt & the Sea",
    "Harbour Lights, Part 1",
    "Harbour Lights, Part 2",
    "Nocturne II",
    "Rain",
    "When the Lighthouse Keeper Goes to Sleep",
    "Hold Me (Take My Hand)",
    "7 Days",
    "Don't Stop",
]
MATCHES = {
    "Die Moewen|SCHOENE GRUESSE": 0,
    "Möwen, Die|Schone Grusse (Radio Edit)": 0,
    "Mowen|Schöne Grüße - Remastered 2011": 0,
    "Die Möwen feat. Bo|Salt and the Sea [Live]": 1,
    "Die Möwen|Salt & the Sea, The": 1,
    "Die Möwen|The Salt & the Sea (feat. Bo) - Live at Wacken": 1,
    "Die Möwen|Harbour Lights Pt. 1": 2,
    "Die Möwen|Harbour Lights (Part II)": 3,
    "Die Möwen|Harbuor Lights, Part Two": 3,
    "Die Möwen|Nocturne 2": 4,
    "Die Möwen|03. Rain": 5,
    "Die Möwen|03 - Rain (Radio Ed": 5,
    "Rain|Die Möwen": 5,
    "|01 Die Möwen - Rain.mp3": 5,
    "Die Möwen|When the Lighthouse Kee": 6,
    "Die Möwen|Hold Me": 7,
    "Die Möwen|7 days": 8,
    "Die Möwen|Dont Stop": 9,
    "Seagulls|Rain": 5,
    "Seagluls|Schöne Grüße": 0,
    "Die Möwen|Regen": 5,
}
NEAR_MISSES = [
    "Die Möwen|Harbour Lights, Part 3",
    "Die Möwen|Harbour Lights",
    "Die Möwen|Harbour Lights (Part 3 Radio Edit)",
    "Die Möwen|Nocturne III",
    "Die Möwen|Nocturne",
    "Die Möwen|Pain",
    "Die Möwen|Rain 2",
    "Die Möwen|Rain (Reprise)",
    "Die Möwen|Rain (Bo's Remix)",
    "Die Möwen|Days",
    "Die Möwen|When the Light",
    "Die Löwen|Rain",
    "Die Löwen|Schöne Grüße",
    "|Rain",
]


def test_spellings_match_and_near_misses_do_not(desk, ada):
    ada.edit(ada.artist, other_names=["Seagulls"])
    codes = [ada.song(x, other_titles=["Regen"] if x == "Rain" else []) for x in TITLES]
    ada.commit(ada.artist)
    found = dict(zip(MATCHES, desk.results(desk.report(*MATCHES)), strict=True))
    assert found == {line: ("matched", codes[place]) for line, place in MATCHES.items()}
    missed = desk.items(desk.report(*NEAR_MISSES))
    assert [(x.artist, x.title) for x in missed if x.state == "matched"] == []
    assert desk.result("A Stranger|Rain") == NOTHING
    assert desk.result("|Rain") == ("proposed", codes[5])
    assert desk.result("|Rain", artist=ada.record(ada.artist).id) == ("matched", codes[5])


def test_odd_cells_are_only_text(desk, ada):
    song = ada.publish("?", isrc=ISRC)
    odd = ["(|)", "%|_", "'; --|\\", "?|" + "a (" * 3000, " | ", "feat.|- Live", "1.|2.", {}]
    assert set(desk.results(report := desk.report(*odd))) <= {NOTHING, ("proposed", song)}
    for item in desk.items(report):
        assert set(item.usage_case.candidates) <= {desk.card(song)}
    assert desk.result("Die Möwen|?") == ("matched", song)


def test_drafts_match_nothing(desk, ada):
    song = ada.publish("Rain")
    ada.song("Snow", isrc=ISRC)
    report = desk.report("Die Möwen|Snow", {"isrc": ISRC}, "Die Möwen|Rain")
    report.match()
    assert desk.results(report) == [NOTHING, NOTHING, ("matched", song)]


def test_an_identifier_counts_unless_its_title_contradicts(desk, ada):
    rain = ada.publish("Rain, Part 1", isrc=ISRC, other_isrcs=[OTHER_ISRC], iswc=ISWC)
    snow = ada.publish("Snow")
    report = desk.report(
        {"isrc": ISRC},
        {"isrc": OTHER_ISRC, "title": "RAIN PT. 1 (Live)", "artist": "Somebody"},
        {"iswc": ISWC, "title": "Rain, Part 1"},
        {"isrc": ISRC, "title": "Rain, Part 2"},
        {"isrc": ISRC, "title": "Yesterday", "artist": "The Beatles"},
        {"isrc": ISRC, "title": "Snow", "artist": "Die Möwen"},
    )
    assert desk.results(report) == [
        *[("matched", rain)] * 3,
        *[("proposed", rain)] * 2,
        ("matched", snow),
    ]


def test_whoever_states_an_identifier_later_gets_nothing_by_it(desk, ada, member):
    first = ada.publish("Rain", isrc=ISRC)
    second = member("Eve").publish("Snow", isrc=ISRC)
    assert desk.result({"isrc": ISRC}) == ("matched", first)
    assert desk.result({"isrc": ISRC, "title": "Snow"}) == ("proposed", second)
    ada.record(first).reject([ada.record(first)], "A typo")
    assert desk.result({"isrc": ISRC, "title": "Snow"}) == ("proposed", second)


def test_the_recording_is_chosen_by_version_isrc_and_duration(desk, ada):
    work = ada.publish("Rain", duration=200, iswc=ISWC)
    same = {"originals": [{"creation": work, "kind": "recording"}], "rights": []}
    live = ada.publish("Rain (Live)", duration=260, **same)
    long = ada.publish("Rain", duration=400, isrc=ISRC, **same)
    line = {"artist": "Die Möwen", "title": "Rain"}
    expected = [
        ({}, work),
        ({"title": "Rain - Live in Kiel"}, live),
        ({"title": "Rain (Radio Edit)"}, work),
        ({"length": 401}, long),
        ({"length": 260}, live),
        ({"isrc": ISRC}, long),
        ({"iswc": ISWC, "artist": "A Cover Band"}, work),
        ({"iswc": ISWC, "title": "Rain [Live]"}, live),
    ]
    report = desk.report(*(line | more for more, _ in expected))
    assert desk.results(report) == [("matched", code) for _, code in expected]


def test_works_or_owners_that_fit_equally_are_a_proposal(desk, ada, member):
    intros = [ada.publish("Intro", duration=seconds) for seconds in (60, 120)]
    ada.publish("Rain")
    member("Eve", "Möwen").publish("Rain (Live)")
    report = desk.report("Die Möwen|Intro", "Die Möwen|Rain")
    assert [(x.state, x.reason) for x in desk.items(report)] == [("proposed", "doubt_several")] * 2
    timed = {"artist": "Die Möwen", "title": "Intro", "length": 121}
    assert desk.result(timed) == ("matched", intros[1])


def test_writers_find_a_work_whoever_plays_it(desk, ada, member):
    writer = member("Jo", "Jörg Winterfeld")
    writer.commit(writer.artist)
    song = ada.publish("Harbour Lights", rights=[writer.right()])
    line = {"title": "Harbour Lights"}
    expected = [
        ({"artist": "A Cover Band", "writers": "Winterfeld, Joerg; Bo Other"}, "matched"),
        ({"writers": "J. Winterfeld"}, "matched"),
        ({"title": "Harbour Lights (Jörg Winterfeld)"}, "matched"),
        ({"artist": "A Cover Band", "writers": "Winterfeld"}, "proposed"),
        ({"artist": "Die Möwen", "writers": "Lennon/McCartney"}, "proposed"),
    ]
    report = desk.report(*(line | more for more, _ in expected))
    assert desk.results(report) == [(state, song) for _, state in expected]


def test_a_whole_release_is_matched_as_a_release(desk, ada):
    album = ada.album(song := ada.song("Weather"), ean="4000000123453")
    ada.commit(ada.artist)
    named = {"title": "Weather", "artist": "Die Möwen"}
    whole = {"is_release": True}
    report = desk.report(whole | {"ean": "4000000123453"}, whole | named, named)
    assert desk.results(report) == [("matched", album), ("matched", album), ("matched", song)]


def test_a_new_song_of_a_known_artist_matches_by_itself(desk, ada, later, settled):
    ada.publish("Rain")
    report = desk.report("Die Möwen|Snowfalll", "Snowfall|Die Mowen feat. Bo", "Bo|Hail")
    other = desk.report("Bo|Hail")
    later()
    song = ada.publish("Snowfall")
    desk.run_queue()
    assert desk.results(report) == [("matched", song), ("matched", song), NOTHING]
    assert report in settled and other not in settled


@pytest.mark.parametrize("trick", ["artist", "name", "title", "identifier", "credit"])
def test_what_is_added_after_the_report_gives_only_a_proposal(desk, member, later, trick):
    eve, star = member("Eve"), member("Star", "Big Star")
    song = eve.publish("Great Hit" if trick in ("name", "identifier") else "Filler")
    if trick == "credit":
        star.commit(star.artist)
    line = {"artist": "Eve" if trick == "title" else "Big Star", "title": "Great Hit", "isrc": ISRC}
    report = desk.report(line)
    later()
    if trick == "artist":
        song = star.publish("Great Hit")
    elif trick == "name":
        eve.edit(eve.artist, other_names=["Big Star"])
    elif trick == "credit":
        song = eve.publish("Great Hit", rights=[eve.right(99), star.right(1)])
    else:
        eve.edit(song, **{"other_titles": ["Great Hit"]} if trick == "title" else {"isrc": ISRC})
    desk.run_queue()
    assert desk.results(report) == [("proposed", song)]
    desk.Card.rebuild()
    assert desk.items(report)[0].reason == "doubt_late"
    assert desk.result(line, replaces=report.id) == ("proposed", song)
    assert desk.result(line) == ("matched", song)


def test_activation_fills_the_index_with_the_same_times(desk, ada, later):
    song = ada.publish("Rain")
    later()
    ada.edit(song, other_titles=["Regen"])
    cursor = Transaction().connection.cursor()
    query = "SELECT key, code, since FROM royalties_usage_term ORDER BY 1, 2"
    before = cursor.execute(query).fetchall()
    for table in ("term", "card"):
        cursor.execute(f"DELETE FROM royalties_usage_{table}")
    desk.pool.get("royalties.usage.term").__register__("royalties")
    assert cursor.execute(query).fetchall() == before
    since = {key: time for key, _, time in before}
    assert since["t:regen"] - since["t:rain"] >= 3600


def test_a_song_named_as_its_artist_takes_no_other_song(desk, ada):
    ada.publish("Die Möwen")
    line = {"title": "Unknown Song", "artist": "Die Möwen", "writers": "Die Möwen"}
    assert desk.result(line) == NOTHING


def test_a_track_that_is_added_after_the_report_takes_no_part_of_a_release(desk, ada, later):
    from trytond.modules.royalties.usage.billing.uses import _tracks
    from trytond.modules.royalties.usage.matching.items import Source

    before = desk.report("Bo|Hail")
    later()
    album = ada.album(rain := ada.song("Rain"))
    ada.commit(ada.artist)
    between = desk.report("Bo|Hail")
    later()
    ada.edit(album, tracks=[rain, snow := ada.publish("Snow")])
    if ada.get(album)["commit_state"] != "committed":
        ada.commit(album)
    reports = before, between, desk.report("Bo|Hail")
    found = [_tracks(album, Source.of(each).arrived) for each in reports]
    assert found == [[rain], [rain], [rain, snow]]
