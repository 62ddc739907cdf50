"""What release 8.0.0 had on the dispute, and is now its case's. Nothing here calls these."""

from collections.abc import Callable

from trytond.model import ModelSQL
from trytond.pool import PoolMeta

from ...common.values import Entered, Values, WebUser
from . import dispute
from .cases import Change, Ownership

KEYS_OF_CASE = {case.name: case.keys for case in (Ownership, Change)}


def _reading(case: str) -> object:
    def read(
        cls: type[dispute.Dispute], web_user: WebUser, values: Entered
    ) -> tuple[ModelSQL, Values]:
        return cls._cases[case].read(web_user, values)

    return classmethod(read)


def _of_case(name: str, case: str | None = None) -> Callable[..., object]:
    def method(self: dispute.Dispute, *arguments: object, **named: object) -> object:
        return getattr(self._cases[case or self.case](self), name)(*arguments, **named)

    return method


class Dispute(metaclass=PoolMeta):
    __name__ = "repertoire.dispute"

    lock_object = _of_case("lock")
    look = _of_case("look")
    names = _of_case("names")
    object_for = _of_case("object_for")
    other_parties = _of_case("other_parties")
    standing = _of_case("standing")
    read_authorship = _reading("authorship")
    read_change = _reading("change")
    read_deletion = _reading("deletion")
    read_ownership = _reading("ownership")
    uphold_authorship = _of_case("uphold", "authorship")
    uphold_change = _of_case("uphold", "change")
    uphold_deletion = _of_case("uphold", "deletion")
    uphold_match = _of_case("uphold", "match")
    uphold_ownership = _of_case("uphold", "ownership")
