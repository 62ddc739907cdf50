"""What a holder sees: the objects in which they hold a share, and their own rights in full."""

from collections.abc import Iterable
from datetime import date

from trytond.pool import Pool

from ...common.batching import batches
from ...common.entered import check_page, read_search_text, require_validated
from ...common.errors import WorkflowError, quoted
from ...common.values import Answer, Page, WebUser
from ...repertoire.registered import Registered, by_model
from ...repertoire.right import MATRIX
from ...repertoire.shares import Tenure, Timeline, by_contribution, holder_codes
from ...repertoire.territory import WORLD, find_area, place_of
from ..commits.committable import COMMITTED
from ..commits.protection import artists, copyright_of, holders_of, present_codes, renamed
from .declaration import COUNTS, named
from .register import conflicts

KINDS = ("creation", "release")
RIGHT_TYPE = {(kind, x): right for (kind, right), names in MATRIX.items() for x in names}


def held_rights(record: Registered, web_user: WebUser) -> list[Answer]:
    """Return the rights of the web user's artists, by the object's last revision."""
    if record.is_committed:
        rights = record.rights_facts()
        holders = {code.record for code in holder_codes(rights)}  # type: ignore[attr-defined]
    else:
        rights = record.protected_facts.get("rights", [])
        present = present_codes(holder_codes(rights))
        rights, holders = [renamed(each, present) for each in rights], set(artists(present))
    own = {holder.code: holder for holder in holders if holder.is_represented_by(web_user)}
    kind, today = record.__name__.split(".")[1], Pool().get("ir.date").today()
    return [
        named("holder", own[tenure.holder])
        | {"right_type": RIGHT_TYPE[kind, contribution], "contribution": contribution}
        | _shown(tenure, lines, today)
        for contribution, lines in (by_contribution(rights) if own else {}).items()
        for line in lines
        for tenure in line
        if tenure.holder in own
    ]


def _shown(tenure: Tenure, lines: list[list[Tenure]], today: date) -> Answer:
    """An unstated share is shown as it comes out on the right's day that is nearest to today."""
    share = tenure.share
    if share is None:
        area = tenure.territory and find_area(min(tenure.territory))
        timeline = Timeline(lines, place_of(area) if area else frozenset({WORLD}))
        held = timeline.on(min(max(today, tenure.start), tenure.end))
        share = next((each for other, each in held if other is tenure), None)
    return {
        "role": tenure.role,
        "share": None if share is None else f"{float(share):.8g}",
        "is_stated": tenure.share is not None,
        "start_date": tenure.start.isoformat() if tenure.start > date.min else None,
        "end_date": tenure.end.isoformat() if tenure.end < date.max else None,
        "territory": sorted(tenure.territory),
        "society": tenure.society,
    }


def awaiting_recommit(codes: Iterable[str]) -> list[Registered]:
    """Return the objects that are not committed now, and whose last revision has such a holder."""
    wanted, found = set(codes), []
    for kind in KINDS:
        waiting = [
            ("commit_state", "in", ["uncommitted", "rejected"]),
            ("revision_entry", "!=", None),
        ]
        for batch in batches(sorted(wanted), 100):
            naming = ["OR", *(("revision_entry.facts", "like", f'%"{code}"%') for code in batch)]
            found += Pool().get(f"repertoire.{kind}").search([*waiting, naming])
    return [x for x in found if wanted & holder_codes(x.protected_facts.get("rights", ()))]


def _stating(holders: list[Registered], kind: str, only_copyright: bool) -> set[int]:
    """Return the ids of the objects whose last revision gives one of these a right."""
    if not holders:
        return set()
    pool = Pool()
    Model = pool.get(f"repertoire.{kind}")
    theirs = [("holder", "in", holders), *[("right_type", "=", "copyright")] * only_copyright]
    ids = set(Model.search_ids([("commit_state", "in", COMMITTED), ("rights", "where", theirs)]))
    former = pool.get("repertoire.artist.former_code").search([("artist", "in", holders)])
    codes = {each.code for each in (*holders, *former)}
    for record in awaiting_recommit(codes):
        is_counted = not only_copyright or codes & holder_codes(
            copyright_of(record.protected_facts)
        )
        if record.__name__ == Model.__name__ and is_counted:
            ids.add(record.id)
    return ids


def _held_ids(holder: Registered, kind: str, path: tuple[Registered, ...] = ()) -> set[int]:
    """Return what it holds itself, as an heir and as a publisher."""
    pool, path = Pool(), (*path, holder)
    ids = _stating([holder], kind, False)
    for each in pool.get("repertoire.succession").search(
        [("heirs.artist", "=", holder.id), COUNTS]
    ):
        ids |= set() if each.holder in path else _held_ids(each.holder, kind, path)
    if kind == "creation":
        published: dict[Registered, set[int] | None] = {}
        for each in pool.get("repertoire.agreement").search(
            [("publisher", "=", holder.id), COUNTS]
        ):
            works = published.get(each.writer, set())
            is_all = works is None or each.whole_catalogue
            published[each.writer] = None if is_all else {*(works or ()), *map(int, each.works)}
        for writer, works in published.items():
            theirs = set() if writer in path else _held_ids(writer, kind, path)
            ids |= theirs if works is None else theirs & works
    return ids


def _with_derivatives(ids: set[int]) -> set[int]:
    Creation = Pool().get("repertoire.creation")
    found, level = set(ids), ids
    while level:
        derived = ([("originals.original", "in", batch)] for batch in batches(sorted(level)))
        published = ("revision_entry", "!=", None)
        level = {x for each in derived for x in Creation.search_ids([*each, published])} - found
        found |= level
    return found


def find(web_user: WebUser, text: str, offset: int, limit: int, artist: str | None) -> Page:
    """Return the creations, then the releases, in which the web user's artists hold a share."""
    require_validated(web_user)
    check_page(offset, limit)
    text, pool = read_search_text(text), Pool()
    holders = pool.get("repertoire.artist").represented_by(web_user)
    if artist and not (holders := [each for each in holders if each.code == artist]):
        raise WorkflowError("forbidden", "artist", "not_representing", value=quoted(artist))
    records = []
    for kind in KINDS:
        Model = pool.get(f"repertoire.{kind}")
        ids = {each for holder in holders for each in _held_ids(holder, kind)}
        ids = _with_derivatives(ids) if kind == "creation" else ids
        if text:
            # The words of a draft are private.
            matching = [Model.text_domain(text), ("commit_state", "in", COMMITTED)]
            ids &= set(Model.search_ids(matching))
        records += [(Model, each) for each in sorted(ids)]
    page = [Model(each) for Model, each in records[offset : offset + limit]]
    read = {each: each for same in by_model(page) for each in same}
    found = conflicts([each for each in page if each.__name__ == "repertoire.creation"])
    items = [_item(read[each], web_user) | {"conflict": found.get(each.code)} for each in page]
    return {"total": len(records), "items": items}


def _item(record: Registered, web_user: WebUser) -> Answer:
    return {
        "kind": record.__name__.split(".")[1],
        "code": record.code,
        "name": record.public_name,
        "commit_state": record.commit_state,
        "held_rights": held_rights(record, web_user),
    }


def holders_in(record: Registered, web_user: WebUser) -> list[Registered]:
    return [holder for holder in holders_of(record) if holder.is_represented_by(web_user)]
