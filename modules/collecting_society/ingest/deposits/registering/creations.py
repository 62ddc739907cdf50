"""Adds a deposit's creations with their rights and contents, or revises those that exist."""

from decimal import Decimal

from trytond.pool import Pool

from ....common.batching import batches
from ....common.values import Values
from ....repertoire.right import MATRIX
from ..catalogue import Credit, Person, Track, Work, are_alike, key
from ..columns import share_text
from .cast import Named
from .holdings import Held
from .plan import Plan

RIGHT_TYPES = {
    contribution: right_type
    for (kind, right_type), contributions in MATRIX.items()
    for contribution in contributions
    if kind == "creation"
}
LIMITS_OF_RIGHT = ("start_date", "end_date", "territory", "successor")


class CreationLoader:
    def __init__(self, plan: Plan) -> None:
        self.plan, self.report, self.reviser, self.cast = plan, plan.report, plan.reviser, plan.cast

    def load(self) -> None:
        for works in batches(w for w in self.plan.catalogue.works if w not in self.plan.works):
            self._add_creations(works)
        for work, held in self.plan.works.items():
            self._revise_creation(work, held)

    def _wanted_creation(self, work: Work) -> Values:
        columns = ("title", "artist", "isrc", "iswc", "license")
        wanted = {column: work.values.get(column) for column in columns if work.states(column)}
        if work.states("contributor") or work.credits:
            wanted["rights"] = _as_remembered(work.credits)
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
            rights = [
                {
                    "holder": self.cast.holder(credit.person).id,
                    "right_type": RIGHT_TYPES[credit.contribution],
                    "contribution": credit.contribution,
                    "share": credit.share,
                }
                for credit in work.credits
            ]
            values = {name: work.values.get(name) for name in ("title", "isrc", "iswc")}
            values |= {"artist": artist.id, "administrators": self.cast.owners(artist)}
            values |= {"license": self.plan.licenses.get(work.values.get("license"))}
            if self._can_link(work):
                values["contents"] = [("add", [self.plan.recordings.content(work).id])]
            else:
                remembered.pop("contents", None)
            vlist.append(values | {"rights": [("create", rights)]})
        created = Pool().get("repertoire.creation").create(vlist)
        for work, remembered, creation in zip(works, wanted, created, strict=True):
            self.plan.creations[work] = Named(creation.id, creation.code)
            self.reviser.remembered[creation.code] = remembered

    def _revise_creation(self, work: Work, held: Held) -> None:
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
        news = self.reviser.changes(held, wanted, {n for n in holds if holds[n]}, work.at)
        if "artist" in news:
            news["artist"] = self.cast.artist(news["artist"]).code
        if "rights" in news:
            news["rights"] = self._rights(work, held)
        if news.pop("contents", None):
            if self._can_link(work):
                former = (held.deposited or {}).get("contents")
                kept = [content.uuid for content in held.record.contents if content.uuid != former]
                news["contents"] = [*kept, wanted["contents"]]
            else:
                self.reviser.postpone(held, "contents")
        self.reviser.edit(held, news, work.at)

    def _is_license_of_track(self, track: Track, held: Held) -> bool:
        """An export shows a track's own licence in place of its creation's."""
        listed = self.plan.albums[track.album].tracks if track.album in self.plan.albums else []
        own = [t["license"] for t in listed if t["code"] == held.code and t["license"]]
        is_from_export = held.deposited is None or len(track.work.tracks) > 1
        return is_from_export and track.values.get("license") in own

    def _rights(self, work: Work, held: Held) -> list[Values]:
        """Keep what the table cannot say: limited rights, and a right's society and instruments."""
        rights = held.record.rights_facts()
        limited = [right for right in rights if any(map(right.get, LIMITS_OF_RIGHT))]
        plain = [right for right in rights if right not in limited]
        wanted, holders = [], {credit.person for credit in held.values["rights"]}
        for credit in work.credits:
            same = [right for right in plain if right["contribution"] == credit.contribution]
            known = self.cast.known.get(credit.person)
            right = next((r for r in same if known and r["holder"] == known.code), None)
            if right is None and (not credit.person.ipi or credit.person in holders):
                named = (r for r in same if key(r["holder"].record.name) == key(credit.person.name))
                right = next(named, None)
            if right is None:
                holder = self.cast.holder(credit.person).code
                right = {"holder": holder, "contribution": credit.contribution}
            else:
                plain.remove(right)
            wanted.append(right | {"share": share_text(credit.share)})
        return limited + wanted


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
