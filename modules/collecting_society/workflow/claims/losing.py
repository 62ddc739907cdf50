"""Takes objects from web users, by Unclaim or by a dispute, and leaves them no power there."""

from collections import defaultdict

from trytond.i18n import gettext
from trytond.pool import Pool

from ...common.errors import WorkflowError
from ...common.values import WebUser
from ...repertoire.change import changing
from ..commits.committable import Committable, by_model
from ..commits.free_edits import upheld, upheld_reason
from ..commits.viewer import references
from . import undoing
from .invitations import is_split

Losses = dict[Committable, frozenset[WebUser]]


def has_lost(web_user: WebUser, record: Committable) -> bool:
    return str(web_user.id) in (record.lost_by or "").split()


def losers(scope: list[Committable], winner: WebUser | None) -> Losses:
    """All lose, also those who were invited to one work, but not a split release's other member."""
    top, lost = scope[0], {}
    for record in scope:
        artists = (record.artist, *record.split_artists) if is_split(record) else ()
        others = {user for each in artists if each != top for user in each.administrators}
        staying = others - set(top.administrators)
        lost[record] = frozenset(record.administrators) - staying - {winner}
    return lost


def take_from(lost: Losses) -> None:
    alike = defaultdict(list)
    for record, users in lost.items():
        if users:
            alike[users, record.lost_by or ""].append(record)
    for (users, earlier), records in alike.items():
        ids = sorted(user.id for user in users)
        lost_by = " ".join(sorted({*earlier.split(), *map(str, ids)}))
        for same in by_model(records):
            type(same[0]).write(same, {"administrators": [("remove", ids)]})
            type(same[0]).set_status(same, lost_by=lost_by)
    for (users, _), records in alike.items():
        for same in by_model(records):
            _end_edits(same, users)
            type(same[0]).oust(same, sorted(users, key=int))


def _end_edits(records: list[Committable], users: frozenset[WebUser]) -> None:
    """The losers may have first named one of its co-writers for something that they keep."""
    named = {each.record for record in records for each in references(record.facts())}
    for same in by_model(each for each in named if each.is_foreign):
        theirs = [each for each in same if any(map(each.is_kept_by, users))]
        type(same[0]).set_status(theirs, is_shared=True)


def unclaim(hierarchy: list[Committable]) -> None:
    top = hierarchy[0]
    if not top.before_claim:
        users = frozenset(top.administrators)
        undoing.restore([each for each in hierarchy if users >= set(each.administrators)])
        if getattr(top, "party", None) and top.party in {user.party for user in users}:
            with upheld(gettext("collecting_society.msg_reason_unclaimed")):
                top.write([top], {"party": None})
        take_from({each: users & set(each.administrators) for each in hierarchy})
        return
    kept = set(undoing.noted(top).get("kept", ()))
    below = [each for each in hierarchy[1:] if each.code not in kept]
    added = [each for each in below if each.artist == top and not each.claimed_at]
    scope = [top, *(each for each in below if each.claimed_at), *added]
    lost = losers(scope, None)
    undoing.restore(scope)
    for same in by_model(
        each for each in added if each.is_committed and each.revisions[-1].web_user
    ):
        type(same[0]).set_status(same, commit_state="uncommitted")
    take_from(lost)
    _offer_again(top, lost[top])


def _offer_again(record: Committable, users: frozenset[WebUser]) -> None:
    """The claim has withdrawn the offer to the address that it was made for."""
    email = getattr(record, "email", None)
    if email and email not in {user.email for user in users}:
        type(record).set_status([record], claim_state="unclaimed")
        Pool().get("repertoire.offer").make(record, email)


def check_names(records: list[Committable]) -> None:
    """A loser keeps their drafts, but publishes none in the name of the artist they have lost."""
    with changing() as change:
        actor = change.web_user if upheld_reason() is None else None
    for record in records if actor else ():
        if record.revision_entry or record.is_foreign:
            continue
        for artist in (getattr(record, "artist", None), *getattr(record, "split_artists", ())):
            if artist and artist.lost_by and not _may_name(record, artist, actor):
                raise WorkflowError(
                    "forbidden", "artist", "artist_lost", record=record.rec_name, value=artist.code
                )


def _may_name(record: Committable, artist: Committable, actor: WebUser) -> bool:
    if set(artist.administrators) & set(record.administrators):
        return True
    return (artist.named_by == actor or artist.is_kept_by(actor)) and not has_lost(actor, artist)
