"""What an accepted invitation gives, and how an administrator leaves or is removed.

Only what an invitation gave can be taken back, so nobody loses what was theirs before.
"""

from trytond.i18n import gettext
from trytond.pool import Pool

from ...common.errors import WorkflowError
from ...common.values import WebUser
from ..commits.committable import Committable, by_model
from ..commits.free_edits import upheld
from ..editing.reader import adding
from .offer import Offer


def is_split(record: Committable) -> bool:
    return getattr(record, "kind", None) == "split"


def admit(offer: Offer, artist: Committable | None) -> None:
    """On a split release each member keeps their own songs, and may bring their artist."""
    record, user = offer.object, offer.web_user
    scope = [record] if is_split(record) else record.hierarchy(offer.invited_by)
    new = [each for each in scope if not each.is_administered_by(user)]
    offer.note_reach(new, [each for each in record.hierarchy(user) if each not in new])
    for records in by_model(new):
        type(records[0]).write(records, {"administrators": adding([user])})
    if artist and artist not in (record.artist, *record.split_artists):
        if record.is_committed and not artist.is_committed:
            raise WorkflowError("not_committed", "artist", "commit_first", record=artist.rec_name)
        with upheld(gettext("collecting_society.msg_reason_split", code=artist.code)):
            record.write([record], {"split_artists": adding([artist])})


def _accepted(*domain: tuple) -> list[Offer]:
    invitations = [("state", "=", "accepted"), ("invited_by", "!=", None)]
    return Pool().get("repertoire.offer").search([*invitations, *domain])


def _inviters(offers: list[Offer], record: Committable) -> set[WebUser]:
    return {offer.invited_by for offer in offers if offer.gave(record)}


def make_own(records: list[Committable], *domain: tuple) -> None:
    """Let these accepted invitations no longer count as the source of these objects."""
    for offer in _accepted(*domain):
        offer.disregard(records)


def _has_own_standing(record: Committable, user: WebUser, offers: list[Offer]) -> bool:
    """They are the person behind the artist, or one of a split release's members."""
    if is_split(record):
        artists = (record.artist, *record.split_artists)
        return any(x.is_administered_by(user) and not _inviters(offers, x) for x in artists)
    return bool(user.party) and getattr(record, "party", None) == user.party


def remove(record: Committable, actor: WebUser, user: WebUser) -> None:
    """Whoever invited them may remove them. So may an owner, unless another owner invited them."""
    offers = _accepted(("web_user", "in", [each.id for each in record.administrators]))
    theirs = [offer for offer in offers if offer.web_user == user]
    owners = set(record.administrators) - {each.web_user for each in offers if each.gave(record)}
    inviters = _inviters(theirs, record)
    may = actor in inviters or (inviters and actor in owners and not inviters & owners)
    if not may or _has_own_standing(record, user, theirs):
        raise WorkflowError(
            "forbidden", "administrators", "not_invited", record=record.rec_name, email=user.email
        )
    given = [each for each in record.hierarchy(actor) if _inviters(theirs, each)]
    _take_off([each for each in given if not _has_own_standing(each, user, theirs)], user)
    Pool().get("repertoire.notification").tell(
        [user], "claim", record.code, "removed", remover=actor.email, **record.summary()
    )


def leave(record: Committable, user: WebUser) -> None:
    """They keep what would be left without an administrator, and their own tracks."""
    if len(record.administrators) < 2:
        raise WorkflowError("forbidden", "administrators", "last_one", record=record.rec_name)
    theirs = _accepted(("web_user", "=", user.id))
    staying = set(record.administrators) - {user}
    scope = [
        each
        for each in record.hierarchy(user)
        if staying & set(each.administrators)
        and (each == record or _inviters(theirs, each) or _is_under(each, record, user))
    ]
    # Those whom an owner has invited take the owner's place.
    make_own([x for x in scope if not _inviters(theirs, x)], ("invited_by", "=", user.id))
    _take_off(scope, user)
    Pool().get("repertoire.notification").tell(
        staying, "claim", record.code, "left", leaver=user.email, **record.summary()
    )


def _is_under(below: Committable, record: Committable, user: WebUser) -> bool:
    if below.artist == record:
        return True
    return below.artist == getattr(record, "artist", None) and not (
        below.artist and below.artist.is_administered_by(user)
    )


def _take_off(scope: list[Committable], user: WebUser) -> None:
    make_own(scope, ("web_user", "=", user.id))
    for records in by_model(scope):
        type(records[0]).write(records, {"administrators": [("remove", [user.id])]})
