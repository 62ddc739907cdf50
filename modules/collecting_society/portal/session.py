from trytond.modules.web_user.user import UserSession
from trytond.pool import Pool

from ..common.values import Entered
from ..ingest.exceptions import IngestError
from .facade import Facade, reads, writes


def read_secrets(parameters: object) -> Entered:
    if not isinstance(parameters, dict):
        raise IngestError("parameters_invalid")
    return parameters


class Session(Facade):
    __name__ = "portal.session"

    @classmethod
    @writes
    def register(cls, email: str, parameters: Entered) -> None:
        values = read_secrets(parameters)
        Pool().get("web.user").register(email, values.get("password"), values.get("name"))

    @classmethod
    @reads
    def token(cls, email: str, parameters: Entered) -> str | None:
        password = read_secrets(parameters).get("password")
        return Pool().get("web.user").unmailed_token(email, password)

    @classmethod
    @writes
    def validate(cls, token: str) -> None:
        Pool().get("web.user").confirm_email(token)

    @classmethod
    @writes
    def login(cls, email: str, parameters: Entered) -> str:
        return Pool().get("web.user").log_in(email, read_secrets(parameters).get("password"))

    @classmethod
    @writes
    def logout(cls, session: UserSession) -> None:
        session.delete([session])

    @classmethod
    @writes
    def reset(cls, email: str, parameters: Entered | None = None) -> None:
        WebUser = Pool().get("web.user")
        if parameters is None:
            WebUser.offer_reset(email)
        else:
            values = read_secrets(parameters)
            WebUser.accept_reset(email, values.get("token"), values.get("password"))
