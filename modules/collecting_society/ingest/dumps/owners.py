"""What the owner of a creation or release is told of a request, and how they answer it."""

from collections import defaultdict
from contextlib import suppress

from trytond.exceptions import UserError
from trytond.modules.archiving.language import in_language_of
from trytond.pool import Pool, PoolMeta
from trytond.transaction import without_check_access

from ...common.clock import iso_time
from ...common.entered import read_motivation, require_validated
from ...common.errors import WorkflowError, quoted
from ...common.savepoints import savepoint
from ...common.values import Answer, Domain, Page, WebUser
from ...repertoire.change import changing
from ...workflow.notification import MAX_LISTED
from ..exceptions import IngestError
from .change_request import OPEN
from .dump import take_turn

TOLD = ["waiting", "granted", "reverted"]
NEEDS_DISPUTE = ("dispute_needed", "consent_needed")


class ChangeRequest(metaclass=PoolMeta):
    __name__ = "repertoire.change_request"

    @classmethod
    def owner_domain(cls, web_user: WebUser) -> Domain:
        require_validated(web_user)
        owned = [
            (name, "in", Pool().get(f"repertoire.{name}").administered(web_user))
            for name in ("creation", "release")
        ]
        return ["OR", *owned]

    def describe(self, web_user: WebUser) -> Answer:
        target, is_open = self.target, self.state in OPEN
        dispute, old_value = self.dispute, self.present_value if is_open else self.old_value
        return {
            "code": self.code,
            "state": self.state,
            "reason": self.reason,
            "object": target.code,
            "object_name": target.display_name,
            "field": self.field,
            "old_value": old_value,
            "new_value": self.new_value,
            "old_text": self._readable(old_value, web_user),
            "new_text": self._readable(self.new_value, web_user),
            "content": self.content.uuid,
            "dispute_needed": is_open
            and self.field in target.editability(web_user)["dispute_needed"],
            "dispute": dispute.code if dispute and dispute.requester == web_user else None,
            "raised": iso_time(self.raised),
            "decided": iso_time(self.decided),
        }

    def _readable(self, value: str | None, web_user: WebUser) -> str | None:
        """An artist is kept as its code."""
        if self.field != "artist":
            return value
        with suppress(UserError):
            return Pool().get("repertoire.artist").visible(web_user, value, "artist").display_name
        return value

    @classmethod
    @without_check_access
    def web_find(
        cls, web_user: WebUser, offset: int = 0, limit: int = 50, only_waiting: bool = False
    ) -> Page:
        waiting = [("state", "=", "waiting")] if only_waiting else []
        return cls.page(web_user, [cls.owner_domain(web_user), *waiting], offset, limit)

    @classmethod
    def _owned(cls, web_user: WebUser, code: object) -> "ChangeRequest":
        for request in cls.with_codes([code], cls.owner_domain(web_user)):
            return request
        raise WorkflowError("not_found", "code", value=quoted(code))

    @classmethod
    def _to_answer(cls, web_user: WebUser, code: object) -> "ChangeRequest":
        take_turn()
        request = cls._owned(web_user, code)
        if request.state not in OPEN:
            raise IngestError("request_closed", "change_request_wrong_state", **request._named())
        return request

    def _named(self) -> dict[str, str]:
        return {"code": self.code, "state": self.state}

    @classmethod
    @without_check_access
    def web_get(cls, web_user: WebUser, code: str) -> Answer:
        return cls._owned(web_user, code).describe(web_user)

    @classmethod
    @without_check_access
    def web_decline(cls, web_user: WebUser, code: str) -> Answer:
        cls.put([cls._to_answer(web_user, code)], "declined", decided_by=web_user.id)
        return cls.web_get(web_user, code)

    @classmethod
    @without_check_access
    def web_accept(cls, web_user: WebUser, code: str, motivation: str | None = None) -> Answer:
        """Make it the owner's own edit. If that needs a dispute, a motivation requests one."""
        motivation = read_motivation(motivation)
        with savepoint():
            request = cls._to_answer(web_user, code)
            cls.follow([request])
            if request.state in OPEN:
                request._accept(web_user, motivation)
        return cls.web_get(web_user, code)

    def _accept(self, web_user: WebUser, motivation: str) -> None:
        target, changes = self.target, {self.field: self.new_value}
        answer = {"decided_by": web_user.id, "old_value": self.present_value}
        try:
            with changing(web_user):
                target.owned(web_user, target.code).apply(web_user, changes)
        except UserError as error:
            if not motivation or not error.description.startswith(NEEDS_DISPUTE):
                raise
            Dispute = Pool().get("repertoire.dispute")
            values = {"object": target.code, "changes": changes, "motivation": motivation}
            code = Dispute.web_request(web_user, values | {"case": "change"})["code"]
            self.put([self], "referred", dispute=Dispute.with_codes([code], [])[0].id, **answer)
        else:
            self.put([self], "accepted", **answer)

    @classmethod
    def tell_owners(cls) -> None:
        """One notification a round and kind, however many files an owner has sent."""
        untold = cls.search([("state", "in", TOLD), ("owners_told", "=", False)], order=[])
        theirs = defaultdict(list)
        for request in untold:
            for user in () if request.is_measurement else request.target.administrators:
                theirs[user, request.state].append(request)
        for (user, state), requests in theirs.items():
            with in_language_of(user):
                lines = [request._line() for request in sorted(requests, key=int)[:MAX_LISTED]]
            Pool().get("repertoire.notification").tell(
                [user],
                "change_request",
                requests[0].code if len(requests) == 1 else None,
                f"change_request_{state}",
                "\n".join(lines + ["…"] * (len(requests) > MAX_LISTED)),
                count=len(requests),
            )
        cls.write(untold, {"owners_told": True})

    def _line(self) -> str:
        field = self.target.__names__(self.field)["field"]
        return f"{self.code}  {self.target.display_name}, {field}: {self.new_value}"


class Notification(metaclass=PoolMeta):
    __name__ = "repertoire.notification"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.kind.selection.append(("change_request", "Change Request"))
