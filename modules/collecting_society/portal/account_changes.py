"""A web user changes their own email, password and language."""

import hashlib
import secrets
from datetime import timedelta
from email.message import EmailMessage
from typing import Self
from urllib.parse import urlencode

from trytond import config
from trytond.exceptions import RateLimitException
from trytond.i18n import gettext
from trytond.model import fields
from trytond.modules.archiving.language import in_language_of
from trytond.modules.archiving.mail import connect_after_commit
from trytond.modules.party.party import Party
from trytond.modules.web_user.user import UserSession
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval
from trytond.sendmail import send_message_transactional
from trytond.transaction import Transaction

from ..common.clock import now
from ..common.entered import read_email
from ..common.values import Values
from ..ingest.exceptions import IngestError
from ..workflow.settings import has_mail_server
from .web_user import is_credential

TOKEN_LIFE = timedelta(days=1)
NO_NEW_EMAIL = dict.fromkeys(("new_email", "new_email_token_hash", "new_email_asked_at"))


class User(metaclass=PoolMeta):
    __name__ = "web.user"

    new_email = fields.Char(
        "New Email",
        readonly=True,
        states={"invisible": ~Eval("new_email")},
        help="The web user has asked for it, and has not yet shown that it is theirs.",
    )
    new_email_token_hash = fields.Char("Hash of the New Email’s Token", readonly=True)
    new_email_asked_at = fields.DateTime("New Email Asked For", readonly=True)
    former_emails = fields.Text(
        "Former Emails", readonly=True, states={"invisible": ~Eval("former_emails")}
    )

    @classmethod
    def copy(cls, users: list[Self], default: Values | None = None) -> list[Self]:
        return super().copy(users, NO_NEW_EMAIL | {"former_emails": None} | (default or {}))

    @classmethod
    def set_password(cls, users: list[Self], name: str, value: str | None) -> None:
        """Whoever knew the old password may have asked for the new address."""
        super().set_password(users, name, value)
        if waiting := [user for user in users if user.new_email]:
            cls.write(waiting, dict(NO_NEW_EMAIL))

    @property
    def pending_email(self) -> str | None:
        is_open = self.new_email and now() - self.new_email_asked_at < TOKEN_LIFE
        return self.new_email if is_open else None

    def own_party(self) -> Party:
        if not self.party:
            (party,) = Pool().get("party.party").create([{"name": self.email}])
            self.write([self], {"party": party.id})
        return self.party

    def choose_language(self, code: object) -> None:
        Language = Pool().get("ir.lang")
        offered = Language.get_translatable_languages()
        if not isinstance(code, str) or code not in offered:
            raise IngestError("invalid:language", "language_unknown", codes=", ".join(offered))
        party = self.own_party()
        party.write([party], {"lang": Language.get(code).id})

    def change_password(self, password: object, new: object, kept: UserSession) -> None:
        self._check_new_password(self.email, new, "new_password")
        self._confirm_password(password)
        Session = Pool().get("web.user.session")
        Session.delete(Session.search([("user", "=", self.id), ("id", "!=", kept.id)]))
        self.clear_reset_password_token()
        self.password = new
        self.save()
        self.tell_of_account("password_changed")

    def ask_for_email(self, email: object, password: object) -> None:
        """Nothing here depends on whether the address has an account, or offers."""
        email = read_email(email, "email")
        if email == self.email:
            raise IngestError("invalid:email", "email_unchanged")
        self._confirm_password(password)
        self._throttle_mails(self.email)
        self._throttle_mails(email)
        token = secrets.token_hex()
        asked = {"new_email_token_hash": _hash(token), "new_email_asked_at": now()}
        self.write([self], asked | {"new_email": email})
        self._mail(email, "new_email", link=_link(token))
        self.tell_of_account("email_asked", email=email)

    def take_new_email(self, token: object) -> None:
        """The token counts only in this account.

        Otherwise the mailbox's owner, by following the link, would give their address and its
        offers to whoever had typed it.
        """
        Pool().get("archiving.turnstile").enter("accounts")
        email, former = self.pending_email, self.email
        if not (email and is_credential(token)) or not secrets.compare_digest(
            _hash(token), self.new_email_token_hash
        ):
            raise IngestError("token_invalid")
        if self.search([("email", "=", email)]):
            raise IngestError("in_use:email", "email_taken")
        formers = dict.fromkeys([*(self.former_emails or "").split(), former])
        # Links that went to the old address must not open the account.
        links = dict.fromkeys(
            ("email_token", "reset_password_token", "reset_password_token_expire")
        )
        new = {"email": email, "former_emails": "\n".join(formers)}
        self.write([self], NO_NEW_EMAIL | links | new)
        self._mail(former, "email_changed", email=email)

    def tell_of_account(self, wording: str, **values: object) -> None:
        Pool().get("repertoire.notification").tell([self], "account", None, wording, **values)

    def _confirm_password(self, password: object) -> None:
        """A session alone is not enough, and is no way around the limit on guesses."""
        if not is_credential(password):
            raise IngestError("required:password", "password_wrong")
        try:
            if self.authenticate(self.email, password):
                return
            error = IngestError("invalid:password", "password_wrong")
        except RateLimitException:
            error = IngestError("login_throttled")
        # The error would roll back the record of the attempt.
        Transaction().commit()
        raise error

    def _mail(self, address: str, wording: str, **values: object) -> None:
        """For an address that is not the account's, which no notification reaches."""
        if not has_mail_server():
            return
        with in_language_of(self):
            text = gettext(f"collecting_society.msg_mail_{wording}", **values)
        message = EmailMessage()
        message["From"], message["To"] = config.get("email", "from"), address
        message["Subject"], _, body = text.partition("\n")
        message["Auto-Submitted"] = "auto-generated"
        message.set_content(body)
        connect_after_commit()
        send_message_transactional(message)


def _hash(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()


def _link(token: str) -> str:
    url = config.get("web", "email_change_url", default="")
    return f"{url}{'&' if '?' in url else '?'}{urlencode({'token': token})}"
