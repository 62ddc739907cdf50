from trytond.model import Index, fields
from trytond.modules.archiving.indexed_char import IndexedChar
from trytond.pool import PoolMeta


class Content(metaclass=PoolMeta):
    __name__ = "archiving.content"

    deposit = fields.Many2One("repertoire.deposit", "Deposit", readonly=True, ondelete="RESTRICT")
    deposited_sha256 = IndexedChar("Deposited SHA-256", readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.deposit, Index.Range())))
        cls._sql_indexes.add(
            Index(table, (table.deposited_sha256, Index.Equality(cardinality="high")))
        )

    def may_equal(self, other: "Content") -> bool:
        """A catalogue's next version may bring its recordings again, retagged or remastered."""
        if self.deposit and other.deposit and self.deposit != other.deposit:
            return self.deposit.origin == other.deposit.origin or super().may_equal(other)
        return super().may_equal(other)
