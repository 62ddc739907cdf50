import json
from pathlib import Path

import click

from society_storage.paths import Home

from ...options import home_option
from ..pool import Pool
from .running import as_the_server_would


@click.group()
def bank() -> None:
    """Book what the bank reports."""


@bank.command("import")
@home_option
@click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
def import_(home: Home, file: Path, as_json: bool) -> None:
    """Book a camt.053 file, and settle the invoices that it names.

    Transfers that were booked before are passed over.
    """

    def book(pool: Pool) -> dict:
        from trytond.modules.royalties.books.camt import LARGEST

        with file.open("rb") as opened:
            booked = pool.get("account.statement").book_file(opened.read(LARGEST + 1))
        lines = [line for statement in booked.statements for line in statement.lines]
        invoices = dict.fromkeys(line.invoice for line in lines if line.invoice)
        waiting = [("move", "in", [x.move.id for x in lines]), ("is_unassigned", "=", True)]
        return {
            "booked": booked.transfers,
            "known": booked.known,
            "invoices": [
                {"number": x.number, "open": f"{x.amount_to_pay or 0:.2f}"} for x in invoices
            ],
            "unassigned": pool.get("account.move.line").search(waiting, count=True),
            "warnings": booked.warnings,
        }

    answer = as_the_server_would(home, book)
    for warning in answer["warnings"]:
        click.echo(f"Warning: {warning}", err=True)
    if as_json:
        click.echo(json.dumps(answer, ensure_ascii=False))
        return
    click.echo(f"Transfers booked: {answer['booked']}. Booked before: {answer['known']}.")
    for invoice in answer["invoices"]:
        click.echo(f"{invoice['number']}: {invoice['open']} open")
    if answer["unassigned"]:
        click.echo(f"Under Licensing > Transfers to Assign: {answer['unassigned']}.")
