from collections.abc import Callable
from functools import wraps
from typing import Any

from trytond.pool import Pool
from trytond.rpc import RPC
from trytond.transaction import Transaction, without_check_access

from .exceptions import IngestError


def is_in_group(xml_id: str) -> bool:
    pool = Pool()
    group = pool.get("ir.model.data").get_id("collecting_society", xml_id)
    return group in pool.get("res.user").get_groups()


def _for_workers(method: Callable[..., Any]) -> Callable[..., Any]:
    @wraps(method)
    def checked(*arguments: Any) -> Any:
        transaction = Transaction()
        if transaction.user and not is_in_group("group_processing"):
            raise IngestError("workers_only")
        with transaction.reset_context(), without_check_access():
            return method(*arguments)

    return checked


def worker_rpc(readonly: bool = False) -> RPC:
    """Open a method to the group Processing, which has no other rights at all."""
    return RPC(readonly=readonly, decorator=_for_workers)


def is_worker_rpc(declared: RPC) -> bool:
    return declared.decorator is _for_workers
