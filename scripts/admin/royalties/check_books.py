"""Each charge agrees with its invoices, and each invoice with the ledger."""

from collections.abc import Iterator
from functools import partial

from ..checks import Finding, Inspection
from ..pool import Pool

AT_ONCE = 200
MESSAGES = {
    "charge_differs": "It differs from its invoices or calculation. Use its button Price Again.",
    "invoice_differs": "Its move credits the holders another amount than it states."
    " Have an accountant look at both.",
}


def run(inspection: Inspection) -> Iterator[Finding]:
    def all_ids(pool: Pool) -> list[int]:
        return [x["id"] for x in pool.get("royalties.charge").search_read([], fields_names=["id"])]

    def faults(pool: Pool, ids: list[int]) -> list[tuple[str, str]]:
        account, found = pool.get("royalties.configuration")(1).collected_account, []
        for charge in pool.get("royalties.charge").search([("id", "in", ids)]):
            if charge.billed != charge.billed_so_far():
                found.append(("charge_differs", f"charge {charge.code}"))
            for invoice in (x for x in charge.invoices if x.state in ("posted", "paid")):
                lines = invoice.move.lines if invoice.move else ()
                credited = sum(x.credit - x.debit for x in lines if x.account == account)
                if credited != sum(
                    x.amount for x in invoice.line_lines if x.account == account
                ) or (invoice.billed not in (None, credited)):
                    found.append(("invoice_differs", f"invoice {invoice.number}"))
        return found

    ids = inspection.read(all_ids)
    for batch in (ids[at : at + AT_ONCE] for at in range(0, len(ids), AT_ONCE)):
        for kind, subject in inspection.read(partial(faults, ids=batch)):
            yield Finding(kind, subject, MESSAGES[kind])
