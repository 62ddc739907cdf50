"""The catalogue that a deposit's tags give."""

import struct

import pytest
from trytond.modules.collecting_society.ingest.deposits.delivery import Delivery
from trytond.modules.collecting_society.ingest.deposits.problems import Limits, Report

from society_storage.inventory import examine

FRAMES = (b"\xff\xfb\x90\x00" + bytes(413)) * 6
NAMED = {"TIT2": "Morning Tram", "TPE1": "Die Möwen"}


def id3(encoding="utf-16", **frames):
    body = b""
    for name, text in frames.items():
        data = bytes([encoding == "utf-16"]) + text.encode(encoding)
        body += name.encode() + struct.pack(">IH", len(data), 0) + data
    return b"ID3\3\0\0\0\0" + bytes(divmod(len(body), 128)) + body


@pytest.fixture
def read(tmp_path):
    def read(*tags, end=b""):
        files, report = [], Report()
        for at, tag in enumerate(tags):
            (path := tmp_path / f"{at}.mp3").write_bytes(tag + FRAMES + end)
            files.append(examine(path, path.name, False))
        catalogue = Delivery(files, None).catalogue({}, Limits(), report)
        return catalogue, *([(x.column, x.code) for x in y] for y in (report.errors, report.notes))

    return read


@pytest.mark.parametrize(
    "title, artist, is_noted",
    [("Você não vê", "João", False), ("Það er ást", "Sigrún", True), ("Maçã", "Irmã", True)],
)
def test_correct_latin_1_is_read(read, title, artist, is_noted):
    catalogue, errors, notes = read(id3("latin-1", TIT2=title, TPE1=artist))
    assert catalogue.works[0].values == {"title": title, "artist": artist, "file": "0.mp3"}
    assert (errors, ("title", "tag_latin") in notes) == ([], is_noted)


@pytest.mark.parametrize(
    "tag, code",
    [
        (id3("cp1251", TIT2="Утренний трамвай", TPE1="Ada"), "tag_encoding"),
        (id3("cp1250", TIT2="Dvořák", TPE1="Ada"), "tag_encoding"),
        (id3(TIT2="Caf\ufffd", TPE1="Ada"), "tag_encoding"),
        (id3(TIT2="la " * 200, TPE1="Ada"), "tag_too_long"),
        (id3(TPE1="Ada"), "tag_missing"),
    ],
    ids=range(5),
)
def test_a_title_that_is_not_read_has_its_cause(read, tag, code):
    assert read(tag)[1:] == ([("title", code)], [])


def test_an_optional_tag_that_is_not_read_is_noted(read):
    tag = id3("cp1251", TIT2="Rain", TPE1="Ada", TCOM="Чайковский")
    assert read(tag)[1:] == ([], [("composer", "tag_encoding")])


def test_a_title_that_fills_its_id3v1_tag_is_loaded_with_a_note(read):
    end = b"TAG" + b"x" * 30 + b"Ada".ljust(94, b"\0") + b"\xff"
    catalogue, *problems = read(b"", end=end)
    assert (catalogue.works[0].values["title"], problems) == (
        "x" * 30,
        [[], [("title", "tag_cut")]],
    )


def test_several_values_in_a_tag_are_noted(read):
    several = {"TSRC": "DEZZ92600051\0DEZZ92600052", "TCOM": "Ada Beispiel, Bo Muster, Cy Probe"}
    catalogue, errors, notes = read(id3(TIT2="Rain", TPE1="Ada\0Bo", **several))
    assert (catalogue.works[0].values["isrc"], errors) == ("DEZZ92600051", [])
    assert sorted(code for _, code in notes) == ["several_artists", "several_names", "tag_several"]


def test_an_album_with_a_guest_is_its_album_artists(read):
    same = {"TALB": "Hafenlicht", "TPE2": "Die Möwen"}
    guest = {"TIT2": "Fog", "TPE1": "Die Möwen feat. Bo"}
    catalogue, *problems = read(id3(**NAMED, TRCK="1", **same), id3(**guest, TRCK="2", **same))
    assert ([album.artist for album in catalogue.albums], problems) == (["Die Möwen"], [[], []])


def test_discs_give_the_order_and_keep_an_album_together(read):
    places = [("C", "Bo", "2/2", "1"), ("B", "Ada", "1/2", "2"), ("A", "Ada", "1/2", "1")]
    tags = [id3(TIT2=t, TPE1=artist, TALB="Duo", TPOS=d, TRCK=n) for t, artist, d, n in places]
    (album,) = read(*tags)[0].albums
    assert [track.values["title"] for track in album.tracks] == ["A", "B", "C"]
