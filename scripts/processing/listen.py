from pathlib import Path
from tempfile import TemporaryDirectory

from society_storage.job_protocol import Findings

from .audio.excerpt import write_excerpt
from .audio.fingerprinter import Fingerprinter, probes_of
from .audio.montage import write_preview
from .item import Item
from .original import original


def listen(item: Item) -> Findings:
    """Hand in what a mediator needs of a rejected file. None of it goes into the public folders."""
    fingerprinters = [Fingerprinter(version) for version in item.job["versions"]]
    with original(item) as path, TemporaryDirectory() as scratch:
        preview, excerpt = Path(scratch, "preview"), Path(scratch, "excerpt")
        with item.decoding(path) as decoder, item.sound_of(decoder) as sound:
            write_preview(item.job["recipe"], sound, preview)
            write_excerpt(sound, excerpt)
        with item.decoding(path) as again:
            probes = probes_of(again.blocks(), fingerprinters)
        return {
            "length": round(again.length, 3),
            "loudness": fingerprinters[0].waveform(),
            "preview": preview.read_bytes() if preview.exists() else b"",
            "excerpt": excerpt.read_bytes(),
            "probes": [probe.plain() for probe in probes],
        }
