from decimal import Decimal
from typing import Self

from trytond.model import Index, ModelView, fields
from trytond.pool import Pool
from trytond.pyson import Eval

from .facts import Facts
from .part import Part
from .registered import Reference
from .right import SHARE_PLACES

KINDS = [("adaptation", "Adaptation"), ("cover", "Cover"), ("remix", "Remix")]
KINDS += [("recording", "Recording"), ("sample", "Sample")]
# These lead to the work, whose copyright the derivative takes as a whole.
OF_WORK = ("recording", "cover")


class Derivation(Part, ModelView):
    """Links a creation to an original. It is the derivative's statement, so a part of that."""

    __name__ = "repertoire.creation.derivation"
    _owners = ("derivative",)

    derivative = fields.Many2One(
        "repertoire.creation", "Derivative", required=True, ondelete="CASCADE"
    )
    original = fields.Many2One("repertoire.creation", "Original", required=True, ondelete="CASCADE")
    kind = fields.Selection(KINDS, "Kind", required=True, sort=False)
    share = fields.Numeric(
        "Part (%)",
        digits=(None, SHARE_PLACES),
        states={"invisible": Eval("kind").in_(list(OF_WORK))},
        help="The part of the derivative's copyright that goes to the original's holders.",
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        for column in (table.derivative, table.original):
            cls._sql_indexes.add(Index(table, (column, Index.Range())))

    @fields.depends("kind")
    def on_change_kind(self) -> None:
        if self.kind in OF_WORK:
            self.share = None

    def facts(self) -> Facts:
        share = {} if self.share is None else {"share": f"{Decimal(self.share).normalize():f}"}
        return {"creation": Reference.to(self.original), "kind": self.kind} | share

    @classmethod
    def validate_fields(cls, links: list[Self], field_names: set[str]) -> None:
        super().validate_fields(links, field_names)
        # Two transactions could each add half of a loop.
        Pool().get("archiving.turnstile").enter(cls.__name__)
        for link in links:
            seen, reached = set(), {link.original.id}
            while reached:
                if link.derivative.id in reached:
                    raise link.derivative.refuse("loop", "originals", "original_loop")
                seen |= reached
                further = cls.search([("derivative", "in", list(reached))], order=[])
                reached = {each.original.id for each in further} - seen
