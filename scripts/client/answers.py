"""What the server's routes answer, as far as these commands read it."""

from typing import NotRequired, TypedDict


class Refusal(TypedDict):
    error: str
    message: str
    offset: NotRequired[int]


class UploadStatus(TypedDict):
    file: str
    uuid: str
    state: str
    rejection_reason: str | None
    rejection_details: str | None
    duplicate_of: str | None
    delay: str | None


class DepositStatus(TypedDict):
    """One that the server has refused has only a status and errors."""

    status: str
    errors: list[str]
    id: NotRequired[str]
    notes: NotRequired[list[str]]
    waiting: NotRequired[bool]
    acknowledgements: NotRequired[list[str]]


class Match(TypedDict):
    uuid: str
    creation: str | None
    confidence: float
    speed: float
    span: list[float]
    known_span: list[float]


class MatchAnswer(TypedDict):
    matches: list[Match]
    versions: list[str]
