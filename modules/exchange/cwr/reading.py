"""Splits a file into its transactions, one at a time, and checks what frames them."""

import io
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import chain, islice, pairwise
from typing import IO, NamedTuple

from trytond.modules.collecting_society.common.text import UNSTORABLE, one_line

from society_storage import legacy_text

from ..log.remarks import FILE, NOTE, Remark
from .layouts import CONTROL_TYPES, PASSED_OVER, TRANSACTION_TYPES, VERSIONS, Layout, label, layouts

LONGEST_LINE, MOST_RECORDS = 4096, 5000
DAMAGED = "\ufffd"
FILE_NAME = re.compile(
    r"(?i)CW\d{4,6}([A-Z0-9]{2,4})_([A-Z0-9]{2,4})(?:\.V\d\d|_V3.*\.(?:SUB|ACK\d?))$"
)
HEADER = re.compile(r"(?i)\s*HDR(?:PB|SO|AA|WR|\d\d).{54,}\d{14}")
CHARSETS = {"BIG5": "big5", "TRADITIONAL": "big5", "GB": "gb18030", "SIMPLIFIED": "gb18030"}


def is_cwr(name: str, head: bytes) -> bool:
    text = head[:600].decode(legacy_text.marked_encoding(head) or "utf-8", "replace")
    return bool(HEADER.match(text) or FILE_NAME.match(name.rpartition("/")[2]))


class Record(NamedTuple):
    version: str
    text: str
    line: int
    sequence: int = 0

    @property
    def kind(self) -> str:
        return self.text[:3].upper()

    def get(self, name: str) -> str:
        """A field that this version lacks is empty."""
        layout = layouts(self.version).get(self.kind)
        found = layout and layout.fields.get(name)
        text = self.text[found.columns].strip() if found else ""
        return text if text.isascii() and "  " not in text else one_line(text)

    def code(self, name: str) -> str:
        return self.get(name).upper()

    def number(self, name: str) -> int | None:
        """Blanks are 0, and None is for what is no number."""
        text = self.get(name) or "0"
        return int(text) if text.isascii() and text.isdigit() else None

    def remark(
        self, level: str, code: str, name: str = "", rule: str = "", /, **more: object
    ) -> Remark:
        remark = Remark.of(level, f"cwr_{code}", **{"value": self.get(name)} | more)
        here = remark._replace(line=self.line, record=self.kind.strip(), sequence=self.sequence)
        return here._replace(field=name and label(name), rule=rule)


class Header(NamedTuple):
    version: str = ""
    sender_type: str = ""
    sender: str = ""
    """A society's number, or else an IPI name number, without leading zeros."""
    name: str = ""
    made: str = ""
    """The day and the time, in 14 digits."""


@dataclass
class Transaction:
    version: str
    group: int
    number: int
    line: int
    lines: list[str] = field(default_factory=list)

    @property
    def records(self) -> list[Record]:
        filled = ((text, line) for line, text in enumerate(self.lines, self.line) if text)
        return [Record(self.version, *each, at) for at, each in enumerate(filled)]

    @property
    def kind(self) -> str:
        return self.lines[0][:3].upper()


