"""Adds a deposit's creations with their rights and contents, or revises those that exist."""

from collections import defaultdict
from contextlib import suppress
from decimal import Decimal
from typing import Any, NamedTuple

from trytond.exceptions import UserError
from trytond.pool import Pool

from ....common.batching import batches
from ....common.values import Values
from ....repertoire.change import changing
from ....repertoire.right import MATRIX
from ..catalogue import Credit, Person, Track, Work, are_alike, key
from ..columns import ARRANGER, contribution_of, share_text
from . import details
from .cast import Named
from .holdings import Held, HeldRight
from .plan import Plan

RIGHT_TYPES = {
    contribution: right_type
    for (kind, right_type), contributions in MATRIX.items()
    for contribution in contributions
    if kind == "creation"
}
LIMITS_OF_RIGHT = ("start_date", "end_date", "territory", "successor")
# On a draft these need nobody's permission, and name nothing that must be looked up.
PLAIN_EDITS = {"title", "isrc", "iswc", "license", "rights"}


class Edit(NamedTuple):
    work: Work
    held: Held
    news: Values

    @property
    def is_like_new(self) -> bool:
        """If so, all that could be refused has been checked with the table."""
        work, held, news = self
        is_whole = work.states("share") and not held.has_other_rights
        return is_whole and not held.is_committed and news.keys() <= PLAIN_EDITS - {"license"}


