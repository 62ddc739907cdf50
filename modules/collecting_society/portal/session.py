from typing import Any

from trytond.pool import Pool

from ..ingest.exceptions import IngestError
from .facade import Facade, writes


def _secrets(parameters: Any) -> dict[str, Any]:
    if not isinstance(parameters, dict):
        raise IngestError("parameters_invalid")
    return parameters


class Session(Facade):
    __name__ = "portal.session"

    @classmethod
    @writes
    def register(cls, email: str, parameters: dict[str, Any]) -> None:
        values = _secrets(parameters)
        Pool().get("web.user").register(email, values.get("password"), values.get("name"))

    @classmethod
    @writes
    def validate(cls, token: str) -> None:
        Pool().get("web.user").confirm_email(token)

    @classmethod
    @writes
    def login(cls, email: str, parameters: dict[str, Any]) -> str:
        return Pool().get("web.user").log_in(email, _secrets(parameters).get("password"))

    @classmethod
    @writes
    def logout(cls, session: Any) -> None:
        session.delete([session])

    @classmethod
    @writes
    def reset(cls, email: str, parameters: dict[str, Any] | None = None) -> None:
        WebUser = Pool().get("web.user")
        if parameters is None:
            WebUser.offer_reset(email)
        else:
            values = _secrets(parameters)
            WebUser.accept_reset(email, values.get("token"), values.get("password"))
