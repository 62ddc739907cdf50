"""What a licensee's own headers mean. Staff say it once, and it is kept."""

from trytond.model import ModelSQL, ModelView, fields

from ..reading.names import COLUMNS


class Header(ModelSQL, ModelView):
    __name__ = "royalties.usage.header"

    licensee = fields.Many2One("royalties.licensee", "Licensee", required=True, ondelete="CASCADE")
    name = fields.Char("Header", required=True)
    meaning = fields.Selection(list(COLUMNS.items()), "Meaning", required=True, sort=False)

    @classmethod
    def kept_for(cls, licensee: ModelSQL) -> dict[str, str]:
        headers = cls.search([("licensee", "=", licensee.id)], order=[("id", "ASC")])
        return {header.name: header.meaning for header in headers}
