"""By when money must be shared out, listed, published and decided on."""

from datetime import date, timedelta
from typing import Self

from dateutil.relativedelta import relativedelta
from trytond.model import ModelView, fields
from trytond.modules.archiving.searchers import true_for
from trytond.modules.collecting_society.common.values import Clause, Domain, Values
from trytond.modules.collecting_society.common.write_once import internally
from trytond.modules.collecting_society.ingest.overview import Duty
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval
from trytond.transaction import without_check_access

from ..books.configuration import ACCOUNTANT
from ..common.errors import RoyaltiesError
from ..common.streaming import streamed
from ..runs.allocation import HELD, UNIDENTIFIED
from ..runs.owing import SEARCHED_IN_VAIN
from ..usage.lines import PROPOSED
from ..usage.lines import UNIDENTIFIED as OPEN
from .statement import named
from .sums import allocations, in_cents, summed

# Each step of a receipt whose holders are unknown, and the field that says that it was taken.
STEPS = {"list": "listed_on", "publish": "published_on", "decide": "is_given_up"}


def _months(string: str, help: str) -> fields.Integer:
    return fields.Integer(f"{string} (Months)", required=True, help=f"{help} From the year's end.")


class Configuration(metaclass=PoolMeta):
    __name__ = "royalties.configuration"

    distribute_months = _months("Distribute Within", "For what was collected in a year.")
    list_months = _months("List Within", "Members and other societies learn what is unclaimed.")
    publish_months = _months("Publish Within", "Everybody learns what is unclaimed.")
    decide_months = _months("Undistributable After", "Then the assembly decides on its use.")
    warning_days = fields.Integer(
        "Warn Ahead (Days)", required=True, help="So long before, the Overview shows a deadline."
    )

    @classmethod
    def default_distribute_months(cls) -> int:
        return 9

    @classmethod
    def default_list_months(cls) -> int:
        return 12

    @classmethod
    def default_publish_months(cls) -> int:
        return 24

    @classmethod
    def default_decide_months(cls) -> int:
        return 36

    @classmethod
    def default_warning_days(cls) -> int:
        return 60

    def deadline(self, step: str, year: int) -> date:
        return date(year, 12, 31) + relativedelta(months=getattr(self, f"{step}_months"), day=31)

    def last_pressing_year(self, step: str) -> int:
        """Return the latest year of collection whose deadline is near, or past."""
        soon = Pool().get("ir.date").today() + timedelta(self.warning_days)
        return next(y for y in range(soon.year, 0, -1) if self.deadline(step, y) <= soon)


@without_check_access
def _books() -> Configuration:
    return Pool().get("royalties.configuration")(1)


class Invoice(metaclass=PoolMeta):
    __name__ = "account.invoice"

    is_pressing = fields.Function(
        fields.Boolean("To Distribute Soon"), "get_is_pressing", searcher="search_is_pressing"
    )

    @classmethod
    def get_is_pressing(cls, invoices: list[Self], name: str) -> dict[int, bool]:
        found = set(cls.search([("id", "in", invoices), ("is_pressing", "=", True)]))
        return {each.id: each in found for each in invoices}

    @classmethod
    @without_check_access
    def search_is_pressing(cls, name: str, clause: Clause) -> Domain:
        """It has a payment that no run has seen, and whose deadline is near."""
        paid: Domain = [("date", "<=", date(_books().last_pressing_year("distribute"), 12, 31))]
        if last := Pool().get("royalties.run").last_posted():
            paid.append(["OR", ("date", ">", last.until), ("create_date", ">", last.write_date)])
        found = cls.search([("charge", "!=", None), ("payment_lines", "where", paid)], query=True)
        return true_for(found, clause)


