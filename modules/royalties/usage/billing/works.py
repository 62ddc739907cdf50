"""The works that an invoice is for."""

from collections.abc import Iterator

from sql.aggregate import Sum
from trytond.model import ModelSQL
from trytond.modules.collecting_society.common.tables.writing import as_csv
from trytond.modules.collecting_society.common.values import Values
from trytond.pool import Pool
from trytond.transaction import Transaction

from ...books.documents import word
from ...common.streaming import streamed
from ..lines import ELSEWHERE, MATCHED

PRINTED = 200


def _works(ids: list[int]) -> Iterator[tuple[str, str, str, int]]:
    """Yield code, title, artist and uses. A draft's new title is not public."""
    pool = Pool()
    item = pool.get("royalties.usage.item").__table__()
    artist = pool.get("repertoire.artist").__table__()
    for kind in ("creation", "release"):
        named = pool.get(f"repertoire.{kind}").__table__()
        tables = item.join(named, condition=getattr(item, kind) == named.id)
        tables = tables.join(artist, "LEFT", named.artist == artist.id)
        columns = [named.code, named.public_name, artist.public_name]
        where = item.report.in_(ids) & (item.state == MATCHED)
        query = tables.select(*columns, Sum(item.count), where=where, group_by=columns)
        query.order_by = [Sum(item.count).desc, named.code]
        yield from (
            (code, x or "", y or "", int(uses or 0)) for code, x, y, uses in streamed(query)
        )


def listed(reports: list[ModelSQL]) -> tuple[Values, bytes]:
    """Return a table for the PDF, with the most used works, and a file with all."""
    ids = [report.id for report in reports]
    head, works = [word(name) for name in ("code", "title", "artist", "uses")], list(_works(ids))
    item, cursor = Pool().get("royalties.usage.item").__table__(), Transaction().connection.cursor()
    cursor.execute(
        *item.select(item.state, Sum(item.count), where=item.report.in_(ids), group_by=item.state)
    )
    uses = {state: int(count or 0) for state, count in cursor.fetchall()}
    others = {"not_ours": uses.pop(ELSEWHERE, 0)}
    others["unidentified"] = sum(uses.values()) - uses.get(MATCHED, 0)
    rest = [("", word(name), "", count) for name, count in others.items() if count]
    table = {"title": word("works"), "head": head, "widths": [2.2, 5, 4, 1.8]}
    table["rows"] = [list(map(str, row)) for row in (*works[:PRINTED], *rest)]
    if len(works) > PRINTED:
        table["note"] = word("more_works", count=len(works))
    return table, as_csv([head, *works, *rest])
