"""Writes a web user's catalogue as the table that a deposit takes."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from trytond.pool import Pool

from ...common.tables.writing import as_csv, as_xlsx
from ...common.values import Values, WebUser
from .catalogue import grouped, key
from .columns import COLUMNS, share_text
from .details import HEADERS
from .exceptions import DepositError
from .registering import details
from .registering.holdings import Held, Holdings

FORMATS = {
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


class Export(NamedTuple):
    name: str
    mime_type: str
    data: bytes


def export(web_user: WebUser, format_: object) -> Export:
    if not isinstance(format_, str) or format_ not in FORMATS:
        raise DepositError("export_format", options=", ".join(FORMATS))
    found, columns = list(_rows(web_user)), list(COLUMNS)
    columns += [x for x in ("release_artist", "disc", *HEADERS) if any(row.get(x) for row in found)]
    rows = [columns, *([row.get(column) or "" for column in columns] for row in found)]
    data = as_csv(rows) if format_ == "csv" else as_xlsx("Catalogue", rows)
    return Export(f"catalogue.{format_}", FORMATS[format_], data)


def _rows(web_user: WebUser) -> Iterator[Values]:
    """Creations on no release come first: below one, they could be read as more of its rows."""
    holdings = Holdings(web_user, {})
    creations = {held.code: held for held in holdings.creations()}
    names = Counter(name.casefold() for x in creations.values() for name in _file_names(x))
    tracks, society = [], Pool().get("repertoire.society").own().code
    for release in holdings.releases():
        positions = [track["position"] or 0 for track in release.tracks]
        if len(set(positions)) < len(positions) or not all(0 < x < 10_000 for x in positions):
            positions = list(range(1, len(positions) + 1))
        shared = {name: release.values[name] for name in ("release_date", "ean")}
        has_discs = any(track["disc"] for track in release.tracks)
        artists = {
            creations[t["code"]].values["artist"] for t in release.tracks if t["code"] in creations
        }
        if artists != {release.values["artist"]}:
            shared["release_artist"] = release.values["artist"]
        for track, position in zip(release.tracks, positions, strict=True):
            if track["code"] in creations:
                own = {"release": release.values["title"], "track": str(position)}
                own |= {"disc": str(track["disc"] or 1)} if has_discs else {}
                own |= {"license": track["license"]} if track["license"] else {}
                tracks.append((creations[track["code"]], shared | own))
    released = {creation for creation, _ in tracks}
    unreleased = _told_apart([x for x in creations.values() if x not in released])
    for creation, place in unreleased + tracks:
        row: Values = creation.values | details.as_cells(creation.values, society) | place
        row |= _originals(creation.values["originals"])
        societies = {(name, role): code for name, role, code in row["societies"]}
        for name in _file_names(creation):
            row["file"] = name if names[name.casefold()] == 1 else f"{creation.code}/{name}"
        for (name, ipi), contribution, share in row["rights"]:
            # Without the sign, 0.5 could be half of the whole.
            percent = share and f"{share_text(share)}{'%' * (share <= 1)}"
            right = {"contributor": name, "ipi": ipi, "contribution": contribution}
            yield (
                row
                | right
                | {"share": percent, "society": societies.get((key(name), contribution))}
            )
        if not row["rights"]:
            yield row


def _originals(links: list[Values]) -> Values:
    shares = [f"{link['share']}%" if "share" in link else "" for link in links]
    return {
        "original": "; ".join(link["creation"] for link in links),
        "original_kind": "; ".join(link["kind"] for link in links),
        "original_share": ";".join(shares) if any(shares) else "",
    }


def _told_apart(creations: list[Held]) -> list[tuple[Held, Values]]:
    """Namesakes on no release get track numbers, or their rows would be those of one creation."""
    return [
        (creation, {"track": str(number)} if len(same) > 1 else {})
        for same in grouped(creations, lambda x: (key(x.values["artist"]), key(x.values["title"])))
        for number, creation in enumerate(same, 1)
    ]


def _file_names(creation: Held) -> list[str]:
    return list(creation.values["contents"].values())[:1]
