"""`society usage`. Tryton picks its database when it is imported, so that waits until needed."""

import json
import sys
from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from pathlib import Path

import click

from society_storage.paths import Home

from ...errors import CommandError
from ...options import home_option, json_option
from ..database import in_transaction
from ..extensions import require_activated
from ..pool import Pool
from .usage_add import add

PAGE = 20_000
Described = Mapping[str, object]


@click.group()
def usage() -> None:
    """Read, add and list usage reports."""


usage.add_command(add)


def printable(text: str) -> str:
    """A report may hold anything, also what a terminal would obey."""
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)


def remark_line(kind: str, remark: Described) -> str:
    where = [remark["file"], remark["sheet"]]
    where += [remark[name] and f"{name} {remark[name]}" for name in ("row", "column")]
    parts = kind, ", ".join(map(str, filter(None, where))), str(remark["message"])
    return printable(": ".join(filter(None, parts)))


def _print_array(entries: Iterable[Described]) -> None:
    """One by one, as there may be millions."""
    sys.stdout.write("[")
    for at, entry in enumerate(entries):
        sys.stdout.write(f"{',' * bool(at)}\n{json.dumps(entry)}")
    sys.stdout.write("\n]")


def _print_row(*cells: object) -> None:
    row = "\t".join("" if cell is None else printable(str(cell)) for cell in cells)
    print(row.encode(sys.stdout.encoding, "backslashreplace").decode(sys.stdout.encoding))


def _number(seconds: Decimal | None) -> float | None:
    return None if seconds is None else float(seconds) if seconds % 1 else int(seconds)


@usage.command()
@json_option
@click.argument(
    "files", nargs=-1, required=True, type=click.Path(exists=True, dir_okay=False, path_type=Path)
)
def read(files: tuple[Path, ...], as_json: bool) -> None:
    """Show what is read from the FILES of one report. It needs no home, and stores nothing.

    Exits with 1 if the report has errors.
    """
    from trytond.modules.royalties.common.amounts import plain
    from trytond.modules.royalties.usage.reading import formats
    from trytond.modules.royalties.usage.reading.wording import described

    # A pipe can be read only once.
    contents = [(path.name, path if path.is_file() else path.read_bytes()) for path in files]
    with formats.read(contents) as reading:
        notes, errors = list(map(described, reading.notes)), list(map(described, reading.errors))
        entries = (
            {
                "title": use.music.title,
                "artist": use.music.artist,
                "isrc": use.music.isrc,
                "iswc": use.music.iswc,
                "count": use.count,
                "seconds": _number(use.seconds),
                "amount": plain(use.amount),
                "currency": None if use.amount is None else use.currency,
                "writers": use.music.writers,
                "day": use.day and use.day.isoformat(),
                "country": use.country,
                "is_release": use.music.is_release,
            }
            for use in reading.uses()
        )
        if as_json:
            head = json.dumps({"format": reading.format, "notes": notes, "errors": errors})
            sys.stdout.write(f'{head[:-1]}, "lines": ')
            _print_array(entries)
            print("}")
        else:
            shown = "title", "artist", "isrc", "iswc", "count", "seconds", "amount", "currency"
            for entry in () if errors else entries:
                _print_row(*(entry[name] for name in shown))
            for kind, remarks in (("Note", notes), ("Error", errors)):
                for remark in remarks:
                    click.echo(remark_line(kind, remark), err=True)
            if not errors:
                click.echo(f"Format: {reading.format}. Lines: {len(reading.lines)}.", err=True)
    sys.exit(1 if errors else 0)


@usage.command()
@home_option
@json_option
@click.argument("code")
def lines(home: Home, code: str, as_json: bool) -> None:
    """List the lines of the report CODE, each with its state and its creation."""
    require_activated(home, "royalties")

    def find(pool: Pool) -> int:
        found = pool.get("royalties.usage.report").with_codes([code], [])
        if not found:
            raise CommandError(f"There is no report {printable(code)}. A code is like U0000000001.")
        if found[0].state not in ("ready", "replaced"):
            raise CommandError(f"{found[0].code} has no lines, as its state is {found[0].state}.")
        return int(found[0].id)

    report = in_transaction(home, find, readonly=True)

    def entries() -> Iterator[Described]:
        after = 0

        def page(pool: Pool) -> dict[int, Described]:
            return dict(pool.get("royalties.usage.line").listed(report, after, PAGE))

        while found := in_transaction(home, page, readonly=True):
            yield from found.values()
            after = max(found)

    if as_json:
        _print_array(entries())
        print()
    else:
        for entry in entries():
            _print_row(*entry.values())
