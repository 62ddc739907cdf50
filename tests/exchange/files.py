"""Writes and checks CWR by the specification's columns. It shares no code with the module."""

import io
import re
from collections import Counter, defaultdict
from itertools import pairwise

from music_metadata.edi.file import EdiFile
from music_metadata.territories.territory import Territory

ISWC, OTHER_ISWC = "T9001234566", "T1234567894"
LENGTHS = {"NWR": 260, "REV": 260, "SPU": 183, "OPU": 183, "SPT": 58, "OPT": 58, "SWR": 180}
LENGTHS |= {"OWR": 180, "SWT": 52, "OWT": 52, "ALT": 83, "NAT": 663, "NWN": 350, "NPN": 512}
LENGTHS |= {"VER": 364, "PER": 118, "NPR": 370, "XRF": 38, "ACK": 159, "MSG": 185, "PWR": 110}
LENGTHS |= {"REC": 266}
ORDER = "NWR REV SPU NPN SPT OPU OPT SWR NWN SWT PWR OWR OWT ALT NAT VER PER NPR REC XRF"
SHARES = {"PU": (116, 124, 132), "WR": (130, 138, 146), "PT": (35, 40, 45), "WT": (29, 34, 39)}


def ipi(number):
    base = f"{number:09}"
    total = sum(int(digit) * (10 - place) for place, digit in enumerate(base)) % 101
    return f"{base}{(101 - total) % 100 if total else 0:02}"


def iswc(number):
    base = f"{number:09}"
    return f"T{base}{-(1 + sum(at * int(x) for at, x in enumerate(base, 1))) % 10}"


def record(kind, cells):
    line = kind
    for column, text in sorted(cells.items()):
        line = line.ljust(column - 1) + text
    return line.ljust(LENGTHS.get(kind, 0))


def _shares(kind, shares):
    shares = shares if isinstance(shares, tuple) else (shares,) * 3
    return {at: f"{round(100 * x):05}" for at, x in zip(SHARES[kind[1:]], shares, strict=True)}


def head(title="RAIN", number="W1", iswc="", kind="NWR", version="ORI"):
    return record(kind, {20: title, 82: number, 96: iswc, 127: "POP", 136: "U", 143: version})


def writer(party, last, shares, role="CA", kind="SWR", first="", ipi="", society=""):
    cells = {20: party, 29: last, 74: first, 105: role, 116: ipi, 127: society}
    return record(kind, cells | _shares(kind, shares))


def publisher(party, name, shares, chain=1, role="E", kind="SPU"):
    return record(kind, {20: f"{chain:02}", 22: party, 31: name, 77: role} | _shares(kind, shares))


def territory(kind, party, shares, code=2136):
    """A negative code is excluded."""
    cells = {20: party, SHARES[kind[1:]][2] + 5: f"{'E' if code < 0 else 'I'}{abs(code):04}N001"}
    return record(kind, cells | _shares(kind, shares))


def link(publisher, writer):
    return record("PWR", {20: publisher, 102: writer})


def published(*more, ada=25, **values):
    """Ada's publisher has half of her performing right, and all of the others. Bo has the rest."""
    own, theirs = (ada, 0, 0), (ada, 2 * ada, 2 * ada)
    return [
        head(**values),
        publisher("P1", "QUAY MUSIC", theirs),
        territory("SPT", "P1", theirs),
        writer("A", "BEISPIEL", own, first="ADA", ipi=ipi(11)),
        territory("SWT", "A", own),
        link("P1", "A"),
        writer("B", "MUSTER", 100 - 2 * ada, kind="OWR", first="BO"),
        *more,
    ]


def answer(number, status="AS", theirs="X1", iswc="", made="", *messages, kind="NWR"):
    first = record(
        "ACK",
        {
            20: made or "0" * 14,
            34: "0000100000000",
            47: kind,
            110: number,
            130: theirs,
            158: status,
        },
    )
    told = [record("MSG", {20: "T00000000NWRT011", 36: text}) for text in messages]
    return [first, *told, *[head(number=number, iswc=iswc)] * (kind == "NWR")]


def lines_of(transactions, sender="PB000000199", name="QUAY MUSIC", made="20260301120000"):
    yield f"HDR{sender}{name:45}01.10{made}{made[:8]}".ljust(101)
    count, records = 0, 2
    for count, lines in enumerate(transactions, 1):
        if count == 1:
            yield f"GRH{lines[0][:3]}0000102.100000000000  "
        yield from (f"{x[:3]}{count - 1:08}{at:08}{x[19:]}" for at, x in enumerate(lines))
        records += len(lines)
    yield f"GRT00001{count:08}{records:08}"
    yield f"TRL00001{count:08}{records + 2:08}"


def cwr(*transactions, **header):
    return "".join(f"{line}\r\n" for line in lines_of(transactions, **header)).encode()


def cell(line, column, size):
    return line[column - 1 : column - 1 + size].strip()


def shares_in(line):
    return tuple(int(line[at - 1 : at + 4]) for at in SHARES[line[1:3]])


