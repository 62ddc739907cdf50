"""What is held on a web user, section by section.

A section names its fields, so that a new one, which may be about somebody else, stays out.
"""

import datetime as dt
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal

from sql import Null
from trytond.model import Model
from trytond.pool import Pool

from ..common.clock import iso_time
from ..common.values import Answer, Domain, WebUser
from ..workflow.commits.revision import Revision
from ..workflow.party import with_replaced


@dataclass(frozen=True)
class Section:
    model: str
    links: str
    """The fields, or paths of fields, that lead to the web user or their party."""
    fields: str = ""
    describe: Callable[[Model, WebUser], Answer] | None = None
    also: Callable[[WebUser], Domain] | None = None
    """Finds the records that name them in another way."""

    def domain(self, user: WebUser) -> Domain:
        ids = {"web.user": [user.id], "party.party": _parties(user)}
        linked = [(path, "in", ids[self.steps(path)[-1][2]]) for path in self.links.split()]
        return ["OR", *linked, *([self.also(user)] if self.also else [])]

    def steps(self, path: str) -> list[tuple[str, str, str]]:
        """Return the model, field and target of each step of a link."""
        model, steps = Pool().get(self.model), []
        for name in path.split("."):
            target = model._fields[name].get_target()
            steps.append((model.__name__, name, target.__name__))
            model = target
        return steps

    def show(self, record: Model, user: WebUser) -> Answer:
        values = {name: _plain(getattr(record, name)) for name in self.fields.split()}
        return values | (self.describe(record, user) if self.describe else {})


def _parties(user: WebUser) -> list[int]:
    return [party.id for party in with_replaced(user.party)] if user.party else []


def _plain(value: object) -> object:
    if isinstance(value, tuple):
        return [_plain(each) for each in value]
    if isinstance(value, Model):
        return getattr(value, "uuid", None) or value.rec_name
    if isinstance(value, dt.datetime):
        return iso_time(value)
    return str(value) if isinstance(value, dt.date | Decimal) else value


def as_in_portal(record: Model, user: WebUser) -> Answer:
    return record.describe(user)


def _object(record: Model, user: WebUser) -> Answer:
    """Of what others edit now, they get no more than anybody does."""
    is_shown = record.is_public or record.may_be_edited_by(user)
    values = (
        record.describe(user) if is_shown else {"code": record.code, "name": record.public_name}
    )
    is_artist = record.__name__ == "repertoire.artist"
    roles = {
        "administrator": record.is_administered_by(user),
        "named_it": getattr(record, "named_by", None) == user,
        "party": is_artist and record.party and record.party.id in _parties(user),
        "email": is_artist and record.email == user.email,
    }
    return values | {"roles": [role for role, holds in roles.items() if holds]}


def _revision(revision: Revision, user: WebUser) -> Answer:
    return revision.describe(user) | {"erased": bool(revision.erased)}


def _offer(offer: Model, user: WebUser) -> Answer:
    """Whoever invites is not told whether the address has an account."""
    is_sent = offer.invited_by == user and offer.email != user.email
    return {"sent": is_sent, "state": None if is_sent else offer.state}


def _dispute(dispute: Model, user: WebUser) -> Answer:
    """What the other parties have written is theirs."""
    own = [each.describe(user) for each in dispute.statements if each.author == user]
    motivation = dispute.request_text if dispute.requester == user else None
    return dispute.describe(user) | {"motivation": motivation, "my_statements": own}


def _own_shares(user: WebUser) -> Domain:
    Artist = Pool().get("repertoire.artist")
    artist = Artist.__table__()
    is_theirs = artist.id.in_(Artist.administered(user)) & (artist.claimed_at == Null)
    codes = artist.select(artist.code, where=is_theirs)
    return [("holder", "in", codes)]


def _by_email(user: WebUser) -> Domain:
    return [("email", "=", user.email)]


