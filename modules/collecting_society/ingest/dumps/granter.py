"""Grants requests after a delay, in which an administrator can stop a client that is wrong."""

import logging

from trytond.model import ModelView
from trytond.pool import PoolMeta
from trytond.transaction import without_check_access

from ...common.batching import batches
from ...common.clock import now
from ...common.savepoints import RETRIED
from ...repertoire.change import changing
from .. import settings
from ..exceptions import IngestError
from .change_request import OPEN
from .dump import take_turn
from .proposals import value_of
from .service import BATCH, ago

logger = logging.getLogger(__name__)

LIMITS = {"length": "max_length", "channels": "max_channels", "sample_rate": "max_sample_rate"}


class ChangeRequest(metaclass=PoolMeta):
    __name__ = "repertoire.change_request"

    @classmethod
    @without_check_access
    def grant_due(cls) -> None:
        due = cls.search([("state", "=", "pending"), ("raised", "<", ago("grant_delay"))])
        for batch in batches(due, BATCH):
            cls.__queue__.grant(batch)

    @classmethod
    @without_check_access
    def grant(cls, requests: list["ChangeRequest"]) -> None:
        take_turn()
        for each in requests:
            try:
                with changing():
                    cls(each.id).lock_target()._grant()
            except RETRIED:
                raise  # Tryton starts the task again.
            except Exception:
                logger.exception("Change request %s could not be granted", each.id)
                still_open = cls.search([("id", "=", each.id), ("state", "in", OPEN)])
                cls.put(still_open, "halted", "failed")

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
    def _taken_for(cls, state: str, requests: list["ChangeRequest"]) -> list["ChangeRequest"]:
        take_turn()
        requests = cls.browse(requests)
        cls.check_transition(requests, state)
        return requests

    @classmethod
    @ModelView.button
    @without_check_access
    def halt(cls, requests: list["ChangeRequest"]) -> None:
        cls.put(cls._taken_for("halted", requests), "halted", "halted")

    @classmethod
    @ModelView.button
    @without_check_access
    def resume(cls, requests: list["ChangeRequest"]) -> None:
        """The delay starts again."""
        for request in cls._taken_for("pending", requests):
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
    def revert(cls, requests: list["ChangeRequest"]) -> None:
        """Put the old values back, the latest first, unless a person has built on them."""
        for each in sorted(cls._taken_for("reverted", requests), key=int, reverse=True):
            with changing():
                request = each.lock_target()
                if request.present_value != request.new_value:
                    raise IngestError("change_request_changed_since", code=request.code)
                if not request.is_measurement and request.target.revision_entry:
                    raise IngestError("change_request_committed_since", code=request.code)
                request._write_value(request.old_value)
                cls.put([request], "reverted", "reverted", owners_told=False)
