"""Matching as a step of a report."""

from trytond.modules.collecting_society.common.text import fold
from trytond.pool import Pool, PoolMeta
from trytond.transaction import Transaction

from ..lines import MATCHED, UNIDENTIFIED


class Report(metaclass=PoolMeta):
    __name__ = "royalties.usage.report"

    def match(self) -> None:
        """Give each open item its state, and its creation or release. It is safe to repeat."""
        pool, cursor = Pool(), Transaction().connection.cursor()
        item = pool.get("royalties.usage.item").__table__()
        creation = pool.get("repertoire.creation").__table__()
        artist = pool.get("repertoire.artist").__table__()
        is_open = (item.report == self.id) & (item.state == UNIDENTIFIED)
        is_public = creation.commit_state.in_(["committed", "revised"])
        columns = [item.state, item.creation]
        for same in (item.isrc == creation.isrc, item.iswc == creation.iswc):
            where = is_open & is_public & same
            cursor.execute(
                *item.update(columns, [MATCHED, creation.id], from_=[creation], where=where)
            )
        named = creation.join(artist, condition=creation.artist == artist.id)
        cursor.execute(*named.select(creation.title, artist.name, creation.id, where=is_public))
        known = {(fold(title), fold(name)): each for title, name, each in cursor}
        cursor.execute(*item.select(item.id, item.title, item.artist, where=is_open))
        for each, title, name in cursor.fetchall():
            name = name or (self.artist.name if self.artist else "")
            if found := known.get((fold(title or ""), fold(name))):
                cursor.execute(*item.update(columns, [MATCHED, found], where=item.id == each))
