from trytond.model import ModelView, fields
from trytond.modules.collecting_society.common.numbering import Numbered


class Payee(Numbered, ModelView):
    """A party that runs credit money to."""

    __name__ = "royalties.payee"
    _letter = "P"

    party = fields.Many2One("party.party", "Party", required=True, ondelete="RESTRICT")
