"""Books a bank's file as Tryton's statements, each transfer once."""

from dataclasses import dataclass, field
from typing import Any

from trytond.i18n import gettext
from trytond.model import Index, ModelSQL, fields
from trytond.modules.collecting_society.common.batching import batches
from trytond.modules.collecting_society.common.errors import quoted
from trytond.modules.collecting_society.common.values import Values
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval

from ..common.errors import RoyaltiesError
from . import camt
from .configuration import Configuration, booking
from .settling import Settling

FORMAT = "camt_053_001"


@dataclass
class Booked:
    statements: list[ModelSQL] = field(default_factory=list)
    transfers: int = 0
    known: int = 0
    warnings: list[str] = field(default_factory=list)


class Origin(metaclass=PoolMeta):
    __name__ = "account.statement.origin"

    transfer_key = fields.Char("Transfer Key", readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.transfer_key, Index.Equality())))


class Statement(metaclass=PoolMeta):
    __name__ = "account.statement"

    warnings = fields.Text("Warnings", readonly=True, states={"invisible": ~Eval("warnings")})

    @classmethod
    def book_file(cls, data: bytes) -> Booked:
        if len(data) > camt.LARGEST:
            raise RoyaltiesError("camt_too_large", limit=camt.LARGEST // 2**20)
        try:
            sheets = camt.read(data)
        except camt.Unreadable as error:
            raise RoyaltiesError("camt_unreadable", cause=quoted(error)) from None
        booked = Booked()
        with booking(*(each.day for sheet in sheets for each in sheet.transfers)) as books:
            for sheet in sheets:
                cls._book(books, sheet, data, booked)
        return booked

    @classmethod
    def _book(cls, books: Configuration, sheet: camt.Sheet, data: bytes, booked: Booked) -> None:
        pool = Pool()
        journal = pool.get("account.statement.journal").get_by_bank_account(
            books.company, sheet.account, sheet.currency
        )
        if not journal or journal.currency != books.company.currency:
            raise RoyaltiesError("unknown_account", account=quoted(sheet.account))
        if odd := [
            x.amount for x in sheet.transfers if journal.currency.round(x.amount) != x.amount
        ]:
            raise RoyaltiesError("camt_unreadable", cause=f"<Amt> {odd[0]}")
        new = cls._not_yet_booked(journal, sheet)
        booked.known += len(sheet.transfers) - len(new)
        if not new:
            return
        warnings = cls._gaps(journal, sheet, is_whole=len(new) == len(sheet.transfers))
        values = {
            "name": sheet.name or str(new[0].day),
            "company": books.company.id,
            "journal": journal.id,
            "date": max(each.day for each in new),
            "start_balance": sheet.opening,
            "end_balance": sheet.closing,
            "total_amount": sum(each.amount for each in new),
            "number_of_lines": len(new),
            "origin_file": data,
            "warnings": "\n".join(warnings) or None,
        }
        (statement,) = cls.create([values])
        statement._add_transfers(books, new)
        cls.validate_statement(cls.browse([statement]))
        cls.post(cls.browse([statement]))
        statement = cls(statement.id)
        statement.on_booked(books)
        booked.statements.append(statement)
        booked.transfers += len(new)
        booked.warnings += warnings

    @classmethod
    def _not_yet_booked(cls, journal: ModelSQL, sheet: camt.Sheet) -> list[camt.Transfer]:
        """Banks let one export any days, so files overlap."""
        Origin = Pool().get("account.statement.origin")
        standing = [("statement.journal", "=", journal.id), ("statement.state", "!=", "cancelled")]
        known = {
            origin.transfer_key
            for keys in batches(each.key for each in sheet.transfers)
            for origin in Origin.search([*standing, ("transfer_key", "in", keys)])
        }
        new = [each for each in sheet.transfers if each.key not in known]
        # A transfer that agrees with an earlier one in everything is new if the balance moves on.
        if len(new) < len(sheet.transfers) and cls._follows_on(journal, sheet):
            suffix = f" {sheet.opening}"
            return [x._replace(key=x.key + suffix * (x.key in known)) for x in sheet.transfers]
        return new

    @classmethod
    def _follows_on(cls, journal: ModelSQL, sheet: camt.Sheet) -> bool:
        earlier = cls.search([("journal", "=", journal.id), ("state", "!=", "cancelled")])
        last = max(earlier, key=int)
        return (
            sheet.opening is not None
            and sheet.opening == last.end_balance != sheet.closing
            and all((x.name, x.start_balance) != (sheet.name, sheet.opening) for x in earlier)
            and all(each.day >= last.date for each in sheet.transfers)
        )

    @classmethod
    def _gaps(cls, journal: ModelSQL, sheet: camt.Sheet, is_whole: bool) -> list[str]:
        if sheet.opening is None:
            return []
        gaps, first = [], min(each.day for each in sheet.transfers)
        reached = sheet.opening + sum(each.amount for each in sheet.transfers)
        if sheet.closing not in (None, reached):
            gaps.append(("royalties.msg_bank_unbalanced", reached, sheet.closing))
        before = [("journal", "=", journal.id), ("date", "<=", first), ("state", "=", "posted")]
        for last in cls.search(before, limit=1, order=[("date", "DESC"), ("id", "DESC")]):
            if is_whole and last.end_balance not in (None, sheet.opening):
                gaps.append(("royalties.msg_bank_gap", last.end_balance, sheet.opening))
        return [gettext(x, name=sheet.name, ours=ours, stated=stated) for x, ours, stated in gaps]

    def _add_transfers(self, books: Configuration, transfers: list[camt.Transfer]) -> None:
        pool, settling = Pool(), Settling(books)
        shared = [
            {"statement": self.id, "number": str(number), "date": each.day}
            | {"description": ": ".join(filter(None, (each.name, each.text)))}
            for number, each in enumerate(transfers, 1)
        ]
        origins = pool.get("account.statement.origin").create(
            [
                values | {"amount": each.amount, "transfer_key": each.key}
                for values, each in zip(shared, transfers, strict=True)
            ]
        )
        pool.get("account.statement.line").create(
            [
                values | line | {"origin": origin.id}
                for values, origin, each in zip(shared, origins, transfers, strict=True)
                for line in self.lines_for(each, settling)
            ]
        )

    def on_booked(self, books: Configuration) -> None:
        Invoice = Pool().get("account.invoice")
        Invoice.process(Invoice.browse({x.invoice.id for x in self.lines if x.invoice}))

    def lines_for(self, transfer: camt.Transfer, settling: Settling) -> list[Values]:
        """Extend this to recognise further transfers."""
        return settling.lines(transfer)


class ImportStart(metaclass=PoolMeta):
    __name__ = "account.statement.import.start"

    @classmethod
    def default_file_format(cls) -> str:
        return FORMAT


class Import(metaclass=PoolMeta):
    __name__ = "account.statement.import"
    start: Any

    def do_import_(self, action: Values) -> tuple[Values, Values]:
        pool = Pool()
        books = pool.get("royalties.configuration")(1)
        if self.start.file_format != FORMAT or self.start.company != books.company:
            return super().do_import_(action)
        pool.get("ir.model.access").check("account.statement", "create")
        booked = pool.get("account.statement").book_file(bytes(self.start.file_))
        self.start.file_ = None
        if not booked.statements:
            raise RoyaltiesError("camt_known", count=booked.known)
        if len(booked.statements) == 1:
            action["views"].reverse()
        return action, {"res_id": list(map(int, booked.statements))}
