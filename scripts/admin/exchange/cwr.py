"""`society cwr`. Tryton picks its database when it is imported, so that waits until needed."""

import gc
import json
import os
from collections import Counter
from functools import partial
from pathlib import Path
from typing import Any

import click

from society_storage import durable
from society_storage.paths import Home

from ...errors import CommandError
from ...options import home_option, json_option
from ..database import in_transaction
from ..extensions import require_activated
from ..pool import Pool, Record
from ..royalties.running import as_the_server_would
from ..royalties.usage import printable
from . import taking_in
from .reading import described, read

FOLDER = click.Path(file_okay=False, path_type=Path)
PAGE = 1000


@click.group()
def cwr() -> None:
    """Exchange works with publishers and other societies."""


cwr.add_command(read)


def _open(home: Home) -> None:
    """Garbage is collected after each portion. That need not search Tryton's classes again."""
    require_activated(home, "exchange")
    gc.freeze()


def _prepare(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    if not os.access(folder, os.W_OK):
        raise CommandError(f"Cannot write into {folder}. Choose another folder.")


def save(home: Home, code: str, folder: Path) -> Path:
    """Write a file of the log. It names people and their shares, so only its owner may read it."""

    def work(pool: Pool) -> Path:
        found = pool.get("exchange.file").with_codes([code], [("sha256", "!=", None)])
        if not found:
            raise CommandError(f"The log has no file {code}. Give its code, such as X0000000001.")
        path = folder / Path(found[0].name).name
        remedy = f"Get it with `society cwr fetch --home {home.path} {code} FOLDER`."
        try:
            if path.exists() and taking_in.sha256_of(path) != found[0].sha256:
                raise CommandError(f"Another file is called {path}. Ours is in the log. {remedy}")
            with durable.replacing(path) as partial_path:
                partial_path.touch(0o600)
                with partial_path.open("wb") as file:
                    file.writelines(found[0].pieces())
        except OSError as error:
            raise CommandError(f"{error}. The file is in the log. {remedy}") from None
        return path

    return in_transaction(home, work, readonly=True)


@cwr.command()
@home_option
@click.argument("code")
@click.argument("folder", type=FOLDER)
def fetch(home: Home, code: str, folder: Path) -> None:
    """Write the file with this CODE from the log into FOLDER."""
    require_activated(home, "exchange")
    _prepare(folder)
    click.echo(save(home, code, folder))


@cwr.command("import")
@home_option
@click.option("--email", help="The web user who sends the works. An acknowledgement needs none.")
@click.option(
    "--answer-to",
    type=FOLDER,
    default=".",
    help="The folder for our acknowledgement; by default this one.",
)
@json_option
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
def import_(home: Home, email: str | None, answer_to: Path, as_json: bool, file: Path) -> None:
    """Deposit the works of FILE for a web user, or read a society's acknowledgement.

    Exits with 1 if nothing of it could be used.
    """
    _open(home)
    if not taking_in.may_be_cwr(file):
        raise CommandError(f"{file} is no CWR file. Send other catalogues with `society deposit`.")
    if taking_in.is_acknowledgement(file):
        answer = taking_in.read_acknowledgement(home, file)
    elif email:
        _prepare(answer_to)
        answer = taking_in.deposit(home, email, file)
    else:
        raise CommandError("This is no acknowledgement. Name the sender of its works with --email.")
    paths = [str(save(home, code, answer_to)) for code in answer.pop("answers")]
    if as_json:
        click.echo(json.dumps(answer | {"acknowledgement": next(iter(paths), None)}, indent=2))
    else:
        for kind in ("note", "error"):
            for line in answer[f"{kind}s"]:
                click.echo(printable(f"{kind.capitalize()}: {line}"), err=True)
        counts = ", ".join(f"{count} {status}" for status, count in answer["statuses"].items())
        click.echo(f"{answer['id']} is {answer['status']}: {counts or 'no works'}.")
        for path in paths:
            click.echo(f"The acknowledgement is in {path}.")
    if answer["status"] != "done":
        raise SystemExit(1)


@cwr.command()
@home_option
@click.option(
    "--to",
    "number",
    required=True,
    metavar="SOCIETY",
    help="The receiver's CISAC number, such as 035.",
)
@json_option
@click.argument("folder", type=FOLDER)
def export(home: Home, number: str, as_json: bool, folder: Path) -> None:
    """Write the committed works that are new to a society, or have changed, into FOLDER."""
    _open(home)
    _prepare(folder)
    answer = as_the_server_would(home, partial(_export, number))
    path = answer["code"] and str(save(home, answer["code"], folder))
    if as_json:
        click.echo(json.dumps(answer | {"file": path}, indent=2))
        return
    for note in answer["notes"]:
        more = f" (This kind of note is on {note['works']} works.)" * (note["works"] > 1)
        click.echo(
            printable(": ".join(filter(None, ("Note", note["work"], note["message"] + more)))),
            err=True,
        )
    for work in answer["withheld"]:
        click.echo(
            printable(f"Withheld: {work['code']} {work['title']}: {work['message']}"), err=True
        )
    counts = "{new} new, {revised} revised, {unchanged} unchanged".format(**answer)
    click.echo(
        f"{counts}, {len(answer['withheld'])} withheld. "
        + (f"The file is {path}." if path else "No file was written.")
    )


def _receiver(pool: Pool, typed: str) -> Record:
    """One that is not in the list is added to it."""
    from trytond.modules.collecting_society.repertoire.vocabulary import cisac_number

    Society, number = pool.get("repertoire.society"), cisac_number(typed.strip())
    if not number:
        raise CommandError(f"{typed} is no CISAC number. Give one such as 035.")
    found = Society.search([("cisac_number", "=", number), ("active", "in", [True, False])])
    name = f"CISAC {number}"
    return (found or Society.create([{"code": name, "name": name, "cisac_number": number}]))[0]


def _export(number: str, pool: Pool) -> dict[str, Any]:
    from trytond.modules.exchange.cwr.sending.export import export
    from trytond.modules.exchange.log import rows
    from trytond.modules.exchange.log.remarks import restored

    receiver = _receiver(pool, number)
    result, table = export(receiver), pool.get("exchange.registration").__table__()
    notes = {x.code: described(x) | {"work": None} for x in result.remarks}
    withheld, counts = [], Counter[str]()
    columns = [table.code, table.title, table.is_withheld, table.remarks]
    for page in rows.paged(table, columns, table.society == receiver.id, PAGE):
        for _, code, title, is_withheld, text in page:
            remarks = restored(text)
            if is_withheld:
                withheld.append(
                    {
                        "code": code,
                        "title": title,
                        "cause": remarks[0].code,
                        "message": remarks[0].english,
                    }
                )
                continue
            counts.update({remark.code for remark in remarks})
            notes |= {x.code: described(x) | {"work": code} for x in remarks if x.code not in notes}
    return {
        "code": result.file and result.file.code,
        "new": result.counts["NWR"],
        "revised": result.counts["REV"],
        "unchanged": result.counts["unchanged"],
        "withheld": withheld,
        "notes": [note | {"works": counts[code]} for code, note in notes.items()],
    }
