import json
from collections import defaultdict
from collections.abc import Set
from functools import cache, lru_cache
from typing import Any, Self

from trytond.pool import Pool
from trytond.transaction import inactive_records

from ..common.errors import WorkflowError
from ..common.refusals import read_all
from ..common.values import Values, WebUser
from ..repertoire.change import replaced_codes
from ..repertoire.creation import Creation
from ..repertoire.facts import Facts
from ..repertoire.license import License, is_as_liberal
from ..repertoire.release import KINDS, MAX_DISCS, Track, is_year
from ..repertoire.vocabulary import code_of
from .claims.release import ClaimableRelease
from .commits.committable import Committable
from .commits.licensing import check_license, current_licenses, default_license
from .commits.publishing import is_being_published
from .commits.revision import Revision
from .editing.lists import replace_related, replace_rights
from .editing.reader import Reader
from .holders.protected import Protected
from .lifecycle import Lifecycle


@lru_cache(maxsize=16)
def _tracks_in(facts: str) -> frozenset[tuple[str, str | None]]:
    """Each track of a release asks."""
    return frozenset((track["creation"], track["license"]) for track in json.loads(facts)["tracks"])


def _read_track(reader: Reader, value: object) -> tuple[Creation, License | None, Values]:
    item = reader.item(value, "tracks", ("creation", "license", "disc"))
    creation, license, disc = read_all(
        creation=lambda: reader.object("repertoire.creation", item["creation"], "tracks.creation"),
        license=lambda: reader.term("license", item["license"], "tracks.license"),
        disc=lambda: reader.count(item["disc"], "tracks.disc", MAX_DISCS),
    ).values()
    return creation, license, {"disc": disc} if isinstance(value, dict) and "disc" in value else {}


