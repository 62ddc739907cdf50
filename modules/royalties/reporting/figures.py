"""The figures of one year that the law wants published, as tables of texts and amounts."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from trytond.i18n import gettext
from trytond.model import ModelSQL
from trytond.modules.collecting_society.common.values import Values
from trytond.pool import Pool

from ..books.documents import word
from ..common.streaming import streamed
from ..runs.allocation import CREDITED, HELD, KINDS, UNDISTRIBUTABLE, UNIDENTIFIED
from ..runs.plan import DEDUCTIONS
from .sums import Receipts, allocations, in_cents, right_of, summed, worded


def _table(name: str, head: list[str], rows: list[list[object]], texts: int = 1) -> Values:
    """`texts` is the number of columns before the amounts."""
    cells = [[str(cell) for cell in row] for row in rows]
    return {"name": name, "title": word(name), "head": head, "texts": texts, "rows": cells}


def _by(
    sums: dict[tuple, Counter[str]], kinds: list[str], total: bool = True
) -> list[list[object]]:
    rows = [[*key, *(in_cents(sums[key][kind]) for kind in kinds)] for key in sorted(sums)]
    if total and rows:
        labels = [word("total"), *[""] * (len(rows[0]) - len(kinds) - 1)]
        rows.append([*labels, *(in_cents(sum(x[kind] for x in sums.values())) for kind in kinds)])
    return rows


class Year:
    """A run counts in the year in which it was posted."""

    def __init__(self, year: int) -> None:
        self.pool, self.year = Pool(), year
        self.first, self.last = date(year, 1, 1), date(year, 12, 31)
        self.books, self.receipts = self.pool.get("royalties.configuration").ready(), Receipts()
        posted = self.pool.get("royalties.run").search([("state", "=", "posted")])
        self.runs = {run.id: run for run in posted if run.day <= self.last}
        agreements = self.pool.get("royalties.representation").search([])
        self.societies = {each.payee.id: each.payee.rec_name for each in agreements}

    def tables(self) -> list[Values]:
        sums: list[dict[tuple, Counter]] = [defaultdict(Counter) for _ in range(4)]
        by_use, by_right, open_, abroad = sums
        paid_before, paid_by_now = (
            self._paid_up_to(date(x, 12, 31)) for x in (self.year - 1, self.year)
        )
        table = allocations()
        names = ("run", "receipt", "kind", "contribution", "payee")
        for row in summed(table, table.run.in_([*self.runs, 0]), names):
            about, kind, units = self.receipts.about(row["receipt"]), row["kind"], row["units"]
            is_new = self.runs[row["run"]].day >= self.first
            is_paid = row["run"] in paid_by_now.get(row["payee"], ())
            is_paid_now = is_paid and row["run"] not in paid_before.get(row["payee"], ())
            category = about["category_name"]
            by_use[(category,)].update({kind: units * is_new, "revenue": units * is_new})
            if right := right_of(row["contribution"]):
                key = (gettext(f"collecting_society.msg_right_{right}"), category)
                by_right[key].update({kind: units * is_new, "paid": units * is_paid_now})
            if kind in (HELD, UNIDENTIFIED, UNDISTRIBUTABLE) or (kind == CREDITED and not is_paid):
                open_[about["year"], category][kind] += units
            if about["licensee"].kind == "society":
                sent = {"received": units, "kept": units * (kind in DEDUCTIONS)}
                abroad[about["licensee"].rec_name, category].update(sent if is_new else {})
            if society := self.societies.get(row["payee"]):
                kept = units * sum(about["deducted"].values()) * is_new
                abroad[society, category].update(
                    {CREDITED: units * is_new, "paid": units * is_paid_now, "kept": kept}
                )
        kinds = ["revenue", *DEDUCTIONS]
        waiting = [CREDITED, HELD, UNIDENTIFIED, UNDISTRIBUTABLE]
        flows = ["received", CREDITED, "paid", "kept"]
        use = word("use")
        return [
            _table("collected", [use, word("revenue")], self._collected()),
            _table(
                "shared_out",
                [use, word("revenue"), *(worded("kind", x) for x in DEDUCTIONS)],
                _by(by_use, kinds),
            ),
            _table(
                "attributed",
                [word("right"), use, worded("kind", CREDITED), worded("kind", HELD), word("paid")],
                _by(by_right, [CREDITED, HELD, "paid"]),
                2,
            ),
            _table(
                "not_paid",
                [word("year"), use, *(worded("kind", x) for x in waiting)],
                _by(open_, waiting),
                2,
            ),
            _table("payout_days", [word("date"), word("paid")], self._payouts()),
            _table(
                "societies",
                [
                    word("society"),
                    use,
                    word("received"),
                    worded("kind", CREDITED),
                    word("paid"),
                    word("kept"),
                ],
                _by(abroad, flows),
                2,
            ),
            _table("costs", [word("item"), self.books.company.currency.code], self._costs()),
            _table(
                "reconciliation",
                [word("item"), word("by_runs"), word("by_ledger"), word("difference")],
                self._reconciled(),
            ),
        ]

    def _paid_up_to(self, day: date) -> dict[int | None, set[int]]:
        """Return by payee the runs that had been paid out. A payout takes a whole balance."""
        standing = [
            ("payout", "!=", None),
            ("is_returned", "=", False),
            ("invoice_date", "<=", day),
        ]
        chains: dict[int, set[int]] = {}
        paid = {}
        for invoice in self.pool.get("account.invoice").search(standing, order=[("id", "ASC")]):
            if run := invoice.payout.run:
                paid[invoice.payee.id] = chains.get(run.id) or chains.setdefault(
                    run.id, set(run.chain)
                )
        return paid

    def _collected(self) -> list[list[object]]:
        sums: dict[str, Decimal] = defaultdict(Decimal)
        for charge in self.pool.get("royalties.charge").search([("invoices.move", "!=", None)]):
            amount = charge.arrived_by(self.last) - charge.arrived_by(date(self.year - 1, 12, 31))
            sums[charge.version.tariff.category.name] += amount
        rows: list[list[object]] = [
            [name, amount] for name, amount in sorted(sums.items()) if amount
        ]
        return [*rows, [word("total"), sum(sums.values(), in_cents(0))]]

    def _payouts(self) -> list[list[object]]:
        sums: dict[date, Decimal] = defaultdict(Decimal)
        within = [("invoice_date", ">=", self.first), ("invoice_date", "<=", self.last)]
        standing = [("payout", "!=", None), ("is_returned", "=", False)]
        for invoice in self.pool.get("account.invoice").search([*standing, *within]):
            sums[invoice.invoice_date] += invoice.untaxed_amount
        return [list(each) for each in sorted(sums.items())]

    def _debits(self, accounts: list[ModelSQL], by_runs: bool) -> Decimal:
        """Return debits less credits in the year: of the runs' moves, or of all others."""
        line, move = (
            self.pool.get(name).__table__() for name in ("account.move.line", "account.move")
        )
        where = line.account.in_([*map(int, accounts), 0]) & (move.state == "posted")
        where &= (move.date >= self.first) & (move.date <= self.last)
        own = move.id.in_([*(run.move.id for run in self.runs.values() if run.move), 0])
        tables = line.join(move, condition=line.move == move.id)
        rows = streamed(
            tables.select(line.debit, line.credit, where=where & (own if by_runs else ~own))
        )
        return sum((debit - credit for debit, credit in rows), in_cents(0))

    def _costs(self) -> list[list[object]]:
        expenses = [("company", "=", self.books.company.id), ("type.expense", "=", True)]
        accounts = self.pool.get("account.account").search(expenses)
        costs = {each.name: self._debits([each], False) for each in accounts}
        total, revenue = sum(costs.values(), in_cents(0)), self._collected()[-1][-1]
        funds = ("cultural", "social", UNDISTRIBUTABLE)
        spent = {
            name: self._debits([getattr(self.books, f"{name}_account")], False) for name in funds
        }
        return [
            *([name, amount] for name, amount in costs.items() if amount),
            [word("all_costs"), total],
            [word("cost_ratio"), round(100 * total / revenue, 2) if revenue else "–"],  # type: ignore[operator]
            *([word("spent", fund=worded("kind", name)), amount] for name, amount in spent.items()),
        ]

    def _reconciled(self) -> list[list[object]]:
        Entry, rows = self.pool.get("royalties.run.entry"), []
        cents: Counter[str] = Counter()
        for run in (each for each in self.runs.values() if each.day >= self.first):
            for (kind, *_), amount in Entry.sums(Entry, "cents", run.id).items():
                cents.update({kind: amount, "collected": -amount})
        for kind, sign, label in (
            ("collected", -1, word("revenue")),
            *((x, 1, worded("kind", x)) for x, _ in KINDS),
        ):
            accounts = [
                getattr(self.books, f"{kind}_account"),
                *[self.books.advance_account] * (kind == CREDITED),
            ]
            ours = Decimal(sign * cents[kind]).scaleb(-self.books.company.currency.digits)
            theirs = 0 - sign * self._debits(accounts, True)
            rows.append([label, ours, theirs, ours - theirs])
        return rows


def flat(tables: list[Values]) -> Iterator[list[object]]:
    """Yield all tables below each other, with amounts as numbers."""
    for table in tables:
        yield from ([table["title"]], table["head"])
        for row in table["rows"]:
            texts = table["texts"]
            yield [*row[:texts], *(x if x == "–" else Decimal(x) for x in row[texts:])]
        yield []
