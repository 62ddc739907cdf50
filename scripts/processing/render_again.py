from society_storage.job_protocol import Findings

from .audio.montage import write_preview
from .item import Item
from .original import original


def render_again(item: Item) -> Findings:
    """Make a new preview of a content that has left the first stage, unless it has that one."""
    job = item.job
    if job["is_deleted"] or not job["wants_preview"]:
        item.home.preview(item.uuid).unlink(missing_ok=True)
    elif job["preview_hash"] != job["recipe_hash"]:
        with (
            original(item) as path,
            item.decoding(path) as decoder,
            item.sound_of(decoder) as sound,
        ):
            write_preview(job["recipe"], sound, item.home.preview(item.uuid))
    return {"preview_hash": job["recipe_hash"]}
