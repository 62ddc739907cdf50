"""The stages of processing. Each takes files from one folder to the next.

A folder has the name of the processing state of the files in it.
"""

from typing import NamedTuple

TEMPORARY, UPLOADED, REJECTED, UNKNOWN = "temporary", "uploaded", "rejected", "unknown"


class Stage(NamedTuple):
    name: str
    source: str
    result: str


PIPELINE = (
    Stage("preview", UPLOADED, "previewed"),
    Stage("checksum", "previewed", "checksummed"),
    Stage("fingerprint", "checksummed", "fingerprinted"),
    Stage("drop", "fingerprinted", "dropped"),
    Stage("archive", "dropped", "archived"),
)
FOLDERS = (*(stage.source for stage in PIPELINE), REJECTED, UNKNOWN)
# Not on the way to the archive: it removes an original that its uploader deleted in time.
ERASE = Stage("erase", UPLOADED, "tobedeleted")
# These read a file again, wherever it lies by then, and move nothing. The source names the lock.
MATCH, RETAKE, LISTEN = (Stage(name, UPLOADED, "") for name in ("match", "retake", "listen"))
ASIDE = (MATCH.name, RETAKE.name, LISTEN.name)
STAGES = {stage.name: stage for stage in (*PIPELINE, ERASE, MATCH, RETAKE, LISTEN)}


def stage_after(stage: Stage) -> Stage | None:
    return next((later for later in PIPELINE if later.source == stage.result), None)
