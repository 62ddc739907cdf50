from society_storage.job_protocol import Findings

from .audio.fingerprinter import Fingerprinter, probes_of, program
from .item import Item
from .original import original


def retake(item: Item) -> Findings:
    """Take an archived recording's fingerprint again, in the server's present version."""
    with original(item) as path, item.decoding(path) as decoder:
        (probe,) = probes_of(decoder.blocks(), [Fingerprinter(item.job["versions"][0])])
    return {"probes": [probe.plain()], "program": program()}
