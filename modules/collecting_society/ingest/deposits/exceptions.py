from trytond.exceptions import UserError

from .problems import say


class DepositError(UserError):
    """A refused request. Its description is a stable code, which also names its message."""

    def __init__(self, code: str, /, **values: object) -> None:
        super().__init__(say(code, **values), code)
