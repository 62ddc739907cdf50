"""Groups of duplicates, and merging them."""

from typing import Any

from sql import Null
from trytond.i18n import gettext
from trytond.model import Index, Model, ModelView, fields
from trytond.modules.archiving.searchers import true_for
from trytond.pyson import Eval

from ...common.errors import WorkflowError
from ...repertoire.change import changing
from ..commits.free_edits import upheld
from .exposure import expose
from .referrers import move_references


def duplicate_of(model: str) -> fields.Many2One:
    return fields.Many2One(
        model, "Duplicate Of", ondelete="SET NULL", help="The first of its group of duplicates."
    )


def duplicates(model: str) -> fields.Function:
    return fields.Function(fields.Many2Many(model, None, None, "Duplicates"), "get_duplicates")


class Merging(Model):
    has_duplicates = fields.Function(
        fields.Boolean("Has Duplicates"), "get_has_duplicates", searcher="search_has_duplicates"
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.duplicate_of, Index.Range())))
        cls._buttons.update(merge={})

    @classmethod
    def view_attributes(cls) -> list[tuple[Any, ...]]:
        alone = {"invisible": ~Eval("duplicates")}
        return [*super().view_attributes(), ("//group[@id='merge']", "states", alone)]

    def get_duplicates(self, name: str | None = None) -> list[int]:
        """Return the others of its group."""
        first = (self.duplicate_of or self).id
        group = [first, *self.search_ids([("duplicate_of", "=", first)])]
        return [each for each in group if each != self.id]

    def get_has_duplicates(self, name: str) -> bool:
        return bool(self.search([("duplicate_of", "=", self.id)], limit=1, order=[]))

    @classmethod
    def search_has_duplicates(cls, name: str, clause: list[Any]) -> list[Any]:
        table = cls.__table__()
        firsts = table.select(table.duplicate_of, where=table.duplicate_of != Null)
        return true_for(firsts, clause)

    def check_whole(self) -> None:
        super().check_whole()
        if (first := self.duplicate_of) and (first.duplicate_of or self.has_duplicates):
            raise WorkflowError("invalid", "duplicate_of", "duplicate_chain", record=self.rec_name)

    def lead_group(self, others: list[Any]) -> None:
        """Become the first of these duplicates."""
        self.write([self], {"duplicate_of": None}, others, {"duplicate_of": self.id})

    @classmethod
    def delete(cls, records: list[Any]) -> None:
        """A group outlives its first."""
        with changing():
            for record in records:
                left = cls.search([("duplicate_of", "=", record.id)], order=[("id", "ASC")])
                if left := [each for each in left if each not in records]:
                    left[0].lead_group(left[1:])
            super().delete(records)

    def tidy_references(self) -> None:
        """Called once this object has taken over the references to another."""

    def absorb(self, duplicate: Any, reason: str) -> None:
        move_references(duplicate, self, reason)

    @classmethod
    @ModelView.button
    def merge(cls, records: list[Any]) -> None:
        """Keep each of these objects, in place of the unclaimed ones of its group."""
        for record in records:
            # One at a time, since the first may merge the second away.
            with changing():
                for kept in cls.existing([record.id]):
                    kept._merge_group()

    def _merge_group(self) -> None:
        self.touch([self.id, *self.get_duplicates()])
        others = self.browse(self.get_duplicates())
        if not self.is_committed:
            raise WorkflowError("not_committed", None, "merge_uncommitted", record=self.rec_name)
        if not (unclaimed := [each for each in others if not each.administrators]):
            raise WorkflowError("no_duplicates", record=self.rec_name)
        self.lead_group(others)
        for duplicate in unclaimed:
            duplicate.check_undisputed()
            if getattr(duplicate, "rights", None) or getattr(duplicate, "contents", None):
                raise WorkflowError("in_use", None, "merge_loses", record=duplicate.code)
            reason = gettext(
                "collecting_society.msg_reason_merged", old=duplicate.code, new=self.code
            )
            with upheld(reason):
                self.absorb(duplicate, reason)
                self.delete([duplicate])
        expose([self])
