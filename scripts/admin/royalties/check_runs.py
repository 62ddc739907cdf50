"""Lines, allocations, entries, statements and the ledger all tell the same."""

from collections import Counter
from collections.abc import Iterator
from decimal import Decimal

from ..checks import Finding, Inspection
from ..pool import Pool, Record

REMEDY = " Nothing in the product changes this: compare with a backup before the next run."
MESSAGES = {
    "lines_differ": "Its lines do not add up to its items.",
    "receipt_differs": "Its allocations do not add up to what was shared out.",
    "entries_differ": "Its entries differ from its allocations or its totals.",
    "statements_differ": "Its statements differ from its entries.",
    "move_differs": "Its move in the ledger differs from its entries.",
    "account_differs": "It has a move that no invoice, run or payout has made.",
}


def run(inspection: Inspection) -> Iterator[Finding]:
    for kind, subject in inspection.read(lambda pool: list(faults(pool))):
        yield Finding(kind, subject, MESSAGES[kind] + REMEDY)


def faults(pool: Pool) -> Iterator[tuple[str, str]]:
    from trytond.modules.royalties.common.amounts import to_units

    books = pool.get("royalties.configuration")(1)
    lines, items = (
        _sums(pool, f"royalties.usage.{x}", "report", "weight") for x in ("line", "item")
    )
    for report in pool.get("royalties.usage.report").search([("state", "=", "ready")]):
        if lines[report.id] != items[report.id]:
            yield "lines_differ", f"report {report.code}"
    allocated = _sums(pool, "royalties.allocation", "receipt", "units", only_posted=True)
    for receipt in pool.get("royalties.receipt").search([]):
        if allocated[receipt.id] != to_units(receipt.amount):
            yield "receipt_differs", f"charge {receipt.charge.code}, {receipt.year}"
    runs = pool.get("royalties.run").search([("state", "=", "posted")])
    for each in runs:
        yield from ((kind, f"run {each.code}") for kind in _of_run(pool, books, each))
    if not books.is_incomplete:
        yield from (("account_differs", f"account {x.code}") for x in _of_accounts(pool, books))


def _sums(pool: Pool, model: str, key: str, column: str, only_posted: bool = False) -> Counter[int]:
    from sql.aggregate import Sum
    from trytond.modules.royalties.common.streaming import streamed

    table = pool.get(model).__table__()
    query = table.select(
        getattr(table, key), Sum(getattr(table, column)), group_by=getattr(table, key)
    )
    if only_posted:
        query.where = pool.get(model).posted(table)
    return Counter({id_: int(total or 0) for id_, total in streamed(query)})


def _nonzero(sums: dict) -> dict:
    return {key: value for key, value in sums.items() if value}


def _of_run(pool: Pool, books: Record, run: Record) -> Iterator[str]:
    Entry = pool.get("royalties.run.entry")
    exact = [
        _nonzero(Entry.sums(x, "units", run.id)) for x in (Entry, pool.get("royalties.allocation"))
    ]
    kinds, payees = Counter[str](), Counter[int]()
    for (kind, _, payee), cents in Entry.sums(Entry, "cents", run.id).items():
        amount = Decimal(cents).scaleb(-books.company.currency.digits)
        kinds.update({kind: amount})
        payees.update({payee: amount} if payee else {})
    stated = [run.received, run.credited, run.held, run.unidentified]
    if exact[0] != exact[1] or stated != [
        kinds.total(),
        kinds["credited"],
        kinds["held"],
        kinds["unidentified"],
    ]:
        yield "entries_differ"
    statements = pool.get("royalties.statement").search([("run", "=", run.id)])
    if _nonzero({each.payee.id: each.credited for each in statements}) != _nonzero(payees):
        yield "statements_differ"
    wanted, booked = Counter[object](), Counter[object]()
    wanted.update({books.collected_account: -run.received})
    for kind in kinds.keys() - {"credited"}:
        wanted.update({getattr(books, f"{kind}_account"): kinds[kind]})
    for payee in pool.get("royalties.payee").browse(payees):
        wanted.update({payee.party: payees[payee.id]})
    for line in run.move.lines if run.move else ():
        booked.update({line.party or line.account: line.credit - line.debit})
    if _nonzero(wanted) != _nonzero(booked):
        yield "move_differs"


def _of_accounts(pool: Pool, books: Record) -> Iterator[Record]:
    """Nothing but our own moves belongs on the holders' accounts."""
    Line = pool.get("account.move.line")
    own = [("move.origin", "like", "royalties.run,%")]
    billed: list[tuple] = [("move.origin.charge", "!=", None, "account.invoice")]
    billed.append(("move.origin", "like", "account.move,%"))  # A cancellation.
    paid = [("move.origin.payee", "!=", None, "account.invoice")]
    for account, allowed in (
        (books.collected_account, own + billed),
        (books.held_account, own),
        (books.unidentified_account, own),
        (books.credited_account, own + paid),
    ):
        every = Line.search([("account", "=", account.id)], count=True)
        if Line.search([("account", "=", account.id), ["OR", *allowed]], count=True) != every:
            yield account