def countries(code):
    found = Territory.get(code)
    return {x.tis_a for x in (found.get_descendants(True) if found.is_group else [found])}


def transactions(data):
    """Return each one's records, once the file has passed another reader and our own columns."""
    assert data.endswith(b"\r\n") and data.count(b"\n") == data.count(b"\r\n")
    lines = data.decode().split("\r\n")[:-1]
    is_new = lines[0][101:104] == "2.2"
    lengths = LENGTHS | ({"PWR": 112, "REC": 540} if is_new else {})
    assert data.isascii() == (cell(lines[0], 87, 15) != "UTF-8")
    if data.isascii() and not is_new:
        other = EdiFile(io.BytesIO(data))
        read = [x for group in other.get_groups() for x in group.get_transactions()]
        assert other.valid and all(x.valid for x in read), other.file_errors
    found, in_group = [], []
    for line in lines[1:-1]:
        if line[:3] == "GRH":
            kind, in_group = line[3:6], []
        elif line[:3] == "GRT":
            assert (int(line[8:16]), int(line[16:24])) == (
                len(in_group),
                sum(map(len, in_group)) + 2,
            )
            found += in_group
        else:
            in_group += [[]] * (line[:3] == kind)
            assert line[3:19] == f"{len(in_group) - 1:08}{len(in_group[-1]):08}"
            assert len(line) == lengths[line[:3]], line
            assert line[0] == "N" and line[:3] != "NWR" or re.fullmatch("[ -`{}~]*", line), line
            in_group[-1].append(line)
    assert (int(lines[-1][8:16]), int(lines[-1][16:24])) == (len(found), len(lines))
    return found


def parties(lines):
    """Return each writer's and publisher's record, with what it collects by country."""
    found = []
    for line in lines:
        if line[1:3] in ("PU", "WR") and line[:3] not in ("NWR", "PWR"):
            found.append((line, {}))
        elif line[1:3] in ("PT", "WT"):
            at = SHARES[line[1:3]][2] + 5
            assert any(shares_in(line)) == (cell(line, at, 1) == "I")
            found[-1][1].update(dict.fromkeys(countries(cell(line, at + 1, 4)), shares_in(line)))
    return found


def name_in(line):
    return (
        cell(line, 31, 45)
        if line[1:3] == "PU"
        else f"{cell(line, 74, 30)} {cell(line, 29, 45)}".strip()
    )


def collected(lines, country="DE"):
    """Return by name the percentages that go there. Others' shares count as they are owned."""
    found = defaultdict(lambda: (0, 0, 0))
    for line, where in parties(lines):
        shares = where.get(country, (0, 0, 0)) if where or line[0] == "S" else shares_in(line)
        found[name_in(line)] = tuple(map(sum, zip(found[name_in(line)], shares, strict=True)))
    return {name: tuple(x / 100 for x in shares) for name, shares in found.items() if any(shares)}


def check_work(lines, countries=("DE", "FR", "JP", "US")):
    """The validations of a transaction that the other reader lacks."""
    kinds, every = [line[:3] for line in lines], [line for line, _ in parties(lines)]
    major = [x for x in kinds if x not in ("NPN", "NWN", "SPT", "OPT", "SWT", "OWT", "PWR")]
    assert major == sorted(major, key=ORDER.index)
    assert [sum(x) for x in zip(*map(shares_in, every), strict=True)] == [10000] * 3
    assert sum(shares_in(x)[0] for x in every if x[1:3] == "PU") <= 5006
    for country in countries:
        assert [
            round(sum(x), 2) for x in zip(*collected(lines, country).values(), strict=True)
        ] == [100] * 3
    roles = {cell(x, 105, 2) for x in every if x[1:3] == "WR"}
    assert roles & {"C", "A", "CA"} and bool(roles & {"AR", "AD"}) == (
        cell(lines[0], 143, 3) == "MOD"
    )
    heads = [x for x in every if x[1:3] == "PU" and cell(x, 77, 2) == "E"]
    assert [int(cell(x, 20, 2)) for x in heads] == list(range(1, len(heads) + 1))
    assert all(any(shares_in(x)) for x in heads)
    linked = Counter(cell(x, 20, 9) for x in lines if x[:3] == "PWR")
    assert linked == Counter(cell(x, 22, 9) for x in heads)
    starts = [at for at, kind in enumerate(kinds) if kind in ("SWR", "OWR")]
    for start, end in pairwise([*starts, len(kinds)]):
        assert kinds[start] == "OWR" or not heads or "PWR" in kinds[start:end]
    return lines


def works(data):
    return {cell(lines[0], 20, 60): check_work(lines) for lines in transactions(data)}


def statuses(data):
    return [cell(lines[0], 158, 2) for lines in transactions(data)]


def messages(data):
    """Return of each its type, record, rule and text."""
    found = (x for lines in transactions(data) for x in lines if x[:3] == "MSG")
    return [(cell(x, 20, 1), cell(x, 29, 3), cell(x, 32, 4), cell(x, 36, 150)) for x in found]
