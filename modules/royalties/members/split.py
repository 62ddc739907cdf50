from collections import defaultdict
from datetime import date
from fractions import Fraction

from trytond.model import ModelSQL, ModelView, fields

# By payee's id, parts that add up to 1.
Parts = list[tuple[int, Fraction]]


class Split(ModelSQL, ModelView):
    """Who is paid for an artist's uses from a day on. The first also covers all earlier uses."""

    __name__ = "royalties.split"

    artist = fields.Many2One("repertoire.artist", "Artist", required=True, ondelete="RESTRICT")
    start_date = fields.Date("From", required=True)
    parts = fields.One2Many("royalties.split.part", "split", "Parts")

    @classmethod
    def in_force(cls) -> dict[str, list[tuple[date, Parts]]]:
        """Return by artist's code the splits, the earliest first."""
        found = defaultdict(list)
        for split in cls.search([], order=[("start_date", "ASC"), ("id", "ASC")]):
            parts = [(part.payee.id, Fraction(part.share) / 100) for part in split.parts]
            found[split.artist.code].append((split.start_date, parts))
        return found


class Part(ModelSQL, ModelView):
    __name__ = "royalties.split.part"

    split = fields.Many2One("royalties.split", "Split", required=True, ondelete="CASCADE")
    payee = fields.Many2One("royalties.payee", "Payee", required=True, ondelete="RESTRICT")
    share = fields.Numeric("Share (%)", (3, 4), required=True)
