"""Whatever a musician's tools have written comes out right, and what is cut off is noticed."""

import hashlib
import io
import os
import struct
import subprocess
import zipfile

import numpy as np
import pytest
import soundfile
from hypothesis import given, settings
from hypothesis import strategies as st
from mutagen.ogg import OggPage

from society.processing.audio.headers import read_parts, read_structure
from society_storage.errors import FormatError
from society_storage.formats import identify
from tests.processing.decoding import (
    EVERY_FORMAT,
    SECONDS,
    SOUND,
    heard,
    id3,
    last_tags,
    read,
    refusal,
)
from tests.support.audio import (
    RATE,
    decoder,
    encode,
    ffmpeg,
    flac_of_32_bits,
    free_format_mp3,
    write_wav,
)

pytestmark = pytest.mark.system


@pytest.mark.parametrize(
    ("options", "channels", "rate", "width"),
    [
        ("-f wav -c:a pcm_u8 -ac 1 -ar 8000", 1, 8000, 8),
        ("-f wav -c:a pcm_f32le", 2, RATE, 32),
        ("-f wav -c:a pcm_f64le -ar 384000", 2, 384000, 64),
        ("-f wav -c:a pcm_s32le -ac 8", 8, RATE, 32),
        ("-f wav -rf64 always", 2, RATE, 16),
        ("-f wav -c:a adpcm_ms", 2, RATE, 4),
        ("-f wav -c:a libmp3lame", 2, RATE, None),
        ("-f aiff -c:a pcm_s24be", 2, RATE, 24),
        ("-f au -c:a pcm_mulaw", 2, RATE, 8),
        ("-f flac -ac 6", 6, RATE, 24),
        ("-f ipod -c:a alac -sample_fmt s16p", 2, RATE, 16),
        ("-f mp4 -movflags frag_keyframe+empty_moov", 2, RATE, None),
        ("-f mp3 -q:a 2 -write_xing 0", 2, RATE, None),
        ("-f mp3 -ar 8000 -ac 1", 1, 8000, None),
        ("-f ogg -c:a flac -sample_fmt s16", 2, RATE, 16),
    ],
)
@pytest.mark.first_tier
def test_depths_rates_and_codecs(tmp_path, options, channels, rate, width):
    length, *properties = read(encode(tmp_path / "a", SOUND, options))
    assert (length, properties) == (pytest.approx(SECONDS, abs=0.15), [channels, rate, width])


def test_channels_without_a_layout(tmp_path):
    assert read(write_wav(tmp_path / "a", np.tile(SOUND, 9)))[:2] == (SECONDS, 18)


def test_one_live_channel_among_many_stays_audible(tmp_path):
    read(write_wav(tmp_path / "a", np.pad(SOUND[:RATE, :1], ((0, 0), (5, 26)))))


@pytest.mark.parametrize("subtype", ["PCM_16", "PCM_24", "FLOAT"])
def test_a_big_endian_wav_is_not_taken_for_noise(tmp_path, subtype):
    for endian in ("BIG", "LITTLE"):
        soundfile.write(tmp_path / endian, SOUND, RATE, subtype, endian, "WAV")
    assert np.array_equal(heard(tmp_path / "BIG"), heard(tmp_path / "LITTLE"))


