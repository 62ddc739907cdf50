"""A run: first a trial, worked out in the queue one receipt at a time, and then posted for good."""

import hashlib
from collections import defaultdict
from datetime import date
from decimal import Decimal
from typing import Self

from trytond.model import ModelSQL, ModelView, fields
from trytond.modules.archiving.record_cache import forget_cached
from trytond.modules.collecting_society.common.batching import batches
from trytond.modules.collecting_society.common.clock import now
from trytond.modules.collecting_society.common.numbering import Numbered
from trytond.modules.collecting_society.common.values import Answer, Values
from trytond.modules.collecting_society.common.write_once import immutable, internally, is_internal
from trytond.modules.collecting_society.ingest.overview import Duty
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval
from trytond.transaction import Transaction

from ..books.configuration import ACCOUNTANT, booking
from ..books.invoice import post_move
from ..common.errors import RoyaltiesError
from ..common.transitions import Staged
from ..licensing.monetary import DIGITS, InCurrency
from ..usage.intake import partitions
from .accounts import JOURNAL, lines_for
from .allocation import CREDITED, HELD, KINDS, UNIDENTIFIED

DRAFT, CALCULATING, TRIAL, POSTED = "draft", "calculating", "trial", "posted"
TOTALS = ("received", "deducted", CREDITED, HELD, UNIDENTIFIED)
WORKED_OUT = {"invisible": ~Eval("state").in_([TRIAL, POSTED])}


def _total(string: str, help: str) -> fields.Numeric:
    return fields.Numeric(string, DIGITS, readonly=True, states=WORKED_OUT, help=help)


def _entries(string: str, *kinds: str) -> fields.One2Many:
    chosen = [("kind", "in", list(kinds))]
    return fields.One2Many("royalties.run.entry", "run", string, filter=chosen, readonly=True)


