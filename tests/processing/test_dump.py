"""The worker's dumps of real files add up, unless something is hidden in the file."""

import json
from types import SimpleNamespace

import numpy as np
import pytest
import soundfile
from trytond.modules.collecting_society.ingest import settings
from trytond.modules.collecting_society.ingest.dumps import dump_format

from society.errors import ServerAway
from society.processing.dump import send_dump, take_dump
from tests.support.audio import ffmpeg, recording

SECONDS = 3
DECODED = {"length": SECONDS, "channels": 2, "sample_rate": 44100, "sample_width": None}
COVER = "-map 1 -c:v copy -disposition:v attached_pic"
NOISE = np.random.default_rng(0).bytes(400_000)
FILES = {
    "pcm wav": "-f wav -c:a pcm_s24le -write_bext 1",
    "pcm rf64": "-f wav -rf64 always -c:a pcm_f32le",
    "pcm w64": "-f w64",
    "adpcm wav": "-f wav -c:a adpcm_ms",
    "pcm aiff": f"{COVER} -f aiff -write_id3v2 1",
    "pcm au": "-f au",
    "flac": f"{COVER} -f flac",
    "mp3": f"{COVER} -f mp3 -write_id3v1 1",
    "mp3 without a header": "-f mp3 -q:a 4 -write_xing 0",
    "mp2": "-f mp2",
    "aac": f"{COVER} -f ipod",
    "alac": "-f ipod -c:a alac -movflags faststart",
    "vorbis": "-f ogg -c:a libvorbis -q:a 0",
    "opus": "-f opus -b:a 16k",
    "flac ogg": "-f ogg -c:a flac",
    "wavpack": "-f wv",
}


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dumped")
    picture = ["-f", "rawvideo", "-pix_fmt", "rgb24", "-s", "300x300", "-i", "-"]
    ffmpeg(*picture, folder / "cover.png", data=NOISE[: 300 * 300 * 3])
    outputs = []
    for name, options in FILES.items():
        outputs += ["-map", "0", "-metadata", "title=Rain", *options.split(), folder / name]
    ffmpeg("-i", recording(folder / "a.wav", 1, SECONDS), "-i", folder / "cover.png", *outputs)
    return folder


def read(path, length=SECONDS):
    dump = take_dump(path, "a" * 64, DECODED | {"length": length})
    values = dump_format.read_dump(json.dumps(dump))
    figures = (values[name] for name in ("size", "tag_size", "bitrate", "length"))
    return values | {"overhead": dump_format.overhead(*figures)}


@pytest.mark.parametrize("name", FILES)
def test_covers_are_explained_and_a_stowaway_is_not(files, tmp_path, name):
    dump = read(files / name)
    assert dump["codec"] == name.split()[0] and dump["codec"] in settings.words("dump_codecs")
    assert abs(dump["overhead"]) < 0.01
    assert (dump["tag_size"] > 270_000) == (COVER in FILES[name])
    (tmp_path / "file").write_bytes((files / name).read_bytes() + NOISE)
    assert read(tmp_path / "file")["overhead"] > 0.15


def test_joined_files_and_wrong_lengths_in_headers_add_up(files, tmp_path):
    wav, flac = (files / "pcm wav").read_bytes(), (files / "flac").read_bytes()
    at = wav.index(b"data") + 4
    for data, length in (
        ((files / "mp3").read_bytes() * 2, 2 * SECONDS),
        ((files / "vorbis").read_bytes() * 2, 2 * SECONDS),
        (wav[:at] + bytes(4) + wav[at + 4 :], SECONDS),
        (flac[:22] + (10_000).to_bytes(4) + flac[26:], SECONDS),
    ):
        (tmp_path / "file").write_bytes(data)
        assert abs(read(tmp_path / "file", length)["overhead"]) < 0.01


def test_a_little_endian_au_adds_up(tmp_path):
    soundfile.write(tmp_path / "file", np.zeros((SECONDS * 44100, 2)), 44100, None, "LITTLE", "AU")
    dump = read(tmp_path / "file")
    assert dump["codec"] == "pcm" and abs(dump["overhead"]) < 0.01


def test_no_fault_in_a_dump_reaches_the_stage(tmp_path, caplog):
    sent = []

    def call(*arguments):
        sent.append(json.loads(arguments[-1]))
        raise ServerAway("away")

    job = {"is_audio": True, "is_deleted": False, "sha256": "a" * 64, "decoded": DECODED}
    (tmp_path / "file").write_bytes(b"fLaC\0\0\0\x22")
    send_dump(
        SimpleNamespace(job=job, uuid="x", server=SimpleNamespace(call=call)), tmp_path / "file"
    )
    assert [set(dump) for dump in sent] == [{"sha256", "error"}] and "away" in caplog.text
