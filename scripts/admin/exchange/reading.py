"""`society cwr read`, which prints each work as it comes to it."""

import json
import shutil
import sys
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO, TYPE_CHECKING, Any

import click

from ...options import json_option
from ..royalties.usage import printable

if TYPE_CHECKING:
    from trytond.modules.exchange.cwr.works import Party, Work
    from trytond.modules.exchange.log.remarks import Remark

LISTS = ("works", "acknowledgements", "errors", "notes")
RIGHTS = ("performing", "mechanical", "synchronisation")


def described(remark: "Remark") -> dict[str, Any]:
    where = {name: getattr(remark, name) or None for name in ("line", "record", "field")}
    return where | {"code": remark.code.partition("_")[2], "message": remark.english}


def _party(party: "Party") -> dict[str, Any]:
    from trytond.modules.exchange.cwr.territories import lines
    from trytond.modules.exchange.cwr.works import percent

    def by_right(shares: tuple[int, ...]) -> dict[str, str]:
        return dict(zip(RIGHTS, map(percent, shares), strict=True))

    return {
        "name": party.person.name or None,
        "ipi": party.person.ipi,
        "role": party.role or None,
        "society": party.society,
        "controlled": party.is_controlled,
        "chains": [party.chain] if party.chain else party.chains,
        "shares": by_right(party.owned),
        "collection": [
            {"territory": " ".join(f"{'-+'[x]}{code:04}" for x, code in lines(where))}
            | by_right(shares)
            for where, shares in party.collected
        ],
    }


def _work(work: "Work") -> dict[str, Any]:
    plain = (
        "title",
        "iswc",
        "number",
        "other_titles",
        "performers",
        "isrcs",
        "duration",
        "language",
    )
    written = work.record.code("iswc")
    return {name: getattr(work, name) for name in plain} | {
        "iswc": work.iswc or (written if written.strip("0") else None),
        "iswc_valid": bool(work.iswc),
        "type": work.record.kind,
        "rejected": work.is_rejected,
        "writers": list(map(_party, work.writers)),
        "publishers": list(map(_party, work.publishers)),
    }


def _line(kind: str, item: dict[str, Any]) -> str:
    if kind == "works":
        writers = "; ".join(
            f"{x['name'] or '?'} {x['shares']['performing']}%" for x in item["writers"]
        )
        cells = [item["type"], item["number"], item["title"], item["iswc"], writers]
    elif kind == "acknowledgements":
        cells = [item[name] for name in ("status", "number", "title", "iswc", "recipient_number")]
    else:
        where = " ".join(
            filter(None, (item["line"] and f"line {item['line']}", item["record"], item["field"]))
        )
        cells = [": ".join(filter(None, (kind[:-1].capitalize(), where, item["message"])))]
    line = "\t".join(printable(cell or "") for cell in cells)
    return line.encode(sys.stdout.encoding, "backslashreplace").decode(sys.stdout.encoding)


@click.command()
@json_option
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
def read(file: Path, as_json: bool) -> None:
    """Show what is read from FILE. It needs no home, and stores nothing.

    Exits with 1 if the file, or a work in it, would be rejected.
    """
    from trytond.modules.exchange.cwr.reading import Reader
    from trytond.modules.exchange.cwr.works import is_answer, read_acknowledgement, read_work

    with ExitStack() as stack:
        spools = {
            kind: stack.enter_context(TemporaryFile("w+", encoding="utf-8")) for kind in LISTS
        }
        counts = dict.fromkeys(LISTS, 0)

        def add(kind: str, item: dict[str, Any]) -> None:
            text = (
                f"{',' * bool(counts[kind])}\n{json.dumps(item)}"
                if as_json
                else f"{_line(kind, item)}\n"
            )
            spools[kind].write(text)
            counts[kind] += 1

        def tell(remarks: "list[Remark]") -> None:
            for remark in remarks:
                add("errors" if remark.is_error else "notes", described(remark))

        opened: IO[bytes] = stack.enter_context(file.open("rb"))
        if not opened.seekable():
            shutil.copyfileobj(opened, opened := stack.enter_context(TemporaryFile()))
            opened.seek(0)
        reader = Reader(opened)
        for transaction in reader:
            if is_answer(transaction):
                answer = read_acknowledgement(transaction)
                names = ("status", "title", "number", "recipient_number", "iswc")
                messages = [x.values["text"] for x in answer.remarks if not x.is_error]
                add(
                    "acknowledgements",
                    {name: getattr(answer, name) or None for name in names}
                    | {"messages": messages},
                )
                tell([remark for remark in answer.remarks if remark.is_error or not as_json])
                if answer.work and as_json:
                    add("works", _work(answer.work))
            else:
                add("works", _work(work := read_work(transaction)))
                tell(work.remarks)
        tell(reader.remarks)
        header = reader.header
        if as_json:
            sys.stdout.write(
                json.dumps({"version": header.version or None, "sender": header.name})[:-1]
            )
        for kind, spool in spools.items():
            spool.seek(0)
            sys.stdout.write(f',\n"{kind}": [' * as_json)
            shutil.copyfileobj(spool, sys.stdout if as_json or kind in LISTS[:2] else sys.stderr)
            sys.stdout.write("]" * as_json)
    if as_json:
        print("}")
    elif header.version:
        totals = ", ".join(f"{count} {kind}" for kind, count in counts.items())
        click.echo(printable(f"CWR {header.version} from {header.name}: {totals}."), err=True)
    if counts["errors"]:
        raise SystemExit(1)
