import struct
from dataclasses import asdict, astuple

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from mutagen import id3
from mutagen.apev2 import APEv2
from mutagen.mp4 import MP4

from society_storage.errors import FormatError
from society_storage.formats import identify
from society_storage.tags import Tags, read_tags
from tests.support.audio import ffmpeg

BASIC = {"title": "Träume – 夢", "artist": "Кино", "album": "Żółć", "genre": "Jazz"}
FULL = BASIC | {
    "album_artist": "Various",
    "isrc": "DEZZ92600001",
    "iswc": "T-900.123.456-6",
    "date": "2024-03-01",
    "label": "Nordlicht",
    "catalogue_number": "NL 007",
    "ean": "4000000123453",
    "track_number": "3",
    "composer": "Ada",
    "lyricist": "Ben",
}
WRITTEN_AS = {"catalogue_number": "CATALOGNUMBER", "ean": "BARCODE", "track_number": "track"}
WRITTEN_AS |= {"isrc": "ISRC"}
FILES = {
    "flac": ("-f flac", FULL),
    "mp3": ("-f mp3", FULL),
    "id3v2.3": ("-f mp3 -id3v2_version 3", FULL),
    "vorbis": ("-f ogg -c:a libvorbis", FULL),
    "oggflac": ("-f ogg -c:a flac", FULL),
    "opus": ("-f opus", FULL),
    "wavpack": ("-f wv", FULL),
    "aiff": ("-f aiff -write_id3v2 1", FULL),
    "plain aiff": ("-f aiff", ["title"]),
    "wav": ("-f wav", [*BASIC, "isrc", "date", "track_number"]),
    "rf64": ("-f wav -rf64 always", [*BASIC, "isrc", "date", "track_number"]),
    "mp4": ("-f ipod", [*BASIC, "album_artist", "date", "track_number", "composer"]),
    "quicktime": ("-f mov", [*BASIC, "date"]),
    "mp4 with keys": ("-f mp4 -movflags use_metadata_tags", FULL),
    "au": ("-f au", [*BASIC, "track_number"]),
}


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("tagged")
    tags = []
    for field, value in (FULL | {"track_number": "03/12"}).items():
        tags += ["-metadata", f"{WRITTEN_AS.get(field, field)}={value}"]
    outputs = ["-f", "mp3", "-id3v2_version", "0", folder / "bare"]
    for name, (options, _) in FILES.items():
        outputs += [*tags, *options.split(), folder / name]
    ffmpeg("-f", "lavfi", "-i", "sine=d=0.3", *outputs)
    return folder


def saved(tmp_path, data):
    (tmp_path / "file").write_bytes(data)
    return tmp_path / "file"


def chunk(name, body, pad=b"\0"):
    return name + struct.pack("<I", len(body)) + body + pad * (len(body) % 2)


def wav(*chunks):
    sound = chunk(b"fmt ", struct.pack("<HHIIHH", 1, 1, 8000, 8000, 1, 8)) + chunk(b"data", b"abc")
    return chunk(b"RIFF", b"WAVE" + sound + b"".join(chunks))


def id3v1(title, artist=b""):
    return b"TAG" + title.ljust(30, b"\0") + artist.ljust(30, b"\0") + bytes(64) + b"\xff"


def id3v2(title):
    frame = b"TIT2" + struct.pack(">IH", len(title) + 1, 0) + b"\0" + title
    return b"ID3\3\0\0" + struct.pack(">I", len(frame)) + frame


@pytest.mark.parametrize("name", FILES)
@pytest.mark.parametrize("before", [b"", id3v2(b"Stuck on")], ids=["clean", "behind ID3"])
def test_every_format_gives_its_own_tags(files, tmp_path, name, before):
    if before and name in ("mp3", "id3v2.3"):
        before = b""
    tags = read_tags(saved(tmp_path, before + (files / name).read_bytes()))
    assert tags == Tags(**{field: FULL[field] for field in FILES[name][1]})


def test_ape_and_free_form_mp4_tags(files, tmp_path):
    ape = APEv2()
    ape.update({"Artist": ["Ada", "Ben"], "Year": "1999", "Album Artist": "Cleo"})
    ape.save(path := saved(tmp_path, b"MAC \x96\x0f" + bytes(200)))
    assert read_tags(path) == Tags(artist="Ada; Ben", date="1999", album_artist="Cleo")
    mp4 = MP4(saved(tmp_path, (files / "mp4").read_bytes()))
    mp4["----:com.apple.iTunes:ISRC"] = [b"DEZZ92600001"]
    mp4.save()
    assert read_tags(path).isrc == "DEZZ92600001"


def test_a_wav_has_three_places_for_tags(tmp_path):
    info = b"INFO" + chunk(b"INAM", b"Old\0\0", pad=b"") + chunk(b"IART", b"Bj\xf6rk\0")
    info += chunk(b"ISRC", b"Tape 4\0")
    axml = chunk(b"axml", b"<dc:identifier>ISRC:DEZZ92600001</dc:identifier>")
    path = saved(tmp_path, wav(chunk(b"LIST", info), axml, chunk(b"id3 ", id3v2(b"New"))))
    assert read_tags(path) == Tags(title="New", artist="Björk", isrc="DEZZ92600001")


