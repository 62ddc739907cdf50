from typing import Any

from trytond.model import ModelSQL, ModelView, Unique, fields

from .matching import Match


def _fingerprint(string: str) -> fields.Many2One:
    return fields.Many2One(
        "repertoire.fingerprint", string, required=True, readonly=True, ondelete="CASCADE"
    )


def _second(string: str) -> fields.Float:
    return fields.Float(string, digits=(None, 1), readonly=True, help="In seconds.")


class FingerprintMatch(ModelSQL, ModelView):
    """Two accepted recordings that share sound, for an administrator to look at."""

    __name__ = "repertoire.fingerprint.match"

    lower = _fingerprint("Earlier Recording")
    higher = _fingerprint("Later Recording")
    confidence = fields.Float(
        "Confidence", digits=(1, 3), readonly=True, help="1 is the same sound, 0 is chance."
    )
    lower_begin = _second("Earlier From")
    lower_end = _second("Earlier To")
    higher_begin = _second("Later From")
    higher_end = _second("Later To")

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
        cls._order = [("confidence", "DESC"), ("id", "DESC")]

    @classmethod
    def queue(cls, new: Any, matches: list[tuple[Any, Match]]) -> None:
        cls.create(
            [
                {
                    "lower": known.id,
                    "higher": new.id,
                    "confidence": round(match.confidence, 3),
                    "lower_begin": match.known_span[0],
                    "lower_end": match.known_span[1],
                    "higher_begin": match.query_span[0],
                    "higher_end": match.query_span[1],
                }
                for known, match in matches
                if not new.content.may_equal(known.content)
            ]
        )
