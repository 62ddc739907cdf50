from contextlib import suppress

from trytond.i18n import gettext
from trytond.model.exceptions import AccessError
from trytond.pool import Pool, PoolMeta
from trytond.transaction import Transaction, without_check_access

SERVICE_GROUPS = ("group_processing", "group_portal", "group_dump_clients")


def is_service_user() -> bool:
    """Say whether the user is a program that may call only the methods made for it."""
    pool = Pool()
    groups = set(pool.get("res.user").get_groups()) if Transaction().user else set()
    service = set()
    for xml_id in pool.get("ir.model.access").service_groups() if groups else ():
        with suppress(KeyError):  # Its module is still being activated.
            service.add(pool.get("ir.model.data").get_id(xml_id))
    return bool(groups) and groups <= service


class ModelAccess(metaclass=PoolMeta):
    __name__ = "ir.model.access"

    @classmethod
    def service_groups(cls) -> set[str]:
        """Return the XML ids of the groups that are for programs. Another module adds its own."""
        return {f"collecting_society.{name}" for name in SERVICE_GROUPS}

    @classmethod
    def get_access(cls, models: list[str]) -> dict[str, dict[str, bool]]:
        """Tryton opens to everybody what has no rule. For service users, close it."""
        if is_service_user():
            closed = dict.fromkeys(("read", "write", "create", "delete"), False)
            return dict.fromkeys(models, closed)
        return super().get_access(models)

    @classmethod
    def check(cls, model_name: str, mode: str = "read", raise_exception: bool = True) -> bool:
        # Tryton's own message lists the user's groups, which a service user may not read either.
        if raise_exception and Transaction().check_access and is_service_user():
            # Looking the message up must not come back here.
            with without_check_access():
                raise AccessError(gettext("collecting_society.msg_service_user_confined"))
        return super().check(model_name, mode=mode, raise_exception=raise_exception)
