"""Which shares the open disputes keep from being paid."""

from typing import Self

from trytond.i18n import gettext
from trytond.model import ModelView, fields
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval
from trytond.transaction import without_check_access

from ...common.errors import WorkflowError
from ...common.values import Values, WebUser
from ...common.write_once import internally
from .cases import Held
from .corrections import UNFINISHED
from .dispute import RESOLVED

HOLDS = [("nothing", "Nothing"), ("contested", "What Is Contested"), ("all", "All at Stake")]


class Dispute(metaclass=PoolMeta):
    __name__ = "repertoire.dispute"

    hold = fields.Selection(HOLDS, "Holds", required=True, readonly=True, sort=False)
    held = fields.Function(fields.Text("Held Shares"), "get_held")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        is_over = RESOLVED & ~Eval("is_correcting")
        for button, reached in (("lift_hold", "nothing"), ("place_hold", "all")):
            cls._buttons[button] = {
                "invisible": is_over | (Eval("hold") == reached),
                "depends": ["state", "hold", "is_correcting"],
            }

    @classmethod
    def default_hold(cls) -> str:
        return "contested"

    def shares_held(self) -> Held:
        if not self.object or self.hold == "nothing" or self.is_finished:
            return {}
        contested = self.matter.held_shares()
        return contested | self.matter.shares_at_stake() if self.hold == "all" else contested

    @classmethod
    @without_check_access
    def held_shares(cls) -> Held:
        """Return by an object's code the holders whose shares are contested, or None for all."""
        held: Held = {}
        for dispute in cls.search([UNFINISHED, ("hold", "!=", "nothing")], order=[]):
            for code, holders in dispute.shares_held().items():
                known = held.get(code, set())
                held[code] = None if known is None or holders is None else known | holders
        return held

    @without_check_access
    def get_held(self, name: str) -> str:
        lines = []
        for code, holders in sorted(type(self)(self.id).shares_held().items()):
            text = "all_of" if holders is None else "shares_of" if holders else "rest_of"
            named = ", ".join(sorted(holders or ()))
            lines.append(
                gettext(f"collecting_society.msg_dispute_{text}", code=code, holders=named)
            )
        return "\n".join(lines)

    @classmethod
    def file(cls, web_user: WebUser | None, motivation: str, values: Values) -> Self:
        dispute = super().file(web_user, motivation, values)
        if not dispute.opened_by and any(map(dispute.matter.repeats, dispute._turned_down())):
            with internally():
                cls.write([dispute], {"hold": "nothing"})
        return cls(dispute.id)

    @without_check_access
    def _turned_down(self) -> list[Self]:
        """Withdrawing and asking again does not bring back a hold that was lifted either."""
        codes = [self.object_code, *self.matter.taken_along_by()]
        lost = [("outcome", "=", "dismissed"), ("opened_by", "=", None)]
        lifted = [("hold", "=", "nothing"), ["OR", *UNFINISHED[1:], ("outcome", "=", "withdrawn")]]
        same = [("requester", "=", self.requester), ("case", "=", self.case)]
        return self.search([*same, ("object_code", "in", codes), ["OR", lost, lifted]])

    @classmethod
    @ModelView.button
    def lift_hold(cls, disputes: list[Self]) -> None:
        for dispute in disputes:
            dispute._set_hold("nothing", "hold_lifted")

    @classmethod
    @ModelView.button
    @without_check_access
    def place_hold(cls, disputes: list[Self]) -> None:
        for dispute in cls.browse(disputes):
            dispute.require_object()
            is_enough = dispute.hold == "nothing" and dispute.matter.held_shares()
            dispute._set_hold("contested" if is_enough else "all", "hold_placed")

    @internally()
    def _set_hold(self, hold: str, wording: str) -> None:
        Pool().get("archiving.turnstile").enter(self.__name__)
        dispute = type(self)(self.id)
        if dispute.is_finished:
            raise WorkflowError("resolved", record=dispute.code)
        if dispute.hold != hold:
            self.write([dispute], {"hold": hold})
            dispute.log("transition", f"hold:{hold}")
            dispute.tell_parties("dispute_reply", wording)
