"""What is found in altered music, through the database's index, beside AcoustID's rule."""

from collections import Counter

import acoustid
import chromaprint

from society_storage.fingerprints import SECONDS_PER_VALUE

from . import altered_music
from .in_process import pool_of

TARGETS = {
    altered_music.DUPLICATES: "99% rejected",
    ("20 s excerpt", "in a medley"): "97% found",
    ("speed and pitch", "speed alone"): "95% found",
    ("pitch alone",): "75% found",
}
# One piece in two mixes, model-labelled by their likeness from start to end.
ALTERNATE_VERSIONS = [{"track1", "track30"}]


def acoustid_accepts(query, known):
    """The first 120 s agree by more than 0.4, and the lengths within 7 s."""
    if abs(query.length - known.length) > 7:
        return False
    starts = (x.probes[0].values[: round(120 / SECONDS_PER_VALUE)].tolist() for x in (query, known))
    pairs = [(0, chromaprint.encode_fingerprint(values, 1)) for values in starts]
    return acoustid.compare_fingerprints(*pairs) > 0.4


def search(Fingerprint, heard, besides=None):
    """Look up as the stages do. Return each matching fingerprint's best match."""
    plain, *wide = heard.probes
    found = dict(Fingerprint.look_up([plain], besides).matches)
    wider = dict(Fingerprint.look_up(wide, besides).matches) if wide else {}
    return found | wider | {known: match for known, match in found.items() if match.is_duplicate}


def altered(Fingerprint, stored):
    tracks = altered_music.tracks()
    for kinds, target in TARGETS.items():
        print(f"Target: {target}")
        for kind in kinds:
            count = Counter()
            for path, speed, heard in altered_music.queries(kind):
                match = search(Fingerprint, heard).get(stored[path])
                count["queries"] += 1
                count["found"] += bool(match)
                count["rejected"] += bool(match and match.is_duplicate)
                count["speed within 0.5%"] += bool(match and abs(match.speed - speed) <= 0.005)
                count["AcoustID"] += acoustid_accepts(heard, tracks[path])
            print(f"  {kind}: {', '.join(f'{n} {what}' for what, n in count.items())}", flush=True)


def unrelated(Fingerprint, stored):
    tracks, count = altered_music.tracks(), Counter()
    names = {fingerprint: path.stem for path, fingerprint in stored.items()}
    print("Each track against all the others. Target: none rejected, under 1% queued")
    for path, heard in tracks.items():
        matches = []
        for known, match in search(Fingerprint, heard, stored[path]).items():
            if {path.stem, names[known]} in ALTERNATE_VERSIONS:
                print(f"  alternate versions {path.stem}, {names[known]}: {match}")
            else:
                matches.append(match)
        count["rejected"] += any(match.is_duplicate for match in matches)
        count["queued"] += bool(matches)
        count["AcoustID"] += any(
            acoustid_accepts(heard, other)
            for name, other in tracks.items()
            if name > path and {path.stem, name.stem} not in ALTERNATE_VERSIONS
        )
    print(f"  {len(tracks)} tracks: {', '.join(f'{n} {what}' for what, n in count.items())}")


def store_tracks(pool):
    Content, Fingerprint = pool.get("archiving.content"), pool.get("repertoire.fingerprint")
    return {
        path: Fingerprint.store(Content.create([{"size": 1}])[0], heard.probes[0])
        for path, heard in altered_music.tracks().items()
    }


def main():
    hours = sum(heard.length for heard in altered_music.tracks().values()) / 3600
    print(f"{len(altered_music.tracks())} tracks, {hours:.1f} hours")
    with pool_of("sqlite") as pool:
        stored = store_tracks(pool)
        altered(pool.get("repertoire.fingerprint"), stored)
        unrelated(pool.get("repertoire.fingerprint"), stored)
