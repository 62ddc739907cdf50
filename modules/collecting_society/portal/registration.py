import re
import secrets
from ipaddress import ip_address
from typing import Self, TypeGuard

from trytond import config
from trytond.exceptions import UserError
from trytond.modules.archiving.mail import connect_after_commit
from trytond.pool import Pool, PoolMeta
from trytond.transaction import Transaction

from ..common.entered import read_email
from ..common.text import one_line
from ..ingest.exceptions import IngestError
from ..workflow.settings import has_mail_server, shows_tokens
from .web_user import LONGEST_CREDENTIAL, is_credential

_TOKEN = re.compile(r"[0-9a-f]{16,128}")


def _is_token(value: object) -> TypeGuard[str]:
    return isinstance(value, str) and bool(_TOKEN.fullmatch(value))


class User(metaclass=PoolMeta):
    """Accounts that people make themselves. No answer tells whether an email has one."""

    __name__ = "web.user"

    @classmethod
    def register(cls, email: object, password: object, name: object = None) -> None:
        email = read_email(email, "email")
        cls._check_new_password(email, password)
        if name is not None and not (is_credential(name) and one_line(name)):
            raise IngestError("invalid:name", "name_invalid")
        cls._throttle_mails(email)
        pool = Pool()
        if found := cls.search([("email", "=", email)]):
            (user,) = found
            is_same_person, _ = cls.check_password(password, user.password_hash)
            if user.email_valid:
                return
            # One of the two may be a stranger. The mailbox's owner sets a password by a reset.
            if not is_same_person:
                user.password = None
        else:
            language = pool.get("ir.lang").get(Transaction().language)
            party = pool.get("party.party")(name=one_line(str(name or email)), lang=language)
            party.save()
            user = cls(email=email, party=party, password=password)
        user.save()
        if has_mail_server():
            cls.validate_email([user])
        else:
            user.set_email_token()
            user.save()

    @classmethod
    def unmailed_token(cls, email: object, password: object) -> str | None:
        """In a demo, return the token that the mail to this new user would have had.

        A demo that is opened to the network shows none to those who come that way.
        """
        visitor = Transaction().context.get("_visitor_address")
        is_local = visitor and ip_address(visitor).is_loopback
        if not (shows_tokens() and is_local and is_credential(password)):
            return None
        waiting = [("email", "=", read_email(email, "email")), ("email_valid", "=", False)]
        for user in cls.search(waiting):
            if cls.check_password(password, user.password_hash)[0]:
                return user.email_token
        return None

    @classmethod
    def confirm_email(cls, token: object) -> None:
        if not (_is_token(token) and cls.validate_email_token([token])):
            raise IngestError("token_invalid")

    @classmethod
    def offer_reset(cls, email: object) -> None:
        email = read_email(email, "email")
        cls._throttle_mails(email)
        users = cls.search([("email", "=", email), ("email_valid", "=", True)])
        for user in users:
            # Tryton sends no second mail while a token is valid, even if the first was lost.
            user.clear_reset_password_token()
            if not has_mail_server():
                user.set_reset_password_token()
            user.save()
        if has_mail_server():
            cls.reset_password(users)

    @classmethod
    def accept_reset(cls, email: object, token: object, password: object) -> None:
        email = read_email(email, "email")
        cls._check_new_password(email, password)
        for user in cls.search([("email", "=", email), ("reset_password_token", "!=", None)]):
            if _is_token(token) and secrets.compare_digest(token, user.reset_password_token):
                Pool().get("web.user.authenticate.attempt").remove(email)
                if cls.set_password_token(email, token, password):
                    Session = Pool().get("web.user.session")
                    Session.delete(Session.search([("user", "=", user.id)]))
                    return
        raise IngestError("token_invalid")

    @classmethod
    def validate_email(cls, users: list[Self], from_: str | None = None) -> None:
        connect_after_commit()
        super().validate_email(users, from_)

    @classmethod
    def reset_password(cls, users: list[Self], from_: str | None = None) -> None:
        connect_after_commit()
        super().reset_password(users, from_)

    def get_email_validation_url(self, url: str | None = None) -> str:
        """Without an address in the configuration, Tryton's mail would lack the token too."""
        default = config.get("web", "email_validation_url", default="")
        return super().get_email_validation_url(url or default)

    def get_email_reset_password_url(self, url: str | None = None) -> str:
        default = config.get("web", "reset_password_url", default="")
        return super().get_email_reset_password_url(url or default)

    @classmethod
    def _check_new_password(cls, email: str, password: object, field: str = "password") -> None:
        try:
            # Tryton shows ten x in place of a password, and does not store that one.
            if not is_credential(password) or password == "x" * 10:
                raise IngestError("password_invalid", limit=LONGEST_CREDENTIAL)
            Pool().get("res.user").validate_password(password, [cls(email=email)])
        except UserError as error:
            raise UserError(error.message, f"invalid:{field}") from None

    @staticmethod
    def _throttle_mails(email: str) -> None:
        pool = Pool()
        pool.get("archiving.turnstile").enter("accounts")
        Attempt = pool.get("web.user.authenticate.attempt")
        from_network = config.getint("session", "max_attempt_ip_network", default=300)
        is_flood = Attempt.count_ip() > from_network
        if is_flood or Attempt.count(f"mail to {email}") >= config.getint("session", "max_attempt"):
            raise IngestError("mails_throttled")
        Attempt.add(f"mail to {email}")
