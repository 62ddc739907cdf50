"""Who made a recording: one that was rejected as a duplicate, or one of two that were accepted."""

import json

from trytond.modules.archiving.content import Content
from trytond.pool import Pool

from society_storage.paths import is_uuid

from ...common.clock import iso_time
from ...common.errors import WorkflowError, quoted
from ...common.values import Entered, Values, WebUser
from ...repertoire.facts import Facts
from ...repertoire.registered import Registered
from ...workflow.commits import evidence
from ...workflow.commits.protection import holders_of
from ...workflow.disputes import outlook, petition
from ...workflow.disputes.cases import Case, Held

CASE = "match"


class AboutRecording(Case):
    def lock(self) -> None:
        for content in self.at_stake():
            Pool().get("repertoire.job").take_turn(content)

    def at_stake(self) -> list[Content]:
        raise NotImplementedError

    def songs_by_content(self) -> dict[str, list[str]]:
        """A song stays at stake if the recording is taken out of it while the dispute is open."""
        songs = self.dispute.foreseen.get("songs", {})
        for content in self.at_stake() if self.object else ():
            public = {each.code for each in content.creations if each.revision_entry}
            songs[content.uuid] = sorted(public.union(songs.get(content.uuid, ())))
        return songs

    def noted_songs(self) -> Values:
        return {"outlook": json.dumps({"songs": self.songs_by_content()}, sort_keys=True)}

    def _songs(self) -> list[Registered]:
        return outlook.records(code for codes in self.songs_by_content().values() for code in codes)

    def holders(self) -> list[Registered]:
        return [holder for song in self._songs() for holder in holders_of(song)]

    def _administrators(self) -> list[WebUser]:
        return [user for song in self._songs() for user in song.administrators]

    def shares_at_stake(self) -> Held:
        return dict.fromkeys(code for codes in self.songs_by_content().values() for code in codes)

    def _take(self, lost: list[Content], winner: Content) -> None:
        songs, reason = self.songs_by_content(), self.dispute.reason
        for content in lost:
            content.forfeit(winner, reason)
        for song in outlook.records(code for each in lost for code in songs.get(each.uuid, ())):
            if not song.is_administered_by(winner.uploader):
                song.forfeit(reason)

    def names(self) -> dict[str, str]:
        return {"object_code": self.object.uuid, "object_name": self.object.rec_name}

    def _own_file(self, web_user: WebUser, *contents: Content | None) -> tuple[str | None, str]:
        """Each party is shown its own file, or else its own song."""
        for content in filter(None, contents):
            if content.uploader == web_user:
                return content.uuid, content.rec_name
        for song in self._songs():
            if song.is_administered_by(web_user) or petition.represented(song, web_user):
                return song.code, song.public_name
        return None, self.dispute.code

    def _verdict(self, web_user: WebUser) -> str:
        if web_user not in {content.uploader for content in self.at_stake()}:
            return "recording_decided"
        return "recording_won" if self.has_won(web_user) else "recording_lost"


class Authorship(AboutRecording):
    """Its object is the rejected content, and its requester the one who uploaded that."""

    name, label = "authorship", "Authorship"

    @classmethod
    def read(cls, web_user: WebUser, values: Entered) -> tuple[Content, Values]:
        pool = Pool()
        uuid = values["object"]
        theirs = [("uuid", "=", uuid), ("uploader", "=", web_user.id)]
        is_known = isinstance(uuid, str) and is_uuid(uuid)
        found = pool.get("archiving.content").search(theirs) if is_known else []
        if not found or found[0].is_deleted:
            raise WorkflowError("not_found", "object", value=quoted(uuid))
        content = found[0]
        for each in filter(None, (content, content.duplicate_of)):
            pool.get("repertoire.job").take_turn(each)
        content.check_is_duplicate("object")
        if content.duplicate_of and content.duplicate_of.uploader == web_user:
            raise WorkflowError("invalid", "case", "own_version", record=content.rec_name)
        return content, {}

    def _lost(self) -> list[Content]:
        """Return the contents that upholding would take from the other party."""
        others = [each for each in self.object.collisions if each.is_original]
        originals = filter(None, (self.object.duplicate_of, *others))
        theirs = (each for each in originals if each.uploader != self.dispute.requester)
        return sorted({version for each in theirs for version in each.versions()}, key=int)

    def at_stake(self) -> list[Content]:
        return [self.object, *self._lost()]

    def object_for(self, web_user: WebUser) -> tuple[str | None, str]:
        if web_user == self.dispute.requester:
            return super().object_for(web_user)
        others = self.object.collisions if self.object else ()
        return self._own_file(web_user, self.dispute.original, *others)

    def outcome_notice(self, web_user: WebUser) -> str:
        if self.dispute.outcome != "upheld":
            return super().outcome_notice(web_user)
        return self._verdict(web_user)

    def other_parties(self) -> list[WebUser]:
        return [each.uploader for each in self._lost() if each.uploader] + self._administrators()

    def look(self) -> Values:
        original = self.object.duplicate_of
        return super().look() | {"original": original and original.id}

    def show(self) -> str:
        content = self.object
        values = upload_facts(content) | {
            "state": content.processing_state,
            "rejected_for": content.rejection_reason,
            "match_score": content.duplicate_score,
            "matches": [upload_facts(each) for each in self._lost()],
        }
        return evidence.section(f"Content {content.uuid}", values)

    def uphold(self) -> None:
        content = self.object
        content.check_is_duplicate()
        self._take(self._lost(), content)
        content.process_again([content])


class SameRecording(AboutRecording):
    """Staff open it for the earlier uploader. Its object is the later content."""

    name, label = CASE, "Same Recording"
    is_for_web_users = False

    def at_stake(self) -> list[Content]:
        sides = filter(None, (self.dispute.original, self.object))
        return [version for side in sides for version in side.versions()]

    def object_for(self, web_user: WebUser) -> tuple[str | None, str]:
        return self._own_file(web_user, self.dispute.original, self.object)

    def other_parties(self) -> list[WebUser]:
        return [self.object.uploader, *self._administrators()]

    def has_won(self, web_user: WebUser) -> bool | None:
        if web_user != self.dispute.requester and not self._is_later_uploader(web_user):
            return None
        is_later = web_user != self.dispute.requester
        return self.dispute.outcome != "upheld" or is_later == bool(self.dispute.later_wins)

    def _is_later_uploader(self, web_user: WebUser) -> bool:
        return not self.object or self.object.uploader == web_user

    def outcome_notice(self, web_user: WebUser) -> str:
        if self.dispute.outcome != "upheld":
            return "recordings_stay"
        return self._verdict(web_user)

    def show(self) -> str:
        facts = {
            name: [upload_facts(version) for version in content.versions()]
            for name, content in (("earlier", self.dispute.original), ("later", self.object))
            if content
        }
        return evidence.section(f"Content {self.object.uuid}", facts)

    def uphold(self) -> None:
        dispute = self.dispute
        if not dispute.original:
            raise WorkflowError("object_gone", record=dispute.code)
        winner, loser = (dispute.original, self.object)[:: -1 if dispute.later_wins else 1]
        self._take(loser.versions(), winner)


def upload_facts(content: Content) -> Facts:
    creation = content.creation
    return {
        "uuid": content.uuid,
        "file": quoted(content.name),
        "uploader": content.uploader and content.uploader.email,
        "uploaded": iso_time(content.create_date),
        "sha256": content.sha256,
        "length": content.length,
        "creation": creation and f"{creation.code} {creation.title}",
        "deleted": iso_time(content.deleted_at),
    }
