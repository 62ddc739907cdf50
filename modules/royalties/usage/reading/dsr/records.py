"""Splits a line into its cells, and says where each kind of record has those that we read."""

import re

# A pipe that is part of a value, while the others still separate values.
PIPE = "\x1f"
# Senders differ in how many backslashes they write.
ESCAPE = re.compile(r"\\{4}|\\{3}|\\{1,2}\||\\{2}|\\\t")
UNESCAPED = {"\\" * 4: "\\\\", "\\|": PIPE, "\\\\|": PIPE, "\\\t": " "}
WIDEST = 42
PADDING = [[""] * (WIDEST + 2 - width) for width in range(WIDEST + 2)]
Layout = dict[str, int]


def _at(**positions: int) -> Layout:
    """Cells count from 0, which is the record's type."""
    return positions


HEAD = _at(profile=2, version=3, id=4, part=6, parts=7, start=8, end=9, sender=10, service=12)
_RESOURCE = _at(reference=2, id=3, isrc=4, title=5, subtitle=6, artist=7, duration=9)
_WITH_WORK = _RESOURCE | _at(iswc=11, writers=12)
_WORK = _at(iswc=3, title=4, writers=6)
_SUMMARY = _at(use=5, territory=6, service=7, usages=8, currency=10, revenue=11)
_SUBSCRIPTIONS = _at(use=5, territory=6, service=7, group=8, usages=9, start=10, currency=14)
_ALLOCATION = _at(use=5, territory=6, service=7, group=8, start=10, usages=11)
_VIEWS = _at(summary=3, id=4, count=5, revenue=6)
_SINGLE = _at(summary=1, id=2, isrc=3, title=4, subtitle=5, artist=6)
_SINGLE_AUDIO = _SINGLE | _at(duration=8, iswc=11, writers=12)

SUMMARIES = dict.fromkeys(("SY01", "SY01.01", "SY02", "SY02.01", "SY02.02", "SY03"), _SUMMARY) | {
    "SY04": _SUBSCRIPTIONS | _at(revenue=18),
    "SY04.01": _SUBSCRIPTIONS | _at(revenue=18),
    "SY05": _ALLOCATION | _at(revenue=15),
    "SY05.02": _ALLOCATION | _at(revenue=14, currency=17),
    "SY06.02": _SUMMARY | _at(revenue=12),
    "SY08": _at(service=4, group=5, use=7, territory=8, usages=9, currency=12, revenue=13),
    "SY09": _at(use=3, territory=4, service=5, group=6, usages=10, revenue=12, currency=15),
}
# Each kind of record is read by the method of that name.
RECORDS: dict[str, tuple[str, Layout]] = {
    **{name: ("summary", layout) for name, layout in SUMMARIES.items()},
    **dict.fromkeys(("AS01", "AS01.01"), ("resource", _RESOURCE)),
    **dict.fromkeys(("AS02", "AS02.01", "AS02.02"), ("resource", _WITH_WORK)),
    **dict.fromkeys(("MW01", "MW01.01"), ("work", _WORK)),
    "RE01": ("release", _at(reference=2, ean=6, artist=7, title=9)),
    "RE02": ("release", _at(reference=2, resources=5)),
    "SU01": ("sale", _at(summary=2, release=4, resource=5, pays=6, count=8, returns=9, price=10)),
    "SU02": ("sale", _at(summary=2, release=4, resource=5, pays=6, count=7, price=8)),
    "SU03": ("views", _VIEWS),
    "SU03.01": ("views", _VIEWS),
    "SU03.02": ("views", _VIEWS | _at(pays=10)),
    "SU05": ("sale", _at(summary=2, resource=4, pays=5, count=6)),
    "SR01": ("single", _SINGLE_AUDIO | _at(pays=34, count=36, returns=37, price=39)),
    "SR02": ("single", _SINGLE_AUDIO | _at(pays=33, count=34)),
    "SR03": (
        "single",
        _SINGLE | _at(duration=8, iswc=12, writers=13, sale=31, count=32, revenue=33, holder=37),
    ),
    "SR06": ("single", _SINGLE | _at(iswc=10, writers=11, count=13, sale=14, holder=17)),
    # The videos behind the views, and the shares of other rights controllers, add no use.
    **dict.fromkeys(("RU01", "RU01.01", "RU02", "RU02.01"), ("detail", {})),
    **dict.fromkeys(("LI01", "LI01.01", "LI01.02"), ("detail", {})),
}
# After Basic Audio 1.2, these have only gained cells at their ends.
NEWEST = {"SY01": "SY01.01", "AS01": "AS01.01", "AS02": "AS02.02", "MW01": "MW01.01"}
NEWEST |= {name: name for name in ("RE01", "RE02", "SU01", "SU02")}
NAMES = {"count": "Usages", "revenue": "NetRevenue", "pays": "IsRoyaltyBearing"}
NAMES |= {"price": "PriceConsumerPaidExcSalesTax", "summary": "SummaryRecordId"}
NAMES |= {"resource": "TransactedResource", "release": "TransactedRelease"}


def cells_of(line: str) -> list[str]:
    """Senders drop empty cells at the end, so all rows are filled up. The last is always empty."""
    line = line.rstrip("\r\n")
    if "\\" in line:
        line = ESCAPE.sub(lambda found: UNESCAPED.get(found[0], "\\"), line)
    cells = line.split("\t", WIDEST)
    if '"' in line and ('""' in line or line[0] == '"'):  # It went through a spreadsheet.
        cells = [x[1:-1].replace('""', '"') if x[:1] == x[-1:] == '"' else x for x in cells]
    cells += PADDING[len(cells)]
    return cells


def name_of(cell: str) -> str:
    return NAMES.get(cell, cell.capitalize())