class Receipt(metaclass=PoolMeta):
    __name__ = "royalties.receipt"

    unclaimed = fields.Numeric(
        "Unclaimed",
        readonly=True,
        help="What is unidentified, or held for a holder who is unknown.",
    )
    listed_on = fields.Date("Listed", readonly=True)
    published_on = fields.Date("Published", readonly=True)
    step = fields.Function(
        fields.Selection(
            [(None, ""), ("list", "List"), ("publish", "Publish"), ("decide", "Decide")],
            "Next Step",
        ),
        "get_step",
    )
    deadline = fields.Function(fields.Date("Deadline"), "get_deadline")
    pressing = fields.Function(fields.Char("Pressing Step"), "get_step", searcher="search_pressing")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        for button, step in (("give_list", "list"), ("publish", "publish"), ("give_up", "decide")):
            cls._buttons[button] = {"invisible": Eval("step") != step, "depends": ["step"]}

    def get_step(self, name: str | None = None) -> str | None:
        steps = (step for step, field in STEPS.items() if not getattr(self, field))
        return next(steps, None) if self.unclaimed else None

    def get_deadline(self, name: str) -> date | None:
        return _books().deadline(self.step, self.year) if self.step else None

    @classmethod
    def search_pressing(cls, name: str, clause: Clause) -> Domain:
        step = str(clause[2])
        if step not in STEPS:
            return [("id", "<", 0)]
        untaken = (STEPS[step], "=", False if step == "decide" else None)
        return [("unclaimed", ">", 0), ("year", "<=", _books().last_pressing_year(step)), untaken]

    @classmethod
    @ModelView.button
    @internally()
    def give_list(cls, receipts: list[Self]) -> None:
        """Members now find them in the portal. Other societies get the printed list."""
        if new := [each for each in cls.browse(receipts) if not each.listed_on]:
            cls.write(new, {"listed_on": Pool().get("ir.date").today()})
            users = {x.web_user for x in Pool().get("royalties.payee").search([]) if x.artists()}
            wording = "royalties.msg_notice_unclaimed"
            Pool().get("repertoire.notification").tell(users, "money", None, wording)

    @classmethod
    @ModelView.button
    @internally()
    def publish(cls, receipts: list[Self]) -> None:
        cls.give_list(receipts)
        new = [each for each in cls.browse(receipts) if not each.published_on]
        cls.write(new, {"published_on": Pool().get("ir.date").today()})

    @classmethod
    @ModelView.button
    @internally()
    def give_up(cls, receipts: list[Self]) -> None:
        """The next run moves the money."""
        for receipt in cls.browse(receipts):
            deadline = _books().deadline("decide", receipt.year)
            if not receipt.published_on or Pool().get("ir.date").today() <= deadline:
                raise RoyaltiesError("still_searching", receipt=receipt.rec_name, day=deadline)
        cls.write(receipts, {"is_given_up": True})

    @classmethod
    def unclaimed_in(cls, receipts: list[Self]) -> list[Values]:
        """Return the music whose holders are sought, without amounts."""
        pool, table = Pool(), allocations()
        where = table.receipt.in_([each.id for each in receipts] or [0])
        where &= table.reason.in_(sorted(SEARCHED_IN_VAIN)) & pool.get(
            "royalties.allocation"
        ).posted(table)
        rows = named(summed(table, where, ("creation", "holder", "report")))
        reports = sorted({row["report"] for row in rows if row["report"] and not row["creation"]})
        found: set[tuple[str, ...]] = {
            (x["title"] or "", "", x["holder_name"] or "", "", x["creation"])
            for x in rows
            if x["creation"]
        }
        item = pool.get("royalties.usage.item").__table__()
        is_open = item.report.in_(reports or [0]) & item.state.in_([OPEN, PROPOSED])
        columns = item.title, item.artist, item.writers, item.isrc
        for cells in streamed(item.select(*columns, where=is_open, distinct=True)):
            found.add((*(cell or "" for cell in cells), ""))
        keys = ("title", "artist", "holder", "isrc", "creation")
        return [dict(zip(keys, row, strict=True)) for row in sorted(found)]


class Run(metaclass=PoolMeta):
    __name__ = "royalties.run"

    @classmethod
    def on_posted(cls, runs: list[Self]) -> None:
        super().on_posted(runs)
        Receipt, table = Pool().get("royalties.receipt"), allocations()
        where = table.kind.in_([HELD, UNIDENTIFIED]) & table.reason.in_(sorted(SEARCHED_IN_VAIN))
        where &= Pool().get("royalties.allocation").posted(table)
        sums = {row["receipt"]: in_cents(row["units"]) for row in summed(table, where, ["receipt"])}
        for receipt in Receipt.search([("is_posted", "=", True)]):
            if (receipt.unclaimed or 0) != sums.get(receipt.id, 0):
                Receipt.write([receipt], {"unclaimed": sums.get(receipt.id, 0)})


class Waiting(metaclass=PoolMeta):
    __name__ = "repertoire.waiting"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        pressing = Duty(
            "Payments whose deadline for a run is near", ACCOUNTANT, "royalties.act_pressing"
        )
        cls.add_duty("pressing", pressing)
        for step, string in (
            ("list", "Unclaimed money to list"),
            ("publish", "Unclaimed money to publish"),
            ("decide", "Unclaimed money to decide on"),
        ):
            cls.add_duty(
                f"unclaimed_{step}", Duty(string, ACCOUNTANT, "royalties.act_unclaimed", step)
            )
