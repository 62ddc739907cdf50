from trytond.model import ModelView, fields
from trytond.modules.collecting_society.common.numbering import Numbered


class Licensee(Numbered, ModelView):
    __name__ = "royalties.licensee"
    _letter = "L"

    party = fields.Many2One("party.party", "Party", required=True, ondelete="RESTRICT")
