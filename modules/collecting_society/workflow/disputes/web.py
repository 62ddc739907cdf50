"""How a web user requests a dispute and follows it."""

import json
from typing import Any

from trytond.pool import Pool, PoolMeta
from trytond.transaction import without_check_access

from ...common.clock import iso_time, now
from ...common.entered import MAX_STATEMENT, read_motivation, require_validated
from ...common.errors import WorkflowError, quoted
from ...common.savepoints import savepoint
from ...common.write_once import internally
from .dispute import OPEN

KEYS = ("case", "object", "motivation")
KEYS_OF_CASE = {"ownership": ("artist",), "change": ("changes",)}


class Dispute(metaclass=PoolMeta):
    __name__ = "repertoire.dispute"

    @classmethod
    def open(cls, web_user: Any, case: str, record: Any, motivation: str, **details: Any) -> Any:
        """Return the new dispute, or the open one that asks for the same."""
        Request = Pool().get("repertoire.request")
        if not motivation:
            raise WorkflowError("required", "motivation", "motivation", limit=MAX_STATEMENT)
        values = {"requester": web_user.id, "case": case, "object": str(record)}
        values |= {name: getattr(value, "id", value) for name, value in details.items()}
        Request.take_turn(web_user)
        for same in cls.search([OPEN, *((name, "=", value) for name, value in values.items())]):
            return same
        Request.count(web_user)
        return cls.file(web_user, motivation, values)

    @classmethod
    def file(cls, web_user: Any, motivation: str, values: dict[str, Any]) -> Any:
        values = values | {"requester": web_user.id}
        draft = cls(**{"artist": None, **values})
        values |= draft.names() | draft.with_respondents() | draft.look()
        values |= {
            "state": "requested",
            "request_party": _party_of(web_user).id,
            "request_text": motivation,
            "request_time": now(),
        }
        with internally():
            (dispute,) = cls.create([values])
        dispute.tell_parties("dispute_opened", f"opened_{dispute.case}")
        return dispute

    @classmethod
    @without_check_access
    def web_request(cls, web_user: Any, values: dict[str, Any]) -> dict[str, Any]:
        require_validated(web_user)
        if not isinstance(values, dict):
            raise WorkflowError("invalid", "values", "not_a_dict")
        case: Any = values.get("case")
        cases = [name for name, _ in cls.case.selection if hasattr(cls, f"read_{name}")]
        if case not in cases:
            code = "invalid" if case else "required"
            raise WorkflowError(code, "case", "case", options=", ".join(cases))
        for key, value in values.items():
            if key not in (*KEYS, *KEYS_OF_CASE.get(case, ())) and value is not None:
                raise WorkflowError("unknown_field", quoted(key))
        if not values.get("object"):
            raise WorkflowError("required", "object", "object")
        motivation = read_motivation(values.get("motivation"))
        with savepoint():
            record, details = getattr(cls, f"read_{case}")(web_user, values)
            return cls.open(web_user, case, record, motivation, **details).describe(web_user)

    def describe(self, web_user: Any) -> dict[str, Any]:
        """The other parties learn neither who asked, nor why, nor for which change."""
        is_requester = web_user == self.requester
        code, name = self.object_for(web_user)
        return {
            "code": self.code,
            "state": self.state,
            "case": self.case,
            "object": code,
            "object_name": name,
            "role": "requester" if is_requester else "respondent",
            "motivation": self.request_text if is_requester else None,
            "changes": json.loads(self.changes) if is_requester and self.changes else None,
            "artist": self.artist.code if is_requester and self.artist else None,
            "request_time": iso_time(self.request_time),
            "resolved_time": iso_time(self.resolved_time),
            "outcome": self.outcome,
            "resolution": (self.resolution or None) if self.outcome else None,
        }

    @classmethod
    def party_domain(cls, web_user: Any) -> list[Any]:
        require_validated(web_user)
        return ["OR", ("requester", "=", web_user.id), ("respondents", "=", web_user.id)]

    @classmethod
    @without_check_access
    def web_find(
        cls, web_user: Any, offset: int = 0, limit: int = 50, only_open: bool = False
    ) -> dict[str, Any]:
        domain = [cls.party_domain(web_user), *([OPEN] if only_open else [])]
        return cls.page(web_user, domain, offset, limit)

    @classmethod
    @without_check_access
    def web_get(cls, web_user: Any, code: str) -> dict[str, Any]:
        for dispute in cls.with_codes([code], cls.party_domain(web_user)):
            return dispute.describe(web_user)
        raise WorkflowError("not_found", "code", value=quoted(code))


def _party_of(web_user: Any) -> Any:
    """A web user who has no party yet gets one, named by their email."""
    if web_user.party:
        return web_user.party
    (party,) = Pool().get("party.party").create([{"name": web_user.email}])
    web_user.write([web_user], {"party": party.id})
    return party
