from trytond.model import Index, ModelSQL, ModelView, fields
from trytond.pyson import Eval
from trytond.transaction import Transaction

from ...common.clock import now
from ...common.values import Values


class Comment(ModelSQL, ModelView):
    """An administrator's note. No web user sees it."""

    __name__ = "repertoire.dispute.comment"
    _rec_name = "text"

    dispute = fields.Many2One("repertoire.dispute", "Dispute", required=True, ondelete="CASCADE")
    text = fields.Text("Text", required=True, states={"readonly": Eval("id", -1) >= 0})
    time = fields.DateTime("Time", readonly=True)
    author = fields.Many2One("res.user", "Author", readonly=True, ondelete="RESTRICT")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.dispute, Index.Range())))
        cls._order = [("id", "ASC")]

    @classmethod
    def preprocess_values(cls, mode: str, values: Values) -> Values:
        values = super().preprocess_values(mode, values)
        return values | {"time": now(), "author": Transaction().user}
