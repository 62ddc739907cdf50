"""A web user asks to be erased. Staff see that, and erase their party."""

from typing import Self

from trytond.model import ModelView, fields
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval

from ..common.clock import now
from ..common.entered import read_motivation
from ..common.values import Values, WebUser
from ..ingest.overview import REPERTOIRE, Duty
from ..workflow.party import overwrite
from .account_changes import NO_NEW_EMAIL

NOT_ASKED = {"invisible": ~Eval("erasure_requested_at")}
NO_REQUEST = dict.fromkeys(("erasure_requested_at", "erasure_reason"))


class User(metaclass=PoolMeta):
    __name__ = "web.user"

    erasure_requested_at = fields.DateTime(
        "Erasure Requested",
        readonly=True,
        states=NOT_ASKED,
        help="Deactivate the party, and then use its action “Erase”.",
    )
    erasure_reason = fields.Text("Reason", readonly=True, states=NOT_ASKED)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._buttons["refuse_erasure"] = NOT_ASKED | {"depends": ["erasure_requested_at"]}

    @classmethod
    def copy(cls, users: list[Self], default: Values | None = None) -> list[Self]:
        return super().copy(users, NO_REQUEST | (default or {}))

    def request_erasure(self, reason: object) -> None:
        """Asking again keeps the first time, from which the legal deadline runs."""
        asked_at = self.erasure_requested_at
        reason = read_motivation(reason) or self.erasure_reason
        self.own_party()  # It is a party that staff erase.
        self.write([self], {"erasure_requested_at": asked_at or now(), "erasure_reason": reason})
        if not asked_at:
            self.tell_of_account("erasure_requested")

    def withdraw_erasure(self) -> None:
        self.write([self], dict(NO_REQUEST))

    @classmethod
    @ModelView.button
    def refuse_erasure(cls, users: list[Self]) -> None:
        for user in users:
            if user.erasure_requested_at:
                user.withdraw_erasure()
                user.tell_of_account("erasure_refused")


class Waiting(metaclass=PoolMeta):
    __name__ = "repertoire.waiting"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        action = "collecting_society.act_erasure_request"
        cls.add_duty("erasures", Duty("Requests for erasure", REPERTOIRE, action))


class Erase(metaclass=PoolMeta):
    __name__ = "party.erase"

    def erase_web_user(self, user: WebUser) -> None:
        if user.party:
            _erase_profiles(user)
        super().erase_web_user(user)
        for email in (user.former_emails or "").split():
            # It may be somebody else's by now.
            if not user.search([("email", "=", email), ("active", "=", True)]):
                self.erase_email(email)
        overwrite([user], former_emails=None, **NO_NEW_EMAIL, **NO_REQUEST)


def _erase_profiles(user: WebUser) -> None:
    Artist, profile = Pool().get("repertoire.artist"), ("description", "website")
    has_any = ["OR", *((name, "!=", None) for name in (*profile, "picture_hash"))]
    if artists := Artist.search([("party", "=", user.party.id), ("group", "=", False), has_any]):
        Artist.write(artists, dict.fromkeys((*profile, "picture")))
