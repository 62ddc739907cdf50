"""Disputes about an agreement or a succession."""

import json
from datetime import date

from trytond.model import ModelView, fields
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval
from trytond.transaction import check_access, without_check_access
from trytond.wizard import Button, StateAction, StateView, Wizard

from ...common.errors import WorkflowError
from ...common.values import Answer, Entered, Values, WebUser
from ...repertoire.registered import Registered
from ..disputes.cases import Case, Held
from .declaration import IN_FORCE, REQUESTED, Declaration


class DeclarationCase(Case):
    def names(self) -> dict[str, str]:
        artists = (self.object.grantor, *self.object.beneficiaries)
        name = " / ".join(each.public_name or each.name for each in artists)
        return {"object_code": self.object.code, "object_name": name}

    def other_parties(self) -> list[WebUser]:
        return []

    def holders(self) -> list[Registered]:
        return [self.object.grantor, *self.object.living_on_it()]

    def shares_at_stake(self) -> Held:
        return {self.object.grantor.code: None}

    def held_shares(self) -> Held:
        return {}

    def show(self) -> str:
        shown = self.object.describe(None)
        lines = (f"  {name}: {json.dumps(x, ensure_ascii=False)}\n" for name, x in shown.items())
        return f"{self.object.code}\n{''.join(lines)}"

    @classmethod
    def in_force(cls, web_user: WebUser, code: object) -> Declaration:
        record = Pool().get(f"repertoire.{cls.name}").seen_by(web_user, code)
        if not record.is_in_force:
            raise WorkflowError("invalid", "object", "not_in_force", record=record.code)
        return record


class AgreementCase(DeclarationCase):
    """Ends an agreement against the publisher's will."""

    name, label, keys = "agreement", "End of an Agreement", ("end_date",)

    @classmethod
    def read(cls, web_user: WebUser, values: Entered) -> tuple[Declaration, Values]:
        agreement = cls.in_force(web_user, values["object"])
        day = agreement.reader_for(web_user, {}, ()).day(values.get("end_date"), "end_date")
        return agreement, cls.details(agreement, day)

    @staticmethod
    def details(agreement: Declaration, day: date | None) -> Values:
        last = day or Pool().get("ir.date").today()
        agreement.check_end(last)
        return {"changes": json.dumps({"end_date": last.isoformat()})}

    def look(self) -> Values:
        return super().look() | {"text_after": f"{self.show()}  {self.dispute.changes}\n"}

    def told_to_all(self) -> Answer:
        return {"changes": json.loads(self.dispute.changes)}

    def is_settled(self) -> bool:
        """An end that all accept who would lose by it needs no mediator."""
        return self.object.may_be_ended_by(*self.dispute._accepting())

    def uphold(self) -> None:
        day = date.fromisoformat(json.loads(self.dispute.changes)["end_date"])
        if self.object.is_in_force and day < self.object.scope.end:
            self.object.end_on(day, None)


class SuccessionCase(DeclarationCase):
    """Puts a requested succession in force, or undoes one."""

    name, label = "succession", "Succession"

    @classmethod
    def read(cls, web_user: WebUser, values: Entered) -> tuple[Declaration, Values]:
        return cls.in_force(web_user, values["object"]), {}

    def held_shares(self) -> Held:
        return self.shares_at_stake() if self.dispute.opened_by else {}

    def uphold(self) -> None:
        if self.object.state == REQUESTED:
            self.object.enact(None)
        else:
            self.object.make_void([self.object])


class Dispute(metaclass=PoolMeta):
    __name__ = "repertoire.dispute"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        for case in (AgreementCase, SuccessionCase):
            cls.add_case(case)
        cls.object.selection += [
            ("repertoire.agreement", "Agreement"),
            ("repertoire.succession", "Succession"),
        ]


class ContestStart(ModelView):
    __name__ = "repertoire.declaration.contest.start"

    is_agreement = fields.Boolean("Agreement", readonly=True)
    end_date = fields.Date(
        "End Date",
        states={"invisible": ~Eval("is_agreement"), "required": Eval("is_agreement", False)},
        help="A day before its start makes it void.",
    )
    reason = fields.Text("Reason", required=True, help="All parties can read it.")


class Contest(Wizard):
    """Staff open a dispute that is to end an agreement, or to undo a succession."""

    __name__ = "repertoire.declaration.contest"

    start = StateView(
        "repertoire.declaration.contest.start",
        "collecting_society.declaration_contest_start_view_form",
        [
            Button("Cancel", "end", "tryton-cancel"),
            Button("Open Dispute", "open_", "tryton-ok", default=True),
        ],
    )
    open_ = StateAction("collecting_society.act_dispute_opened")

    def default_start(self, names: list[str]) -> Values:
        return {"is_agreement": self.model.__name__ == "repertoire.agreement"}

    def do_open_(self, action: dict[str, object]) -> tuple[object, object]:
        with check_access():
            self.model.contest(self.records)  # Refuses whoever may not press the button.
        case, ids = self.model.__name__.split(".")[1], []
        with without_check_access():
            for record in self.model.take(self.records, IN_FORCE):
                is_end = case == AgreementCase.name
                details = AgreementCase.details(record, self.start.end_date) if is_end else {}
                ids.append(record.open_dispute(self.start.reason, **details).id)
        return action, {"res_id": ids}
