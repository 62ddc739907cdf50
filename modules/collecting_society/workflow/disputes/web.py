"""What a web user does in a dispute. docs/disputes.rst describes the calls."""

import base64
import json
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Self

from trytond.pool import Pool, PoolMeta
from trytond.transaction import without_check_access

from ...common.clock import iso_time
from ...common.entered import read_motivation, require_validated
from ...common.errors import WorkflowError, quoted
from ...common.savepoints import savepoint
from ...common.values import Answer, Entered, Page, WebUser
from .disclosure import disclose
from .dispute import KEYS, OPEN
from .statement import Statement, decoded


def _statements() -> type[Statement]:
    return Pool().get("repertoire.dispute.statement")


class Dispute(metaclass=PoolMeta):
    __name__ = "repertoire.dispute"

    @classmethod
    @without_check_access
    def web_request(cls, web_user: WebUser, values: Entered) -> Answer:
        require_validated(web_user)
        if not isinstance(values, dict):
            raise WorkflowError("invalid", "values", "not_a_dict")
        name = values.get("case")
        cases = {name: case for name, case in cls._cases.items() if case.is_for_web_users}
        if not (case := isinstance(name, str) and cases.get(name)):
            code = "invalid" if name else "required"
            raise WorkflowError(code, "case", "case", options=", ".join(cases))
        for key, value in values.items():
            if key not in (*KEYS, *case.keys) and value is not None:
                raise WorkflowError("unknown_field", quoted(key))
        if not values.get("object"):
            raise WorkflowError("required", "object", "object")
        motivation = read_motivation(values.get("motivation"))
        with savepoint():
            record, details = case.read(web_user, values)
            return cls.open(web_user, case.name, record, motivation, **details).describe(web_user)

    def describe(self, web_user: WebUser) -> Answer:
        """The other parties read what is claimed and why, but no address and no private field."""
        is_requester = web_user == self.requester
        is_heard = is_requester or self.is_motivation_shared
        code, name = self.matter.object_for(web_user)
        shown, artist = disclose(self, web_user), self.artist
        is_named = artist and (is_requester or (is_heard and artist.is_public))
        is_decided = self.outcome in ("upheld", "dismissed")
        return {
            "code": self.code,
            "state": self.state,
            "case": self.case,
            "object": code,
            "object_name": name,
            "role": "requester" if is_requester else "respondent",
            "by_staff": bool(self.opened_by),
            "motivation": self.request_text if is_heard else None,
            "changes": json.loads(self.changes or "null") if is_requester else shown["after"],
            "artist": artist.code if is_named else None,
            **shown,
            **self.consent_for(web_user),
            "holds_shares": bool(self.shares_held()),
            "statements": len(self.statements),
            "request_time": iso_time(self.request_time),
            "resolved_time": iso_time(self.resolved_time),
            "outcome": self.outcome,
            "in_my_favour": self.matter.has_won(web_user) if is_decided else None,
            "resolution": (self.resolution or None) if self.outcome else None,
            **self.matter.told_to_all(),
        }

    @classmethod
    @without_check_access
    def web_find(
        cls, web_user: WebUser, offset: int = 0, limit: int = 50, only_open: bool = False
    ) -> Page:
        domain = [cls.party_domain(web_user), *([OPEN] if only_open else [])]
        return cls.page(web_user, domain, offset, limit)

    @classmethod
    def _of_party(cls, web_user: WebUser, code: object) -> Self:
        for dispute in cls.with_codes([code], cls.party_domain(web_user)):
            return dispute
        raise WorkflowError("not_found", "code", value=quoted(code))

    @classmethod
    @contextmanager
    def _acting_in(cls, web_user: WebUser, code: object) -> Iterator[Self]:
        with savepoint():
            yield cls._take_open([cls._of_party(web_user, code)])[0]

    @classmethod
    @without_check_access
    def web_get(cls, web_user: WebUser, code: str) -> Answer:
        return cls._of_party(web_user, code).describe(web_user)

    @classmethod
    @without_check_access
    def web_statements(cls, web_user: WebUser, code: str, offset: int = 0, limit: int = 50) -> Page:
        own = [("dispute", "=", cls._of_party(web_user, code).id)]
        return _statements().page(web_user, own, offset, limit)

    @classmethod
    @without_check_access
    def web_reply(cls, web_user: WebUser, code: str, text: str) -> Answer:
        with cls._acting_in(web_user, code) as dispute:
            return _statements().make(dispute, web_user, "reply", text=text).describe(web_user)

    @classmethod
    @without_check_access
    def web_attach(
        cls, web_user: WebUser, code: str, name: str, data: str, text: str | None = None
    ) -> Answer:
        """`data` is the file in Base64."""
        with cls._acting_in(web_user, code) as dispute:
            values = {"text": text, "file_name": name, "file": decoded(data)}
            return _statements().make(dispute, web_user, "reply", **values).describe(web_user)

    @classmethod
    @without_check_access
    def web_evidence(cls, web_user: WebUser, code: str, statement: str) -> Answer:
        own = [("dispute", "=", cls._of_party(web_user, code).id), ("size", "!=", None)]
        for found in _statements().with_codes([statement], own):
            data = base64.b64encode(found.file).decode()
            return found.describe(web_user)["file"] | {"data": data}
        raise WorkflowError("not_found", "statement", value=quoted(statement))

    @classmethod
    @without_check_access
    def web_withdraw(cls, web_user: WebUser, code: str, text: str | None = None) -> Answer:
        with cls._acting_in(web_user, code) as dispute:
            is_staffs = dispute.opened_by or not dispute.matter.is_for_web_users
            if is_staffs or web_user != dispute.requester:
                raise WorkflowError("forbidden", None, "not_yours_to_withdraw", record=dispute.code)
            _statements().make(dispute, web_user, "withdrawal", text=text)
            cls._resolve([dispute], "withdrawn", "withdrawn")
        return cls.web_get(web_user, code)

    @classmethod
    @without_check_access
    def web_refresh(cls, web_user: WebUser, code: str) -> Answer:
        """Work out anew what the change would do."""
        with cls._acting_in(web_user, code) as dispute:
            dispute._lock()
            dispute.renew_outlook()
        return cls.web_get(web_user, code)

    @classmethod
    @without_check_access
    def web_accept(
        cls, web_user: WebUser, code: str, version: int, text: str | None = None
    ) -> Answer:
        with cls._acting_in(web_user, code) as dispute:
            dispute.accept_as(web_user, version, text)
        return cls.web_get(web_user, code)

    @classmethod
    @without_check_access
    def web_refuse(cls, web_user: WebUser, code: str, text: str | None = None) -> Answer:
        with cls._acting_in(web_user, code) as dispute:
            dispute.refuse_as(web_user, text)
        return cls.web_get(web_user, code)
