"""Which society represents a holder."""

from datetime import date
from typing import Self

from trytond.model import ModelView, fields
from trytond.modules.archiving.searchers import searching
from trytond.pool import Pool
from trytond.transaction import without_check_access

from ...common.errors import WorkflowError
from ...common.refusals import read_all
from ...common.values import Answer, Entered, WebUser
from ...common.write_once import internally
from ...repertoire.change import changing
from ...repertoire.right import RIGHT_TYPES
from .declaration import COUNTS, IN_FORCE, REQUESTED, Declaration
from .scope import ONCE_ANSWERED, SCOPE_KEYS, Scoped


class Mandate(Scoped, Declaration):
    __name__ = "repertoire.mandate"
    __string__ = "Mandate"
    _letter = "M"
    _owners = ("holder",)
    _notice_kind = "mandate"
    _may_be_contested = False

    holder = fields.Many2One(
        "repertoire.artist", "Holder", required=True, ondelete="CASCADE", states=ONCE_ANSWERED
    )
    society = fields.Many2One(
        "repertoire.society", "Society", required=True, ondelete="RESTRICT", states=ONCE_ANSWERED
    )
    right_type = fields.Selection(
        [(None, ""), *RIGHT_TYPES], "Right", states=ONCE_ANSWERED, help="If empty, both."
    )

    search_rec_name = searching("code", "holder.rec_name")

    @classmethod
    def default_society(cls) -> int:
        return Pool().get("repertoire.society").own().id

    @property
    def is_ours(self) -> bool:
        return self.society.id == self.default_society()

    @classmethod
    def validate(cls, mandates: list[Self]) -> None:
        super().validate(mandates)
        for mandate in mandates:
            mandate.check_scope()

    def check_enactable(self) -> None:
        others = [("holder", "=", self.holder.id), ("society", "!=", self.society.id), COUNTS]
        for other in self.search(others):
            is_apart = len({self.right_type, other.right_type} - {None}) == 2
            if not is_apart and self.scope.overlaps(other.scope):
                names = {"other": other.code, "society": other.society.name}
                raise WorkflowError("in_use", "society", "mandate_overlap", **names)

    @classmethod
    @ModelView.button
    def confirm(cls, mandates: list[Self]) -> None:
        """Admit them. Only a holder who can be asked gives their shares to another society."""
        with changing():
            for mandate in cls.take(mandates):
                asker = mandate.requested_by
                if asker and not mandate.holder.is_administered_by(asker):
                    raise WorkflowError("forbidden", None, "asker_gone", record=mandate.code)
                if asker and not (mandate.is_ours or mandate.holder.is_represented_by(asker)):
                    raise WorkflowError("forbidden", None, "asker_unchecked", record=mandate.code)
                if not (asker or mandate.is_ours or mandate.holder.is_spoken_for_by(None)):
                    raise WorkflowError(
                        "consent_needed", None, "mandate_theirs", record=mandate.code
                    )
                mandate.enact(asker, by_staff=True)

    def check_end_by_staff(self, day: date | None) -> None:
        self._check_end(day)
        self.tell("ended", None)

    def _check_end(self, day: date | None) -> None:
        """Uses that have taken place stay with the society that has licensed them."""
        today = Pool().get("ir.date").today()
        if day is None or day > self.scope.end or (self.is_ours and day < today):
            raise WorkflowError("invalid", "end_date", "mandate_end", record=self.code)

    @classmethod
    @without_check_access
    def web_request(cls, web_user: WebUser, artist: str, values: Entered) -> Answer:
        """One to another society counts at once, if the web user speaks for the holder."""
        reader = cls.reader_for(web_user, values, ("society", "right_type", *SCOPE_KEYS))
        Artist = Pool().get("repertoire.artist")
        with changing(web_user):
            holder = Artist.visible(web_user, artist, "artist")
            if not holder.is_administered_by(web_user):
                raise WorkflowError("forbidden", "artist", record=holder.display_name)
            Artist.touch([holder.id])
            kind = values.get("right_type")
            read = read_all(
                society=lambda: reader.term("society", values.get("society"), "society"),
                kind=lambda: reader.choice(kind, "right_type", dict(RIGHT_TYPES)) if kind else None,
                scope=lambda: cls.read_scope(reader, values),
            )
            stored = read["scope"] | {
                "holder": holder.id,
                "society": read["society"].id if read["society"] else cls.default_society(),
                "right_type": read["kind"],
                "requested_by": web_user.id,
            }
            with internally():
                (mandate,) = cls.create([stored])
                if same := mandate._asked_before():
                    cls.delete([mandate])
                    return same.describe(web_user)
            Pool().get("repertoire.request").count(web_user)
            mandate.check_enactable()
            if not mandate.is_ours and holder.is_represented_by(web_user):
                mandate.enact(web_user)
        return cls(mandate.id).describe(web_user)

    def _asked_before(self) -> Self | None:
        alike = [(name, "=", getattr(self, name)) for name in ("holder", "society", "right_type")]
        alike += [("id", "!=", self.id), ("state", "in", [REQUESTED, IN_FORCE])]
        return next((each for each in self.search(alike) if each.scope == self.scope), None)

    @classmethod
    @without_check_access
    def web_end(cls, web_user: WebUser, code: str, day: object = None) -> Answer:
        """Make this day, or else today, its last."""
        reader = cls.reader_for(web_user, {}, ())
        with changing(web_user):
            (mandate,) = cls.take([cls.seen_by(web_user, code)], IN_FORCE)
            mandate.require_grantor(web_user)
            last = reader.day(day, "end_date") or Pool().get("ir.date").today()
            mandate._check_end(last)
            if last < mandate.scope.start:
                cls.make_void([mandate])
            else:
                with internally():
                    cls.write([mandate], {"end_date": last})
                mandate.tell("ended", web_user)
        return cls(mandate.id).describe(web_user)

    def describe(self, web_user: WebUser) -> Answer:
        values = {"society": self.society.code, "right_type": self.right_type}
        return super().describe(web_user) | values | self.shown_scope()
