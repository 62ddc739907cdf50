"""What an administrator sees of a match, and decides about it."""

from typing import Any

from trytond.model import ModelView, fields
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval
from trytond.transaction import Transaction, without_check_access

from .. import settings
from ..contents import pictures
from ..contents.listening import as_asked
from ..exceptions import IngestError

SIDES = ("lower", "higher")


def _of_content(field: fields.Field) -> fields.Function:
    return fields.Function(field, "get_of_content")


class Cutoff(ModelView):
    __name__ = "repertoire.fingerprint.match.cutoff"

    cutoff = fields.Float(
        "Least Confidence",
        digits=(1, 3),
        help="From 0 to 1. Pairs below the configured floor were not stored.",
    )

    @classmethod
    def default_cutoff(cls) -> float:
        return settings.number("match_floor") / 100


class FingerprintMatch(metaclass=PoolMeta):
    __name__ = "repertoire.fingerprint.match"

    lower_content = _of_content(fields.Many2One("archiving.content", "Earlier Recording"))
    lower_uploader = _of_content(fields.Many2One("web.user", "Earlier Uploader"))
    lower_player = _of_content(fields.Binary("Listen to the Earlier", filename="lower_player_name"))
    lower_player_name = _of_content(fields.Char("Earlier Player's File Name"))
    lower_preview_file = _of_content(
        fields.Binary("Earlier Preview", filename="lower_preview_file_name")
    )
    lower_preview_file_name = _of_content(fields.Char("Earlier Preview's File Name"))
    higher_content = _of_content(fields.Many2One("archiving.content", "Later Recording"))
    higher_uploader = _of_content(fields.Many2One("web.user", "Later Uploader"))
    higher_player = _of_content(fields.Binary("Listen to the Later", filename="higher_player_name"))
    higher_player_name = _of_content(fields.Char("Later Player's File Name"))
    higher_preview_file = _of_content(
        fields.Binary("Later Preview", filename="higher_preview_file_name")
    )
    higher_preview_file_name = _of_content(fields.Char("Later Preview's File Name"))
    picture = fields.Function(fields.Binary("Overlap"), "get_picture")
    reviewer = fields.Many2One("res.user", "Reviewed By", readonly=True, ondelete="RESTRICT")
    dispute = fields.Many2One(
        "repertoire.dispute", "Dispute", readonly=True, states={"invisible": ~Eval("dispute")}
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        for state in ("same", "derivative", "unrelated"):
            cls._buttons[f"mark_{state}"] = {
                "invisible": Eval("state").in_([state, "version"]),
                "depends": ["state"],
            }

    def get_of_content(self, name: str) -> Any:
        side, _, field = name.partition("_")
        content = getattr(self, side).content
        if field in ("player", "preview_file"):
            return as_asked(self.__name__, name, content.sound(field))
        return content if field == "content" else getattr(content, field)

    def get_picture(self, name: str) -> bytes | int | None:
        sides = [
            pictures.Side(
                (content := getattr(self, side).content).rec_name,
                content.levels,
                content.length or 0,
                getattr(self, f"{side}_begin"),
                getattr(self, f"{side}_end"),
            )
            for side in SIDES
        ]
        return as_asked(self.__name__, name, pictures.overlap(*sides))

    @classmethod
    @without_check_access
    def _mark(cls, pairs: list[Any], state: str) -> None:
        Pool().get("repertoire.fingerprint").take_turn()
        for pair in cls.browse(pairs):
            dispute = pair.dispute if pair.dispute and pair.dispute.state != "resolved" else None
            if dispute and state != "same":
                raise IngestError("match_disputed", dispute=dispute.code)
            values = {"state": state, "reviewer": Transaction().user}
            earlier, later = pair.lower.content, pair.higher.content
            if state == "same" and not dispute and earlier.uploader != later.uploader:
                values["dispute"] = Pool().get("repertoire.dispute").open_for_match(pair).id
            cls.write([pair], values)

    @classmethod
    @ModelView.button
    def mark_same(cls, pairs: list[Any]) -> None:
        """Between two web users, this opens a dispute."""
        cls._mark(pairs, "same")

    @classmethod
    @ModelView.button
    def mark_derivative(cls, pairs: list[Any]) -> None:
        cls._mark(pairs, "derivative")

    @classmethod
    @ModelView.button
    def mark_unrelated(cls, pairs: list[Any]) -> None:
        cls._mark(pairs, "unrelated")
