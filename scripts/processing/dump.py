"""Tells the server what a file is and what its tags say. The server decides what follows."""

import json
import logging
from importlib.metadata import version
from pathlib import Path

from society_storage.job_protocol import Measurements

from .item import Item

logger = logging.getLogger(__name__)

CLIENT = "society-worker"
DUMPED_TAGS = ("title", "artist", "album", "isrc", "iswc")


def take_dump(path: Path, sha256: str, decoded: Measurements) -> dict[str, object]:
    """`decoded` is what the preview stage measured. A header's length may be a guess, or wrong."""
    # Loading mutagen would delay a worker's first file.
    from society_storage.tags import read_tags

    from .audio.layout import read_layout

    layout, tags = read_layout(path), read_tags(path)
    size = path.stat().st_size
    return {
        "sha256": sha256,
        "sound_md5": layout.sound_md5,
        "size": size,
        "tag_size": layout.tag_size,
        "codec": layout.codec,
        "bitrate": layout.bitrate(decoded["length"]),
        "overall_bitrate": round(size * 8 / decoded["length"]),
        **decoded,
        "tags": {name: getattr(tags, name) for name in DUMPED_TAGS},
    }


def send_dump(item: Item, path: Path) -> None:
    """Whatever goes wrong here, the file goes on."""
    if not item.job["is_audio"] or item.job["is_deleted"]:
        return
    try:
        try:
            dump = take_dump(path, item.job["sha256"], item.job["decoded"])
        except Exception as error:
            # The server keeps it as an invalid dump, where an administrator finds it.
            dump = {"sha256": item.job["sha256"], "error": repr(error)}
        # As text, since XML-RPC has no room for the size of a large file.
        client = CLIENT, version("collecting-society")
        item.server.call("repertoire.dump", "submit", *client, json.dumps(dump))
    except Exception as error:
        logger.warning("%s has no dump: %s", item.uuid, error)
