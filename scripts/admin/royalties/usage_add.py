import json
import time
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from typing import Any

import click

from society_storage.paths import Home
from society_storage.recognition.sound import is_sound

from ...errors import CommandError
from ...options import home_option
from ..pool import Pool, Record
from .running import as_the_server_would

DAY = click.DateTime(["%Y-%m-%d", "%d.%m.%Y"])


def _named_values(ctx: click.Context, _: click.Parameter, given: tuple[str, ...]) -> dict[str, str]:
    values = {}
    for name, sign, value in (each.partition("=") for each in given):
        if not sign or name.strip() in values:
            raise click.BadParameter("give each parameter once, as NAME=VALUE.")
        values[name.strip()] = value
    return values


@click.command()
@home_option
@click.option("--licensee", required=True, metavar="NAME", help="Or a code. A new name is added.")
@click.option("--tariff", required=True, metavar="CODE")
@click.option("--from", "first", required=True, type=DAY, metavar="DAY")
@click.option("--to", "last", required=True, type=DAY, metavar="DAY")
@click.option("--country", required=True, metavar="CC", help="Where the music was used.")
@click.option(
    "--set",
    "values",
    multiple=True,
    metavar="NAME=VALUE",
    callback=_named_values,
    help="A parameter of the tariff. May be repeated.",
)
@click.option("--artist", metavar="CODE", help="Who played the lines that name no artist.")
@click.option("--replaces", metavar="CODE", help="The report that this one corrects.")
@click.option("--separate", is_flag=True, help="It corrects no report, however alike they are.")
@click.option("--invoice", is_flag=True, help="Post the invoice.")
@click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")
@click.argument(
    "files", nargs=-1, required=True, type=click.Path(exists=True, dir_okay=False, path_type=Path)
)
def add(home: Home, files: tuple[Path, ...], invoice: bool, as_json: bool, **given: Any) -> None:
    """Store, match and price one report. Several files are its parts.

    They are lists, or recordings of what was played.
    """
    answer = as_the_server_would(home, lambda pool: add_report(pool, files, invoice, **given))
    if answer["state"] == "reading":
        _listen(home, answer["code"])
        code = answer["code"]
        answer = as_the_server_would(
            home, lambda pool: _priced(_report(pool, code), given["values"])
        )
    if invoice and answer["state"] == "ready":
        # By itself, since Tryton starts a transaction again for each lock that accounting takes.
        answer["invoice"] = as_the_server_would(home, lambda pool: _bill(pool, answer["charge"]))
    if as_json:
        click.echo(json.dumps(answer, ensure_ascii=False))
    for text in answer["notes"]:
        click.echo(f"Note: {text}", err=True)
    if answer["errors"]:
        raise CommandError("\n".join([f"{answer['code']} is kept, unread.", *answer["errors"]]))
    if not as_json:
        click.echo(f"{answer['code']}\n{answer['calculation'] or ''}".strip())
        if posted := answer["invoice"]:
            click.echo(f"{posted['number']}: {posted['total']} {posted['currency']} with VAT")


def add_report(
    pool: Pool,
    files: tuple[Path, ...],
    invoice: bool,
    *,
    licensee: str,
    tariff: str,
    first: datetime,
    last: datetime,
    country: str,
    values: dict[str, str],
    artist: str | None = None,
    replaces: str | None = None,
    separate: bool = False,
) -> dict[str, Any]:
    from trytond.modules.royalties.books.founding import country_named

    Report = pool.get("royalties.usage.report")
    chosen = pool.get("royalties.tariff").named(tariff)
    if invoice:
        pool.get("royalties.configuration").ready()
    terms = {
        "licensee": pool.get("royalties.licensee").named(licensee).id,
        "tariff": chosen.id,
        "start_date": first.date(),
        "end_date": last.date(),
        "country": country_named(country).id,
        "is_separate": separate,
    }
    named = {"artist": (artist, "repertoire.artist"), "replaces": (replaces, Report.__name__)}
    for field, (code, model) in named.items():
        found = pool.get(model).search([("code", "=", code.strip().upper())]) if code else [None]
        if not found:
            raise CommandError(f"{code} was not found. Check the code after --{field}.")
        terms[field] = found[0] and found[0].id
    for name, value in values.items():
        chosen.version_on(first.date()).parameter(name).read_value(value)
    # Listening takes a while, which must not keep other writers waiting.
    at_once = not any(map(is_sound, files))
    return _priced(Report.receive(terms, [(path.name, path) for path in files], at_once), values)


def _report(pool: Pool, code: str) -> Record:
    return pool.get("royalties.usage.report").with_codes([code], [])[0]


def _listen(home: Home, code: str) -> None:
    """Do it here, and wait for the parts that cron or a queue worker has taken."""

    def is_read(pool: Pool) -> bool:
        report = _report(pool, code)
        pool.get("royalties.usage.recording").listen(report.recordings)
        report.process([report])
        return _report(pool, code).state != "reading"

    click.echo(f"Listening to {code}", err=True)
    while not as_the_server_would(home, is_read):
        time.sleep(2)


def _priced(report: Record, values: dict[str, str]) -> dict[str, Any]:
    answer = report.outcome() | {"price": None, "calculation": None, "invoice": None}
    if report.state != "ready":
        return answer
    Charge = type(report.charge)
    report.charge.state_values(values)
    Charge.measure([report.charge])
    charge = Charge(report.charge.id)
    charge.rows()  # It raises what the price still lacks.
    return answer | {
        "charge": charge.code,
        "price": str(Decimal(charge.price)),
        "calculation": charge.calculation,
    }


def _bill(pool: Pool, code: str) -> dict[str, Any] | None:
    """A correction that leaves the price as it was needs no invoice."""
    Charge = pool.get("royalties.charge")
    return next((each.describe(None) for each in Charge.bill(Charge.with_codes([code], []))), None)
