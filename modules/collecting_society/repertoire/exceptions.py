from typing import Any

from trytond.i18n import gettext
from trytond.model.exceptions import ValidationError


class RepertoireError(ValidationError):
    """A refusal. Its description is a stable code and, after a colon, the field.

    The text is the message `msg_repertoire_CODE`, or `msg_repertoire_TEXT` where a code has
    several. It may use `%(field)s`.
    """

    prefix = "repertoire"

    def __init__(
        self, code: str, field: str | None = None, /, text: str | None = None, **variables: Any
    ) -> None:
        variables.setdefault("field", field)
        message = gettext(f"collecting_society.msg_{self.prefix}_{text or code}", **variables)
        super().__init__(message, f"{code}:{field}" if field else code)
