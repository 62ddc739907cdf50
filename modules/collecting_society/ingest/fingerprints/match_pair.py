from trytond.model import Index, ModelSQL, ModelView, Unique, fields
from trytond.modules.archiving.searchers import searching
from trytond.pool import Pool
from trytond.pyson import Eval
from trytond.transaction import Transaction, without_check_access

from .. import settings
from ..contents import pictures
from ..contents.listening import as_asked
from ..exceptions import IngestError
from .fingerprint import Fingerprint, Matches

STATES = [
    ("open", "To Review"),
    ("same", "Same Recording"),
    ("derivative", "Derivative"),
    ("unrelated", "Unrelated"),
    ("version", "Further Version"),
]

SIDES = ("lower", "higher")


def _fingerprint(string: str) -> fields.Many2One:
    return fields.Many2One(
        "repertoire.fingerprint", string, required=True, readonly=True, ondelete="CASCADE"
    )


def _second(string: str) -> fields.Float:
    return fields.Float(string, digits=(None, 1), readonly=True, help="In seconds.")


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


class FingerprintMatch(ModelSQL, ModelView):
    """Two accepted recordings that share sound, for an administrator to look at."""

    __name__ = "repertoire.fingerprint.match"

    lower = _fingerprint("Earlier Fingerprint")
    higher = _fingerprint("Later Fingerprint")
    confidence = fields.Float(
        "Confidence", digits=(1, 3), readonly=True, help="1 is the same sound, 0 is chance."
    )
    speed = fields.Float(
        "Speed", digits=(1, 3), readonly=True, help="Of the later recording; 1 is the same."
    )
    lower_begin = _second("Earlier From")
    lower_end = _second("Earlier To")
    higher_begin = _second("Later From")
    higher_end = _second("Later To")
    state = fields.Selection(STATES, "State", required=True, readonly=True, sort=False)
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
        table = cls.__table__()
        cls._sql_constraints += [
            (
                "pair_unique",
                Unique(table, table.lower, table.higher),
                "collecting_society.msg_match_pair_unique",
            ),
        ]
        cls._sql_indexes.add(Index(table, (table.higher, Index.Range())))
        cls._order = [("confidence", "DESC"), ("id", "DESC")]
        for state in ("same", "derivative", "unrelated"):
            cls._buttons[f"mark_{state}"] = {
                "invisible": Eval("state").in_([state, "version"]),
                "depends": ["state"],
            }

    def get_rec_name(self, name: str) -> str:
        return f"{self.lower.rec_name} – {self.higher.rec_name}"

    search_rec_name = searching("lower.rec_name", "higher.rec_name")

    @property
    def weight(self) -> float:
        return self.confidence * (self.lower_end - self.lower_begin)

    @classmethod
    def queue(cls, query: Fingerprint, matches: Matches) -> Matches:
        """Keep each pair once, as the search that found most of it saw it. Return the new ones."""
        new = []
        for known, match in matches:
            sides = [(known, match.known_span), (query, match.query_span)]
            (lower, lower_span), (higher, higher_span) = sorted(sides, key=lambda x: x[0].id)
            values = {
                "confidence": match.confidence,
                "speed": match.speed if higher == query else round(1 / match.speed, 3),
                "lower_begin": lower_span[0],
                "lower_end": lower_span[1],
                "higher_begin": higher_span[0],
                "higher_end": higher_span[1],
            }
            former = cls.search([("lower", "=", lower.id), ("higher", "=", higher.id)])
            if not former:
                is_version = match.is_duplicate and higher.content.may_equal(lower.content)
                state = "version" if is_version else "open"
                cls(lower=lower, higher=higher, state=state, **values).save()
                new.append((known, match))
            elif cls(**values).weight > former[0].weight:
                cls.write(former, values)
        return new

    def get_of_content(self, name: str) -> object:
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
    def _mark(cls, pairs: list["FingerprintMatch"], state: str) -> None:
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
    def mark_same(cls, pairs: list["FingerprintMatch"]) -> None:
        """Between two web users, this opens a dispute."""
        cls._mark(pairs, "same")

    @classmethod
    @ModelView.button
    def mark_derivative(cls, pairs: list["FingerprintMatch"]) -> None:
        cls._mark(pairs, "derivative")

    @classmethod
    @ModelView.button
    def mark_unrelated(cls, pairs: list["FingerprintMatch"]) -> None:
        cls._mark(pairs, "unrelated")
