from typing import Any

from trytond.pool import Pool, PoolMeta
from trytond.transaction import Transaction

SERVICE_GROUPS = ("group_processing", "group_portal")


def is_service_user() -> bool:
    """Say whether the user is a program that may call only the methods made for it."""
    pool = Pool()
    groups = set(pool.get("res.user").get_groups()) if Transaction().user else set()
    get_id = pool.get("ir.model.data").get_id
    try:
        service = {get_id("collecting_society", name) for name in SERVICE_GROUPS}
    except KeyError:  # The module is still being activated.
        return False
    return bool(groups) and groups <= service


class ModelAccess(metaclass=PoolMeta):
    __name__ = "ir.model.access"

    @classmethod
    def get_access(cls, models: list[str]) -> dict[str, Any]:
        """Tryton opens to everybody what has no rule. For service users, close it."""
        if is_service_user():
            closed = dict.fromkeys(("read", "write", "create", "delete"), False)
            return dict.fromkeys(models, closed)
        return super().get_access(models)