class Run(Staged, InCurrency, Numbered, ModelView):
    __name__ = "royalties.run"
    _letter = "D"

    until = fields.Date(
        "Money Until",
        required=True,
        states={"readonly": Eval("state") != DRAFT},
        help="What has arrived by this day is shared out.",
    )
    state = fields.Selection(
        [(DRAFT, "Draft"), (CALCULATING, "Being Calculated"), (TRIAL, "Trial"), (POSTED, "Posted")],
        "State",
        required=True,
        readonly=True,
        sort=False,
    )
    error = fields.Text("Error", readonly=True, states={"invisible": ~Eval("error")})
    previous = fields.Many2One("royalties.run", "Last Run", readonly=True, ondelete="RESTRICT")
    received = _total("Received", "Net of VAT, less what has gone back.")
    deducted = _total("Deducted", "For administration and the funds, or as undistributable.")
    credited = _total("Credited", "To the payees' balances.")
    held = _total("Held", "Negative where more is released than is newly held.")
    unidentified = _total("Unidentified", "For open lines, and for money without a report.")
    credits = _entries("Largest Changes", CREDITED)
    holds = _entries("Held For", HELD)
    rest = _entries("Other Amounts", *(kind for kind, _ in KINDS[2:]))
    parts = fields.One2Many("royalties.run.part", "run", "Receipts", readonly=True)
    grounds = fields.Char("Grounds", readonly=True)
    calculated_by = fields.Many2One("res.user", "Calculated By", readonly=True)
    posted_by = fields.Many2One("res.user", "Posted By", readonly=True)
    posted_at = fields.DateTime("Posted At", readonly=True)
    day = fields.Date("Booked On", readonly=True)
    move = fields.Many2One("account.move", "Move", readonly=True, ondelete="RESTRICT")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._transitions |= {(DRAFT, CALCULATING), (CALCULATING, TRIAL), (TRIAL, POSTED)}
        cls._transitions |= {(CALCULATING, DRAFT), (TRIAL, DRAFT)}
        cls._order = [("id", "DESC")]
        cls._buttons["calculate"] = {"invisible": Eval("state") == POSTED, "depends": ["state"]}
        cls._buttons["post"] = {"invisible": Eval("state") != TRIAL, "depends": ["state"]}

    @classmethod
    def default_state(cls) -> str:
        return DRAFT

    @classmethod
    def default_until(cls) -> date:
        return Pool().get("ir.date").today()

    @classmethod
    def create(cls, vlist: list[Values]) -> list[Self]:
        """It begins as a draft, whatever a client or a copy says."""
        return super().create([{"until": x.get("until") or cls.default_until()} for x in vlist])

    @classmethod
    def check_modification(
        cls, mode: str, runs: list[Self], values: Values | None = None, external: bool = False
    ) -> None:
        super().check_modification(mode, runs, values=values, external=external)
        is_edit = mode == "write" and not is_internal()
        if is_edit and ((values or {}).keys() - {"until"} or any(x.state != DRAFT for x in runs)):
            raise immutable(cls)

    @classmethod
    def delete(cls, runs: list[Self]) -> None:
        Pool().get("ir.model.access").check(cls.__name__, "delete")
        with internally():
            Pool().get("archiving.turnstile").enter("royalties.books")
            for run in cls.browse(runs):
                run._clear()
        super().delete(runs)

    def _clear(self) -> None:
        if self.state == POSTED:
            raise RoyaltiesError("run_posted", run=self.code)
        cursor = Transaction().connection.cursor()
        # The parts first: this waits for a worker who is still writing one.
        for name in ("royalties.run.part", "royalties.run.entry", "royalties.allocation"):
            table = Pool().get(name).__table__()
            cursor.execute(*table.delete(where=table.run == self.id))
        forget_cached()
        self.write([self], dict.fromkeys((*TOTALS, "error", "grounds")) | {"state": DRAFT})

    @classmethod
    def last_posted(cls) -> Self | None:
        order = [("posted_at", "DESC"), ("id", "DESC")]
        posted = cls.search([("state", "=", POSTED)], order=order)
        earlier = {run.previous for run in posted}
        return next((run for run in posted if run not in earlier), None)

    def _arrivals(self) -> dict[tuple[int, int], Decimal]:
        """Return by charge and year what has arrived, also where a run has had more."""
        pool = Pool()
        Charge = pool.get("royalties.charge")
        known = pool.get("royalties.receipt").search([("is_posted", "=", True)])
        shared = {(each.charge.id, each.year): each.amount for each in known}
        amounts, today = dict.fromkeys(shared, Decimal(0)), self.default_until()
        for batch in batches(Charge.search([("invoices.move", "!=", None)], order=[("id", "ASC")])):
            for charge in Charge.browse(batch):
                by_now = charge.collected(max(today, self.until))
                by_then = charge.collected(self.until) if self.until < today else by_now
                for year, standing in by_now.items():
                    # An earlier day takes nothing back, and shares out nothing that has gone back.
                    key = charge.id, year
                    if amount := min(standing, max(by_then.get(year, 0), shared.get(key, 0))):
                        amounts[key] = amount
        return amounts

    def _grounds(self, arrivals: dict[tuple[int, int], Decimal]) -> str:
        """What must not change between a trial and its posting. The next run corrects the rest."""
        pool = Pool()
        contested = pool.get("repertoire.dispute").held_shares()
        plans = pool.get("royalties.plan").search([("start_date", "<=", self.default_until())])
        rules = [rule for plan in plans for rule in plan.rules]
        dated = [*plans, *rules, *(key for rule in rules for key in rule.key)]
        facts = (
            sorted((key, amount.normalize()) for key, amount in arrivals.items()),
            sorted((code, holders and sorted(holders)) for code, holders in contested.items()),
            [(each.id, each.write_date) for each in dated],
            sorted(pool.get("royalties.split").in_force().items()),
        )
        return hashlib.sha256(repr(facts).encode()).hexdigest()

    @classmethod
    @ModelView.button
    def calculate(cls, runs: list[Self]) -> None:
        Part = Pool().get("royalties.run.part")
        for run in runs:
            for parts in run.prepare():
                Part.__queue__.work_out(parts)
            cls.__queue__.finish([run])

    def prepare(self) -> list[list[ModelSQL]]:
        """Begin anew. Return the work, in pieces that can be done in any order or side by side."""
        pool = Pool()
        Receipt, Part = pool.get("royalties.receipt"), pool.get("royalties.run.part")
        with booking(), internally():
            run, last = type(self)(self.id), self.last_posted()
            run._clear()
            arrivals = run._arrivals()
            receipts = {(each.charge.id, each.year): each for each in Receipt.search([])}
            new = sorted(arrivals.keys() - receipts.keys())
            receipts |= zip(
                new, Receipt.create([{"charge": x, "year": y} for x, y in new]), strict=True
            )
            partitions.provide(pool.get("royalties.allocation")._table, {y for _, y in arrivals})
            if first := [receipts[key] for key in arrivals if not receipts[key].is_posted]:
                plan = pool.get("royalties.plan").on(self.default_until())
                for category in {each.charge.version.tariff.category for each in first}:
                    plan.rule_for(category)
                Receipt.write(first, {"plan": plan.id})
            rows = [{"receipt": receipts[key].id, "amount": x} for key, x in arrivals.items()]
            Part.create(
                [row | {"run": run.id, "plan": Receipt(row["receipt"]).plan.id} for row in rows]
            )
            started = {"state": CALCULATING, "previous": last and last.id}
            started |= {"grounds": run._grounds(arrivals), "calculated_by": Transaction().user}
            self.write([run], started)
            return Part.waiting_in(run)

    @classmethod
    @internally()
    def finish(cls, runs: list[Self]) -> None:
        """A queue task. It does nothing until the last part is done."""
        pool = Pool()
        pool.get("archiving.turnstile").enter("royalties.books")
        Part = pool.get("royalties.run.part")
        for run in cls.search([("id", "in", list(map(int, runs))), ("state", "=", CALCULATING)]):
            if Part.search([("run", "=", run.id), ("is_done", "=", False)], limit=1):
                continue
            if failed := Part.search([("run", "=", run.id), ("error", "!=", None)]):
                error = "\n".join(f"{each.receipt.rec_name}: {each.error}" for each in failed)
                run._clear()
                cls.write([run], {"error": error})
                continue
            sums = pool.get("royalties.run.entry").round_off(run)
            totals = {name: sums[name] for name in TOTALS[2:]} | {"received": sum(sums.values())}
            totals["deducted"] = totals["received"] - sum(sums[name] for name in TOTALS[2:])
            cls.write([run], totals | {"state": TRIAL})

    @classmethod
    def resume(cls) -> None:
        """Queue again what a worker was at when it died."""
        Part = Pool().get("royalties.run.part")
        for run in cls.search([("state", "=", CALCULATING)]):
            for parts in Part.waiting_in(run):
                Part.__queue__.work_out(parts)
            cls.__queue__.finish([run])

    @classmethod
    @ModelView.button
    def post(cls, runs: list[Self]) -> None:
        with booking() as books, internally():
            for run in cls.browse(runs):
                run._check_postable(books)
                run._book(books)
                for other in cls.search([("state", "in", [CALCULATING, TRIAL])]):
                    other._clear()
                cls.on_posted([cls(run.id)])

    def _check_postable(self, books: ModelSQL) -> None:
        if self.state == POSTED:
            raise RoyaltiesError("run_posted", run=self.code)
        if self.state != TRIAL or self.previous != self.last_posted():
            raise RoyaltiesError("run_outdated", run=self.code)
        user = Transaction().user
        # A script is nobody, so it can be neither of the two people.
        if books.needs_second_person and (not user or self.calculated_by.id in (0, user)):
            raise RoyaltiesError("second_person")
        if self.grounds != self._grounds(self._arrivals()):
            raise RoyaltiesError("run_outdated", run=self.code)

    def _book(self, books: ModelSQL) -> None:
        pool = Pool()
        Entry, Receipt = pool.get("royalties.run.entry"), pool.get("royalties.receipt")
        cents = Entry.sums(Entry, "cents", self.id)
        payees = pool.get("royalties.payee").search_read([], fields_names=["party"])
        party_of = {each["id"]: each["party"] for each in payees}
        credits: dict[int, Decimal] = defaultdict(Decimal)
        others: dict[int, Decimal] = defaultdict(Decimal)
        for (kind, _, payee), count in cents.items():
            amount = Decimal(count).scaleb(-books.company.currency.digits)
            if kind == CREDITED:
                credits[party_of[payee]] += amount
            else:
                others[getattr(books, f"{kind}_account").id] += amount
        lines = [{"account": books.collected_account.id, "amount": self.received}]
        lines += [{"account": account, "amount": -x} for account, x in sorted(others.items())]
        lines += lines_for(books, credits)
        move = any(x["amount"] for x in lines) and post_move(JOURNAL, self.code, lines, self)
        for part in self.parts:
            values = {"is_posted": True, "amount": part.amount, "plan": part.plan.id}
            if not part.receipt.is_posted or part.receipt.amount != part.amount:
                Receipt.write([part.receipt], values)
        self._mark_distributed()
        posted = {"state": POSTED, "posted_by": Transaction().user, "posted_at": now()}
        self.write(
            [self], posted | {"day": self.default_until(), "move": move.id if move else None}
        )

    def _mark_distributed(self) -> None:
        """Whoever has named them can no longer edit or remove them."""
        pool, cursor = Pool(), Transaction().connection.cursor()
        for model, column in (("creation", "creation"), ("artist", "holder")):
            table, row = (
                pool.get(x).__table__() for x in (f"repertoire.{model}", "royalties.allocation")
            )
            named = table.code.in_(row.select(getattr(row, column), where=row.run == self.id))
            cursor.execute(
                *table.update([table.distributed], [True], where=named & ~table.distributed)
            )

    @classmethod
    def on_posted(cls, runs: list[Self]) -> None:
        """Extend this for what follows a run."""

    @property
    def is_empty(self) -> bool:
        return (
            not Pool()
            .get("royalties.allocation")
            .search([("run", "=", self.id)], limit=1, order=[])
        )

    def summary(self) -> Answer:
        Entry, zero = Pool().get("royalties.run.entry"), self.received * 0
        holders: dict[str, dict[str, Decimal]] = defaultdict(
            lambda: {CREDITED: abs(zero), HELD: abs(zero)}
        )
        for (kind, holder, _), cents in Entry.sums(Entry, "cents", self.id).items():
            if holder and kind in (CREDITED, HELD):
                holders[holder][kind] += Decimal(cents).scaleb(zero.as_tuple().exponent)
        listed = [
            {"artist": x} | {k: str(v) for k, v in holders[x].items()} for x in sorted(holders)
        ]
        totals = {name: str(getattr(self, name)) for name in TOTALS}
        return {"code": self.code, "state": self.state} | totals | {"holders": listed}


class Move(metaclass=PoolMeta):
    __name__ = "account.move"

    @classmethod
    def _get_origin(cls) -> list[str]:
        return [*super()._get_origin(), "royalties.run"]


class Cron(metaclass=PoolMeta):
    __name__ = "ir.cron"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.method.selection.append(("royalties.run|resume", "Resume Distribution Runs"))


class Waiting(metaclass=PoolMeta):
    __name__ = "repertoire.waiting"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.add_duty("trials", Duty("Trial runs to post", ACCOUNTANT, "royalties.act_run", TRIAL))
