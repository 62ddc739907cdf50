"""The index's tables. A card is also how the desk shows a candidate, with public facts only."""

from typing import Any, Self

from sql import Null
from trytond.model import Index, ModelSQL, ModelView, Unique, fields
from trytond.modules.archiving.big_integer import BigInteger
from trytond.modules.archiving.indexed_char import IndexedChar
from trytond.modules.archiving.record_cache import forget_cached
from trytond.modules.archiving.searchers import true_for, typed_text
from trytond.modules.collecting_society.common.search import add_trigram_index, has_words
from trytond.modules.collecting_society.common.values import Clause, Domain
from trytond.modules.collecting_society.workflow.commits.committable import COMMITTED
from trytond.pool import Pool, PoolMeta
from trytond.transaction import Transaction, without_check_access

from ...common.errors import RoyaltiesError
from . import bulk, indexing, retrying
from .catalogue import Catalogue
from .report import REASONS

IS_PUBLIC = [
    "OR",
    [("creation.commit_state", "in", COMMITTED), ("creation.hidden", "=", False)],
    [("release.commit_state", "in", COMMITTED), ("release.hidden", "=", False)],
]


def minutes(seconds: int | None) -> str | None:
    return f"{seconds // 60}:{seconds % 60:02}" if seconds else None


class Card(ModelSQL, ModelView):
    """What is public about an artist, a creation or a release, and since when."""

    __name__ = "royalties.usage.card"

    code = fields.Char("Code", required=True, readonly=True)
    creation = fields.Many2One("repertoire.creation", "Creation", readonly=True, ondelete="CASCADE")
    release = fields.Many2One("repertoire.release", "Release", readonly=True, ondelete="CASCADE")
    facts = fields.Text("Facts", required=True, readonly=True)
    search_text = IndexedChar("Search Text", readonly=True)
    is_due = fields.Boolean("Due", readonly=True)
    tried_at = fields.DateTime("Last Tried", readonly=True)

    title = fields.Function(fields.Char("Title"), "get_shown")
    artist = fields.Function(fields.Char("Artist"), "get_shown")
    writers = fields.Function(fields.Char("Writers"), "get_shown")
    duration = fields.Function(fields.Char("Duration"), "get_shown")
    identifiers = fields.Function(fields.Char("Identifiers"), "get_shown")
    reason = fields.Function(fields.Selection(REASONS, "Why"), "get_reason")
    is_public = fields.Function(fields.Boolean("Public"), "get_shown", searcher="search_is_public")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        message = "collecting_society.msg_repertoire_unique"
        cls._sql_constraints += [("code_unique", Unique(table, table.code), message)]
        for column in (table.creation, table.release, table.tried_at):
            cls._sql_indexes.add(Index(table, (column, Index.Range()), where=column != Null))
        cls._sql_indexes.add(Index(table, (table.is_due, Index.Range())))
        cls._buttons["choose"] = {}

    @classmethod
    def __register__(cls, module: str) -> None:
        super().__register__(module)
        add_trigram_index(cls)

    @classmethod
    def get_shown(cls, cards: list[Self], names: list[str]) -> dict[str, dict[int, Any]]:
        catalogue = Catalogue()
        catalogue.load_cards(card.code for card in cards)

        def named(codes: list[str]) -> str:
            artists = filter(None, map(catalogue.card, dict.fromkeys(codes)))
            return ", ".join(artist.values("name")[0] for artist in artists)

        shown: dict[str, dict[int, Any]] = {name: {} for name in names}
        for card in filter(None, (catalogue.card(each.code) for each in cards)):
            values = {
                "title": " / ".join(card.values("title", "name")),
                "artist": named(card.values("artist")),
                "writers": named(catalogue.work_of(card).values("writer")),
                "duration": minutes(card.duration),
                "identifiers": " ".join(card.values("isrc", "iswc", "ean")),
                "is_public": card.is_public,
            }
            for name in names:
                shown[name][card.id] = values[name]
        return shown

    @classmethod
    def get_reason(cls, cards: list[Self], name: str) -> dict[int, str | None]:
        case = cls._case_shown()
        reasons = case.find_candidates() if case else {}
        return {card.id: reasons.get(card.id) for card in cards}

    @classmethod
    def _case_shown(cls) -> Any:
        id_ = Transaction().context.get("usage_case")
        Case = Pool().get("royalties.usage.case")
        return next(iter(Case.search([("id", "=", id_)])), None) if type(id_) is int else None

    @classmethod
    def search_is_public(cls, name: str, clause: Clause) -> Domain:
        with without_check_access():
            public = cls.search(IS_PUBLIC, order=[], query=True)
        return true_for(public, clause)

    def get_rec_name(self, name: str) -> str:
        return f"{self.artist} – {self.title}" if self.artist else self.title

    @classmethod
    def search_rec_name(cls, name: str, clause: Clause) -> Domain:
        typed = typed_text(clause)
        term = Pool().get("royalties.usage.term").__table__()
        identified = term.select(term.code, where=term.key == typed.upper().replace("-", ""))
        return ["OR", has_words(typed), ("code", "=", typed.upper()), ("code", "in", identified)]

    @classmethod
    @ModelView.button_action("royalties.wizard_usage_redraw")
    def choose(cls, cards: list[Self]) -> None:
        if not (case := cls._case_shown()) or len(cards) != 1:
            raise RoyaltiesError("required", "line", "choose_one")
        case.decide([case], cards[0])

    @classmethod
    @without_check_access
    def try_due(cls, cards: list[Self] | None = None) -> None:
        retrying.try_due()

    @classmethod
    @without_check_access
    def rebuild(cls) -> None:
        """Write the index anew from the revisions, and try all that is not matched."""
        bulk.execute(f"DELETE FROM {indexing.TERMS}")
        indexing.index_all()
        retrying.try_all()

    @classmethod
    def remove(cls, codes: list[str]) -> None:
        indexing.forget_terms(codes)
        retrying.withdraw(codes)
        Claim = Pool().get("royalties.usage.claim")
        Claim.delete(Claim.search([("card.code", "in", codes)]))
        bulk.execute(f"DELETE FROM {cls._table} WHERE code IN ?", codes)
        forget_cached()


class Term(ModelSQL):
    """A key that leads to a card. They are many, and so have no foreign keys."""

    __name__ = "royalties.usage.term"

    key = fields.Char("Key", required=True)
    code = fields.Char("Code", required=True)
    text = fields.Char("Text")
    since = BigInteger("Since", required=True)
    creation = fields.Integer("Creation")
    search_text = IndexedChar("Search Text")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        for column in (table.key, table.code):
            cls._sql_indexes.add(Index(table, (column, Index.Range())))

    @classmethod
    def __register__(cls, module: str) -> None:
        super().__register__(module)
        add_trigram_index(cls)
        indexing.index_all(only_missing=True)


class Cron(metaclass=PoolMeta):
    __name__ = "ir.cron"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.method.selection += [
            ("royalties.usage.card|try_due", "Try Open Lines with New Creations"),
            ("royalties.usage.card|rebuild", "Rebuild the Index for Usage Matching"),
        ]