class Reader:
    """Iterate over it once. After that, `remarks` has all that concerns the file as a whole."""

    def __init__(self, file: IO[bytes]) -> None:
        self.remarks: list[Remark] = []
        self._noted: set[tuple[str, str, str]] = set()
        self._encoding = "utf-8"
        encoding = legacy_text.marked_encoding(file.read(4)) or "utf-8-sig"
        file.seek(0)
        text = io.TextIOWrapper(
            file,
            encoding,
            "surrogateescape" if encoding == "utf-8-sig" else "replace",
            newline="",
        )
        self._lines = self._read(text)
        top = list(islice((each for each in self._lines if each[1]), 2))
        self.header = self._header(top)
        self._lines = chain(top[1:], self._lines)

    @property
    def is_rejected(self) -> bool:
        return any(remark.is_error for remark in self.remarks)

    def _tell(self, remark: Remark) -> None:
        """Each kind is told once, where it first occurs."""
        if (
            kind := (remark.code, remark.record * bool(remark.field), remark.field)
        ) not in self._noted:
            self._noted.add(kind)
            self.remarks.append(remark)

    def _of_line(self, level: str, code: str, line: int, rule: str = "") -> None:
        self._tell(Remark.of(level, f"cwr_{code}")._replace(line=line, rule=rule))

    def _read(self, text: IO[str]) -> Iterator[tuple[int, str]]:
        for number, line in enumerate(iter(lambda: text.readline(LONGEST_LINE), ""), 1):
            if not line.endswith("\r\n"):
                if line.endswith(("\n", "\r")):
                    self._of_line(NOTE, "line_ends", number)
                elif len(line) == LONGEST_LINE:
                    self._of_line(FILE, "line_long", number, "E001")
                    return
            line = line.rstrip("\r\n\x1a\0")
            yield number, line if line.strip() else ""

    def _header(self, top: list[tuple[int, str]]) -> Header:
        if not (top and HEADER.match(top[0][1])):
            self._of_line(FILE, "no_header", 1, "E002")
            return Header()
        (line, text), group = top[0], top[-1][1]
        if text[59:64] == "01.10" or not text[65:79].isdigit():
            version = text[101:104].strip() or ("2.2" if group[11:16] == "02.20" else "2.1")
        else:
            version = text[102:105].strip() or ("3.0" if group[11:16] == "03.00" else "3.1")
        if version not in VERSIONS:
            self._tell(
                Remark.of(FILE, "cwr_version", value=version)._replace(line=line, rule="E009")
            )
            return Header()
        charset = Record(version, text, line).code("charset")
        self._encoding = next((x for name, x in CHARSETS.items() if name in charset), "utf-8")
        record = Record(version, self._cleaned(text, line, version), line)
        kind, sender = record.code("sender_type"), record.code("sender")
        if kind.isdigit():
            kind, sender = "PB", kind + sender
        if version >= "3" and (kind == "SO" or not sender.strip("0")):
            sender = record.code("code")
        made = record.get("day") + record.get("time")
        made = made if re.fullmatch("[0-9]{14}", made) else "0" * 14
        return Header(version, kind, sender.lstrip("0"), record.get("name"), made)

    def _cleaned(self, text: str, line: int, version: str) -> str:
        layout = layouts(version).get(kind := text[:3].upper())
        if not text.isascii():
            raw = text.encode("utf-8", "surrogateescape")
            try:
                text = raw.decode(self._encoding)
                text = _by_characters(text, raw, self._encoding, layout) if layout else text
            except UnicodeError:
                text = raw.decode("cp1252", "replace")
                self._of_line(NOTE, "code_page", line)
        elif kind != "MSG" and not text.isupper() and text.upper() != text:
            self._of_line(NOTE, "lower_case", line)
        if layout and len(text) < layout.length and kind not in CONTROL_TYPES:
            self._of_line(NOTE, "trimmed", line)
        return UNSTORABLE.sub(DAMAGED, text).rstrip()

    def __iter__(self) -> Iterator[Transaction]:
        version, current = self.header.version, None
        group, line, has_ended = 1, 0, False
        in_group: Counter[str] = Counter()
        in_file: Counter[str] = Counter(records=1)
        for line, text in self._lines if version else ():
            text = text and self._cleaned(text, line, version)
            record = Record(version, text, line)
            if text and (has_ended or record.kind == "HDR"):
                self._tell(record.remark(FILE, "after_end", "", "E008"))
                return
            if current and (record.kind in CONTROL_TYPES or self._begins(record, current)):
                yield current
                current = None
            if record.kind == "GRH":
                group, in_group = record.number("group") or group, Counter()
                in_file["groups"] += 1
            is_first = bool(text and not current and record.kind not in CONTROL_TYPES)
            if is_first:
                stated = text[3:11]
                number = (
                    int(stated) if re.fullmatch("[0-9]{8}", stated) else in_group["transactions"]
                )
                if stated != f"{in_group['transactions']:08}":
                    self._tell(record.remark(NOTE, "sequence"))
                current = Transaction(version, group, number, line)
            for counts in (in_group, in_file):
                counts["records"] += bool(text)
                counts["transactions"] += is_first
            if record.kind in ("GRT", "TRL"):
                has_ended = record.kind == "TRL"
                self._compare(record, in_file if has_ended else in_group)
            elif current and len(current.lines) <= MOST_RECORDS:
                current.lines.append(text)
        if version and not has_ended:
            self._of_line(FILE, "cut_off", line, "E005")
        elif version and not in_file["transactions"]:
            self._of_line(FILE, "empty", line, "E006")

    def _begins(self, record: Record, current: Transaction) -> bool:
        """A damaged first record must not spoil the transaction before it."""
        if record.kind in TRANSACTION_TYPES:
            return current.kind != "ACK" or record.kind == "ACK"
        is_known = record.kind in layouts(record.version) or record.kind in PASSED_OVER
        return not is_known and record.text[11:19] == "0" * 8

    def _compare(self, trailer: Record, counts: Counter[str]) -> None:
        for name in ("groups", "transactions", "records"):
            if name in counts and trailer.number(name) != counts[name]:
                self._tell(trailer.remark(NOTE, "count", name, count=counts[name]))


def _by_characters(text: str, raw: bytes, encoding: str, layout: Layout) -> str:
    """Some programs count columns in bytes. The reading in which more codes fit is right."""
    ends = {x for each in layout.fields.values() for x in (each.columns.start, each.columns.stop)}
    borders = pairwise(sorted({0, layout.length, *ends}))
    with suppress(UnicodeError):
        other = "".join(raw[a:b].decode(encoding).ljust(b - a) for a, b in borders)
        return max(text, other, key=lambda reading: _fitting(reading, layout))
    return text


def _fitting(text: str, layout: Layout) -> int:
    def fits(name: str, cell: str, is_number: bool) -> bool:
        if is_number or name in ("ipi", "day", "time"):
            return cell.isdigit()
        return (
            name in ("role", "type", "version", "status", "first", "number") and cell[:1].isalnum()
        )

    return sum(fits(name, text[x.columns], x.is_number) for name, x in layout.fields.items())
