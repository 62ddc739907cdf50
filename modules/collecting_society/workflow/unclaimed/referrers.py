"""Who refers to an artist or a creation, and how those references move to another."""

from collections.abc import Iterator

from sql import Column
from sql.conditionals import Coalesce
from sql.operators import Exists
from trytond.model import ModelSQL
from trytond.modules.archiving.record_cache import forget_cached
from trytond.pool import Pool
from trytond.transaction import Transaction

from ...repertoire.change import changing
from ..commits.committable import COMMITTED, Committable, by_model
from ..commits.free_edits import upheld
from ..commits.protection import holders_of

# A list that names an object only once, and the field that says whose list it is.
ONCE = {
    "repertoire.artist.member": "group",
    "repertoire.release-repertoire.artist": "release",
    "repertoire.creation.derivation": "derivative",
}


def _places(record: Committable) -> Iterator[tuple[type[ModelSQL], str]]:
    for model, field in record._required_by + record._listed_by:
        yield Pool().get(model), field


def _owner(row: ModelSQL) -> Committable:
    return next(filter(None, (getattr(row, name) for name in getattr(row, "_owners", ()))), row)


def _originals(record: Committable) -> list[Committable]:
    """They show the record among their derivatives, although the link is its own."""
    return [link.original for link in getattr(record, "originals", ())]


def referrers(record: Committable) -> list[Committable]:
    rows = (Model.search([(field, "=", record.id)], order=[]) for Model, field in _places(record))
    found = [_owner(row) for each in rows for row in each] + _originals(record)
    return [each for records in by_model(found) for each in records]


def holds_shares(record: Committable) -> bool:
    """Whether it is a holder in something that has been committed, also if a draft drops it."""
    if record.__name__ != "repertoire.artist":
        return False
    if record.is_in_a_declaration():
        return True
    for model, field in record._required_by:
        rows = Pool().get(model).search([(field, "=", record.id)]) if field != "artist" else ()
        if any(getattr(_owner(row), "revision_entry", True) for row in rows):
            return True
    unpublished = ("commit_state", "in", ["uncommitted", "rejected"])
    naming = ("revision_entry.facts", "like", f'%"{record.code}"%')
    return any(
        record in holders_of(each)
        for model in ("repertoire.creation", "repertoire.release")
        for each in Pool().get(model).search([unpublished, naming], order=[])
    )


def has_public_referrer(record: Committable) -> bool:
    return bool(publicly_referred([record]))


def publicly_referred(records: list[Committable]) -> set[int]:
    """Return the ids of those that something public refers to. All are of one model."""
    cursor = Transaction().connection.cursor()
    found: set[int] = set()
    for Model, field in _places(records[0]):
        for name in getattr(Model, "_owners", ()) or [None]:
            if not (ids := [record.id for record in records if record.id not in found]):
                return found
            table = records[0].__table__()
            source = row = owner = Model.__table__()
            if name:
                owner = Model._fields[name].get_target().__table__()
                source = row.join(owner, condition=Column(row, name) == owner.id)
            # By the index on the bare state, SQLite would go through all that is committed.
            where = Coalesce(owner.commit_state, "").in_(list(COMMITTED))
            where &= ~Coalesce(owner.hidden, False) & (Column(row, field) == table.id)
            is_referred = Exists(source.select(row.id, where=where))
            cursor.execute(*table.select(table.id, where=table.id.in_(ids) & is_referred))
            found |= {each for (each,) in cursor}
    return found | {x.id for x in records if any(each.is_public for each in _originals(x))}


def move_references(old: Committable, new: Committable, reason: str) -> None:
    """Point all that refers to `old` to `new`. Each committed referrer gets a revision."""
    with changing() as change, upheld(reason):
        change.replaced[old.code] = new.code
        new.touch([new.id])
        for Model, field in _places(old):
            if not (rows := Model.search([(field, "=", old.id)], order=[])):
                continue
            Model.touch([row.id for row in rows])
            if owner := ONCE.get(Model.__name__):
                both = {getattr(row, owner) for row in Model.search([(field, "=", new.id)])}
                Model.delete([row for row in rows if getattr(row, owner) in both | {new}])
            # Not through `write`: a track keeps its licence, also if a new track could not have it.
            table = Model.__table__()
            column = Column(table, field)
            Transaction().connection.cursor().execute(
                *table.update([column], [new.id], where=column == old.id)
            )
            forget_cached()
        if old.distributed:
            new.set_status([new], distributed=True)
        new.tidy_references()
