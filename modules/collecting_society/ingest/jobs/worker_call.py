from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from typing import Any

from trytond.pool import Pool
from trytond.rpc import RPC
from trytond.transaction import Transaction, without_check_access

from ..exceptions import IngestError


def is_in_group(xml_id: str) -> bool:
    pool = Pool()
    group = pool.get("ir.model.data").get_id("collecting_society", xml_id)
    return group in pool.get("res.user").get_groups()


def require_group(*xml_ids: str) -> None:
    if Transaction().user and not any(map(is_in_group, xml_ids)):
        raise IngestError("workers_only")


@dataclass(frozen=True)
class _OnlyFor:
    groups: tuple[str, ...]

    def __call__(self, method: Callable[..., Any]) -> Callable[..., Any]:
        @wraps(method)
        def checked(*arguments: Any) -> Any:
            with Transaction().reset_context(), without_check_access():
                require_group(*self.groups)
                return method(*arguments)

        return checked


def worker_rpc(readonly: bool = False, also: str | None = None) -> RPC:
    """Open a method to the group Processing, which has no other rights at all, or `also` to one."""
    groups = ("group_processing", also) if also else ("group_processing",)
    return RPC(readonly=readonly, decorator=_OnlyFor(groups))


def is_worker_rpc(declared: RPC) -> bool:
    return isinstance(declared.decorator, _OnlyFor)