def test_each_id3_tag_is_read_and_the_first_counts(files, tmp_path):
    tags = read_tags(saved(tmp_path, id3v2(b"First") + (files / "mp3").read_bytes()))
    assert tags == Tags(**FULL | {"title": "First"})


def test_a_pad_byte_may_be_anything(tmp_path):
    info = chunk(b"LIST", b"INFO" + chunk(b"INAM", b"Rain\0", b"X") + chunk(b"IART", b"Ada\0"))
    data = wav(info).replace(b"abc\0", b"abcQ")
    assert read_tags(saved(tmp_path, data)) == Tags(title="Rain", artist="Ada")


def test_a_flacs_tags_outlast_a_damaged_cover_and_latin_1(files, tmp_path):
    def field(text):
        return struct.pack("<I", len(text)) + text

    comments = field(b"") + struct.pack("<I", 1) + field(b"ARTIST=Bj\xf6rk")
    blocks = b"\6\0\0\3bad" + b"\x84" + len(comments).to_bytes(3) + comments
    data = (files / "flac").read_bytes()[:42] + blocks
    assert read_tags(saved(tmp_path, data)) == Tags(artist="Björk")


@pytest.mark.parametrize("name", ["flac", "wav", "vorbis", "mp4"])
def test_an_id3_tag_that_claims_too_much_hides_no_recording(files, tmp_path, name):
    tag = b"ID3\3\0\0\0\0\0\x6e" + bytes(100)
    found = identify(saved(tmp_path, tag + (files / name).read_bytes()))
    assert found == (identify(files / name).format, len(tag))


@pytest.mark.parametrize("signature", [b"tBaK", b"OFR "])
def test_another_format_with_its_sources_header_is_no_wav(files, tmp_path, signature):
    data = signature + bytes(30) + (files / "wav").read_bytes()[:44] + b"packed" * 100
    with pytest.raises(FormatError, match="not_audio"):
        identify(saved(tmp_path, data))


def test_id3v1_fills_gaps_unless_it_was_cut_short(files, tmp_path):
    sound = (files / "bare").read_bytes()
    both = id3v2(b"Rain") + sound + id3v1(b"Other", b"Ada")
    assert read_tags(saved(tmp_path, both)) == Tags(title="Rain", artist="Ada")
    assert read_tags(saved(tmp_path, sound + id3v1(b"x" * 30, b"Ada"))) == Tags(artist="Ada")


READ = {
    "cp1252": "Björk|Größe|Café del Mar|Señor|Søren|Très bien|Coração|Don’t|Déjà vu|„Fuß“|ÄRZTE",
    "utf-8": "Björk|Кино|東京|Dvořák|Şarkı|Það|à",
}
NEVER_MISREAD = {
    "cp1251": "Кино|Я|DJ Грув|Би-2|Ария (live)",
    "koi8-r": "Кино|Звезда",
    "cp1250": "Dvořák|Řeka|Żółć|Ręka|Petrović|Kočka|Tobě|Píseň|Erdő|Inimă|Dzień|Domů|Miłość",
    "cp1254": "Şarkı|Yağmur|Kadın",
    "cp1253": "Αγάπη",
    "cp1255": "שלום",
    "cp1257": "Rīga|Meilė",
    "shift_jis": "さくら|東京|ラブ song",
    "gbk": "月亮代表我的心|联通|爱",
    "big5": "月亮|愛",
    "euc-kr": "사랑",
    "mac_roman": "Björk|Träume|Café|Señor|María",
    "cp850": "Björk|Straße|Grün",
}


def titles(texts):
    return [(encoding, text) for encoding, line in texts.items() for text in line.split("|")]


@pytest.mark.parametrize("encoding, text", titles(READ) + titles(NEVER_MISREAD))
def test_legacy_text_is_right_or_left_out(files, tmp_path, encoding, text):
    raw, sound = text.encode(encoding), (files / "bare").read_bytes()
    info = wav(chunk(b"LIST", b"INFO" + chunk(b"INAM", raw + b"\0")))
    for data in (id3v2(raw) + sound, sound + id3v1(raw), info):
        title = read_tags(saved(tmp_path, data)).title
        assert title == text or (title is None and encoding not in READ)


@pytest.mark.parametrize(
    "written, read",
    [("BjÃ¶rk", "Björk"), ("Êèíî", None), ("????", None), ("a\x01b", None), ("Hyvää", "Hyvää")],
)
def test_an_earlier_programs_misreading_is_undone_or_left_out(files, tmp_path, written, read):
    tags = id3.ID3()
    tags.add(id3.TIT2(encoding=id3.Encoding.UTF16, text=written))
    tags.save(path := saved(tmp_path, (files / "bare").read_bytes()))
    assert read_tags(path).title == read


def test_what_is_no_recording_has_no_tags(tmp_path):
    assert read_tags(tmp_path / "missing") == read_tags(tmp_path) == Tags()
    for data in (b"", b"%PDF-1.4\n", b"text"):
        assert not any(astuple(read_tags(saved(tmp_path, data))))


@settings(max_examples=150)
@given(st.sampled_from(list(FILES)), st.integers(0, 600), st.binary(max_size=4), st.booleans())
def test_damage_never_raises(files, name, at, noise, is_cut):
    data = (files / name).read_bytes()
    tags = read_tags(saved(files, data[:at] + noise + (b"" if is_cut else data[at + len(noise) :])))
    assert all(text is None or "\0" not in text for text in asdict(tags).values())
