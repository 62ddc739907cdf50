"""What a run adds to, or takes from, what was allocated before. Written and summed in SQL."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import NamedTuple, Self

from sql import Select
from trytond.model import ModelSQL, ModelView, fields
from trytond.modules.archiving.big_integer import BigInteger
from trytond.modules.collecting_society.common.batching import batches
from trytond.modules.collecting_society.common.write_once import Sealed
from trytond.modules.collecting_society.distribution import basis
from trytond.pool import Pool
from trytond.transaction import Transaction

from ..common.amounts import from_units
from ..common.streaming import write_rows
from ..licensing.formula import CONTRIBUTIONS
from ..usage.intake.partitions import Yearly

CREDITED, HELD, UNIDENTIFIED, UNDISTRIBUTABLE = (
    "credited",
    "held",
    "unidentified",
    "undistributable",
)
KINDS = [
    (CREDITED, "Credited"),
    (HELD, "Held"),
    (UNIDENTIFIED, "Unidentified"),
    ("administration", "Administration"),
    ("cultural", "Cultural Fund"),
    ("social", "Social Fund"),
    (UNDISTRIBUTABLE, "Undistributable"),
]
NO_PAYEE, NO_REPORT, OPEN_LINES, ROUNDING = "no_payee", "no_report", "open_lines", "rounding"
REASONS = [
    *((x, "No Mandate" if x == "not_represented" else text) for x, text in basis.REASONS),
    (NO_PAYEE, "No Payee"),
    (NO_REPORT, "No Report"),
    (OPEN_LINES, "Open Lines"),
    (ROUNDING, "Rounding"),
]


class Key(NamedTuple):
    """Allocations of one receipt that agree in all of this add up."""

    kind: str
    reason: str | None = None
    report: int | None = None
    release: str | None = None
    creation: str | None = None
    country: str | None = None
    contribution: str | None = None
    holder: str | None = None
    role: str | None = None
    society: str | None = None
    payee: int | None = None


COLUMNS = (*Key._fields, "revision", "part", "units")


class Allocation(Sealed, Yearly, ModelView):
    __name__ = "royalties.allocation"
    _plain_indexes = {f"allocation_{x}": x for x in ("run", "receipt", "payee", "holder")}

    run = fields.Many2One("royalties.run", "Run", required=True)
    receipt = fields.Many2One("royalties.receipt", "Receipt", required=True)
    year = fields.Integer("Year of Collection", required=True)
    kind = fields.Selection(KINDS, "Kind", required=True, sort=False)
    reason = fields.Selection(REASONS, "Reason", sort=False)
    report = fields.Many2One("royalties.usage.report", "Report")
    release = fields.Char("Release", help="Where it was sold as a whole.")
    creation = fields.Char("Creation")
    country = fields.Char("Country")
    contribution = fields.Selection([(None, ""), *CONTRIBUTIONS], "Contribution", sort=False)
    holder = fields.Char("Holder")
    role = fields.Selection(basis.ROLES, "Role", sort=False)
    society = fields.Char("Society")
    payee = fields.Many2One("royalties.payee", "Payee")
    revision = fields.Many2One("repertoire.revision", "Revision")
    part = BigInteger("Part", help="The share, in ten-billionths of a percent.")
    units = BigInteger("Units", help="The amount, in ten-billionths of our currency.")
    share = fields.Function(fields.Numeric("Share (%)", help="Of the contribution."), "get_exact")
    amount = fields.Function(fields.Numeric("Amount"), "get_exact")
    rule = fields.Function(fields.Many2One("royalties.plan.rule", "Rule"), "get_rule")
    revision_hash = fields.Function(fields.Char("Revision's Hash"), "get_revision_hash")
    title = fields.Function(fields.Char("Title"), "get_public_name")
    holder_name = fields.Function(fields.Char("Holder's Name"), "get_public_name")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._order = [("id", "ASC")]

    def get_exact(self, name: str) -> Decimal | None:
        units = self.units if name == "amount" else self.part
        return None if units is None else Decimal(f"{from_units(units).normalize():f}")

    def get_revision_hash(self, name: str) -> str | None:
        return self.revision and self.revision.hash

    def get_rule(self, name: str) -> int | None:
        return self.receipt.plan and self.receipt.rule.id

    @classmethod
    def get_public_name(cls, records: list[Self], name: str) -> dict[int, str | None]:
        field, model = ("creation", "creation") if name == "title" else ("holder", "artist")
        names = public_names(model, (getattr(each, field) for each in records))
        return {each.id: names.get(getattr(each, field)) for each in records}

    @classmethod
    def posted(cls, table: ModelSQL) -> Select:
        """Return the condition that a row of this table, or of the entries', counts."""
        run = Pool().get("royalties.run").__table__()
        return table.run.in_(run.select(run.id, where=run.state == "posted"))

    @classmethod
    def store(cls, run: ModelSQL, receipt: ModelSQL, owed: Iterable[Sequence[object]]) -> None:
        """Store the difference between these rows of `COLUMNS` and what posted runs have stored."""
        own = run.id, receipt.id, receipt.year
        if not receipt.is_posted:
            write_rows(cls._table, ("run", "receipt", "year", *COLUMNS), ((*own, *x) for x in owed))
            return
        cursor = Transaction().connection.cursor()
        names, key = (", ".join(f'"{x}"' for x in each) for each in (COLUMNS, Key._fields))
        cursor.execute(f'CREATE TEMPORARY TABLE owed AS SELECT {names} FROM "{cls._table}" LIMIT 0')
        write_rows("owed", COLUMNS, owed)
        before = names.replace('"units"', '-"units"')
        cursor.execute(
            f'INSERT INTO "{cls._table}" (run, receipt, year, {names})'
            f" SELECT {own[0]:d}, {own[1]:d}, {own[2]:d}, {key}, MAX(revision),"
            " COALESCE(MAX(CASE WHEN is_owed = 1 THEN part END), MAX(part)), SUM(units)"
            f" FROM (SELECT {names}, 1 AS is_owed FROM owed UNION ALL SELECT {before}, 0"
            f' FROM "{cls._table}" WHERE receipt = {own[1]:d} AND year = {own[2]:d}'
            " AND run IN (SELECT id FROM royalties_run WHERE state = 'posted')) AS both_sides"
            f" GROUP BY {key} HAVING SUM(units) <> 0"
        )
        cursor.execute("DROP TABLE owed")


def public_names(model: str, codes: Iterable[str | None]) -> dict[str, str]:
    table, names = Pool().get(f"repertoire.{model}").__table__(), {}
    cursor = Transaction().connection.cursor()
    for batch in batches(set(filter(None, codes)), 500):
        cursor.execute(*table.select(table.code, table.public_name, where=table.code.in_(batch)))
        names.update(cursor.fetchall())
    return names
