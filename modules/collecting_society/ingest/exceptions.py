from trytond.exceptions import UserError
from trytond.i18n import gettext


class IngestError(UserError):
    """Its description is a stable code, which names its message too unless `message` does."""

    def __init__(self, code: str, message: str | None = None, /, **values: object) -> None:
        super().__init__(gettext(f"collecting_society.msg_{message or code}", **values), code)
        self.values = values


class IndexUnavailable(IngestError):
    """Part of the fingerprint index is out of reach, so nothing can be concluded from it."""

    def __init__(self, cause: str) -> None:
        super().__init__("index_unavailable", cause=cause)


class VersionLacking(IngestError):
    """A fingerprint came in too few versions to be compared with all the stored ones."""
