from pathlib import Path

from society_storage.errors import FormatError
from society_storage.job_protocol import Findings
from society_storage.recognition.signature import Signer

from .audio.excerpt import write_excerpt
from .audio.fingerprinter import Fingerprinter
from .audio.montage import write_preview
from .audio.part import Samples
from .fingerprint import cache_fingerprint, cache_signature
from .item import Item


def preview(item: Item) -> Findings:
    """Decode the file once, for its preview, its excerpt, its properties and its fingerprints."""
    try:
        return _decode(item) if item.job["is_audio"] else _check_pdf(item.files.path)
    except FormatError as error:
        # Damage that our own disk did is not the musician's fault.
        if "limit" not in error.values:
            item.verified_checksums(item.files.path)
        return {"format_error": {"cause": error.cause, "values": error.values}}


def _decode(item: Item) -> Findings:
    home, version = item.home, item.job["versions"][0]
    fingerprinter, signer = Fingerprinter(version), Signer()

    def listen(block: Samples) -> None:
        fingerprinter.feed(block)
        signer.feed(block)

    with item.decoding(item.files.path) as decoder, item.sound_of(decoder, listen) as sound:
        write_preview(item.job["recipe"], sound, home.preview(item.uuid))
        write_excerpt(sound, home.excerpt(item.uuid))
        cache_fingerprint(item, fingerprinter.finish(), version)
        cache_signature(item, signer.finish())
    return {
        "length": round(decoder.length, 3),
        "channels": decoder.properties.channels,
        "sample_rate": decoder.properties.sample_rate,
        "sample_width": decoder.properties.sample_width,
        "loudness": fingerprinter.waveform(),
        "preview_hash": item.job["recipe_hash"],
        "tags": _tags(item.files.path),
    }


def _tags(path: Path) -> dict[str, str]:
    # Loading mutagen would delay the start of a worker's first decoder.
    from society_storage.tags import read_tags

    # XML-RPC has no room for a control character.
    found = vars(read_tags(path)).items()
    return {name: "".join(filter(str.isprintable, text)) for name, text in found if text}


def _check_pdf(path: Path) -> Findings:
    size = path.stat().st_size
    with path.open("rb") as file:
        # Some programs pad a PDF after its end mark.
        file.seek(max(0, size - 2**20))
        if b"%%EOF" not in file.read():
            raise FormatError("ends_early", end=f"{size} bytes")
    return {}