@pytest.mark.parametrize(
    "subtype", ["PCM_S8", "PCM_16", "PCM_24", "PCM_32", "FLOAT", "DOUBLE", "ULAW", "ALAW"]
)
def test_a_little_endian_au(tmp_path, file, subtype):
    for endian in ("BIG", "LITTLE"):
        soundfile.write(tmp_path / endian, SOUND, RATE, subtype, endian, "AU")
    data = (tmp_path / "LITTLE").read_bytes()
    assert np.array_equal(heard(file(id3(50) + data + last_tags(999))), heard(tmp_path / "BIG"))
    assert read(file(data[:8] + b"\xff" * 4 + data[12:])) == read(tmp_path / "BIG")
    assert refusal(file(data[: len(data) * 6 // 10])).values == {"end": "0:03"}


@pytest.mark.parametrize("padding", [b"", b"\0", b"x"])
def test_a_chunk_of_odd_length_before_the_sound(tmp_path, file, padding):
    data = write_wav(tmp_path / "a", SOUND).read_bytes()
    data = data[:36] + b"bext\3\0\0\0abc" + padding + data[36:]
    assert np.array_equal(heard(file(data)), heard(tmp_path / "a"))
    assert refusal(file(data[:500_000])).cause == "ends_early"


def test_flac_of_32_bits(flac_32, file):
    assert read(file(flac_32)) == (SECONDS, 2, RATE, 32)
    with_length = flac_32[:22] + struct.pack(">I", SECONDS * RATE) + flac_32[26:]
    assert read(file(with_length + b"TAG" + bytes(125)))[0] == SECONDS
    middle = len(flac_32) // 2
    assert refusal(file(flac_32[:middle])).cause == "ends_early"
    assert refusal(file(flac_32[:middle] + bytes(4) + flac_32[middle + 4 :])).cause == "damaged"


@pytest.mark.parametrize("is_piped", [False, True])
def test_flac_of_32_bits_in_ogg(flac_32, tmp_path, file, is_piped):
    data = flac_of_32_bits(None if is_piped else tmp_path / "a", SOUND, "--ogg")
    assert np.array_equal(heard(file(data)), heard(file(flac_32)))
    assert read(file(id3(50) + data + last_tags(50_000))) == (SECONDS, 2, RATE, 32)
    assert read(file(data + data))[0] == 2 * SECONDS
    middle = len(data) * 6 // 10
    assert refusal(file(data[:middle])).values == {"end": "0:03"}
    assert refusal(file(data[:middle] + bytes(4) + data[middle + 4 :])).cause == "damaged"
    page = data.index(b"OggS", middle)
    assert refusal(file(data[:page] + data[data.index(b"OggS", page + 1) :])).cause == "damaged"
    if not is_piped:
        assert refusal(file(data[:page])).cause == "ends_early"


@pytest.mark.parametrize("factor", [0.5, 1, 3])
def test_flac_of_32_bits_is_judged_by_its_md5(tmp_path, file, factor):
    data = bytearray(flac_of_32_bits(tmp_path / "a", SOUND))
    struct.pack_into(">I", data, 22, int(SECONDS * RATE * factor))
    assert read(file(data))[0] == read(file(data + last_tags(999)))[0] == SECONDS
    data[30] ^= 1
    assert refusal(file(data)).cause in ("damaged", "ends_early")


@pytest.mark.parametrize("extension", EVERY_FORMAT)
def test_tags_and_junk_around_the_sound(encoded, file, extension):
    junk = np.random.default_rng(0).bytes(3000)
    for before, after in ((id3(5_000_000), b""), (junk, b"TAG" + bytes(125))):
        assert read(file(before + encoded[extension] + after))[0] == SECONDS


@pytest.mark.parametrize("extension", EVERY_FORMAT)
def test_tags_after_the_sound_are_no_sound_and_no_damage(encoded, file, extension):
    assert read(file(encoded[extension] + last_tags(300_000)))[0] == SECONDS


@pytest.mark.parametrize("extension", EVERY_FORMAT)
@pytest.mark.first_tier
def test_a_file_that_ends_early_says_where(encoded, file, extension):
    data = encoded[extension]
    error = refusal(file(data[: len(data) * 6 // 10 + 1]))
    assert (error.cause, error.values["end"]) in [("ends_early", "0:02"), ("ends_early", "0:03")]


def test_an_mp4_that_lost_its_index(tmp_path, file):
    data = encode(tmp_path / "a.m4a", SOUND).read_bytes()
    assert refusal(file(data[:20_000])).values == {"end": "20000 bytes"}


def test_a_file_that_ends_inside_its_cover(encoded, file):
    flac = encoded["flac"][:42] + b"\x86" + (500_000).to_bytes(3) + bytes(500_000)
    for data in (id3(500_000) + encoded["mp3"], flac):
        error = refusal(file(data[:300_000]))
        assert (error.cause, error.values) == ("ends_early", {"end": "300000 bytes"})


@pytest.mark.parametrize("extension", ["mp3", "m4a"])
def test_a_lossy_file_that_lacks_half_a_second(encoded, file, extension):
    data = encoded[extension]
    middle, lost = len(data) // 2, len(data) // SECONDS // 2
    assert refusal(file(data[:-lost])).cause == "ends_early"
    assert refusal(file(data[:middle] + bytes(lost) + data[middle + lost :])).cause == "damaged"


@pytest.mark.parametrize("muxer", ["wav", "wav -rf64 always", "w64", "flac", "aiff", "au", "wv"])
def test_a_file_written_to_a_pipe_has_no_length(encoded, file, muxer):
    data = ffmpeg("-i", "-", "-f", *muxer.split(), "-", data=encoded["wav"])
    assert read(file(data))[0] == read(file(data + last_tags(50_000)))[0] == SECONDS
    if muxer in ("flac", "wv"):
        assert refusal(file(data[: len(data) // 2])).cause == "ends_early"


@pytest.mark.parametrize("stated", [24, 40_024])
def test_a_wrong_length_in_a_wave64(encoded, file, stated):
    data = bytearray(encoded["w64"])
    struct.pack_into("<Q", data, data.index(b"data") + 16, stated)
    assert read(file(data))[0] == SECONDS


@pytest.mark.parametrize("stated", [0, 40_000, 5_000_000, 0x7FFFFFFF])
def test_a_wrong_length_in_a_wav(tmp_path, stated):
    path = write_wav(tmp_path / "a", SOUND)
    with path.open("r+b") as file:
        file.seek(40)
        file.write(struct.pack("<I", stated))
    assert read(path)[0] == SECONDS


def test_a_wrong_length_in_an_aiff(encoded, file):
    data = bytearray(encoded["aiff"])
    struct.pack_into(">I", data, data.index(b"SSND") + 4, 40_008)
    assert read(file(data))[0] == SECONDS


def test_a_cover_after_a_wav_is_no_sound(encoded, file):
    assert read(file(encoded["wav"] + b"id3 " + struct.pack("<I", 400_010) + id3(400_000)))[0] == 6


@pytest.mark.parametrize("factor", [0.5, 3])
def test_a_wrong_length_in_a_flac(encoded, file, factor):
    data = bytearray(encoded["flac"])
    struct.pack_into(">I", data, 22, int(SECONDS * RATE * factor))
    assert read(file(data))[0] == read(file(id3(50) + data + last_tags(50_000)))[0] == SECONDS
    assert refusal(file(data[: len(data) // 4] + last_tags(50_000))).cause == "ends_early"


def test_quicktime_from_before_the_file_type_box(tmp_path, file):
    data = encode(tmp_path / "a.mov", SOUND, "-c:a pcm_s16be").read_bytes()
    at = data.index(b"wide") - 4
    table = data.index(b"stco") + 8
    (count,) = struct.unpack_from(">I", data, table)
    places = [place - at for place in struct.unpack_from(f">{count}I", data, table + 4)]
    old = data[at : table + 4] + struct.pack(f">{count}I", *places) + data[table + 4 + 4 * count :]
    assert np.array_equal(heard(file(old)), heard(tmp_path / "a.mov"))


def test_an_mp3_cut_by_an_editor_keeps_its_old_length(encoded, file):
    data = encoded["mp3"]
    assert read(file(data[: data.index(b"\xff\xfb\x92\x64", len(data) // 2)]))[0] < 3.5


@pytest.mark.parametrize("extension", ["flac", "mp3", "ogg", "opus", "m4a", "wv"])
def test_a_file_with_a_hole_or_with_zeros_for_an_end(encoded, file, extension):
    data = encoded[extension]
    third = len(data) // 3
    for spoilt in (
        data[:third] + bytes(third) + data[2 * third :],
        data[:third] + bytes(2 * third),
    ):
        assert refusal(file(spoilt)).cause in ("damaged", "ends_early")


@pytest.mark.first_tier
@pytest.mark.parametrize("options", ["--bps=8", "--bps=16", "--bps=24", "--bps=16 --ogg"])
def test_a_flac_with_only_its_md5_wrong_is_damaged(tmp_path, file, options):
    bits = int(options[6:8])
    samples = np.round(SOUND / np.abs(SOUND).max() * 2 ** (bits - 2)).astype("<i4")
    raw = samples.reshape(-1, 1).view("u1")[:, : bits // 8].tobytes()
    form = f"-s --force-raw-format --endian=little --sign=signed --channels=2 --sample-rate={RATE}"
    command = ["flac", *form.split(), *options.split(), "-o", tmp_path / "a", "-"]
    subprocess.run(command, input=raw, check=True)
    assert read(tmp_path / "a") == (SECONDS, 2, RATE, bits)
    data = bytearray((tmp_path / "a").read_bytes())
    data[data.index(hashlib.md5(raw).digest())] ^= 1
    if "--ogg" in options:
        page = OggPage(io.BytesIO(data))
        data[: page.size] = page.write()  # With the page's checksum made right.
    assert refusal(file(data)).cause == "damaged"
    assert read(file(data), is_new=False)[0] == SECONDS


@pytest.mark.parametrize("options", ["", "-q:a 2", "-ar 16000 -ac 1", "free"])
def test_an_mp3_without_a_length_that_breaks_off(tmp_path, file, options):
    if options == "free":
        data = free_format_mp3(tmp_path / "a", SOUND).read_bytes()
    else:
        data = encode(tmp_path / "a.mp3", SOUND, f"-write_xing 0 {options}").read_bytes()
    cut = data[: len(data) * 6 // 10 + 1]
    for spoilt in (cut, cut + bytes(40_000)):
        assert refusal(file(spoilt)).values == {"end": "0:03"}
    assert read(file(cut), is_new=False)[0] == pytest.approx(3.6, abs=0.3)
    junk = np.random.default_rng(0).bytes(300)
    assert read(file(data + junk))[0] == pytest.approx(SECONDS, abs=0.15)


def test_a_stream_rip_may_begin_and_end_inside_a_frame(tmp_path, file):
    data = encode(tmp_path / "a.mp3", SOUND, "-write_xing 0").read_bytes()
    assert read(file(data[1000 : 1000 + len(data) // 2]))[0] == pytest.approx(3, abs=0.15)


def test_a_flac_with_one_wrong_bit(encoded, file):
    data = bytearray(encoded["flac"])
    data[len(data) // 2] ^= 1
    assert refusal(file(data)).cause == "damaged"


@pytest.mark.parametrize(
    ("options", "channels", "rate"),
    [("-write_xing 0", 2, RATE), ("-ar 22050 -ac 1 -b:a 64k", 1, 22050)],
)
def test_a_free_format_mp3(tmp_path, file, options, channels, rate):
    data = free_format_mp3(tmp_path / "a", SOUND, options).read_bytes()
    junk = np.random.default_rng(0).bytes(3000)
    for whole in (data, id3(500) + junk + data + last_tags(999)):
        assert read(file(whole)) == (pytest.approx(SECONDS, abs=0.15), channels, rate, None)


def test_a_free_format_mp3_is_held_to_its_length(tmp_path, file):
    data = free_format_mp3(tmp_path / "a", SOUND, "-b:a 128k").read_bytes()
    third = len(data) // 3
    assert refusal(file(data[: 2 * third + 1])).cause == "ends_early"
    assert refusal(file(data[:third] + bytes(third) + data[2 * third :])).cause == "damaged"


@pytest.mark.first_tier
def test_an_archive_is_no_recording(encoded, tmp_path):
    with zipfile.ZipFile(tmp_path / "a.wav", "w") as archive:
        archive.writestr("a.wav", encoded["wav"])
    assert refusal(tmp_path / "a.wav").cause == "not_audio"


@pytest.mark.parametrize(
    ("limits", "cause"),
    [
        ({"max_length": 5}, "too_long"),
        ({"max_channels": 1}, "too_many_channels"),
        ({"max_sample_rate": 22050}, "rate_too_high"),
    ],
)
@pytest.mark.first_tier
def test_limits(encoded, file, limits, cause):
    for extension in ("flac", "mp3"):
        assert refusal(file(encoded[extension]), **limits).cause == cause


def test_rf64_of_over_4_gib_is_whole(tmp_path):
    path = encode(tmp_path / "a.wav", SOUND, "-rf64 always")
    start = path.read_bytes().index(b"data") + 8
    with path.open("r+b") as file:
        file.seek(20)
        file.write(struct.pack("<QQQ", start + 5 * 2**30 - 8, 5 * 2**30, 5 * 2**28))
        file.truncate(start + 5 * 2**30)
    with decoder(path) as decoding:
        assert decoding.properties.declared_length == pytest.approx(5 * 2**28 / RATE)
    assert not read_structure(path, identify(path)).is_cut_off
    os.truncate(path, 2**32 + 2**20)
    assert read_structure(path, identify(path)).is_cut_off


@settings(max_examples=300)
@given(
    st.sampled_from(sorted(EVERY_FORMAT)),
    st.integers(0, 3000),
    st.lists(st.tuples(st.integers(0, 120), st.binary(min_size=1, max_size=4)), max_size=4),
)
def test_no_header_crashes_our_parsers(encoded, tmp_path_factory, extension, size, damage):
    data = bytearray(encoded[extension][:size])
    for at, garbage in damage:
        data[at : at + len(garbage)] = garbage
    path = tmp_path_factory.getbasetemp() / "fuzzed"
    path.write_bytes(data)
    try:
        identified = identify(path)
    except FormatError as error:
        assert error.cause in ("empty", "not_audio", "ends_early")
    else:
        assert identified.offset < len(data)
        list(read_parts(path, identified))
