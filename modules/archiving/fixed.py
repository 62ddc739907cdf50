from collections.abc import Iterable

from trytond.i18n import gettext
from trytond.model import ModelSQL

from .exceptions import ArchivingError
from .values import Values


def refuse_change(
    records: Iterable[ModelSQL], values: Values | None, names: Iterable[str], message: str
) -> None:
    """Raise the message if writing `values` would change one of the named fields."""
    for record in records:
        for name in (values or {}).keys() & set(names):
            stored = getattr(record, name)
            if getattr(stored, "id", stored) != (values or {})[name]:
                labels = record.__names__(name, record)
                raise ArchivingError(gettext(f"archiving.{message}", **labels))
