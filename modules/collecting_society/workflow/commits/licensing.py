"""A licence that has been committed can only be followed by the same or a more liberal one."""

from typing import Self

from trytond.i18n import gettext
from trytond.model import Index, fields
from trytond.pool import Pool, PoolMeta
from trytond.transaction import Transaction, without_check_access

from ...common.batching import batches
from ...common.errors import WorkflowError
from ...common.values import Values, WebUser
from ...common.write_once import WrittenOnce, internally, is_internal
from ...repertoire.creation import Creation
from ...repertoire.license import License, is_as_liberal, most_liberal
from .free_edits import upheld, upheld_reason


class Grant(WrittenOnce):
    """A licence with which a creation has been committed, alone or on a release."""

    __name__ = "repertoire.creation.grant"

    creation = fields.Many2One("repertoire.creation", "Creation", required=True, ondelete="CASCADE")
    license = fields.Many2One("repertoire.license", "Licence", required=True, ondelete="RESTRICT")
    revision = fields.Many2One("repertoire.revision", "Revision", ondelete="RESTRICT")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.creation, Index.Range())))

    def goes_with_its_owner(self) -> bool:
        return (
            is_internal() or self.creation.id in Transaction().delete_records["repertoire.creation"]
        )

    @classmethod
    def note(cls, pairs: list[tuple[Creation, License | None]]) -> None:
        new = {(c, each) for c, each in pairs if each and each not in c.granted_licenses}
        with internally():
            cls.create(
                [
                    {"creation": c.id, "license": each.id, "revision": c.get_revision("revision")}
                    for c, each in sorted(new, key=lambda pair: (pair[0].id, pair[1].id))
                ]
            )


def void_licenses(creations: list[Creation], losers: list[WebUser], is_upheld: bool) -> None:
    """Free the creations of the licences that these web users gave them.

    Of the oldest licences nobody knows who gave them, so only a dispute voids those.
    """
    pool = Pool()
    theirs = [("revision.web_user", "in", losers), *[("revision", "=", None)] * is_upheld]
    Grant, Track = pool.get("repertoire.creation.grant"), pool.get("repertoire.release.track")
    grants = Grant.search([("creation", "in", creations), ["OR", *theirs]])
    void = [(grant.creation, grant.license) for grant in grants]
    with internally():
        Grant.delete(grants)
    with upheld(upheld_reason() or gettext("collecting_society.msg_reason_license_void")):
        for creation, license in void:
            fallback = default_license(type(creation)(creation.id))
            values = {"license": fallback and fallback.id}
            if tracks := [track for track in creation.releases if track.license == license]:
                Track.write(tracks, values)
            if creation.license == license:
                creation.write([creation], values)


def check_license(creation: Creation, license: License | None, field: str) -> None:
    floor = most_liberal(creation.granted_licenses)
    if floor and not any(is_as_liberal(license, granted) for granted in floor):
        raise WorkflowError(
            "less_liberal",
            field,
            record=creation.public_name or creation.title,
            granted=", ".join(granted.code for granted in floor),
        )


def current_licenses(creation: Creation) -> list[License]:
    """Return the licences that anybody may put on a track of this creation."""
    return most_liberal(creation.granted_licenses)


def default_license(creation: Creation) -> License | None:
    """Return the licence of a track that states none."""
    best = current_licenses(creation)
    return creation.license if creation.license in best else next(iter(best), None)


class Track(metaclass=PoolMeta):
    __name__ = "repertoire.release.track"

    @classmethod
    def create(cls, vlist: list[Values]) -> list[Self]:
        """The creations' licences are read together, and only for those that have had one."""
        vlist = [dict(values) for values in vlist]
        for batch in batches(x for x in vlist if x.get("creation") and not x.get("license")):
            ids = [int(values["creation"]) for values in batch]
            with without_check_access():
                grants = Pool().get("repertoire.creation.grant").search([("creation", "in", ids)])
                licenses = {grant.creation.id: default_license(grant.creation) for grant in grants}
            for values, creation in zip(batch, ids, strict=True):
                if license := licenses.get(creation):
                    values["license"] = license.id
        return super().create(vlist)

    @classmethod
    def validate_fields(cls, tracks: list[Self], field_names: set[str]) -> None:
        super().validate_fields(tracks, field_names)
        if field_names & {"license", "creation", "release"}:
            for track in tracks:
                if track.license and not track.release.has_committed_track(track):
                    check_license(track.creation, track.license, "tracks.license")
