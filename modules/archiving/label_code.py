from typing import Self

from trytond.model import ModelSQL, Unique
from trytond.pool import Pool

from .indexed_char import IndexedChar
from .values import Clause, Domain, Values


class LabelCode(ModelSQL):
    """The running number of a label."""

    _rec_name = "code"
    _code_sequence: str

    code = IndexedChar("Code", readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_constraints += [
            ("code_unique", Unique(table, table.code), "archiving.msg_label_code_unique"),
        ]
        cls._order.insert(0, ("code", "DESC"))

    @classmethod
    def on_sticker(cls, clause: Clause) -> list[int]:
        """Return the labels of the disks that a search names."""
        return []

    @classmethod
    def search_rec_name(cls, name: str, clause: Clause) -> Domain:
        return ["OR", ("code", *clause[1:]), ("id", "in", cls.on_sticker(clause))]

    @classmethod
    def preprocess_values(cls, mode: str, values: Values) -> Values:
        values = super().preprocess_values(mode, values)
        if mode == "create" and not values.get("code"):
            pool = Pool()
            sequence_id = pool.get("ir.model.data").get_id("archiving", cls._code_sequence)
            sequence = pool.get("ir.sequence")(sequence_id)
            # Labels that were rebuilt from disks have taken codes past the sequence.
            while cls.search([("code", "=", code := sequence.get())]):
                pass
            values["code"] = code
        return values

    @classmethod
    def copy(cls, labels: list[Self], default: Values | None = None) -> list[Self]:
        return cls.create([{} for _ in labels])

    @classmethod
    def with_code(cls, code: str) -> Self | None:
        """Return the label or None. People leave out the leading zeros."""
        labels = cls.search([("code", "in", [code, code.zfill(5)])], limit=1)
        return labels[0] if labels else None
