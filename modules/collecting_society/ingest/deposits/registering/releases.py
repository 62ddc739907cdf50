"""Adds a deposit's releases with their tracks, or revises those that exist."""

from collections import defaultdict
from datetime import date

from trytond.pool import Pool

from ....common.batching import batches
from ....common.tables.problems import Cell
from ....common.values import Values
from ....repertoire.change import changing
from ....repertoire.release import is_year
from ..catalogue import Album, Track, key
from .cast import Named
from .holdings import Held
from .plan import Plan

RELEASES_AT_ONCE = 50


class ReleaseLoader:
    def __init__(self, plan: Plan) -> None:
        self.plan, self.report, self.reviser, self.cast = plan, plan.report, plan.reviser, plan.cast

    def load(self) -> None:
        fresh = []
        for album in self.plan.catalogue.albums:
            if held := self.plan.albums.get(album):
                self._revise_release(album, held)
            elif any(track.work in self.plan.works for track in album.tracks):
                with self.reviser.reporting(album.at("license")):
                    self._add_releases([album])
            else:
                fresh.append(album)
        for albums in batches(fresh, RELEASES_AT_ONCE):
            self._add_releases(albums)

    def _wanted_release(self, album: Album) -> Values:
        wanted = {c: album.values.get(c) for c in ("ean", "release_date") if album.states(c)}
        kind = "artist" if album.artist else "compilation"
        tracks = [[self.plan.creations[t.work].code, _own_license(t)] for t in album.tracks]
        if any(track.disc for track in album.tracks):
            wanted["discs"] = [track.disc for track in album.tracks]
        if album.states("release_artist"):
            wanted["names_artist"] = True
        return wanted | {
            "title": album.values["release"],
            "kind": kind,
            "artist": album.artist,
            "tracks": tracks,
            "positions": [track.position for track in album.tracks],
        }

    def _may_list(self, track: Track) -> bool:
        held = self.plan.works.get(track.work)
        if held and not held.is_theirs:
            self.report.note("not_theirs", *track.at("release"), code=held.code)
        return not held or held.is_theirs

    def _add_releases(self, albums: list[Album]) -> None:
        vlist = []
        for album in albums:
            artist = self.cast.artist(album.artist) if album.artist else None
            day = album.values.get("release_date")
            tracks = [
                {
                    "creation": self.plan.creations[track.work].id,
                    "position": track.position,
                    "disc": track.disc,
                    "license": self.plan.licenses.get(_own_license(track)),
                }
                for track in filter(self._may_list, album.tracks)
            ]
            vlist.append(
                {
                    "title": album.values["release"],
                    "kind": "artist" if artist else "compilation",
                    "artist": artist and artist.id,
                    "ean": album.values.get("ean"),
                    "release_date": day if not day or is_year(day) else date.fromisoformat(day),
                    "administrators": self.cast.owners(artist),
                    "tracks": [("create", tracks)],
                }
            )
        created = Pool().get("repertoire.release").create(vlist)
        for album, release in zip(albums, created, strict=True):
            self.plan.releases[album] = Named(release.id, release.code)
            self.reviser.remembered[release.code] = self._wanted_release(album)

    def _revise_release(self, album: Album, held: Held) -> None:
        def at(column: str) -> Cell:
            return album.at("release" if column == "title" else column)

        wanted = self._wanted_release(album)
        licenses = {track["code"]: track["license"] for track in held.tracks}
        is_listed = all(c in licenses and x in (None, licenses[c]) for c, x in wanted["tracks"])
        holds = {"artist": key(album.artist) == key(held.values.get("artist"))}
        if held.deposited is None:
            # The table cannot tell a split release, or a compilation's producer.
            holds = {"artist": True, "kind": True, "tracks": is_listed, "positions": True}
        elif "names_artist" in held.deposited and "names_artist" not in wanted:
            del wanted["artist"], wanted["kind"]  # A column that is left out changes nothing.
        holds["names_artist"] = True
        holds["discs"] = held.deposited is None
        news = self.reviser.changes(held, wanted, {n for n in holds if holds[n]}, at)
        if news.get("artist"):
            news["artist"] = self.cast.artist(news["artist"]).code
        is_renumbered = bool(news.pop("positions", None) or news.get("tracks"))
        has_new_discs = bool(news.pop("discs", None))
        if news.pop("tracks", None):
            tracks = self._tracks(album, held)
            if [code for code, _ in tracks] != [t["code"] for t in held.tracks] or not all(
                license in (None, licenses[code]) for code, license in tracks
            ):
                news["tracks"] = [{"creation": c, "license": x} for c, x in tracks]
        self.reviser.edit(held, news, at)
        if is_renumbered and not held.is_committed:
            self._renumber(album, held)
        if has_new_discs or (is_renumbered and "discs" in wanted):
            with self.reviser.reporting(album.at("disc")), changing(self.cast.web_user):
                self._set_discs(album, held)

    def _set_discs(self, album: Album, held: Held) -> None:
        discs = defaultdict(list)
        for track in album.tracks:
            discs[self.plan.creations[track.work].id].append(track.disc)
        for track in held.record.tracks:
            if discs[track.creation.id] and (disc := discs[track.creation.id].pop(0)) != track.disc:
                track.write([track], {"disc": disc})

    def _renumber(self, album: Album, held: Held) -> None:
        """An edit counts the tracks from 1, but the table may leave numbers out."""
        tracks = held.record.tracks
        if [t.creation.id for t in tracks] == [
            self.plan.creations[t.work].id for t in album.tracks
        ]:
            for track, wanted in zip(tracks, album.tracks, strict=True):
                if track.position != wanted.position:
                    track.write([track], {"position": wanted.position})

    def _tracks(self, album: Album, held: Held) -> list[tuple[str, str | None]]:
        """A track goes if the origin has listed it before, and no longer does."""
        before = dict((held.deposited or {}).get("tracks", ()))
        present = dict.fromkeys(track["code"] for track in held.tracks)
        tracks = []
        for track in album.tracks:
            code, known = self.plan.creations[track.work].code, self.plan.works.get(track.work)
            if code not in present and not self._may_list(track):
                continue
            if code not in present and held.is_committed and not (known and known.is_committed):
                self.report.note("track_waits", *track.at("title"), code=held.code)
                self.reviser.postpone(held, "tracks")
                continue
            license = track.values.get("license") if before.get(code) else _own_license(track)
            tracks.append((code, license))
        others = [(code, None) for code in present if code not in dict(tracks)]
        for code, _ in others:
            if code in before and not held.is_committed:
                self.report.note("track_removed", *album.at("release"), code=code)
        kept = [each for each in others if each[0] not in before]
        return [*kept, *tracks] if held.deposited is None else [*tracks, *kept]


def _own_license(track: Track) -> str | None:
    """A track without one follows its creation."""
    license = track.values.get("license")
    return None if license == track.work.values.get("license") else license
