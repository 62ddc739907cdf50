import json
import os
from pathlib import Path
from typing import Any

import click

from society_storage import durable
from society_storage.paths import Home

from ...errors import CommandError
from ...options import home_option
from ..pool import Pool
from .running import as_the_server_would


@click.command()
@home_option
@click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")
@click.argument("file", type=click.Path(dir_okay=False, writable=True, path_type=Path))
def payout(home: Home, file: Path, as_json: bool) -> None:
    """Self-bill the balances that are due, and write their SEPA file for the bank.

    If an earlier call was stopped before it had written its file, this one writes that instead.
    """
    if not os.access(file.absolute().parent, os.W_OK):
        raise CommandError(f"Cannot write into {file.absolute().parent}. Choose another folder.")
    answer = as_the_server_would(home, pay_out)
    if data := answer.pop("file"):
        durable.write(file, data, 0o600)  # It names people, with their addresses and accounts.
        as_the_server_would(home, lambda pool: _mark_sent(pool, answer["code"]))
    for line in answer["left_out"]:
        click.echo(f"Carried on: {line}", err=True)
    if as_json:
        click.echo(json.dumps(answer, ensure_ascii=False))
    elif data:
        click.echo(
            f"{answer['code']}: {answer['total']} in {answer['count']} transfers, in {file}."
        )
    else:
        click.echo("Nothing is due, so no file was written.")


def pay_out(pool: Pool) -> dict[str, Any]:
    from trytond.modules.royalties.books.configuration import booking

    Payout = pool.get("royalties.payout")
    with booking() as books:
        due, left_out = Payout.due(books)
        found = Payout.search([("state", "=", "written"), ("create_uid", "=", 0)], limit=1)
        if not found and not due:
            return {"code": None, "total": "0.00", "count": 0, "left_out": left_out, "file": None}
        if not found:
            Payout.bill(found := Payout.create([{}]))
        made = Payout(found[0].id)
        answer = {"code": made.code, "total": str(made.total), "count": len(made.invoices)}
        return answer | {"left_out": left_out, "file": made.file}


def _mark_sent(pool: Pool, code: str) -> None:
    Payout = pool.get("royalties.payout")
    Payout.mark_sent(Payout.with_codes([code], [("state", "=", "written")]))
