"""Puts the parts of a message together, and checks that each is whole."""

import re
from datetime import date
from typing import NamedTuple

from trytond.modules.collecting_society.common.tables.dates import read_date
from trytond.modules.collecting_society.common.tables.problems import Unreadable
from trytond.modules.collecting_society.common.text import UNSTORABLE

from ..result import Reading
from ..source import Source
from .blocks import BadCell, Body
from .records import HEAD, NEWEST, RECORDS, Layout, cells_of
from .revenue import share_out

PROFILES = ("basicaudio", "ugc", "radiobroadcast")
RECORD = re.compile(r'"?(HEAD|FOOT|SRFO|(SY|AS|MW|RE|SU|SR|RU|LI)\d\d(\.\d\d)?)"?[\t,;]')


class Part(NamedTuple):
    source: Source
    number: int
    of: int
    id: str
    origin: str
    period: tuple[date, date] | None
    is_newer: bool


def is_dsr(top: list[str]) -> bool:
    lines = [line for line in top if line.strip() and not line.startswith("#")]
    return 2 * sum(bool(RECORD.match(line)) for line in lines) > len(lines)


def read_dsr(sources: list[Source], reading: Reading) -> None:
    messages: dict[object, list[Part]] = {}
    for source in sources:
        try:
            part = _part(source, reading)
        except Unreadable as cause:
            reading.refuse(cause, source.place)
        else:
            key = (part.origin, part.of) if part.of > 1 else source
            messages.setdefault(key, []).append(part)
    origins: dict[str, str] = {}
    for parts in messages.values():
        parts.sort(key=lambda part: part.number)
        _check_parts(parts, reading)
        origin = _read_message(parts, reading)
        if origin in origins:
            reading.note("dsr_same_origin", parts[0].source.place, other=origins[origin])
        origins[origin] = parts[0].source.name
    if periods := [part.period for parts in messages.values() for part in parts if part.period]:
        reading.period = min(x[0] for x in periods), max(x[1] for x in periods)
    reading.origin = UNSTORABLE.sub("?", "; ".join(sorted(origins))) or None


def _part(source: Source, reading: Reading) -> Part:
    heads = [(row, x) for row, x in enumerate(source.top, 1) if x.lstrip('"').startswith("HEAD")]
    if not heads:
        raise Unreadable("dsr_head_missing")
    row, line = heads[0]
    if "\t" not in line:
        raise Unreadable("dsr_no_tabs", row)
    cells = cells_of(line)
    head = {name: cells[at].strip() for name, at in HEAD.items()}
    profile = next((x for x in PROFILES if head["profile"].lower().startswith(x)), None)
    if not profile:
        raise Unreadable("dsr_profile", row, value=head["profile"])
    period, number, of = None, 1, 1
    try:
        period = _day(head["start"], "01"), _day(head["end"], None)
        number, of = int(head["part"] or 1), int(head["parts"] or 1)
    except (Unreadable, ValueError):
        reading.error("dsr_head", source.at(row))
    if not 1 <= number <= of <= reading.limits.files:
        raise Unreadable("dsr_head", row)
    origin = " ".join([head["sender"], head["service"], profile, *map(str, period or ())])
    is_newer = profile == "basicaudio" and head["version"] > "1.2"
    return Part(source, number, of, head["id"], origin, period, is_newer)


def _day(text: str, of_month: str | None) -> date:
    """A period may be given in months."""
    if re.fullmatch(r"\d{4}-\d\d", text):
        first = read_date(f"{text}-01")
        following = date.fromordinal(first.toordinal() + 31).replace(day=1)
        return first if of_month else date.fromordinal(following.toordinal() - 1)
    return read_date(text)


def _check_parts(parts: list[Part], reading: Reading) -> None:
    first, seen = parts[0], set()
    for part in parts:
        if part.number in seen:
            reading.error("dsr_part_twice", part.source.place, number=part.number)
        elif part.id != first.id:
            reading.note("dsr_other_message", part.source.place, other=first.source.name)
        seen.add(part.number)
    if missing := [str(number) for number in range(1, first.of + 1) if number not in seen]:
        reading.error(
            "dsr_part_missing", first.source.place, numbers=", ".join(missing), of=first.of
        )


