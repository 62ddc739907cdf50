from trytond.model import ModelView, fields
from trytond.pool import Pool

from .fixed import refuse_change
from .label_code import LabelCode
from .values import Clause


class HarddiskLabel(LabelCode, ModelView):
    """Harddisks that hold the same filesystem labels, in any storehouse."""

    __name__ = "archiving.harddisk.label"
    _code_sequence = "sequence_harddisk_label"

    harddisks = fields.One2Many("archiving.harddisk", "label", "Harddisks", readonly=True)

    @classmethod
    def on_sticker(cls, clause: Clause) -> list[int]:
        Harddisk = Pool().get("archiving.harddisk")
        return [disk.label.id for disk in Harddisk.browse(Harddisk.on_sticker(clause))]

    @classmethod
    def check_modification(
        cls,
        mode: str,
        labels: list["HarddiskLabel"],
        values: dict[str, object] | None = None,
        external: bool = False,
    ) -> None:
        super().check_modification(mode, labels, values=values, external=external)
        refuse_change(labels, values, ["code"], "msg_field_automatic")
