from society_storage.job_protocol import Findings

from .audio.fingerprinter import at_all_pitches, probes_of
from .item import Item
from .original import original


def match(item: Item) -> Findings:
    """Hand in fingerprints at other pitches, with which the server searches at any speed."""
    with original(item) as path, item.decoding(path) as decoder:
        wanted = at_all_pitches(item.job["versions"])
        probes = probes_of(decoder.blocks(), wanted, item.job["wide_search_length"])
    return {"probes": [probe.plain() for probe in probes]}
