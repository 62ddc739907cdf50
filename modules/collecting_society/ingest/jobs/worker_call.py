from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps

from trytond.pool import Pool
from trytond.rpc import RPC
from trytond.transaction import Transaction, without_check_access

from ..exceptions import IngestError


def is_in_group(xml_id: str) -> bool:
    """The id of another module's group begins with that module and a dot."""
    pool = Pool()
    module, _, name = xml_id.rpartition(".")
    group = pool.get("ir.model.data").get_id(module or "collecting_society", name)
    return group in pool.get("res.user").get_groups()


def require_group(*xml_ids: str) -> None:
    if Transaction().user and not any(map(is_in_group, xml_ids)):
        raise IngestError("workers_only")


@dataclass(frozen=True)
class _OnlyFor:
    groups: tuple[str, ...]

    def __call__(self, method: Callable[..., object]) -> Callable[..., object]:
        @wraps(method)
        def checked(*arguments: object) -> object:
            with Transaction().reset_context(), without_check_access():
                require_group(*self.groups)
                return method(*arguments)

        return checked


def service_rpc(*groups: str, readonly: bool = False) -> RPC:
    """Open a method to these groups alone. It runs without access rules and without a context."""
    return RPC(readonly=readonly, decorator=_OnlyFor(groups))


def worker_rpc(readonly: bool = False, also: str | None = None) -> RPC:
    """Open a method to the group Processing, which has no other rights at all, or `also` to one."""
    return service_rpc("group_processing", *filter(None, [also]), readonly=readonly)


def is_worker_rpc(declared: RPC) -> bool:
    return isinstance(declared.decorator, _OnlyFor)
