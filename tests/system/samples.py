"""Files in the forms that musicians really send, with the right result for each."""

import shutil
import unicodedata

import numpy as np
import soundfile
from reportlab.pdfgen.canvas import Canvas

from tests.support.audio import (
    RATE,
    convert,
    encode,
    ffmpeg,
    flac_of_32_bits,
    free_format_mp3,
    tune,
)

SECONDS = 20
FLAC16 = "-sample_fmt s16"


def write_samples(folder):
    """Return rows of `file` and expected values. Upload the files in the order of their names."""
    rows = []

    def expect(name, **values):
        rows.append({"file": name, "state": "archived", **values})
        return folder / name

    def accepted(name, options="", sound=None, **values):
        sound = tune(len(rows), SECONDS) if sound is None else sound
        usual = {"length": len(sound) / RATE, "channels": 2, "sample_rate": RATE}
        return encode(expect(name, **usual | values), sound, options)

    def rejected(name, reason="format_error", of=""):
        return expect(name, state="rejected", rejection_reason=reason, duplicate_of=of)

    cover = folder / ".cover.png"
    noise = np.random.default_rng(0).bytes(900 * 900 * 3)
    ffmpeg("-f", "rawvideo", "-pix_fmt", "rgb24", "-s", "900x900", "-i", "-", cover, data=noise)
    covered = f"-i {cover} -map 0 -map 1 -c:v copy -disposition:v attached_pic"

    original = accepted("01-original.flac", FLAC16, tune(100, 90), sample_width=16)
    accepted("02-studio.wav", "-c:a pcm_s24le -ar 96000", sample_rate=96000, sample_width=24)
    accepted("06-big-cover.mp3", covered)
    accepted("07-cover.flac", f"{covered} {FLAC16}", sample_width=16)
    accepted("10-brand.m4a", "-f mp4 -brand mp42")
    left = tune(102, SECONDS)[:, :1]
    accepted("11-phase.wav", sound=np.hstack([left, -left]), sample_width=16)
    accepted("12-silence.wav", sound=np.zeros((20 * RATE, 2)), sample_width=16)
    accepted("13-silence.flac", FLAC16, np.zeros((25 * RATE, 2)))
    accepted("14-jingle.wav", sound=tune(103, 2), sample_width=16)
    accepted("15-LOUD.MP3", "-f mp3")
    accepted("16-really-flac.wav", f"{FLAC16} -f flac", sample_width=16)
    accepted(unicodedata.normalize("NFD", "17 Träume; 100% 'live' <b>.ogg"))
    sheet = Canvas(str(expect("18-sheet.pdf", mime_type="application/pdf")))
    sheet.drawString(72, 720, "Verse, chorus, verse")
    sheet.save()
    convert(original, expect("19-excerpt.flac", length=25), "-ss 30 -t 25 -frame_size 4096")
    joined = expect("20-joined.ogg", length=SECONDS, channels=2, sample_rate=RATE)
    links = ((106, "-q:a 0"), (107, "-q:a 8 -ar 48000 -ac 1"))
    joined.write_bytes(
        b"".join(encode(joined, tune(seed, SECONDS // 2), x).read_bytes() for seed, x in links)
    )
    little = expect("21-little-endian.au", length=SECONDS, sample_width=24)
    soundfile.write(little, tune(108, SECONDS), RATE, "PCM_24", "LITTLE")
    deep = expect("22-32-bits.oga", length=SECONDS, sample_width=32)
    flac_of_32_bits(deep, tune(109, SECONDS), "--ogg")

    shutil.copy(original, rejected("31-copy.flac", "checksum_collision", original.name))
    convert(
        original, rejected("32-encoded.mp3", "fingerprint_collision", original.name), "-b:a 64k"
    )
    padded = rejected("33-padded.ogg", "fingerprint_collision", original.name)
    convert(original, padded, "-af adelay=12000:all=1")
    rejected("34-empty.wav").touch()
    rejected("35-notes.mp3").write_text("Remember to send the real file.\n")
    rejected("36-playlist.mp3").write_text(f"ffconcat version 1.0\nfile {original.name}\n")
    cut_off = encode(rejected("37-cut-off.flac"), tune(104, 30), FLAC16)
    cut_off.write_bytes(cut_off.read_bytes()[: cut_off.stat().st_size // 2])
    encode(rejected("38-setup.exe"), tune(105, 2), "-f wav")
    rejected("39-cut-off.pdf").write_bytes((folder / "18-sheet.pdf").read_bytes()[:-200])
    free_format_mp3(expect("40-free-format.mp3", length=2), tune(110, 2))
    return rows


def assert_as_expected(rows, statuses):
    """Compare what `society upload --json` printed with the rows. Empty cells are not checked."""
    names = {status["uuid"]: status["file"] for status in statuses}
    found = {x["file"]: x | {"duplicate_of": names.get(x["duplicate_of"])} for x in statuses}
    assert len(rows) == len(found) > 0
    for row in rows:
        status = found[unicodedata.normalize("NFC", row["file"])]
        for name, value in row.items():
            if name == "length" and value:
                assert abs(status[name] - float(value)) < 0.2, status
            elif name not in ("file", "about") and value:
                assert str(status[name]) == str(value), status