def _of_holders(model: str, links: str) -> Section:
    return Section(model, links, "", as_in_portal, lambda user: Pool().get(model).visible_to(user))


SECTIONS = {
    "account": Section(
        "web.user",
        "",
        "email email_valid create_date party secondary_parties",
        also=lambda user: [("id", "=", user.id)],
    ),
    "parties": Section(
        "party.party",
        "",
        "name code lang categories create_date",
        also=lambda user: [("id", "in", _parties(user))],
    ),
    "addresses": Section("party.address", "party", "full_address active"),
    "contact_mechanisms": Section("party.contact_mechanism", "party", "type value name comment"),
    "identifiers": Section("party.identifier", "party", "type code"),
    "sessions": Section("web.user.session", "user", "create_date write_date chunk_collisions"),
    "login_attempts": Section(
        "web.user.authenticate.attempt",
        "",
        "login create_date",
        also=lambda user: [("login", "in", [user.email, f"mail to {user.email}"])],
    ),
    "artists": Section(
        "repertoire.artist", "administrators named_by party", "", _object, _by_email
    ),
    "releases": Section("repertoire.release", "administrators", "", _object),
    "creations": Section("repertoire.creation", "administrators named_by", "", _object),
    "revisions": Section("repertoire.revision", "web_user", "", _revision),
    "shares": Section(
        "repertoire.distribution.line",
        "",
        "distribution creation title contribution holder holder_name share status reason "
        "society ipi role work countries",
        also=_own_shares,
    ),
    "mandates": _of_holders("repertoire.mandate", "requested_by granted_by"),
    "agreements": _of_holders("repertoire.agreement", "requested_by granted_by"),
    "successions": _of_holders("repertoire.succession", "requested_by granted_by"),
    "consents": _of_holders("repertoire.consent", "answered_by"),
    "contents": Section(
        "archiving.content",
        "uploader",
        "ownership_confirmed_at deleted_at",
        lambda content, user: content.describe(),
    ),
    "uploads": Section("repertoire.upload", "uploader", "uuid name size create_date"),
    "upload_violations": Section(
        "repertoire.upload.violation", "uploader", "timestamp collisions file_name restricted_until"
    ),
    "deposits": Section("repertoire.deposit", "client", "", as_in_portal),
    "deposit_origins": Section("repertoire.deposit.origin", "client", "external_id visits"),
    "deposit_metadata": Section(
        "repertoire.deposit.metadata", "provider", "deposit discovery_date name tool swhid"
    ),
    "deposit_collections": Section("repertoire.deposit.collection", "clients", "name"),
    "dumps": Section(
        "repertoire.dump",
        "content.uploader",
        "content client received state codec bitrate length title artist album isrc iswc",
    ),
    "change_requests": Section(
        "repertoire.change_request",
        "decided_by",
        "code state field old_value new_value raised decided",
        also=lambda user: Pool().get("repertoire.change_request").owner_domain(user),
    ),
    "disputes": Section(
        "repertoire.dispute", "requester respondents statements.author", "", _dispute
    ),
    "offers": Section(
        "repertoire.offer",
        "web_user invited_by",
        "object_code email create_date",
        _offer,
        _by_email,
    ),
    "notifications": Section(
        "repertoire.notification", "web_user", "read_at mailed_at", as_in_portal
    ),
    "counted_requests": Section("repertoire.request", "web_user", "time"),
}
# The references to a web user or party that no section follows, and why not.
EXEMPT = {
    ("web.user", "party"): "The account shows it.",
    ("web.user-party.party.secondary", "user"): "The account shows it.",
    ("web.user-party.party.secondary", "party"): "It is about the other web user.",
    ("party.party", "replaced_by"): "The section of parties has both.",
    ("party.party-party.category", "party"): "The party shows it.",
    ("party.party.lang", "party"): "The party shows it.",
    ("repertoire.dispute", "request_party"): "It is the requester's.",
    ("repertoire.society", "party"): "A society is no person.",
}
