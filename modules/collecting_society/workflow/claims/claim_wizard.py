"""The client's dialogues for claiming an object in a web user's name, and for offering one."""

from trytond.model import ModelView, fields
from trytond.pyson import Eval
from trytond.transaction import check_access, without_check_access
from trytond.wizard import Button, StateAction, StateTransition, StateView, Wizard

from ...common.entered import require_validated
from ...repertoire.change import changing


class ClaimStart(ModelView):
    __name__ = "repertoire.claim.start"

    web_user = fields.Many2One(
        "web.user", "Web User", required=True, domain=[("email_valid", "=", True)]
    )
    artist = fields.Many2One(
        "repertoire.artist",
        "For Artist",
        domain=[("administrators", "=", Eval("web_user", -1))],
        help="The member of a group, the producer of a compilation, or the artist.",
    )
    motivation = fields.Text("Motivation", help="Needed if the claim opens a dispute.")


class ClaimFor(Wizard):
    __name__ = "repertoire.claim"

    start = StateView(
        "repertoire.claim.start",
        "collecting_society.claim_start_view_form",
        [
            Button("Cancel", "end", "tryton-cancel"),
            Button("Claim", "claim", "tryton-ok", default=True),
        ],
    )
    claim = StateAction("collecting_society.act_dispute_opened")

    def do_claim(self, action: dict[str, object]) -> tuple[object, object] | None:
        """Show the disputes, if the claims opened any."""
        with check_access():
            self.model.claim(self.records)  # Refuses whoever may not press the button.
        user, artist = self.start.web_user, self.start.artist
        with without_check_access(), changing():
            require_validated(user)
            disputes = [
                record.claim_as(user, self.start.motivation, artist and artist.code)
                for record in self.model.browse(self.records)
            ]
        ids = [dispute.id for dispute in disputes if dispute]
        return (action, {"res_id": ids}) if ids else None


class OfferStart(ModelView):
    __name__ = "repertoire.offer.start"

    email = fields.Char("Email", required=True, help="Whoever validates it gets the offer.")


class OfferTo(Wizard):
    __name__ = "repertoire.offer.make"

    start = StateView(
        "repertoire.offer.start",
        "collecting_society.offer_start_view_form",
        [
            Button("Cancel", "end", "tryton-cancel"),
            Button("Offer", "offer", "tryton-ok", default=True),
        ],
    )
    offer = StateTransition()

    def transition_offer(self) -> str:
        with check_access():
            self.model.offer(self.records)  # Refuses whoever may not press the button.
        with without_check_access():
            for record in self.model.browse(self.records):
                record.offer_to(self.start.email)
        return "end"
