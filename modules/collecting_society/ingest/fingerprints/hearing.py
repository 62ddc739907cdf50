"""Lets a mediator hear both recordings of a dispute, and see where they overlap.

A rejected file has no preview. A worker makes one, which only the open dispute keeps.
"""

import json
from typing import Self

from trytond.model import ModelView, fields
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Bool, Eval
from trytond.transaction import without_check_access

from society_storage import job_protocol
from society_storage.stages import LISTEN, REJECTED

from ...common.values import Values, ViewAttribute, WebUser
from ...common.write_once import internally
from ...workflow.disputes.dispute import OPEN
from ..contents import pictures
from ..contents.content import Content
from ..contents.duplicates import read_probes
from ..contents.listening import as_asked, player


def _player(side: str, string: str) -> fields.Function:
    return fields.Function(fields.Binary(string, filename="player_name"), f"get_{side}_player")


class Dispute(metaclass=PoolMeta):
    __name__ = "repertoire.dispute"

    earlier_player = _player("earlier", "Listen to the Earlier")
    later_player = _player("later", "Listen to the Later")
    player_name = fields.Function(fields.Char("Player's File Name"), "get_player_name")
    picture = fields.Function(fields.Binary("Overlap"), "get_picture")
    rejected_sound = fields.Binary("Sound of the Rejected File", readonly=True)
    rejected_overlap = fields.Text("Overlap of the Rejected File", readonly=True)

    @classmethod
    def view_attributes(cls) -> list[ViewAttribute]:
        is_silent = {"invisible": ~Bool(Eval("original"))}
        return [*super().view_attributes(), ("//page[@id='recordings']", "states", is_silent)]

    @classmethod
    def file(cls, web_user: WebUser | None, motivation: str, values: Values) -> Self:
        dispute = super().file(web_user, motivation, values)
        dispute.ask_for_sound()
        return dispute

    @classmethod
    @ModelView.button
    def assign(cls, disputes: list[Self]) -> None:
        """A dispute from release 8.0.0 has not asked yet."""
        super().assign(disputes)
        for dispute in disputes:
            dispute.ask_for_sound()

    @without_check_access
    def ask_for_sound(self) -> None:
        content = type(self)(self.id).object
        if self.original and content and content.processing_state == REJECTED and content.is_audio:
            is_asked = any(job.stage == LISTEN.name and job.state != "done" for job in content.jobs)
            if not (is_asked or self.rejected_overlap):
                Pool().get("repertoire.job").enqueue(content, LISTEN.name)

    @classmethod
    def preprocess_values(cls, mode: str, values: Values) -> Values:
        values = super().preprocess_values(mode, values)
        is_resolved = values.get("state") == "resolved"
        return values | {"rejected_sound": None} if is_resolved else values

    def get_player_name(self, name: str) -> str:
        return f"{self.code}.html"

    def get_earlier_player(self, name: str) -> bytes | int | None:
        return as_asked(self.__name__, name, self.original and self.original.sound("player"))

    def get_later_player(self, name: str) -> bytes | int | None:
        own = self.original and self.object and self.object.sound("player")
        return as_asked(self.__name__, name, own or self.rejected_sound)

    def get_picture(self, name: str) -> bytes | int | None:
        pairs = Pool().get("repertoire.fingerprint.match").search([("dispute", "=", self.id)])
        if pairs:
            return as_asked(self.__name__, name, pairs[0].picture)
        if not (self.original and self.object and self.rejected_overlap):
            return None
        heard, earlier = json.loads(self.rejected_overlap), self.original
        picture = pictures.overlap(
            pictures.Side(earlier.rec_name, earlier.levels, earlier.length or 0, *heard["earlier"]),
            pictures.Side(
                self.object.rec_name,
                bytes.fromhex(heard["loudness"]),
                heard["length"],
                *heard["later"],
            ),
        )
        return as_asked(self.__name__, name, picture)


class Job(metaclass=PoolMeta):
    __name__ = "repertoire.job"

    def _is_pointless(self) -> bool:
        if self.stage != LISTEN.name:
            return super()._is_pointless()
        return not _disputes_about(self.content)

    def _assignment(self) -> job_protocol.Job:
        assignment = super()._assignment()
        if self.stage == LISTEN.name:
            # Not the uploader's own choice, which might leave out what matters.
            profile = Pool().get("repertoire.preview.profile").standard()
            pattern = [profile.segment_length, profile.segment_interval, profile.crossfade]
            assignment["recipe"] = {"fade_in": 0, "fade_out": 0, "pieces": [], "repeat": pattern}
        return assignment

    def look_ahead(self, findings: Values) -> Values:
        if self.stage != LISTEN.name:
            return super().look_ahead(findings)
        found = Pool().get("repertoire.fingerprint").look_up(read_probes(findings["probes"]))
        return findings | {"matches": [(known.content, match) for known, match in found.matches]}

    def record_aside(self, findings: Values) -> None:
        if self.stage != LISTEN.name:
            super().record_aside(findings)
            return
        matches = dict(findings["matches"])
        self.content.note_collisions([each for each in matches if matches[each].is_duplicate])
        whole = (0, findings["length"])
        for dispute in _disputes_about(self.content):
            match = matches.get(dispute.original)
            # Equal bytes overlap as a whole, also where they are too short or silent to match.
            spans = (match.known_span, match.query_span) if match else (whole, whole)
            heard = {name: findings[name] for name in ("loudness", "length")}
            values = {
                "rejected_sound": player(findings["preview"], findings["excerpt"]),
                "rejected_overlap": json.dumps(heard | {"earlier": spans[0], "later": spans[1]}),
            }
            with internally():
                dispute.write([dispute], values)
            dispute.admit_parties()


def _disputes_about(content: Content) -> list[Dispute]:
    return Pool().get("repertoire.dispute").search([OPEN, ("object", "=", str(content))])
