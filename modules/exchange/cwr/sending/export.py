"""Makes the next file for a society, of the works that are new to it or have changed."""

import gc
import hashlib
import json
from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass, field
from itertools import islice
from tempfile import TemporaryFile
from typing import IO, Any, NamedTuple

from sql import Null
from trytond.modules.collecting_society.repertoire.vocabulary import Society
from trytond.modules.collecting_society.workflow.commits.committable import COMMITTED
from trytond.pool import Pool
from trytond.transaction import without_check_access

from ...log import rows
from ...log.errors import ExchangeError
from ...log.file import REFUSED, File
from ...log.remarks import NOTE, WORK, Remark, stored
from ..file import PORTION
from ..layouts import NATIVE_TYPES, layouts
from ..writing import Lines
from .catalogue import Catalogue, Outgoing

KINDS = ("NWR", "REV")
# Records refer to each other, and Python is set to look for such garbage only rarely.
BATCHES_A_COLLECTION = 4


class Last(NamedTuple):
    id: int | None = None
    status: str | None = None
    is_accepted: bool = False
    digest: str | None = None
    iswc: str | None = None
    is_withheld: bool = False
    remarks: str | None = None


@dataclass
class Result:
    file: File | None = None
    counts: Counter[str] = field(default_factory=Counter)
    """Of NWR, REV, unchanged and withheld."""
    remarks: list[Remark] = field(default_factory=list)


@without_check_access
def export(receiver: Society) -> Result:
    """All is worked out before anything is written, since SQLite has one writer at a time."""
    own = receiver.own()
    if receiver == own or len(receiver.cisac_number or "") != 3:
        raise ExchangeError("invalid", "society", "receiver", society=receiver.name)
    File, result = Pool().get("exchange.file"), Result()
    if len(own.cisac_number or "") > 3:
        raise ExchangeError("invalid", "cisac_number", "own_number")
    result.remarks += [] if own.cisac_number else [Remark.of(NOTE, "out_own_number")]
    theirs = [("society", "=", receiver.id)]
    before, is_native = File.search(theirs, limit=1), False
    with ExitStack() as stack:
        spools = {
            x: stack.enter_context(TemporaryFile("w+", encoding="utf-8")) for x in (*KINDS, "news")
        }
        for number, batch in enumerate(Catalogue(receiver).batches(), 1):
            if not number % BATCHES_A_COLLECTION:
                gc.collect()
            for work, last in _with_last(receiver, batch):
                digest = work.lines and _digest(work.lines)
                kind = None
                if work.lines and (digest, work.iswc or last.iswc) != (last.digest, last.iswc):
                    kind = (
                        "REV" if last.is_accepted or last.status not in (None, *REFUSED) else "NWR"
                    )
                    print(
                        json.dumps([kind + work.lines[0][3:], *work.lines[1:]]), file=spools[kind]
                    )
                    is_native |= any(line[:3] in NATIVE_TYPES for line in work.lines)
                result.counts[kind or ("unchanged" if work.lines else "withheld")] += 1
                remarks = stored(work.remarks)
                if kind or remarks != last.remarks:
                    print(
                        json.dumps([last.id, *work[:4], kind, digest, remarks]), file=spools["news"]
                    )
        File.take_turn()
        if File.search(theirs, limit=1) != before:
            raise ExchangeError("stale", None, "overtaken", society=receiver.name)
        if any(result.counts[kind] for kind in KINDS):
            groups = {kind: _read(spools[kind]) for kind in KINDS}
            values = {
                "kind": "works",
                "society": receiver.id,
                "partner": receiver.name,
                "remarks": stored(result.remarks),
            }
            result.file = File.send_cwr(
                receiver.cwr_version, receiver.cisac_number, groups, is_native, **values
            )
        news = _read(spools["news"])
        while portion := list(islice(news, PORTION)):
            _record(receiver, result.file, portion)
    result.counts["withheld"] += _note_withdrawn(receiver)
    return result


def _read(spool: IO[str]) -> Iterator[Any]:
    spool.seek(0)
    return map(json.loads, spool)


def _with_last(receiver: Society, works: list[Outgoing]) -> Iterator[tuple[Outgoing, Last]]:
    table = Pool().get("exchange.registration").__table__()
    columns = [table.society, table.code, *(getattr(table, name) for name in Last._fields)]
    query = table.select(*columns, where=rows.among(table.code, (work.code for work in works)))
    found = {row[1]: Last._make(row[2:]) for row in rows.fetched(query) if row[0] == receiver.id}
    return ((work, found.get(work.code, Last())) for work in works)


def _digest(lines: Lines) -> str:
    """It leaves out the ISWC and the work numbers, since an acknowledgement fills those in."""
    iswc = layouts("2.1")["NWR"].fields["iswc"].columns
    said = [
        lines[0][: iswc.start],
        lines[0][iswc.stop :],
        *(x for x in lines[1:] if x[:3] != "XRF"),
    ]
    return hashlib.sha256("\n".join(said).encode()).hexdigest()[:32]


def _record(receiver: Society, file: File | None, news: list[list[Any]]) -> None:
    Registration = Pool().get("exchange.registration")
    new, noted, sent, entries = [], {}, {}, []
    for id_, creation, code, title, iswc, kind, digest, remarks in news:
        values = {"title": title, "is_withheld": not digest, "remarks": remarks}
        sending = {
            "status": kind,
            "digest": digest,
            "iswc": iswc,
            "file": file and file.id,
            "messages": None,
        }
        if not id_:
            own = {"society": receiver.id, "creation": creation, "code": code, "is_accepted": False}
            new.append(values | own | (sending if kind else dict.fromkeys(sending)))
        elif kind:
            sent[id_] = values | sending
        else:
            noted[id_] = values
        if kind:
            entries.append(
                {
                    "title": title,
                    "number": code,
                    "code": code,
                    "creation": creation,
                    "status": kind,
                    "remarks": remarks,
                }
            )
    rows.insert(Registration, new)
    rows.update(Registration, noted)
    rows.update(Registration, sent)
    if file:
        file.add_entries(entries)


def _note_withdrawn(receiver: Society) -> int:
    """CWR 2 cannot take a work back. Return how many would have to be."""
    pool = Pool()
    table, other = (pool.get("exchange.registration").__table__() for _ in range(2))
    creation = pool.get("repertoire.creation").__table__()
    gone = other.join(creation, "LEFT", other.creation == creation.id).select(
        other.id,
        where=(other.society == receiver.id)
        & ((creation.id == Null) | ~creation.commit_state.in_(list(COMMITTED))),
    )
    is_unknown_there = (table.status == Null) | table.status.in_(REFUSED) & ~table.is_accepted
    rows.delete_where(table, table.id.in_(gone) & is_unknown_there)
    rows.update_where(
        table,
        table.id.in_(gone),
        is_withheld=True,
        remarks=stored([Remark.of(WORK, "out_withdrawn")]),
    )
    return len(rows.fetched(gone))