class CreationLoader:
    def __init__(self, plan: Plan) -> None:
        self.plan, self.report, self.reviser, self.cast = plan, plan.report, plan.reviser, plan.cast

    def load(self) -> None:
        new = [work for work in self.plan.catalogue.works if work not in self.plan.works]
        self.cast.add_artists(work.values["artist"] for work in new)
        self.cast.add_holders(credit.person for work in new for credit in work.credits)
        for works in batches(new):
            self._add_creations(works)
        for known in batches(self.plan.works.items()):
            self._revise_creations([Edit(*each, self._news(*each)) for each in known])

    def _wanted_creation(self, work: Work) -> Values:
        columns = ("title", "artist", "isrc", "iswc", "license")
        wanted = {column: work.values.get(column) for column in columns if work.states(column)}
        if work.states("contributor") or work.credits:
            wanted["rights"] = _as_remembered(work.credits)
        if work.states("society"):
            wanted["societies"] = details.as_remembered(self.plan.details.societies(work))
        wanted |= self.plan.details.wanted(work)
        if work.file:
            wanted |= {"contents": self.plan.recordings.uuid(work), "sha256": work.file.sha256}
        return wanted

    def _can_link(self, work: Work) -> bool:
        """An earlier content may be rejected, or belong to another creation."""
        if not work.file or work.file.sha256 not in self.plan.recordings.reused:
            return bool(work.file)
        content = self.plan.recordings.content(work)
        if not content.is_usable:
            self.report.note("file_rejected", *work.at("file"), uuid=content.uuid)
        elif content.creation and content.creation.code not in self.plan.own_drafts:
            self.report.note("file_in_use", *work.at("file"), uuid=content.uuid)
        else:
            content.link_to(self.cast.web_user, None)
            return True
        return False

    def _add_creations(self, works: list[Work]) -> None:
        vlist, wanted = [], [self._wanted_creation(work) for work in works]
        for work, remembered in zip(works, wanted, strict=True):
            artist = self.cast.artist(work.values["artist"])
            values = {name: work.values.get(name) for name in ("title", "isrc", "iswc")}
            values |= {"artist": artist.id, "administrators": self.cast.owners(artist)}
            values |= {"license": self.plan.licenses.get(work.values.get("license"))}
            values |= self.plan.details.stored(remembered)
            if self._can_link(work):
                values["contents"] = [("add", [self.plan.recordings.content(work).id])]
            else:
                remembered.pop("contents", None)
            vlist.append(values)
        with changing():
            created = Pool().get("repertoire.creation").create(vlist)
            Pool().get("repertoire.right").create(
                [
                    self._new_right(creation.id, credit, work)
                    for work, creation in zip(works, created, strict=True)
                    for credit in work.credits
                ]
            )
        for work, remembered, creation in zip(works, wanted, created, strict=True):
            self.plan.creations[work] = Named(creation.id, creation.code)
            self.reviser.remembered[creation.code] = remembered

    def _new_right(self, creation: int, credit: Credit, work: Work) -> Values:
        is_free, contribution = credit.person.is_public_domain, contribution_of(credit.contribution)
        society = work.states("society") and self.plan.details.societies(work).get(credit[:2])
        return {
            "creation": creation,
            "holder": None if is_free else self.cast.holder(credit.person).id,
            "public_domain": is_free,
            "right_type": RIGHT_TYPES[contribution],
            "contribution": contribution,
            "role": ARRANGER if credit.contribution == ARRANGER else None,
            "share": credit.share,
            "society": society.id if society else None,
        }

    def _news(self, work: Work, held: Held) -> Values:
        wanted, now = self._wanted_creation(work), held.values
        has_shares = held.is_theirs and any(credit.share for credit in now["rights"])
        if has_shares and not work.states("contributor"):
            wanted.pop("rights", None)  # Tags cannot say how the shares would change.
        if "rights" in wanted and held.is_theirs:
            said = map(_credit_of, (held.deposited or {}).get("rights", ()))
            wanted["rights"] = _as_remembered(_with_unstated(work, list(said)))
            work.credits = _with_unstated(work, now["rights"])
        holds = {"sha256": True}
        if held.is_theirs:
            holds["artist"] = key(wanted["artist"]) == key(now["artist"])
            holds["contents"] = wanted.get("contents") in now["contents"]
            holds["rights"] = are_alike(work.credits, now["rights"])
            holds["license"] = self._is_license_of_track(work.tracks[0], held)
        return self.reviser.changes(held, wanted, {n for n in holds if holds[n]}, work.at)

    def _revise_creations(self, edits: list[Edit]) -> None:
        """Drafts are written together. After a refusal each is tried alone, to name its row."""
        edits = [x for x in edits if x.news and not (self.plan.is_trial and x.is_like_new)]
        self.cast.add_holders(
            credit.person
            for edit in edits
            if "rights" in edit.news
            for credit, right in self._paired(edit.work, edit.held)
            if not right
        )
        drafts = [x for x in edits if not x.held.is_committed and x.news.keys() <= PLAIN_EDITS]
        with suppress(UserError):
            if drafts:
                self._write_drafts(drafts)
            edits = [edit for edit in edits if edit not in drafts]
        for edit in edits:
            self._revise_creation(*edit)

    def _write_drafts(self, edits: list[Edit]) -> None:
        Creation, Right = Pool().get("repertoire.creation"), Pool().get("repertoire.right")
        changes: list[Any] = []
        deleted: list[int] = []
        by_share, created = defaultdict(list), []
        for work, held, news in edits:
            values = {name: value for name, value in news.items() if name != "rights"}
            if "license" in values:
                values["license"] = self.plan.licenses.get(values["license"])
            if values:
                changes += [[held.record], values]
            if "rights" in news:
                pairs = self._paired(work, held)
                deleted += {right.id for right in held.rights} - {x.id for _, x in pairs if x}
                for credit, right in pairs:
                    if not right:
                        created.append(self._new_right(held.id, credit, work))
                    elif right.share != credit.share:
                        by_share[credit.share].append(right.id)
        with changing(self.cast.web_user):
            Creation.touch([edit.held.id for edit in edits])
            if changes:
                Creation.write(*changes)
            if deleted:
                Right.delete(Right.browse(deleted))
            if by_share:
                Right.write(
                    *(x for s, ids in by_share.items() for x in (Right.browse(ids), {"share": s}))
                )
            if created:
                Right.create(created)

    def _revise_creation(self, work: Work, held: Held, news: Values) -> None:
        if "artist" in news:
            news["artist"] = self.cast.artist(news["artist"]).code
        if news.keys() & {"rights", "societies"}:
            if "rights" not in news:
                work.credits = held.values["rights"]
            news["rights"] = self._rights(work, held, news.pop("societies", None))
        if uuid := news.pop("contents", None):
            if self._can_link(work):
                former = (held.deposited or {}).get("contents")
                kept = [content.uuid for content in held.record.contents if content.uuid != former]
                news["contents"] = [*kept, uuid]
            else:
                self.reviser.postpone(held, "contents")
        self.reviser.edit(held, news, work.at)

    def _is_license_of_track(self, track: Track, held: Held) -> bool:
        """An export shows a track's own licence in place of its creation's."""
        listed = self.plan.albums[track.album].tracks if track.album in self.plan.albums else []
        own = [t["license"] for t in listed if t["code"] == held.code and t["license"]]
        is_from_export = held.deposited is None or len(track.work.tracks) > 1
        return is_from_export and track.values.get("license") in own

    def _paired(self, work: Work, held: Held) -> list[tuple[Credit, HeldRight | None]]:
        """Return each credit with the right that it is about, unless it is a new one."""
        left, pairs = list(held.rights), []
        holders = {credit.person for credit in held.values["rights"]}
        for credit in work.credits:
            same = [right for right in left if right.contribution == credit.contribution]
            known = self.cast.known.get(credit.person)
            right = next((r for r in same if known and r.holder == known.code), None)
            if credit.person.is_public_domain:
                right = next((r for r in same if not r.holder), None)
            if right is None and (not credit.person.ipi or credit.person in holders):
                right = next(
                    (r for r in same if key(r.holder_name) == key(credit.person.name)), None
                )
            if right:
                left.remove(right)
            pairs.append((credit, right))
        return pairs

    def _rights(self, work: Work, held: Held, societies: list[list[str]] | None) -> list[Values]:
        """Keep what the table cannot say: limited rights, and a right's instruments."""
        rights = held.record.rights_facts()
        wanted = [right for right in rights if any(map(right.get, LIMITS_OF_RIGHT))]
        stated = (
            societies if societies is not None else self._wanted_creation(work).get("societies")
        )
        named = {(name, role): code for name, role, code in stated or ()}
        for credit, right in self._paired(work, held):
            if right:
                values = Pool().get("repertoire.right")(right.id).facts()
            else:
                new = self._new_right(held.id, credit, work)
                values = {name: new[name] for name in ("contribution", "role", "public_domain")}
                values["holder"] = new["holder"] and self.cast.holder(credit.person).code
            if not right or societies is not None:
                values["society"] = named.get((key(credit.person.name), credit.contribution))
            wanted.append(values | {"share": share_text(credit.share)})
        return wanted


def _as_remembered(credits: list[Credit]) -> list[list[str]]:
    return sorted(
        [c.person.name, c.person.ipi or "", c.contribution, share_text(c.share) or ""]
        for c in credits
    )


def _credit_of(remembered: list[str]) -> Credit:
    name, ipi, contribution, share = remembered
    return Credit(Person(name, ipi or None), contribution, Decimal(share) if share else None)


def _with_unstated(work: Work, held: list[Credit]) -> list[Credit]:
    """Keep the shares and contributions that a table has no column for, or tags no name for."""
    credits = work.credits
    if not work.states("share"):
        shares = {(key(c.person.name), c.contribution): c.share for c in held}
        by_ipi = {(c.person.ipi, c.contribution): c.share for c in held if c.person.ipi}

        def share_of(credit: Credit) -> Decimal | None:
            by_name = shares.get((key(credit.person.name), credit.contribution))
            return by_ipi.get((credit.person.ipi or "", credit.contribution), by_name)

        credits = [credit._replace(share=share_of(credit)) for credit in credits]
    if not work.states("contribution"):
        stated = work.stated_contributions() | {credit.contribution for credit in credits}
        credits = credits + [credit for credit in held if credit.contribution not in stated]
    return credits
