"""A report's rows. They come in millions, so they are written and summed in SQL."""

from decimal import Decimal

from trytond.model import ModelSQL, ModelView, fields
from trytond.modules.archiving.big_integer import BigInteger
from trytond.modules.archiving.searchers import searching
from trytond.pool import Pool
from trytond.transaction import Transaction, without_check_access

from ..common.amounts import from_units
from .intake.partitions import Yearly, omit_foreign_keys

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
    by_sound = fields.Boolean("Heard", help="It follows its play, whatever its title is like.")
    found = fields.Function(fields.Char("Creation or Release"), "get_found")
    # As `_rec_name`, the title would get an index that every report has to fill.
    search_rec_name = searching("title")

    @classmethod
    def __register__(cls, module_name: str) -> None:
        # Whoever writes them holds the report's row.
        omit_foreign_keys(cls, module_name, "report")
        super().__register__(module_name)

    def get_rec_name(self, name: str) -> str:
        return self.title or self.isrc or self.iswc or self.ean or ""

    @without_check_access
    def get_found(self, name: str) -> str | None:
        """For staff who may not open the repertoire, with the title that is public."""
        if not (record := self.creation or self.release):
            return None
        title = record.revision_entry and record.revision_entry.read_facts()["title"]
        return f"{record.code} {title}" if title else record.code


class Line(Yearly, ModelView):
    """One row of a report. Its day, if it has one, lies in the report's period."""

    __name__ = "royalties.usage.line"
    _plain_indexes, _clustered = {"usage_line_report": "report"}, ("report",)

    report = fields.Many2One("royalties.usage.report", "Report", required=True, ondelete="CASCADE")
    item = fields.Many2One("royalties.usage.item", "Item", required=True)
    year = fields.Integer("Year", required=True)
    row = fields.Integer("Row")
    day = fields.Date("Day")
    country = fields.Char("Country", help="Its two letters; the report's where it is empty.")
    count = BigInteger("Count")
    milliseconds = BigInteger("Milliseconds")
    units = BigInteger("Units", help="In ten-billionths of our currency.")
    weight = BigInteger("Weight", help="The count, the milliseconds or the amount.")
    seconds = fields.Function(fields.Numeric("Seconds"), "get_seconds")
    amount = fields.Function(fields.Numeric("Amount"), "get_amount")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._order = [("id", "ASC")]

    @classmethod
    def listed(cls, report: int, after: int, limit: int) -> dict[int, dict[str, str | None]]:
        """Return, by their ids, a report's next lines with what became of them."""
        line, item = cls.__table__(), Pool().get("royalties.usage.item").__table__()
        creation = Pool().get("repertoire.creation").__table__()
        page = line.select(line.id, line.item, order_by=line.id, limit=limit)
        page.where = (line.report == report) & (line.id > after)
        joined = page.join(item, condition=page.item == item.id)
        joined = joined.join(creation, "LEFT", condition=item.creation == creation.id)
        columns = item.title, item.artist, item.state, creation.code
        cursor = Transaction().connection.cursor()
        cursor.execute(*joined.select(page.id, *columns, order_by=page.id))
        names = "title", "artist", "state", "creation"
        return {id_: dict(zip(names, row, strict=True)) for id_, *row in cursor}

    def get_seconds(self, name: str) -> Decimal | None:
        return None if self.milliseconds is None else Decimal(self.milliseconds).scaleb(-3)

    def get_amount(self, name: str) -> Decimal | None:
        return None if self.units is None else from_units(self.units)
