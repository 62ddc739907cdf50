"""What release 8.0.0 had on the dispute, and is now its case's. Our own cases use none of it."""

from collections.abc import Callable

from trytond.model import ModelSQL
from trytond.pool import PoolMeta

from ...common.values import Entered, Values, WebUser
from . import dispute
from .cases import Case, Change, Ownership

KEYS_OF_CASE = {case.name: case.keys for case in (Ownership, Change)}


class _OfMethods(Case):
    """A case as a module for that release adds it: with `read_NAME` and `uphold_NAME`."""

    def uphold(self) -> None:
        getattr(self.dispute, f"uphold_{self.name}")()

    def lock(self) -> None:
        self.dispute.lock_object()

    def look(self) -> Values:
        return self.dispute.look()

    def names(self) -> dict[str, str]:
        return self.dispute.names()

    def object_for(self, web_user: WebUser) -> tuple[str | None, str]:
        return self.dispute.object_for(web_user)

    def other_parties(self) -> list[WebUser]:
        return self.dispute.other_parties()

    def standing(self) -> str:
        return self.dispute.standing()


def _reading(case: str) -> object:
    def read(
        cls: type[dispute.Dispute], web_user: WebUser, values: Entered
    ) -> tuple[ModelSQL, Values]:
        return cls._cases[case].read(web_user, values)

    return classmethod(read)


def _of_case(name: str, case: str | None = None) -> Callable[..., object]:
    def method(self: dispute.Dispute, *arguments: object, **named: object) -> object:
        matter = self._cases[case or self.case](self)
        # That kind of case has called this very method, and wants what all cases do.
        kind = Case if isinstance(matter, _OfMethods) else type(matter)
        return getattr(kind, name)(matter, *arguments, **named)

    return method


class Dispute(metaclass=PoolMeta):
    __name__ = "repertoire.dispute"

    @classmethod
    def __post_setup__(cls) -> None:
        super().__post_setup__()
        for name, label in cls.case.selection:
            if name not in cls._cases:
                read = getattr(cls, f"read_{name}", None)
                members = {"name": name, "label": label, "is_for_web_users": bool(read)}
                members |= {"keys": KEYS_OF_CASE.get(name, ()), "read": read}
                cls._cases[name] = type(name, (_OfMethods,), members)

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
