"""What the server tells a worker of a job, and what the worker reports."""

from typing import Any, NotRequired, TypedDict

from .fingerprints import PlainProbe


class Recipe(TypedDict):
    """How a preview is cut, in seconds."""

    fade_in: float
    fade_out: float
    pieces: list[list[float]]  # Each is a begin, an end and a crossfade.
    repeat: NotRequired[list[float]]  # A length, a gap and a crossfade.


class Offer(TypedDict):
    """A job that may be claimed."""

    id: int
    stage: str
    user: int
    uuid: str


class Outcome(TypedDict):
    """What the server has decided. A job that moves no file has no state."""

    state: str | None
    details: str | None


class Measurements(TypedDict):
    length: float
    channels: int
    sample_rate: int
    sample_width: int | None


class _ForSomeStages(TypedDict, total=False):
    recipe: Recipe
    recipe_hash: str
    wants_preview: bool
    preview_hash: str | None
    versions: list[str]
    wide_search_length: int
    chunks: list[list[Any]]  # Each is a begin, an end and a checksum.
    copies: list[str]
    decoded: Measurements


class Job(Offer, _ForSomeStages):
    """A claimed job."""

    token: str
    hostname: str
    path: str
    sha256: str
    is_audio: bool
    is_deleted: bool
    is_valid: bool
    is_aside: bool
    outcome: Outcome | None
    limits: dict[str, int]
    formats: list[str]


class Findings(TypedDict, total=False):
    """What a stage reports. The server decides from it whether the file goes on or is rejected."""

    is_invalid: bool
    format_error: dict[str, object]
    length: float
    channels: int
    sample_rate: int
    sample_width: int | None
    loudness: str
    tags: dict[str, str]
    preview_hash: str
    sha256: str
    chunks: list[list[object]]
    probes: list[PlainProbe]
    program: str
    signature: bytes
    signature_version: int
    preview: bytes
    excerpt: bytes
