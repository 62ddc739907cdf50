"""Disputes that staff open themselves, and the correction that upholding one allows."""

from typing import Self

from trytond.model import Index, ModelView, fields
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval
from trytond.transaction import Transaction, without_check_access
from trytond.wizard import Button, StateAction, StateView, Wizard

from ...common.errors import WorkflowError
from ...common.values import Values, ViewAttribute
from ...common.write_once import internally
from ...repertoire.registered import Registered
from ..commits.protection import holders_of
from .cases import Correction, Deletion
from .dispute import OPEN

# Such a dispute holds shares, and admits whoever comes later.
UNFINISHED = ["OR", OPEN, ("is_correcting", "=", True)]
WHOLE_CATALOGUE = "All of the Holder's Objects"


class Dispute(metaclass=PoolMeta):
    __name__ = "repertoire.dispute"

    whole_catalogue = fields.Boolean(
        WHOLE_CATALOGUE, readonly=True, states={"invisible": ~Eval("whole_catalogue")}
    )
    is_correcting = fields.Boolean(
        "Being Corrected",
        readonly=True,
        states={"invisible": ~Eval("is_correcting")},
        help="Staff can edit what it covers, and its shares stay held, until they finish.",
    )
    creations = fields.Function(
        fields.Many2Many("repertoire.creation", None, None, "Creations"), "get_covered"
    )
    releases = fields.Function(
        fields.Many2Many("repertoire.release", None, None, "Releases"), "get_covered"
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.is_correcting, Index.Equality(cardinality="low"))))
        cls._buttons["finish_correction"] = {
            "invisible": ~Eval("is_correcting"),
            "depends": ["is_correcting"],
        }

    @classmethod
    def default_whole_catalogue(cls) -> bool:
        return False

    @classmethod
    def default_is_correcting(cls) -> bool:
        return False

    @classmethod
    def view_attributes(cls) -> list[ViewAttribute]:
        alone = {"invisible": ~Eval("whole_catalogue")}
        return [*super().view_attributes(), ("//page[@id='covered']", "states", alone)]

    @property
    def is_finished(self) -> bool:
        return self.state == "resolved" and not self.is_correcting

    def get_covered(self, name: str) -> list[int]:
        covered = self.matter.covered() if self.whole_catalogue and self.object else ()
        return [each.id for each in covered if f"{each.__name__}s" == f"repertoire.{name}"]

    @classmethod
    @without_check_access
    def reason_to_correct(cls, records: list[Registered]) -> str | None:
        """Return a dispute's reason, if it lets staff change all of these that have been public."""
        records = [record for record in records if record.revision_entry]
        # The portal and cron run as root.
        is_staff = Transaction().user != 0
        for dispute in cls.search([("is_correcting", "=", True)]) if records and is_staff else ():
            if all(map(dispute._covers, records)):
                dispute.admit_parties()
                return dispute.reason
        return None

    def _covers(self, record: Registered) -> bool:
        """It goes by the last revision, as the edit may just have struck the holder out."""
        holders = holders_of(record)
        is_theirs = self.whole_catalogue and self.object in holders
        return record == self.object or (is_theirs and set(holders) <= set(self.holders))

    @classmethod
    @ModelView.button
    def finish_correction(cls, disputes: list[Self]) -> None:
        for dispute in disputes:
            if not dispute.is_correcting:
                raise WorkflowError("not_correcting", record=dispute.code)
        with internally():
            cls.write(disputes, {"is_correcting": False})


class OpenStart(ModelView):
    __name__ = "repertoire.dispute.open.start"

    case = fields.Selection(
        [(case.name, case.label) for case in (Correction, Deletion)],
        "Case",
        required=True,
        sort=False,
    )
    reason = fields.Text("Reason", required=True, help="All parties read it.")
    holds = fields.Boolean("Hold the Shares")
    is_artist = fields.Boolean("Artist", readonly=True)
    whole_catalogue = fields.Boolean(
        WHOLE_CATALOGUE,
        states={"invisible": ~Eval("is_artist") | (Eval("case") != Correction.name)},
        help="Every creation and release in which the artist has a right.",
    )


class Open(Wizard):
    __name__ = "repertoire.dispute.open"

    start = StateView(
        "repertoire.dispute.open.start",
        "collecting_society.dispute_open_start_view_form",
        [
            Button("Cancel", "end", "tryton-cancel"),
            Button("Open", "open_", "tryton-ok", default=True),
        ],
    )
    open_ = StateAction("collecting_society.act_dispute_opened")

    def default_start(self, names: list[str]) -> Values:
        return {"case": Correction.name, "holds": True, "is_artist": self._is_for_artists()}

    def _is_for_artists(self) -> bool:
        return self.model.__name__ == "repertoire.artist"

    def do_open_(self, action: Values) -> tuple[Values, Values]:
        start, Dispute = self.start, Pool().get("repertoire.dispute")
        is_wide = start.whole_catalogue and start.case == Correction.name and self._is_for_artists()
        details = {"whole_catalogue": bool(is_wide)}
        hold = "contested" if start.holds else "nothing"
        ids = []
        for record in self.records:
            if not record.revision_entry:
                raise WorkflowError(
                    "not_committed", None, "never_committed", record=record.rec_name
                )
            dispute = Dispute.open_by_staff(start.case, record, start.reason, hold=hold, **details)
            ids.append(dispute.id)
        return action, {"res_id": ids}
