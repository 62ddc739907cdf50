import datetime as dt
import re
from contextlib import AbstractContextManager
from typing import Self, TypeGuard

from trytond.exceptions import RateLimitException
from trytond.pool import Pool, PoolMeta
from trytond.transaction import Transaction

from ..common.text import UNSTORABLE
from ..ingest.exceptions import IngestError

LONGEST_CREDENTIAL = 1024


def is_credential(value: object) -> TypeGuard[str]:
    return (
        isinstance(value, str)
        and 0 < len(value) <= LONGEST_CREDENTIAL
        and not UNSTORABLE.search(value)
    )


class User(metaclass=PoolMeta):
    __name__ = "web.user"

    @classmethod
    def check_password(cls, password: str, hash_: str | None) -> tuple[bool, str | None]:
        return super().check_password(password, hash_) if hash_ else (False, None)

    @classmethod
    def log_in(cls, email: object, password: object) -> str:
        """Return a new session's key."""
        return cls.with_password(email, password).new_session()

    @classmethod
    def with_password(cls, email: object, password: object) -> Self:
        """Return the validated web user who has this email and password."""
        if not is_credential(email) or not isinstance(password, str):
            raise IngestError("login_failed")
        password = password[: LONGEST_CREDENTIAL + 1].encode(errors="replace").decode()
        try:
            user = cls.authenticate(email.strip(), password)
        except RateLimitException:
            Transaction().commit()
            raise IngestError("login_throttled") from None
        # An error would roll back the record of the attempt, and with it the throttling.
        Transaction().commit()
        if not user:
            raise IngestError("login_failed")
        if not user.email_valid:
            raise IngestError("email_unvalidated")
        return user


class Session(metaclass=PoolMeta):
    __name__ = "web.user.session"

    @classmethod
    def for_key(cls, key: object) -> Self:
        """Return the session of a web user who may act."""
        if isinstance(key, str) and re.fullmatch(r"[0-9a-f]{1,128}", key):
            # One query, as each chunk of an upload asks. Tryton's `expired` would add a read.
            Session, user = Pool().get(cls.__name__), Pool().get("web.user").__table__()
            table = Session.__table__()
            ids = table.join(user, condition=table.user == user.id).select(
                table.id, where=(table.key == key) & user.active & user.email_valid
            )
            for session in Session.search([("id", "in", ids)]):
                age = dt.datetime.now() - (session.write_date or session.create_date)
                if abs(age) <= Session.timeout():
                    return session
        raise IngestError("session_invalid")


class Attempt(metaclass=PoolMeta):
    __name__ = "web.user.authenticate.attempt"

    @classmethod
    def count_ip(cls) -> int:
        """The portal's own address never counts: all of its users would share the limit."""
        with _as_the_visitor():
            return super().count_ip() if Transaction().remote_address()[0] else 0

    @classmethod
    def add(cls, login: str, device_cookie: str | None = None) -> None:
        with _as_the_visitor():
            super().add(login, device_cookie)


def _as_the_visitor() -> AbstractContextManager[object]:
    address = Transaction().context.get("_visitor_address")
    return Transaction().set_context({"_request": {"remote_addr": address}} if address else {})
