"""One record passes all of a holder's shares to their heirs, from a day on."""

from fractions import Fraction
from typing import Self

from trytond.i18n import gettext
from trytond.model import Index, ModelSQL, ModelView, fields
from trytond.modules.archiving.searchers import searching
from trytond.pool import Pool
from trytond.transaction import without_check_access

from ...common.entered import read_motivation
from ...common.errors import WorkflowError
from ...common.refusals import read_all
from ...common.values import Answer, Domain, Entered, Values, WebUser
from ...common.write_once import internally, is_internal
from ...repertoire.change import changing
from ...repertoire.registered import Registered
from ...repertoire.right import SHARE_PLACES
from ..editing.reader import Reader
from .declaration import IN_FORCE, Declaration, named
from .scope import ONCE_ANSWERED


class Succession(Declaration):
    __name__ = "repertoire.succession"
    __string__ = "Succession"
    _letter = "S"
    _owners = ("holder",)

    holder = fields.Many2One(
        "repertoire.artist", "Holder", required=True, ondelete="CASCADE", states=ONCE_ANSWERED
    )
    start_date = fields.Date(
        "From", required=True, states=ONCE_ANSWERED, help="The first day of the heirs."
    )
    heirs = fields.One2Many(
        "repertoire.succession.heir", "succession", "Heirs", states=ONCE_ANSWERED
    )
    reason = fields.Text(
        "Reason",
        required=True,
        states=ONCE_ANSWERED,
        help="What it rests on, such as a certificate of inheritance or a contract.",
    )

    search_rec_name = searching("code", "holder.rec_name", "heirs.artist.rec_name")

    @property
    def beneficiaries(self) -> list[Registered]:
        return [heir.artist for heir in self.heirs]

    def parts(self) -> list[tuple[Registered, Fraction]]:
        """Return each heir's percentage. Those without a stated one split the rest equally."""
        rest = 100 - Fraction(sum(heir.share or 0 for heir in self.heirs))
        unstated = sum(heir.share is None for heir in self.heirs)
        return [
            (heir.artist, rest / unstated if heir.share is None else Fraction(heir.share))
            for heir in self.heirs
        ]

    def check_enactable(self) -> None:
        parts = [part for _, part in self.parts()]
        if sum(parts) != 100 or min(parts) <= 0:
            raise WorkflowError("invalid", "heirs", "heirs_parts")
        # Two transactions could each add half of a loop.
        Pool().get("archiving.turnstile").enter(self.__name__)
        self.holder.check_not_succeeded()
        if any(self.holder in heir.present_holders() for heir in self.beneficiaries):
            raise WorkflowError("loop", "heirs", "heirs_loop", record=self.holder.display_name)

    @classmethod
    @ModelView.button
    def confirm(cls, successions: list[Self]) -> None:
        """A holder who could object, and has not asked for it, is first heard in a dispute."""
        with changing():
            for succession in cls.take(successions):
                asker = succession.requested_by
                if succession.holder.is_spoken_for_by(asker):
                    succession.enact(asker, by_staff=True)
                else:
                    succession.check_enactable()
                    dispute = succession.open_dispute(succession.reason)
                    label = gettext("collecting_society.msg_holder_is_heard")
                    cls.notify_user([succession], "tryton-info", label, dispute.code)

    @classmethod
    def concerning(cls, artist_ids: list[int]) -> Domain:
        inherited = [("heirs.artist", "in", artist_ids), ("state", "=", IN_FORCE)]
        return ["OR", ("holder", "in", artist_ids), inherited]

    @classmethod
    @without_check_access
    def web_request(cls, web_user: WebUser, artist: str, values: Entered) -> Answer:
        """It gives away all that the holder has, so staff confirm it."""
        reader = cls.reader_for(web_user, values, ("start_date", "heirs", "reason"))
        with changing(web_user):
            holder = Pool().get("repertoire.artist").visible(web_user, artist, "artist")
            if not holder.is_represented_by(web_user):
                raise WorkflowError("forbidden", "artist", "not_representing", value=holder.code)
            stored = read_all(
                start_date=lambda: reader.day(
                    reader.required(values.get("start_date"), "start_date"), "start_date"
                ),
                reason=lambda: reader.required(read_motivation(values.get("reason")), "reason"),
                heirs=lambda: [("create", _read_heirs(reader, values.get("heirs")))],
            )
            Pool().get("repertoire.request").count(web_user)
            with internally():
                (succession,) = cls.create(
                    [stored | {"holder": holder.id, "requested_by": web_user.id}]
                )
            reader.finish(holder)
            succession.check_enactable()
        return cls(succession.id).describe(web_user)

    def describe(self, web_user: WebUser | None) -> Answer:
        heirs = [named("artist", x) | {"share": f"{float(part):.7g}"} for x, part in self.parts()]
        own = {"reason": self.reason if web_user in (None, self.requested_by) else None}
        return (
            super().describe(web_user)
            | {"start_date": self.start_date.isoformat(), "heirs": heirs}
            | own
        )


def _read_heirs(reader: Reader, heirs: object) -> list[Values]:
    def read(heir: object) -> Values:
        item = reader.item(heir, "heirs", ("artist", "share"))
        return read_all(
            artist=lambda: reader.object("repertoire.artist", item["artist"], "heirs.artist").id,
            share=lambda: reader.share(item["share"], "heirs.share"),
        )

    return reader.required(reader.rows(heirs, "heirs", read), "heirs")


class Heir(ModelSQL, ModelView):
    __name__ = "repertoire.succession.heir"
    __string__ = "Heir"

    succession = fields.Many2One(
        "repertoire.succession", "Succession", required=True, ondelete="CASCADE"
    )
    artist = fields.Many2One("repertoire.artist", "Heir", required=True, ondelete="RESTRICT")
    share = fields.Numeric(
        "Part (%)", digits=(None, SHARE_PLACES), help="Heirs without one split the rest equally."
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        for column in (table.succession, table.artist):
            cls._sql_indexes.add(Index(table, (column, Index.Range())))
        cls._order = [("id", "ASC")]

    @classmethod
    def check_modification(
        cls, mode: str, heirs: list[Self], values: Values | None = None, external: bool = False
    ) -> None:
        super().check_modification(mode, heirs, values=values, external=external)
        for heir in heirs if not is_internal() else ():
            heir.succession.check_editable(mode)
            if moved := (values or {}).get("succession"):
                type(heir.succession)(moved).check_editable(mode)