def _read_message(parts: list[Part], reading: Reading) -> str:
    """Return its origin."""
    body = Body(reading)
    try:
        footers = [_read_part(part, body, reading) for part in parts]
        share_out(list(body.summaries.values()), body.sales, reading)
    finally:
        body.sales.close()
    last = footers[-1]
    lines = [sum(each.lines[kind] for each in footers if each) for kind in (0, 1)]
    is_whole = len(parts) == parts[0].of and all(footers)
    if is_whole and len(parts) > 1 and last and last.of_report not in ("", *map(str, lines)):
        place = parts[-1].source.at(last.lines[0])
        reading.note(
            "dsr_footer", place, "NumberOfLinesInReport", value=last.of_report, count=lines[0]
        )
    if body.free_uses:
        reading.note("dsr_free_uses", parts[0].source.place, count=body.free_uses)
    territories = sorted({summary.offer[0] for summary in body.summaries.values()})
    return " ".join([parts[0].origin, *territories])


class Footer(NamedTuple):
    lines: tuple[int, int]
    """As counted, with and without comments."""
    of_report: str


def _read_part(part: Part, body: Body, reading: Reading) -> Footer | None:
    body.file, body.blocks, body.summary_records = part.source.name, 0, 0
    readers = {name: (getattr(body, kind), layout) for name, (kind, layout) in RECORDS.items()}
    footer, comments, heads = None, 0, 0
    with part.source.text() as text:
        for body.row, line in enumerate(text, 1):
            if line.startswith(("#", '"#')) or not line.strip("\x1a\x00 \t\r\n"):
                comments += 1
                continue
            cells = cells_of(line)
            name = cells[0]
            heads += name == "HEAD"
            if footer or heads > 1:
                reading.error("dsr_after_foot", body.place)
                return None
            if name in ("FOOT", "SRFO"):
                footer = _footer(cells, body, comments, part, reading)
            elif name != "HEAD":
                if name not in readers:
                    kind, layout = _unknown(name, part, body, reading)
                    readers[name] = getattr(body, kind, _pass_over), layout
                read, layout = readers[name]
                try:
                    read(cells, layout)
                except BadCell as bad:
                    reading.refuse(bad.cause, body.place, bad.column)
    body.end_block()
    if not footer:
        reading.error("dsr_foot_missing", body.place)
    return footer


def _pass_over(cells: list[str], layout: Layout) -> None:
    """An unknown kind of record is refused once, not for each of its rows."""


def _unknown(name: str, part: Part, body: Body, reading: Reading) -> tuple[str, Layout]:
    older = NEWEST.get(name[:4]) if re.fullmatch(r"\w{4}\.\d\d", name) else None
    if older and part.is_newer:
        reading.note("dsr_newer_record", body.place, value=name, other=older)
        return RECORDS[older]
    reading.error("dsr_record", body.place, value=name[:20])
    return "", {}


def _footer(cells: list[str], body: Body, comments: int, part: Part, reading: Reading) -> Footer:
    lines = body.row, body.row - comments
    counted: dict[str, tuple[str, tuple[int, ...]]] = {}
    if cells[0] == "FOOT":
        counted["NumberOfLinesInFile"] = cells[1], lines
        counted["NumberOfBlocksInFile"] = cells[4], (body.blocks,)
    if part.of == 1:
        is_single = cells[0] == "SRFO"
        counted["NumberOfLinesInReport"] = cells[2 - is_single], lines
        counted["NumberOfSummaryRecords"] = cells[3 - is_single], (body.summary_records,)
    for column, (stated, right) in counted.items():
        if stated.strip() not in ("", *map(str, right)):
            reading.note("dsr_footer", body.place, column, value=stated[:20], count=right[0])
    return Footer(lines, cells[2 if cells[0] == "FOOT" else 1].strip())
