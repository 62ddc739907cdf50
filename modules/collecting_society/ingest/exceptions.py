from typing import Any

from trytond.exceptions import UserError
from trytond.i18n import gettext


class IngestError(UserError):
    """Its description is a stable code, which also names its message."""

    def __init__(self, code: str, /, **values: Any) -> None:
        super().__init__(gettext(f"collecting_society.msg_{code}", **values), code)
        self.values = values
