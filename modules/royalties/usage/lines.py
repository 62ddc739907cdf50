"""A report's rows. They come in millions, so they are written and summed in SQL."""

from trytond.model import ModelSQL, ModelView, fields
from trytond.modules.archiving.big_integer import BigInteger

MATCHED, PROPOSED, UNIDENTIFIED, ELSEWHERE = "matched", "proposed", "unidentified", "elsewhere"


class Item(ModelSQL, ModelView):
    """The lines of one report that name the same music in the same words."""

    __name__ = "royalties.usage.item"

    report = fields.Many2One("royalties.usage.report", "Report", required=True, ondelete="CASCADE")
    title = fields.Char("Title")
    artist = fields.Char("Artist")
    writers = fields.Char("Writers")
    isrc = fields.Char("ISRC")
    iswc = fields.Char("ISWC")
    length = fields.Integer("Length", help="Of the whole piece, in seconds.")
    is_release = fields.Boolean("Whole Release")
    ean = fields.Char("EAN")
    count = BigInteger("Count")
    weight = BigInteger("Weight")
    state = fields.Selection(
        [
            (MATCHED, "Matched"),
            (PROPOSED, "Proposed"),
            (UNIDENTIFIED, "Unidentified"),
            (ELSEWHERE, "Not Ours"),
        ],
        "State",
        required=True,
        sort=False,
    )
    creation = fields.Many2One("repertoire.creation", "Creation", ondelete="RESTRICT")
    release = fields.Many2One("repertoire.release", "Release", ondelete="RESTRICT")


class Line(ModelSQL, ModelView):
    __name__ = "royalties.usage.line"

    report = fields.Many2One("royalties.usage.report", "Report", required=True, ondelete="CASCADE")
    item = fields.Many2One("royalties.usage.item", "Item", required=True)
    year = fields.Integer("Year", required=True)
    row = fields.Integer("Row")
    day = fields.Date("Day")
    country = fields.Char("Country", help="Its two letters; the report's where it is empty.")
    count = BigInteger("Count")
    milliseconds = BigInteger("Milliseconds")
    units = BigInteger("Amount", help="In ten-billionths of our currency.")
    weight = BigInteger("Weight", help="The count, the milliseconds or the amount.")
