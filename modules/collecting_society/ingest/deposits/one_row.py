"""Publishers' tables, with one row a work and numbered columns for its writers."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import partial

from ...common.settings import limit
from ...common.tables.cells import NOBODY, Column, percentage
from ...common.tables.layout import Layout, squeezed
from ...common.tables.problems import Report, Unreadable
from ...common.tables.reader import Line
from . import columns
from .columns import ARRANGER, CREDIT_COLUMNS, OF_RIGHT, ROW, contribution_of, share_text
from .whole_shares import TOLERANCE, Key, Part, as_share, divided

NUMBERS = range(1, 21)
WRITER = "writer songwriter urheber urheberin"
SHARE = "share shares percent percentage split ownership anteil prozent"
# By what follows a writer's number, its other names.
OF_WRITER = {
    "name": "fullname",
    "last": "lastname surname nachname",
    "first": "firstname givenname vorname",
    "middle": "middlename",
    "ipi": "ipinumber ipino ipinamenumber ipiname cae caeipi ipicae ipinummer ipinr",
    "role": "capacity rolle",
    "share": f"{SHARE} manuscriptshare",
    "society": "pro cmo affiliation gesellschaft",
    "publisher": "publishername verlag",
    "publishershare": "verlagsanteil",
}
SHIFTED = {"c": "composition", "ad": "lyrics", "tr": "lyrics", "sa": "lyrics", "sr": ARRANGER}
# What a row says of each of its writers.
OWN = {*OF_RIGHT, *CREDIT_COLUMNS, "society", "publisher", "publisher_share"}


def _share(text: str) -> Decimal:
    if (exact := percentage(text)) is None or exact > 100:
        raise Unreadable("share", value=text)
    return exact


def _roles(text: str) -> tuple[str, ...]:
    """Programs write "CA - Composer/Author"."""
    code = re.split(r" +[-–:] +", text)[0]
    roles = (SHIFTED[x],) if (x := code.lower()) in SHIFTED else columns.contributions(code)
    if not {*roles} <= {"composition", "lyrics", ARRANGER} or {*roles} >= {"composition", ARRANGER}:
        raise Unreadable("choose", value=text, options="C, A, CA, AR")
    return roles


def _headers(things: str, number: int, endings: str) -> str:
    """Both "Writer 1 Share" and "Writer Share 1"."""
    pairs = [(thing, ending) for thing in things.split() for ending in endings.split(" ")]
    return " ".join(f"{a}{number}{b} {a}{b}{number} {a}no{number}{b}" for a, b in pairs)


def _numbered(number: int) -> Iterator[tuple[str, Column]]:
    name = partial(Column, is_name=True, blanks=NOBODY)
    readers: dict[str, Callable[[str], object]] = {"ipi": partial(columns.identifier, "ipi")}
    readers |= {"role": _roles, "share": _share, "publishershare": _share, "society": str}
    for own, others in OF_WRITER.items():
        headers = _headers(f"{WRITER} composer", number, f"{own} {others}")
        if own == "name":
            headers += f" {_headers(f'{WRITER} composer', number, '')}"
        yield (
            f"writer{number}{own}",
            Column(headers, readers[own]) if own in readers else name(headers),
        )
    yield f"publisher{number}", name(_headers("publisher verlag", number, " name"))
    yield f"publisher{number}share", Column(_headers("publisher verlag", number, SHARE), _share)
    yield f"alttitle{number}", name(_headers("alternativetitle alternatetitle aka", number, ""))
    read = partial(columns.identifier, "isrc")
    yield f"recording{number}isrc", Column(_headers("isrc", number, ""), read)


class _Layout(Layout):
    def ranked(self, header: str) -> tuple[str | None, int]:
        """ "Writer 1 %" is a share."""
        return super().ranked(re.sub(r"(?<=\d)\W*%\W*$", " share", header[:100]))


NUMBERED = dict(each for number in NUMBERS for each in _numbered(number))
NUMBERED["artist1last"] = Column("artist1 artist1name artist1lastname", is_name=True)
NUMBERED["artist1first"] = Column("artist1firstname", is_name=True)
LAYOUT = _Layout(
    {name: x for name, x in columns.LAYOUT.columns.items() if name not in OWN} | NUMBERED,
    ("title",),
    partial(limit, "max_name_length"),
)
NAMING = frozenset(f"writer{number}{own}" for number in NUMBERS for own in ("name", "last"))


def is_header(cells: Sequence[str]) -> bool:
    """ "Composer 1" alone is a column of the ordinary table, and so is any beside a contributor."""
    if not any("1" in cell for cell in cells):
        return False
    known, plain = LAYOUT.known_in(cells), columns.LAYOUT.known_in(cells)
    is_numbered = any(
        str(LAYOUT.column_of(cell)).startswith("writer")
        and not re.fullmatch(r"composer(name)?\d+", squeezed(cell))
        for cell in cells
    )
    return (
        is_numbered
        and "title" in known
        and not NAMING.isdisjoint(known)
        and "contributor" not in plain
    )


@dataclass
class _Writer:
    number: int
    name: str
    roles: tuple[str, ...]
    share: Fraction | None
    publisher: str | None
    """The column that has its name."""
    published: Fraction = Fraction()


def lines(row: Line, key: Key, report: Report) -> Iterator[Line]:
    """Yield a line for each right, as the ordinary table has them."""
    writers = list(_writers(row, report))
    work = _of_work(row, writers)
    is_read = all(name in row.values for name in row.texts)
    shares = _shares(row, writers, key, report) if is_read else None
    if not (writers and is_read):
        yield work
        return
    for at, writer in enumerate(writers):
        own = {"contributor": "last", "ipi": "ipi", "contribution": "role", "share": "share"}
        named = {
            x: f"writer{writer.number}{ending}"
            for x, ending in (own | {"society": "society"}).items()
        }
        headers = {x: row.headers[name] for x, name in named.items() if name in row.headers}
        headers.setdefault("contributor", row.at(f"writer{writer.number}name")[1])
        headers.setdefault("contribution", "contribution")
        values = {x: row.values[named[x]] for x in ("ipi", "society") if named[x] in row.values}
        if writer.publisher:
            headers["publisher"], values["publisher"] = (
                row.headers[writer.publisher],
                row.values[writer.publisher],
            )
        if writer.published and writer.share is not None:
            values["publisher_share"] = as_share(
                100 * writer.published / (writer.share + writer.published)
            )
        for role in writer.roles:
            share = shares[at].get(contribution_of(role)) if shares else None
            if shares and not share:
                continue
            right = values | {"contributor": writer.name, "contribution": (role,)}
            right |= {"share": share} if share else {}
            texts = {x: f"{value}%" if x == "share" else str(value) for x, value in right.items()}
            yield replace(
                work,
                headers={**work.headers, **headers},
                values=work.values | right,
                texts=work.texts | texts,
            )


def _writers(row: Line, report: Report) -> Iterator[_Writer]:
    numbers = {int(found[1]) for x in row.texts if (found := re.match(r"writer(\d+)", x))}
    for number in sorted(numbers):
        own = {x: row.values.get(f"writer{number}{x}") for x in OF_WRITER}
        last = own["last"] or own["name"]
        if not last:
            if own["share"] or own["ipi"] or own["first"]:
                column = next(
                    x
                    for x in (f"writer{number}last", f"writer{number}name", "title")
                    if x in row.headers
                )
                report.error("required", *row.at(column))
            continue
        if not own["role"]:
            report.note("composition_assumed", row.place._replace(row=0))
        name = " ".join(filter(None, (own["first"], own["middle"], last)))
        share = None if own["share"] is None else Fraction(own["share"])
        publisher = f"writer{number}publisher" if own["publisher"] else None
        published = Fraction(own["publishershare"] or 0)
        yield _Writer(number, name, own["role"] or ("composition",), share, publisher, published)


def _of_work(row: Line, writers: list[_Writer]) -> Line:
    """A work without a performer stands in the name of its first writer."""
    given = row.values
    values = {name: value for name, value in given.items() if name not in NUMBERED}
    headers = {name: header for name, header in row.headers.items() if name not in NUMBERED}
    if titles := [given[x] for number in NUMBERS if (x := f"alttitle{number}") in given]:
        values["other_titles"] = tuple(dict.fromkeys([*given.get("other_titles", ()), *titles]))
    if isrcs := [given[x] for number in NUMBERS if (x := f"recording{number}isrc") in given]:
        first = values.setdefault("isrc", isrcs[0])
        values["other_isrcs"] = tuple(sorted({*given.get("other_isrcs", ()), *isrcs} - {first}))
    performer = " ".join(given[x] for x in ("artist1first", "artist1last") if x in given)
    if artist := performer or (writers and writers[0].name):
        values.setdefault("artist", artist)
    texts = {name: text for name, text in row.texts.items() if name not in NUMBERED}
    values[ROW] = row.place
    return replace(
        row, headers=headers, values=values, texts={x: str(values[x]) for x in values} | texts
    )


def _shares(
    row: Line, writers: list[_Writer], key: Key, report: Report
) -> list[dict[str, Decimal]] | None:
    """Return each writer's share by contribution, with what its publisher takes of it."""
    if not any(writer.share for writer in writers):
        return None
    where = row.at(next(f"writer{x.number}share" for x in writers if x.share))
    for writer in writers:
        if writer.share is None:
            report.error("share_lacking", *row.at(f"writer{writer.number}share"))
    if not _add_publishers(row, writers, report):
        return None
    own = Fraction(sum(writer.share or 0 for writer in writers))
    total = own + Fraction(sum(writer.published for writer in writers))
    has_sign = any("%" in text for name, text in row.texts.items() if name.endswith("share"))
    scale = Fraction(1)
    if not has_sign and any(abs(100 * x - 100) <= TOLERANCE for x in (own, total)):
        report.note("as_fractions", row.place._replace(row=0))
        scale = Fraction(100)
    elif not has_sign and total <= 1:
        report.error(
            "fraction",
            *where,
            value=share_text(as_share(own)),
            percent=share_text(as_share(100 * own)),
        )
    if total > own and abs(own * scale - 100) <= TOLERANCE:
        if abs(total * scale - 200) <= 2 * TOLERANCE:
            scale /= 2  # In North America writers and publishers each have 100%.
        else:
            total = (
                own  # The writers have it all, so nothing says what the publishers' is a part of.
            )
            for writer in writers:
                writer.published = Fraction()
    shown = share_text(as_share(total * scale))
    if total * scale > 100 + TOLERANCE:
        report.error("work_total", *where, total=shown)
    elif total * scale < 100 - TOLERANCE:
        report.note("work_incomplete", *where, total=shown)
    parts = [
        Part(frozenset(map(contribution_of, x.roles)), ((x.share or 0) + x.published) * scale)
        for x in writers
    ]
    shares, is_exact = divided(parts, key)
    if not is_exact:
        music, text = (share_text(as_share(x)) for x in key)
        report.note("by_key", *where, music=music, text=text)
    return shares


def _add_publishers(row: Line, writers: list[_Writer], report: Report) -> bool:
    """A publisher goes with the writer of its number, or a single one that has more with all."""
    names = [name for number in NUMBERS if (name := f"publisher{number}") in row.values]
    shares = {name: Fraction(row.values.get(f"{name}share", 0)) for name in names}
    free = {f"publisher{x.number}": x for x in writers if not x.publisher and x.share}
    own = sum(writer.share or Fraction() for writer in free.values())
    if all(x in free and share <= (free[x].share or 0) + TOLERANCE for x, share in shares.items()):
        for name, share in shares.items():
            free[name].publisher, free[name].published = name, share
    elif len(names) == 1 and own:
        for writer in free.values():
            writer.publisher = names[0]
            writer.published = shares[names[0]] * (writer.share or 0) / own
    elif any(shares.values()):
        report.error("whose_publisher", *row.at(names[-1]))
        return False
    return True
