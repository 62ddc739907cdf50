from typing import Any

from trytond.exceptions import UserError
from trytond.i18n import gettext


class IngestError(UserError):
    """Its description is a stable code, which names its message too unless `message` does."""

    def __init__(self, code: str, message: str | None = None, /, **values: Any) -> None:
        super().__init__(gettext(f"collecting_society.msg_{message or code}", **values), code)
        self.values = values
