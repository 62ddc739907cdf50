from trytond.i18n import gettext
from trytond.model.exceptions import ValidationError

from .text import UNSTORABLE


class RepertoireError(ValidationError):
    """A refusal. Its description is a stable code and, after a colon, the field.

    The text is the message `msg_repertoire_CODE`, or `msg_repertoire_TEXT` where a code has
    several. It may use `%(field)s`.
    """

    module = "collecting_society"
    prefix = "repertoire"

    def __init__(
        self, code: str, field: str | None = None, /, text: str | None = None, **variables: object
    ) -> None:
        variables.setdefault("field", field)
        message = gettext(f"{self.module}.msg_{self.prefix}_{text or code}", **variables)
        super().__init__(message, f"{code}:{field}" if field else code)


class WorkflowError(RepertoireError):
    """A refusal whose text is the message `msg_workflow_CODE`."""

    prefix = "workflow"


def quoted(value: object) -> str:
    """Return enough of a user's value to recognise it in a message."""
    return UNSTORABLE.sub("?", str(value or "")[:80])
