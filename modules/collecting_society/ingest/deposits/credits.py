"""Finds the rights in a track's rows. One row can hold several, and a role can be two."""

from collections.abc import Iterator
from dataclasses import replace

from ...common.tables.reader import Line
from .columns import CREDIT_COLUMNS, OF_RIGHT
from .problems import Report

OF_HOLDER = ("society", "publisher")


def names_in(cell: str) -> list[str]:
    return list(dict.fromkeys(filter(None, map(str.strip, cell.split(";")))))


def rights_of(lines: list[Line], report: Report) -> list[Line]:
    """Return a line for each right, with one contributor and one contribution."""
    listed = [right for line in lines for right in _listed(line, report)]
    taken = {right.values["contribution"] for right in listed}
    seen = {_identity(right)[:2] for right in listed}
    named: dict[tuple[object, ...], Line] = {}
    for line in lines:
        for right in _named(line, report):
            # A track's rows repeat its composer, who may also be among its contributors.
            if right.values["contribution"] not in taken:
                named.setdefault(_identity(right), right)
            elif _identity(right)[:2] not in seen:
                name = right.values["contributor"]
                report.note("credit_ignored", *right.at("contributor"), value=name)
    return listed + list(named.values())


def _identity(right: Line) -> tuple[object, ...]:
    values = right.values
    name = values["contributor"].casefold()
    return name, values["contribution"], values.get("ipi"), values.get("share")


def _listed(line: Line, report: Report) -> Iterator[Line]:
    if "contributor" in line.values:
        if "contribution" not in line.texts:
            report.note("composition_assumed", line.place._replace(row=0))
        yield from _by_role(line, "composition", report)
    elif line.texts.keys() & OF_RIGHT and not line.texts.keys() & {"contributor", *CREDIT_COLUMNS}:
        columns = [name for name in ("contributor", *CREDIT_COLUMNS) if name in line.headers]
        if columns:
            report.error("required", *line.at(columns[0]))
        else:
            header = line.place._replace(row=line.header_row)
            report.error("column_missing", header, name="contributor")


def _named(line: Line, report: Report) -> Iterator[Line]:
    """A row's share, IPI and role are its contributor's, or else those of its one composer."""
    filled = [column for column in CREDIT_COLUMNS if column in line.values]
    names = [(column, name) for column in filled for name in names_in(line.values[column])]
    own = [column for column in OF_RIGHT if column in line.texts]
    if "contributor" in own:
        own = []
    elif own and len({name.casefold() for _, name in names}) > 1:
        report.error("whose", *line.at(own[0]), value=line.texts[own[0]])
        return
    for column, name in names:
        values = {c: line.values[c] for c in own if c in line.values} | {"contributor": name}
        texts = {c: line.texts[c] for c in own} | {"contributor": name}
        if "contributor" not in line.texts and len({x.casefold() for _, x in names}) == 1:
            values |= {c: line.values[c] for c in line.values if c.startswith(OF_HOLDER)}
        headers = {**line.headers, "contributor": line.at(column)[1]}
        right = replace(line, headers=headers, values=values, texts=texts)
        yield from _by_role(right, CREDIT_COLUMNS[column], report)


def _by_role(line: Line, default: str, report: Report) -> Iterator[Line]:
    contributions = line.values.get(
        "contribution", [] if "contribution" in line.texts else [default]
    )
    if len(contributions) > 1 and "share" in line.values:
        report.note("share_of_each", line.place._replace(row=0), line.at("contribution")[1])
    for contribution in contributions:
        yield replace(line, values=line.values | {"contribution": contribution})
