"""Frames transactions as a file, and words the acknowledgement of one."""

import unicodedata
from collections.abc import Iterable, Iterator
from datetime import datetime
from importlib.metadata import version as version_of
from typing import NamedTuple

from ..log.remarks import FIELD, NOTE, Remark
from . import spelling
from .layouts import NATIVE_TYPES, WORK_TYPES, layouts
from .reading import Header, Transaction

NO_NUMBER = "000"
LAST_SEQUENCE = 9999
# A transaction's records, each of its full length and without sequence numbers.
Lines = list[str]


class Envelope(NamedTuple):
    version: str
    sender: str
    """Our CISAC number."""
    sender_name: str
    receiver: str
    sequence: int
    made: datetime
    is_native: bool = False

    @property
    def name(self) -> str:
        number = (self.sequence - 1) % LAST_SEQUENCE + 1
        stem = f"CW{self.made:%y}{number:04}{self.sender}_{self.receiver}"
        if self.version < "3":
            return f"{stem}.V{self.version.replace('.', '')}"
        return f"{stem}_V{self.version.replace('.', '-')}-0.ACK2"


def framed(envelope: Envelope, groups: dict[str, Iterable[Lines]]) -> Iterator[bytes]:
    """Yield the file in pieces. A group without transactions is left out."""
    version, made = envelope.version, envelope.made

    def control(kind: str, **values: object) -> bytes:
        return f"{layouts(version)[kind].line(kind, **values)}\r\n".encode()

    yield control(
        "HDR",
        sender_type="SO",
        **{"sender" if version < "3" else "code": envelope.sender},
        name=spelling.as_name(envelope.sender_name)[:45],
        standard="01.10",
        day=f"{made:%Y%m%d}",
        time=f"{made:%H%M%S}",
        sent=f"{made:%Y%m%d}",
        charset="UTF-8" * envelope.is_native,
        version=version,
        revision=2 if version == "2.2" else 0,
        software="COLLECTING SOCIETY",
        software_version=version_of("collecting-society").upper(),
        file=envelope.name[:27],
    )
    group, all_transactions, all_records = 0, 0, 2
    for kind, transactions in groups.items():
        count, records = 0, 2
        for count, lines in enumerate(transactions, 1):
            if count == 1:
                group += 1
                yield control("GRH", type=kind, group=group, version=f"0{version}0")
            numbered = (f"{x[:3]}{count - 1:08}{at:08}{x[19:]}\r\n" for at, x in enumerate(lines))
            yield "".join(numbered).encode()
            records += len(lines)
        if count:
            yield control("GRT", group=group, transactions=count, records=records)
            all_transactions, all_records = all_transactions + count, all_records + records
    yield control("TRL", groups=group, transactions=all_transactions, records=all_records)


def acknowledgement(
    header: Header,
    name: str,
    transaction: Transaction | None,
    status: str,
    code: str | None,
    remarks: list[Remark],
    day: datetime,
) -> Lines:
    """Without a transaction it is about the file. The work is repeated as its sender stated it."""
    version = header.version or "2.1"
    records = transaction.records if transaction else []
    is_work = bool(records) and records[0].kind in WORK_TYPES
    first = layouts(version)["ACK"].line(
        "ACK",
        day=header.made[:8] or "0" * 8,
        time=header.made[8:] or "0" * 6,
        group=transaction and transaction.group,
        transaction=transaction and transaction.number,
        type=_plain(transaction.kind)[:3] if transaction else "HDR",
        title=is_work and _plain(records[0].get("title"))[:60],
        number=is_work and _plain(records[0].get("number"))[:20],
        recipient_number=code,
        processed=f"{day:%Y%m%d}",
        status="AS" if (status, version) == ("DU", "3.1") else status,
        file=_plain(name.rpartition("/")[2])[:27],
    )
    repeated = [
        _plain(record.text)[: layout.length].ljust(layout.length)
        for record in (records if is_work else ())
        if (layout := layouts(version).get(record.kind))
        and record.kind not in (*NATIVE_TYPES, "MSG")
    ]
    return [first, *(line for remark in remarks for line in _messages(version, remark)), *repeated]


def _messages(version: str, remark: Remark) -> Iterator[str]:
    """A long text goes on in a further record."""
    level = FIELD if remark.level == NOTE else remark.level
    text = spelling.as_title(": ".join(filter(None, (remark.field, remark.english))))
    while text:
        end = len(text) if len(text) <= 150 else max(text.rfind(" ", 0, 151), 75)
        yield layouts(version)["MSG"].line(
            "MSG",
            level=level,
            original=remark.sequence,
            record=_plain(remark.record)[:3] or "HDR",
            rule=remark.rule or f"{level}000",
            text=text[:end],
        )
        text = text[end:].strip()


def _plain(text: str) -> str:
    """Keep each character in its column."""
    if text.isascii() and text.isprintable():
        return text.upper().replace("|", "?")
    letters = (unicodedata.normalize("NFKD", char)[0].upper()[0] for char in text)
    return "".join(x if x.isascii() and x.isprintable() and x != "|" else "?" for x in letters)
