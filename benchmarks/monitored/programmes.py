"""Long recordings of known content, and the score of what was found in them."""

import json
import random
import subprocess
from typing import NamedTuple

import numpy as np

from .tracks import FOLDER, RATE, decode, split, tracks

KNOWN, UNKNOWN = 9, 3
RAW = ["-f", "s16le", "-ar", RATE, "-i", "-"]
WORDS = """the weather tomorrow brings rain along the coast while traffic stays slow near the
harbour bridge our next guest has written about gardens markets and the history of the railway
listeners can call us after the news with questions on cooking football schools and the coming
election"""
VOICES = ["en", "en+f3", "en-us", "de", "en+m3"]


class Played(NamedTuple):
    track: str | None
    begin: float
    end: float
    speed: float = 1.0


def levelled(sound, decibels=0):
    sound = sound.astype(np.float32)
    return sound * np.float32(0.1 * 10 ** (decibels / 20) / max(sound.std(), 1e-6))


def cut(sound, seconds, chance, effect=None):
    start = round(chance.uniform(10, max(10, len(sound) / RATE - seconds * 1.1 - 15)) * RATE)
    sound = sound[start : start + round(seconds * 1.1 * RATE)]
    if effect:
        sound = decode(*RAW, "-af", f"volume=0.4,{effect}", data=sound.tobytes())
    return levelled(sound[: round(seconds * RATE)])


def speech(seconds, chance):
    count = int(seconds / 2.5) + 2
    text = ". ".join(
        " ".join(chance.choices(WORDS.split(), k=chance.randint(6, 14))) for _ in range(count)
    )
    command = ["espeak-ng", "-v", chance.choice(VOICES), "--stdout", text]
    said = np.frombuffer(subprocess.run(command, capture_output=True, check=True).stdout[44:], "i2")
    places = np.arange(int(seconds * RATE)) * (22050 / RATE) % len(said)
    return levelled(np.interp(places, np.arange(len(said)), said))


def faded(sound, seconds):
    ramp = np.minimum(1, np.arange(len(sound), dtype=np.float32) / (seconds * RATE))
    return sound * np.sqrt(ramp * ramp[::-1])


def as_a_tape(speed):
    return f"asetrate={round(RATE * speed)},aresample={RATE}"


def radio(sound, chance):
    """Songs in front, some 2% fast, with talk between them."""
    speed = chance.choice([1, 1, 1.02])
    effect = as_a_tape(speed) if speed != 1 else None
    return faded(cut(sound, chance.uniform(50, 80), chance, effect), 1), speed, 10


def dj(sound, chance):
    """Speed or tempo up to 8% off, the equaliser in use, and two tracks at once for 12 s."""
    speed = round(chance.uniform(0.92, 1.08), 3)
    change = chance.choice([f"atempo={speed}", as_a_tape(speed)])
    effect = f"{change},bass=g={chance.uniform(-10, 6)},treble=g={chance.uniform(-6, 6)}"
    return faded(cut(sound, chance.uniform(55, 85), chance, effect), 12), speed, -12


def bed(sound, chance):
    """Music 10 dB below a voice, as on television."""
    music = faded(levelled(cut(sound, chance.uniform(20, 40), chance), -10), 1)
    return music + np.resize(speech(len(music) / RATE, chance), len(music)), 1, 8


KINDS = {"radio": radio, "dj": dj, "room": dj, "bed": bed}


def through_a_room(sound, chance):
    """A microphone in a club: 0.8 s of echo as loud as the direct sound, and a crowd 8 dB down."""
    noise = np.random.default_rng(chance.randrange(2**32)).standard_normal(int(0.8 * RATE))
    echo = noise * 10 ** (-3 * np.arange(len(noise)) / len(noise))
    echo /= np.sqrt(np.sum(echo**2))
    echo[0] = 1
    size = 2**17
    response, step = np.fft.rfft(echo, size), size - len(echo)
    wet = np.zeros(len(sound) + size, np.float32)
    for at in range(0, len(sound), step):
        wet[at : at + size] += np.fft.irfft(np.fft.rfft(sound[at : at + step], size) * response)
    crowd = sum(np.resize(speech(chance.uniform(40, 60), chance), len(sound)) for _ in range(6))
    return levelled(wet[: len(sound)]) + levelled(crowd, -8)


def programme(kind, sounds, chance):
    """Return the sound and its plays. `sounds` are pairs of a name, or None, and the samples."""
    sound, plays, at = np.zeros(len(sounds) * 100 * RATE, np.float32), [], 0
    for name, samples in sounds:
        part, speed, pause = KINDS[kind](samples, chance)
        end = at + len(part)
        sound[at:end] += part
        plays.append(Played(name, at / RATE, end / RATE, speed))
        at = end + pause * RATE
        if pause > 0:
            sound[end:at] += speech(pause, chance)
    sound = sound[: max(at, end)]
    return through_a_room(sound, chance) if kind == "room" else sound, plays


def broadcast(sound, path):
    options = ["-af", "acompressor,alimiter", "-b:a", "48k", "-compression_level", "9", path]
    command = ["ffmpeg", "-v", "error", "-y", "-f", "f32le", "-ar", str(RATE), "-i", "-", *options]
    subprocess.run(command, input=sound.astype("<f4").tobytes(), check=True)


def made(name, kind, seed):
    """Return the file of one programme from a set of tracks, and what is played in it."""
    path = FOLDER / name / f"{kind}-{seed}.mp3"
    truth = path.with_suffix(".json")
    if not truth.exists():
        chance, (known, unknown) = random.Random(f"{name} {seed} {kind}"), split(name)
        chosen = chance.sample(known, KNOWN) + chance.sample(unknown, UNKNOWN)
        chance.shuffle(chosen)
        sounds = [(each if each in known else None, tracks(name)[each]) for each in chosen]
        sound, plays = programme(kind, sounds, chance)
        broadcast(sound, path)
        truth.write_text(json.dumps(plays))
    return path, [Played(*each) for each in json.loads(truth.read_text())]


def _seconds(plays, grace=0):
    return {
        (play.track, second)
        for play in plays
        for second in range(round(play.begin) - grace, round(play.end) + grace)
    }


def score(truth, found):
    """A play is found if 5 s of it are. Seconds are counted with 2 s of grace at each end."""
    truth = [play for play in truth if play.track]
    reported, played, core = _seconds(found), _seconds(truth, 2), _seconds(truth, -2)
    return {
        "plays": len(truth),
        "found": sum(len(_seconds([play]) & reported) >= 5 for play in truth),
        "reported": len(found),
        "wrong": sum(not _seconds([play]) & played for play in found),
        "seconds": len(core),
        "seconds found": len(core & reported),
        "seconds reported": len(reported),
        "seconds wrong": len(reported - played),
    }
