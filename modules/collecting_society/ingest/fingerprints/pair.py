from typing import Any

from trytond.model import Index, ModelSQL, ModelView, Unique, fields
from trytond.modules.archiving.searchers import searching

from .search import Matches

STATES = [
    ("open", "To Review"),
    ("same", "Same Recording"),
    ("derivative", "Derivative"),
    ("unrelated", "Unrelated"),
    ("version", "Further Version"),
]


def _fingerprint(string: str) -> fields.Many2One:
    return fields.Many2One(
        "repertoire.fingerprint", string, required=True, readonly=True, ondelete="CASCADE"
    )


def _second(string: str) -> fields.Float:
    return fields.Float(string, digits=(None, 1), readonly=True, help="In seconds.")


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

    def get_rec_name(self, name: str) -> str:
        return f"{self.lower.rec_name} – {self.higher.rec_name}"

    search_rec_name = searching("lower.rec_name", "higher.rec_name")

    @property
    def weight(self) -> float:
        return self.confidence * (self.lower_end - self.lower_begin)

    @classmethod
    def queue(cls, query: Any, matches: Matches) -> Matches:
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
