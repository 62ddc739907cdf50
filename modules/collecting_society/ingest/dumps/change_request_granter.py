"""Grants requests after a delay, in which an administrator can stop a client that is wrong."""

import logging
from typing import Any

from trytond import backend
from trytond.exceptions import UserError
from trytond.model import ModelView, fields
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval
from trytond.transaction import without_check_access

from ...common.batching import batches
from ...common.clock import now
from ...repertoire.change import changing
from .. import settings
from ..exceptions import IngestError
from .change_request import OPEN
from .dump import take_turn
from .proposals import value_of
from .service import BATCH, ago

logger = logging.getLogger(__name__)

BUTTONS = {"halt": OPEN, "resume": ["halted"], "revert": ["granted"]}
LIMITS = {"length": "max_length", "channels": "max_channels", "sample_rate": "max_sample_rate"}


class ChangeRequest(metaclass=PoolMeta):
    __name__ = "repertoire.change_request"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        for button, states in BUTTONS.items():
            cls._buttons[button] = {"invisible": ~Eval("state").in_(states), "depends": ["state"]}

    @classmethod
    @without_check_access
    def grant_due(cls) -> None:
        due = cls.search([("state", "=", "pending"), ("raised", "<", ago("grant_delay"))])
        for batch in batches(due, BATCH):
            cls.__queue__.grant(batch)

    @classmethod
    @without_check_access
    def grant(cls, requests: list[Any]) -> None:
        take_turn()
        for each in requests:
            try:
                with changing():
                    cls(each.id).lock_target()._grant()
            except backend.DatabaseOperationalError:
                raise  # Tryton starts the task again.
            except Exception:
                logger.exception("Change request %s could not be granted", each.id)
                cls.put([cls(each.id)], "halted", "failed")

    def _grant(self) -> None:
        """Judge it a second time, by what is true now."""
        if self.state != "pending":
            return
        self.follow([self])
        if self.state != "pending":
            return
        limit = self.field in LIMITS and settings.number(LIMITS[self.field])
        if self.client.banned:
            self.put([self], "halted", "banned")
        elif limit and value_of(self.field, self.new_value) > limit:
            self.put([self], "halted", "insane")
        else:
            self._write_value(self.new_value)
            self.put([self], "granted", owners_told=False)

    def _write_value(self, text: str | None) -> None:
        self.target.write([self.target], {self.field: value_of(self.field, text)})

    @classmethod
    def _taken_for(cls, button: str, requests: list[Any]) -> list[Any]:
        take_turn()
        requests = cls.browse(requests)
        for request in requests:
            if request.state not in BUTTONS[button]:
                raise IngestError(
                    "change_request_wrong_state", code=request.code, state=request.state
                )
        return requests

    @classmethod
    @ModelView.button
    @without_check_access
    def halt(cls, requests: list[Any]) -> None:
        cls.put(cls._taken_for("halt", requests), "halted", "halted")

    @classmethod
    @ModelView.button
    @without_check_access
    def resume(cls, requests: list[Any]) -> None:
        """The delay starts again."""
        for request in cls._taken_for("resume", requests):
            if request.client.banned:
                raise IngestError("change_request_still_banned", client=request.client.rec_name)
            same = [("new_value", "=", request.new_value), ("state", "in", OPEN)]
            if cls.search([cls.about(request.target, request.field), *same]):
                cls.put([request], "obsolete", "asked_again")
            else:
                cls.put([request], "pending", raised=now())
                cls.follow([request])

    @classmethod
    @ModelView.button
    @without_check_access
    def revert(cls, requests: list[Any]) -> None:
        """Put the old values back, the latest first, unless a person has built on them."""
        for each in sorted(cls._taken_for("revert", requests), key=int, reverse=True):
            with changing():
                request = each.lock_target()
                if request.present_value != request.new_value:
                    raise IngestError("change_request_changed_since", code=request.code)
                if not request.is_measurement and request.target.revision_entry:
                    raise IngestError("change_request_committed_since", code=request.code)
                request._write_value(request.old_value)
                cls.put([request], "reverted", "reverted", owners_told=False)


class Client(metaclass=PoolMeta):
    __name__ = "repertoire.client"

    open_requests = fields.Function(fields.Integer("Open Requests"), "count_requests")
    halted_requests = fields.Function(fields.Integer("Halted"), "count_requests")
    granted_requests = fields.Function(fields.Integer("Granted"), "count_requests")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        for button, count in zip(BUTTONS, ("open", "halted", "granted"), strict=True):
            name = f"{count}_requests"
            cls._buttons[f"{button}_requests"] = {"readonly": ~Eval(name), "depends": [name]}

    def count_requests(self, name: str) -> int:
        states = OPEN if name == "open_requests" else [name.removesuffix("_requests")]
        domain = [("client", "=", self.id), ("state", "in", states)]
        return Pool().get("repertoire.change_request").search_count(domain)

    @classmethod
    def _requests_for(cls, button: str, clients: list[Any]) -> list[Any]:
        take_turn()
        theirs = [("client", "in", list(map(int, clients))), ("state", "in", BUTTONS[button])]
        return Pool().get("repertoire.change_request").search(theirs)

    @classmethod
    def on_modification(
        cls, mode: str, clients: list[Any], field_names: set[str] | None = None
    ) -> None:
        """A ban halts the client's requests, and opens the files that it has verified."""
        super().on_modification(mode, clients, field_names=field_names)
        if mode == "write" and "banned" in (field_names or ()):
            pool = Pool()
            Dump, banned = pool.get("repertoire.dump"), [each for each in clients if each.banned]
            requests = cls._requests_for("halt", banned)
            pool.get("repertoire.change_request").put(requests, "halted", "banned")
            Dump.recall_rivals(Dump.search([("client", "in", banned), ("state", "=", "used")]))

    @classmethod
    @ModelView.button
    def halt_requests(cls, clients: list[Any]) -> None:
        Pool().get("repertoire.change_request").halt(cls._requests_for("halt", clients))

    @classmethod
    @ModelView.button
    def resume_requests(cls, clients: list[Any]) -> None:
        Pool().get("repertoire.change_request").resume(cls._requests_for("resume", clients))

    @classmethod
    @ModelView.button
    @without_check_access
    def revert_requests(cls, clients: list[Any]) -> None:
        """Those that cannot be reverted stay granted, and say why."""
        Request = Pool().get("repertoire.change_request")
        for request in cls._requests_for("revert", clients):
            try:
                Request.revert([request])
            except UserError as error:
                Request.write([request], {"reason": error.message})
