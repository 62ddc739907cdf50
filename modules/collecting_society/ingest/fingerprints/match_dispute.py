"""Who made a recording that two web users have both had accepted."""

from typing import Any

from trytond.i18n import gettext
from trytond.model import fields
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval

from ...common.errors import WorkflowError
from ...workflow.commits import evidence
from ...workflow.disputes.dispute import RESOLVED
from .dispute import upload_facts

CASE = "match"


class Dispute(metaclass=PoolMeta):
    """Staff open it for the earlier uploader. Its object is the later content."""

    __name__ = "repertoire.dispute"

    later_wins = fields.Boolean(
        "The Later Uploader Made It",
        states={"invisible": Eval("case") != CASE, "readonly": RESOLVED},
        help="Upholding then takes the earlier recording away, not the later one.",
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.case.selection.append((CASE, "Same Recording"))
        cls._written_by_staff = cls._written_by_staff | {"later_wins"}

    @classmethod
    def open_for_match(cls, pair: Any) -> Any:
        earlier, later = pair.lower.content, pair.higher.content
        motivation = gettext(
            "collecting_society.msg_match_motivation", confidence=pair.confidence, speed=pair.speed
        )
        values = {"case": CASE, "object": str(later), "original": earlier.id}
        return cls.file(earlier.uploader, motivation, values)

    def _sides(self) -> list[Any]:
        return [content for content in (self.original, self.object) if content]

    def lock_object(self) -> None:
        if self.case != CASE:
            super().lock_object()
            return
        for content in (version for side in self._sides() for version in side.versions()):
            Pool().get("repertoire.job").take_turn(content)

    def object_for(self, web_user: Any) -> tuple[str | None, str]:
        """Each party is shown its own file."""
        if self.case != CASE:
            return super().object_for(web_user)
        own = (content for content in self._sides() if content.uploader == web_user)
        return next(((content.uuid, content.rec_name) for content in own), (None, self.code))

    def other_parties(self) -> list[Any]:
        return [self.object.uploader] if self.case == CASE else super().other_parties()

    def standing(self) -> str:
        if self.case != CASE or not self.object:
            return super().standing()
        facts = {
            name: [upload_facts(version) for version in content.versions()]
            for name, content in (("earlier", self.original), ("later", self.object))
            if content
        }
        return evidence.section(f"Content {self.object.uuid}", facts)

    def uphold_match(self) -> None:
        if not self.original:
            raise WorkflowError("object_gone", record=self.code)
        winner, loser = self._sides()[:: -1 if self.later_wins else 1]
        for lost in loser.versions():
            lost.forfeit(winner, self.reason)
