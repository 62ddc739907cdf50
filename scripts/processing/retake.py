from society_storage.job_protocol import Findings
from society_storage.recognition.signature import Signer

from .audio.fingerprinter import Fingerprinter, probes_of
from .fingerprint import findings_of, shown_to
from .item import Item
from .original import original


def retake(item: Item) -> Findings:
    """Take an archived recording's fingerprints again, in their present versions."""
    signer, fingerprinter = Signer(), Fingerprinter(item.job["versions"][0])
    with original(item) as path, item.decoding(path) as decoder:
        probes = probes_of(shown_to(signer, decoder.blocks()), [fingerprinter])
    return findings_of(probes, signer.finish())