class Release(Protected, ClaimableRelease, Lifecycle):
    __name__ = "repertoire.release"
    _web_values = ("title", "kind", "artist", "label", "catalog_number", "ean", "release_date")
    _web_required = ("title",)
    _web_lists = ("split_artists", "genres", "tracks", "rights")
    _required_by = _listed_by = ()

    @classmethod
    def children(cls, releases: list[Self]) -> list[Committable]:
        return [track.creation for release in releases for track in release.tracks]

    def committed_tracks(self) -> Set[tuple[str, str | None]]:
        """Return the codes of each creation and its licence, as last committed."""
        tracks = _tracks_in(self.revision_entry.facts) if self.revision_entry else frozenset()
        if replaced := replaced_codes():
            return {(replaced.get(code, code), license) for code, license in tracks}
        return tracks

    def has_committed_track(self, track: Track) -> bool:
        return (track.creation.code, code_of(track.license)) in self.committed_tracks()

    def forbidden_edits(self, before: Facts, web_user: WebUser | None) -> list[str]:
        """A track's licence may get more liberal, if the holders agree."""
        names = super().forbidden_edits(before, web_user)
        if "tracks" in names and "tracks" in self._add_only and self._keeps(before["tracks"]):
            names.remove("tracks")
        return names

    def _keeps(self, tracks: list[Facts]) -> bool:
        """Whether each of these is still on it, with the same licence or a more liberal one."""
        named = cache(Pool().get("repertoire.license").named)
        left = defaultdict(list)
        for track in self.tracks:
            left[track.creation.code].append(track.license)
        for track in tracks:
            with inactive_records():
                former, licenses = named(track["license"]), left[track["creation"]]
            fitting = [each for each in licenses if not former or is_as_liberal(each, former)]
            if not fitting:
                return False
            licenses.remove(former if former in fitting else fitting[0])
        return True

    def companions(self, web_user: WebUser | None) -> list[Committable]:
        """The owner's creations that gain or lose this release, or a licence on it."""
        now = {(track.creation.code, code_of(track.license)) for track in self.tracks}
        codes = sorted({code for code, _ in now ^ self.committed_tracks()})
        creations = Pool().get("repertoire.creation").search([("code", "in", codes)])
        return [c for c in creations if c.is_committed and self.shares_owner(c, web_user)]

    @classmethod
    def before_publishing(cls, releases: list[Self]) -> None:
        super().before_publishing(releases)
        pool = Pool()
        new = []
        for release in releases:
            committed = release.committed_tracks()
            new += [
                t for t in release.tracks if (t.creation.code, code_of(t.license)) not in committed
            ]
        pool.get("repertoire.creation").touch(sorted({track.creation.id for track in new}))
        inheriting: dict[Any, list[Any]] = {}
        for track in new:
            if not track.license and (license := track.release.inherited_license(track.creation)):
                inheriting.setdefault(license, []).append(track)
            else:
                check_license(track.creation, track.license, "tracks.license")
                if not track.release.may_license(track):
                    code = track.creation.code
                    raise WorkflowError(
                        "forbidden", "tracks.license", "foreign_license", value=code
                    )
        for license, tracks in inheriting.items():
            pool.get("repertoire.release.track").write(tracks, {"license": license.id})

    def may_license(self, track: Track) -> bool:
        """Whoever drafted a new licence may have lost the creation since."""
        creation = track.creation
        is_new = track.license and track.license not in creation.granted_licenses
        return not (is_new and self.administrators) or self.shares_owner(creation, None)

    def inherited_license(self, creation: Creation) -> License | None:
        """A draft's licence counts only if the draft is committed too."""
        is_drafted = not creation.is_committed and is_being_published(creation)
        return (is_drafted and creation.license) or default_license(creation)

    @classmethod
    def on_published(cls, releases: list[Self], revision: Revision) -> None:
        super().on_published(releases, revision)
        pairs = [(track.creation, track.license) for each in releases for track in each.tracks]
        Pool().get("repertoire.creation.grant").note(pairs)

    @classmethod
    def read_value(cls, reader: Reader, name: str, value: object) -> object:
        if name == "kind":
            return reader.choice(value, name, dict(KINDS))
        if name == "artist":
            return reader.own_artist(value, name).id if value else None
        if name == "release_date":
            return value if is_year(value) else reader.day(value, name)
        return super().read_value(reader, name, value)

    def put_split_artists(self, reader: Reader, value: object) -> None:
        artists = reader.rows(
            value, "split_artists", lambda x: reader.own_artist(x, "split_artists")
        )
        replace_related(self, "split_artists", artists)

    def put_genres(self, reader: Reader, value: object) -> None:
        genres = reader.rows(value, "genres", lambda x: reader.required_term("genre", x, "genres"))
        replace_related(self, "genres", genres)

    def put_rights(self, reader: Reader, value: object) -> None:
        replace_rights(self, reader, value)

    def put_tracks(self, reader: Reader, value: object) -> None:
        """A track that stays keeps its record and, unless it states them, its licence and disc."""
        Track = Pool().get("repertoire.release.track")
        wanted = reader.rows(value, "tracks", lambda each: _read_track(reader, each))
        left, moved, new = defaultdict(list), [], []
        for track in self.tracks:
            left[track.creation].append(track)
        for position, (creation, license, disc) in enumerate(wanted, 1):
            place = {"position": position} | disc
            same = (t for t in left[creation] if license in (None, t.license))
            if track := next(filter(self.may_license, same), None):
                left[creation].remove(track)
                if any(getattr(track, name) != number for name, number in place.items()):
                    moved += [[track], place]
            else:
                new.append(self.track_values(reader, creation, license) | place)
        if gone := [track for tracks in left.values() for track in tracks]:
            Track.delete(gone)
        if moved:
            Track.write(*moved)
        Track.create(new)

    def track_values(self, reader: Reader, creation: Creation, license: License | None) -> Values:
        """Only a creation's own administrators choose a new licence for it."""
        is_granted = license is None or license in current_licenses(creation)
        if not is_granted and not creation.is_administered_by(reader.web_user):
            raise reader.refuse(
                "forbidden", "tracks.license", "foreign_license", value=creation.code
            )
        return {"release": self.id, "creation": creation.id, "license": license and license.id}
