from typing import Self

from trytond.model import ModelSQL, fields
from trytond.pool import Pool

from society_storage.paths import is_uuid

from ..common.errors import WorkflowError
from ..common.refusals import read_all
from ..common.values import Answer, Values, WebUser
from ..repertoire.derivation import KINDS
from ..repertoire.facts import Facts
from ..repertoire.part import Part
from ..repertoire.registered import Reference
from ..repertoire.vocabulary import code_of
from .commits.free_edits import upheld_reason
from .commits.licensing import check_license
from .commits.protection import affected
from .commits.revision import Revision
from .commits.viewer import Viewer
from .editing.lists import replace_parts, replace_related, replace_rights
from .editing.reader import Reader
from .holders.creation import Work
from .lifecycle import Lifecycle
from .unclaimed import merging
from .unclaimed.foreign_creation import ForeignCreation

# Free edits that may take from a holder, each with the value that would take most.
MAY_NEED_CONSENT = {"license": "CC0-1.0"}


class Creation(Work, ForeignCreation, Lifecycle):
    __name__ = "repertoire.creation"
    _web_values = (
        *("title", "artist", "isrc", "iswc", "license", "lyrics"),
        *("other_titles", "duration", "language"),
    )
    _web_required = ("title", "artist")
    _web_lists = (
        *("contents", "originals", "derivatives", "releases", "tariff_categories", "rights"),
        *("other_isrcs", "work_numbers"),
    )
    _required_by = ()
    _listed_by = (
        ("repertoire.release.track", "creation"),
        ("repertoire.creation.derivation", "original"),
    )

    duplicate_of = merging.duplicate_of("repertoire.creation")
    duplicates = merging.duplicates("repertoire.creation")
    granted_licenses = fields.Many2Many(
        "repertoire.creation.grant",
        "creation",
        "license",
        "Committed Licences",
        readonly=True,
        help="Only the same or a more liberal licence may follow.",
    )

    def shown_values(self, viewer: Viewer) -> Facts:
        return super().shown_values(viewer) | {
            "contents": [
                {"uuid": content.uuid, "name": content.name, "sha256": content.sha256}
                for content in sorted(self.contents, key=lambda content: content.uuid)
            ],
            "derivatives": [
                {"creation": Reference.to(link.derivative), "kind": link.kind}
                for link in self._shown("derivatives", "derivative", viewer)
            ],
            "releases": [
                {"release": Reference.to(track.release), "license": code_of(track.license)}
                for track in self._shown("releases", "release", viewer)
            ],
        }

    def describe(self, web_user: WebUser | None) -> Answer:
        """What was measured is no fact: it may arrive, or be corrected, after the commit."""
        return super().describe(web_user) | {"duration": self.playing_time}

    def editability(self, web_user: WebUser | None) -> dict[str, list[str]]:
        """Others' consent is asked for in a dispute, which needs no mediator once they agree."""
        may = super().editability(web_user)
        if not self.is_committed or self.is_foreign:
            return may
        names = [name for name in MAY_NEED_CONSENT if name in may["editable"]]
        bound = [name for name in names if self._needs_consent(name, web_user)]
        return may | {
            "editable": [name for name in may["editable"] if name not in bound],
            "dispute_needed": may["dispute_needed"] + bound,
            "consent_needed": bound,
        }

    def _needs_consent(self, name: str, web_user: WebUser | None) -> bool:
        facts = self.revision_entry.read_facts()
        holders = affected(self, facts, facts | {name: MAY_NEED_CONSENT[name]})
        return not all(holder.is_represented_by(web_user) for holder in holders)

    def _shown(self, field: str, owner: str, viewer: Viewer) -> list[Part]:
        """What other objects say about this one shows once they are committed."""
        viewer = Viewer(viewer.web_user)
        return [
            part
            for part in sorted(getattr(self, field), key=int)
            if getattr(part, owner).is_committed or viewer.sees_all_of(getattr(part, owner))
        ]

    def _check_own_license(self) -> None:
        entry = self.revision_entry
        if (entry.read_facts()["license"] if entry else None) != code_of(self.license):
            check_license(self, self.license, "license")

    @classmethod
    def validate_fields(cls, creations: list[Self], field_names: set[str]) -> None:
        super().validate_fields(creations, field_names)
        if "license" in field_names:
            for creation in creations:
                # For a committed one, the first thing to say is that it needs a dispute.
                if not creation.is_committed:
                    creation._check_own_license()

    @classmethod
    def before_publishing(cls, creations: list[Self]) -> None:
        super().before_publishing(creations)
        for creation in creations:
            creation._check_own_license()
            creation._check_contents()

    def _check_contents(self) -> None:
        """One that was rejected after the commit must not block other revisions."""
        kept = self.revision_entry.read_facts()["contents"] if self.is_committed else ()
        for content in self.contents:
            if not content.is_usable and content.uuid not in kept:
                raise WorkflowError(
                    "invalid", "contents", "content_unusable", record=self.title, value=content.uuid
                )

    @classmethod
    def on_published(cls, creations: list[Self], revision: Revision) -> None:
        super().on_published(creations, revision)
        Pool().get("repertoire.creation.grant").note([(c, c.license) for c in creations])

    @classmethod
    def read_value(cls, reader: Reader, name: str, value: object) -> object:
        if name == "artist":
            return reader.own_artist(value, name).id
        if name == "license":
            license = reader.term("license", value, name)
            return license and license.id
        if name == "other_titles":
            return reader.items(value, name)
        if name == "duration":
            seconds, record = reader.seconds(value, name), reader.record
            # An answer that is sent back has the measured duration.
            return record.duration if record and seconds == record.playing_time else seconds
        return super().read_value(reader, name, value)

    @classmethod
    def stand_in(cls, name: str) -> object:
        if name == "artist":
            return Pool().get("repertoire.artist").create([{"name": "?"}])[0].id
        return super().stand_in(name)

    def put_other_isrcs(self, reader: Reader, value: object) -> None:
        Isrc = Pool().get("repertoire.creation.isrc")
        isrcs = reader.rows(value, "other_isrcs", lambda each: Isrc.clean(each, reader.name))
        replace_parts(self, "other_isrcs", [{"isrc": isrc} for isrc in sorted(set(isrcs))])

    def put_work_numbers(self, reader: Reader, value: object) -> None:
        field, Number = "work_numbers", Pool().get("repertoire.creation.work_number")

        def read(each: object) -> Values:
            item = reader.item(each, field, ("society", "number"))
            return read_all(
                society=lambda: reader.required_term(
                    "society", item["society"], f"{field}.society"
                ),
                number=lambda: Number.clean(item["number"], reader.name),
            )

        replace_parts(self, field, reader.rows(value, field, read))

    def put_rights(self, reader: Reader, value: object) -> None:
        replace_rights(self, reader, value)

    def put_tariff_categories(self, reader: Reader, value: object) -> None:
        field = "tariff_categories"

        def read(each: object) -> Values:
            item = reader.item(each, field, ("category", "society"))
            return read_all(
                category=lambda: reader.required_term(
                    "tariff_category", item["category"], f"{field}.category"
                ),
                society=lambda: reader.term("society", item["society"], f"{field}.society"),
            )

        replace_parts(self, field, reader.rows(value, field, read))

    def put_contents(self, reader: Reader, value: object) -> None:
        def read(each: object) -> ModelSQL:
            uuid = each.get("uuid") if isinstance(each, dict) else each
            is_known = isinstance(uuid, str) and is_uuid(uuid)
            found = is_known and Pool().get("archiving.content").search([("uuid", "=", uuid)])
            if not found or not (
                found[0] in self.contents or found[0].may_be_linked_by(reader.web_user)
            ):
                raise reader.refuse("not_found", "contents", value=uuid)
            if found[0].creation not in (None, self):
                raise reader.refuse("in_use", "contents", "content_in_use", value=uuid)
            return found[0]

        replace_related(self, "contents", reader.rows(value, "contents", read))

    def _links(self, reader: Reader, value: object, field: str, *more: str) -> list[Values]:
        def read(each: object) -> Values:
            item = reader.item(each, field, ("creation", "kind", *more))
            return read_all(
                other=lambda: reader.object(self.__name__, item["creation"], f"{field}.creation"),
                kind=lambda: reader.choice(item["kind"], f"{field}.kind", dict(KINDS)),
                share=lambda: reader.share(item.get("share"), f"{field}.share"),
            )

        return reader.rows(value, field, read)

    def put_originals(self, reader: Reader, value: object) -> None:
        links = self._links(reader, value, "originals", "share")
        vlist = [{"original": x["other"], "kind": x["kind"], "share": x["share"]} for x in links]
        replace_parts(self, "originals", vlist)

    def put_derivatives(self, reader: Reader, value: object) -> None:
        """Each link is a part of its derivative, which must allow the edit too."""
        Derivation = Pool().get("repertoire.creation.derivation")
        shown = self._shown("derivatives", "derivative", Viewer(reader.web_user))
        old = {(link.derivative, link.kind): link for link in shown}
        new = {(x["other"], x["kind"]) for x in self._links(reader, value, "derivatives")}
        for derivative, _ in old.keys() ^ new:
            if upheld_reason() is None:
                if self.is_committed:
                    raise self.needs_dispute("derivatives")
                if not derivative.may_be_disputed_by(reader.web_user):
                    raise reader.refuse(
                        "forbidden", "derivatives", "foreign_object", value=derivative.code
                    )
        Derivation.delete([link for key, link in old.items() if key not in new])
        Derivation.create(
            [
                {"original": self.id, "derivative": derivative.id, "kind": kind}
                for derivative, kind in new - old.keys()
            ]
        )

    def put_releases(self, reader: Reader, value: object) -> None:
        """Put the creation at the end of the web user's releases, or take it off them."""
        Track = Pool().get("repertoire.release.track")
        left, new = self._shown("releases", "release", Viewer(reader.web_user)), []
        for wanted in reader.rows(value, "releases", lambda each: _read_release(reader, each)):
            release, license = wanted["release"], wanted["license"]
            same = (t for t in left if t.release == release and license in (None, t.license))
            if track := next(same, None):
                left.remove(track)
            else:
                new.append((release, license))
        relicensed = {}
        for row, (release, _) in enumerate(new):
            if track := next((t for t in left if t.release == release), None):
                left.remove(track)
                relicensed[row] = track
        if upheld_reason() is None:
            if any(track.release.is_committed for track in left):
                raise self.needs_dispute("releases")
            for release, _ in new:
                if not release.may_be_edited_by(reader.web_user):
                    raise reader.refuse(
                        "forbidden", "releases", "foreign_object", value=release.code
                    )
        Track.delete(left)
        vlist = [release.track_values(reader, self, license) for release, license in new]
        for row, track in relicensed.items():
            Track.write([track], {"license": vlist[row]["license"]})
        Track.create([values for row, values in enumerate(vlist) if row not in relicensed])


def _read_release(reader: Reader, value: object) -> Values:
    item = reader.item(value, "releases", ("release", "license"))
    return read_all(
        release=lambda: reader.object("repertoire.release", item["release"], "releases.release"),
        license=lambda: reader.term("license", item["license"], "releases.license"),
    )
