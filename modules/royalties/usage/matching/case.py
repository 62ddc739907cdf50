"""The desk. A case stands for the equal lines of all reports that did not match by themselves."""

from collections import defaultdict
from decimal import Decimal
from typing import Any, Self

from sql import Cast, Literal, Null, Select
from sql.aggregate import Count, Sum
from sql.conditionals import Coalesce
from trytond.model import Index, ModelSQL, ModelView, Unique, fields
from trytond.modules.archiving.indexed_char import IndexedChar
from trytond.modules.archiving.record_cache import forget_cached
from trytond.modules.archiving.searchers import true_for, typed_text
from trytond.modules.collecting_society.common.clock import now
from trytond.modules.collecting_society.common.numbering import code_for
from trytond.modules.collecting_society.common.search import has_words
from trytond.modules.collecting_society.common.values import Clause, Domain
from trytond.modules.collecting_society.ingest.contents.listening import as_asked
from trytond.pool import Pool
from trytond.pyson import Bool, Eval
from trytond.transaction import Transaction, without_check_access

from ...common.errors import RoyaltiesError
from ..lines import ELSEWHERE, MATCHED, PROPOSED, UNIDENTIFIED
from . import bulk, candidates, items, listening
from .card import minutes
from .indexing import CARDS
from .items import CASES, IN_FORCE, ITEMS, OPEN
from .report import REASONS

IS_DECIDED = Eval("state") != OPEN


def _in_force(*states: str) -> tuple[Any, Any, Any, Any]:
    """Return the items and their reports, the join of both, and the condition."""
    item = Pool().get("royalties.usage.item").__table__()
    report = Pool().get("royalties.usage.report").__table__()
    where = (report.state == "ready") & (item.usage_case != Null)
    if states:
        where &= item.state.in_(list(states))
    return item, report, item.join(report, condition=item.report == report.id), where


def _cases_with(*states: str) -> Select:
    item, _, joined, where = _in_force(*states)
    return joined.select(item.usage_case, where=where)


class Case(ModelSQL, ModelView):
    __name__ = "royalties.usage.case"

    key = fields.Char("Key", required=True, readonly=True)
    title_key = IndexedChar("Title's Key", readonly=True)
    name_key = IndexedChar("Name's Key", readonly=True)
    search_text = IndexedChar("Search Text", readonly=True)
    title = fields.Char("Title", readonly=True)
    artist = fields.Char("Artist", readonly=True)
    writers = fields.Char("Writers", readonly=True)
    isrc = IndexedChar("ISRC", readonly=True)
    iswc = IndexedChar("ISWC", readonly=True)
    ean = IndexedChar("EAN", readonly=True, states={"invisible": ~Eval("is_release")})
    length = fields.Integer("Length", readonly=True)
    duration = fields.Function(fields.Char("Duration"), "get_duration")
    is_release = fields.Boolean(
        "Whole Release", readonly=True, states={"invisible": ~Eval("is_release")}
    )
    state = fields.Selection(
        [(OPEN, "Undecided"), (MATCHED, "Matched"), (ELSEWHERE, "Not Ours")],
        "Decision",
        required=True,
        readonly=True,
        sort=False,
    )
    choice = fields.Many2One(
        "royalties.usage.card",
        "Matched With",
        readonly=True,
        ondelete="RESTRICT",
        states={"invisible": ~Eval("choice")},
    )
    decided_by = fields.Many2One(
        "res.user", "Decided By", readonly=True, states={"invisible": ~IS_DECIDED}
    )
    decided_at = fields.DateTime("Decided At", readonly=True, states={"invisible": ~IS_DECIDED})
    changed_at = fields.DateTime("Changed At", readonly=True)
    is_doubted = fields.Boolean("Questioned", readonly=True)
    has_news = fields.Boolean(
        "New Candidate",
        readonly=True,
        states={"invisible": ~Eval("has_news")},
        help="Something that fits was committed after it had been marked as not ours.",
    )
    claims = fields.One2Many(
        "royalties.usage.claim",
        "usage_case",
        "Claims",
        readonly=True,
        states={"invisible": ~Eval("claims")},
    )
    lines = fields.Function(
        fields.One2Many("royalties.usage.item", None, "Lines"), "get_lines", setter="keep_list"
    )
    stake = fields.Function(
        fields.Numeric("At Stake", digits=(None, 2), help="About what these lines earn."),
        "get_totals",
    )
    uses = fields.Function(fields.Integer("Uses"), "get_totals")
    reports = fields.Function(fields.Integer("Reports"), "get_totals")
    proposal = fields.Function(fields.Many2One("royalties.usage.card", "Proposal"), "get_proposal")
    reason = fields.Function(fields.Selection(REASONS, "Doubt"), "get_proposal")
    is_open = fields.Function(fields.Boolean("Open"), "get_is", searcher="search_is")
    is_proposed = fields.Function(fields.Boolean("Proposed"), "get_is", searcher="search_is")
    candidates = fields.Function(
        fields.One2Many(
            "royalties.usage.card",
            None,
            "Candidates",
            readonly=True,
            context={"usage_case": Eval("id", -1)},
            depends=["id"],
        ),
        "get_candidates",
        setter="keep_list",
    )
    player = fields.Function(
        fields.Binary("Listen", filename="player_name", states={"invisible": ~Eval("player")}),
        "get_player",
    )
    player_name = fields.Function(fields.Char("Player's File Name"), "get_player_name")

    @classmethod
    def keep_list(cls, cases: list[ModelSQL], name: str, value: object) -> None:
        """Tryton wants a setter for a list in a form. These lists are never stored."""

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        message = "collecting_society.msg_repertoire_unique"
        cls._sql_constraints += [("key_unique", Unique(table, table.key), message)]
        for name in ("title_key", "name_key", "isrc", "iswc", "ean", "choice", "changed_at"):
            column = getattr(table, name)
            cls._sql_indexes.add(Index(table, (column, Index.Range()), where=column != Null))
        cls._order = [("id", "DESC")]
        undecided = {"invisible": IS_DECIDED, "depends": ["state"]}
        cls._buttons.update(
            accept={"invisible": ~Bool(Eval("proposal")), "depends": ["proposal"]},
            look_up={"invisible": Eval("state") == MATCHED, "depends": ["state"]},
            mark_elsewhere={
                "invisible": IS_DECIDED & ~Eval("has_news"),
                "depends": ["state", "has_news"],
            },
            undo=undecided | {"invisible": ~IS_DECIDED},
        )

    @property
    def code(self) -> str:
        return code_for("O", self.id)

    def get_rec_name(self, name: str) -> str:
        words = " – ".join(filter(None, (self.artist, self.title)))
        return words or self.isrc or self.iswc or self.ean or self.code

    @classmethod
    def text_domain(cls, typed: str) -> Domain:
        if not (words := has_words(typed)):
            return []
        compact = "".join(filter(str.isalnum, typed.upper())) or "?"
        return ["OR", words, *((name, "=", compact) for name in ("isrc", "iswc", "ean"))]

    @classmethod
    def search_rec_name(cls, name: str, clause: Clause) -> Domain:
        return cls.text_domain(typed_text(clause))

    def get_duration(self, name: str) -> str | None:
        return minutes(self.length)

    def get_lines(self, name: str) -> list[int]:
        return sorted(items.of_cases([self.id]), reverse=True)[:200]

    @classmethod
    def get_totals(cls, cases: list[Self], names: list[str]) -> dict[str, dict[int, Any]]:
        item, report, joined, where = _in_force()
        cursor, ids = Transaction().connection.cursor(), list(map(int, cases))
        cursor.execute(
            *joined.select(
                item.usage_case,
                report.rate,
                Sum(item.weight),
                Sum(item.count),
                where=where & item.usage_case.in_(ids),
                group_by=[item.usage_case, report.id, report.rate],
            )
        )
        stakes: dict[int, Decimal] = defaultdict(Decimal)
        uses, reports = dict.fromkeys(ids, 0), dict.fromkeys(ids, 0)
        for case, rate, weight, count in cursor:
            stakes[case] += (rate or Decimal(0)) * (weight or 0)
            uses[case] += int(count or 0)
            reports[case] += 1
        totals = {"stake": {x: round(stakes[x], 2) for x in ids}, "uses": uses, "reports": reports}
        return {name: totals[name] for name in names}  # type: ignore[misc]

    @classmethod
    def _order_by_sum(cls, tables: dict[Any, Any], name: str) -> list[Any]:
        """Rates change with each decision, so the sums are not stored. Floats only sort here."""
        if "totals" not in tables:
            item, report, joined, where = _in_force()
            totals = joined.select(
                item.usage_case,
                Sum(item.weight * Cast(report.rate, "FLOAT")).as_("stake"),
                Sum(item.count).as_("uses"),
                Count(report.id, distinct=True).as_("reports"),
                where=where,
                group_by=[item.usage_case],
            )
            tables["totals"] = {None: (totals, totals.usage_case == tables[None][0].id)}
        return [Coalesce(getattr(tables["totals"][None][0], name), Literal(0))]

    @classmethod
    def order_stake(cls, tables: dict[Any, Any]) -> list[Any]:
        return cls._order_by_sum(tables, "stake")

    @classmethod
    def order_uses(cls, tables: dict[Any, Any]) -> list[Any]:
        return cls._order_by_sum(tables, "uses")

    @classmethod
    def order_reports(cls, tables: dict[Any, Any]) -> list[Any]:
        return cls._order_by_sum(tables, "reports")

    @classmethod
    def get_proposal(cls, cases: list[Self], names: list[str]) -> dict[str, dict[int, Any]]:
        """Equal lines of different durations may have different ones. Then there is none."""
        ids = list(map(int, cases))
        found: dict[str, dict[int, Any]] = {x: dict.fromkeys(ids) for x in ("proposal", "reason")}
        rows = bulk.execute(
            "SELECT i.usage_case, min(coalesce(c.id, r.id)), max(coalesce(c.id, r.id)),"
            f" max(i.reason) FROM {ITEMS} i LEFT JOIN {CARDS} c ON c.creation = i.creation"
            f" LEFT JOIN {CARDS} r ON r.release = i.release WHERE i.usage_case IN ?"
            f" AND i.state = '{PROPOSED}' AND {IN_FORCE} GROUP BY i.usage_case",
            ids,
        )
        for case, first, last, reason in rows.fetchall():
            found["proposal"][case] = first if first == last else None
            found["reason"][case] = reason if first == last else "doubt_several"
        return {name: found[name] for name in names}

    @classmethod
    def get_is(cls, cases: list[Self], name: str) -> dict[int, bool]:
        ids = list(map(int, cases))
        found = set(map(int, cls.search([("id", "in", ids), (name, "=", True)], order=[])))
        return {each: each in found for each in ids}

    @classmethod
    def search_is(cls, name: str, clause: Clause) -> Domain:
        states = (PROPOSED, UNIDENTIFIED) if name == "is_open" else (PROPOSED,)
        return true_for(_cases_with(*states), clause)

    @without_check_access
    def find_candidates(self) -> dict[int, str | None]:
        """Return the ids of cards, the best first, each with the reason."""
        found = candidates.of_items(self.get_lines("lines")[:1])
        claimed = [claim.card.id for claim in self.claims if claim.state == OPEN]
        chosen = [self.choice.id] if self.choice else []
        return {card: found.get(card) for card in (*chosen, *claimed, *found)}

    def get_candidates(self, name: str) -> list[int]:
        return list(self.find_candidates())

    def get_player_name(self, name: str) -> str:
        return f"{self.code}.html"

    @without_check_access
    def get_player(self, name: str) -> bytes | int | None:
        cards = Pool().get("royalties.usage.card").browse(list(self.find_candidates()))
        return as_asked(self.__name__, name, listening.page(cards))

    @classmethod
    def _note_decision(cls, ids: list[int], state: str, choice: int | None = None) -> None:
        is_open, user = state == OPEN, Transaction().user
        bulk.execute(
            f"UPDATE {CASES} SET state = ?, choice = ?, decided_by = ?, decided_at = ?,"
            " changed_at = ?, has_news = false WHERE id IN ?",
            *(state, choice, None if is_open else user, None if is_open else now(), now(), ids),
        )
        forget_cached()

    @classmethod
    def _apply(cls, ids: list[int]) -> None:
        items.match_again(items.of_cases(ids))

    @classmethod
    @without_check_access
    def decide(cls, cases: list[Self], card: Any) -> None:
        """Match all of their lines with this card, in later reports too."""
        cases, Claim = cls.browse(cases), Pool().get("royalties.usage.claim")
        for case in cases:
            case.check_fits(card)
            if case.state == MATCHED and case.choice != card:
                raise RoyaltiesError("case_decided", line=case.rec_name)
        Claim.follow_decision(cases, card)
        cls._note_decision(list(map(int, cases)), MATCHED, card.id)
        cls.log(cases, "transition", f"state:{MATCHED}")
        cls._apply(list(map(int, cases)))

    def check_fits(self, card: Any) -> None:
        if not card.is_public or bool(card.release) != bool(self.is_release):
            text = "case_needs_release" if self.is_release else "case_needs_creation"
            raise RoyaltiesError("invalid", "creation", text, line=self.rec_name)

    @classmethod
    @ModelView.button
    def accept(cls, cases: list[Self]) -> None:
        by_card = defaultdict(list)
        for case in cases:
            if not case.proposal:
                raise RoyaltiesError("case_no_proposal", line=case.rec_name)
            by_card[case.proposal].append(case)
        for card, same in by_card.items():
            cls.decide(same, card)

    @classmethod
    @ModelView.button_action("royalties.wizard_usage_look_up")
    def look_up(cls, cases: list[Self]) -> None:
        pass

    @classmethod
    @ModelView.button
    def mark_elsewhere(cls, cases: list[Self]) -> None:
        for case in cases:
            if case.state == MATCHED:
                raise RoyaltiesError("case_decided", line=case.rec_name)
            if any(claim.state == OPEN for claim in case.claims):
                raise RoyaltiesError("case_claimed", line=case.rec_name)
        cls._note_decision(list(map(int, cases)), ELSEWHERE)
        cls.log(cases, "transition", f"state:{ELSEWHERE}")
        cls._apply(list(map(int, cases)))

    @classmethod
    @without_check_access
    def mark_rest_elsewhere(cls, report: Any = None) -> int:
        """Mark all that is open and has neither a proposal nor a claim. Return how many."""
        mine = f"SELECT 1 FROM {ITEMS} WHERE usage_case = s.id AND {IN_FORCE}"
        of_report = f" AND report = {report.id:d}" if report else ""
        ids = bulk.column(
            f"SELECT id FROM {CASES} s WHERE state = '{OPEN}'"
            f" AND EXISTS ({mine} AND state = '{UNIDENTIFIED}'{of_report})"
            f" AND NOT EXISTS ({mine} AND state != '{UNIDENTIFIED}') AND NOT EXISTS"
            f" (SELECT 1 FROM royalties_usage_claim WHERE usage_case = s.id AND state = '{OPEN}')"
        )
        cls._note_decision(ids, ELSEWHERE)
        theirs = f"usage_case IN ? AND {IN_FORCE}"
        reports = bulk.column(f"SELECT DISTINCT report FROM {ITEMS} WHERE {theirs}", ids)
        query = f"UPDATE {ITEMS} SET state = '{ELSEWHERE}', reason = 'decided' WHERE {theirs}"
        bulk.execute(query, ids)
        forget_cached()
        items.tell_reports(reports)
        return len(ids)

    @classmethod
    @ModelView.button
    def undo(cls, cases: list[Self]) -> None:
        cls.log(cases, "transition", f"state:{OPEN}")
        cls.reopen(list(map(int, cases)))

    @classmethod
    @without_check_access
    def reopen(cls, ids: list[int]) -> None:
        if ids:
            cls._note_decision(ids, OPEN)
            Pool().get("royalties.usage.claim").follow_undoing(ids)
            cls._apply(ids)

    @classmethod
    @without_check_access
    def question(cls, matched: list[Any]) -> None:
        """Bring automatic matches to the desk. Equal lines are then only ever proposed."""
        matcher = items.Matcher()
        read = matcher.read_items(list(map(int, matched)))
        matcher.open_cases(read)
        keys = {item.key for item in read}
        query = f"UPDATE {CASES} SET is_doubted = true, changed_at = ? WHERE key IN ?"
        bulk.execute(query, now(), list(keys))
        equal = []
        for name in ("creation", "release"):
            if objects := [int(getattr(each, name)) for each in matched if getattr(each, name)]:
                query = f"SELECT id FROM {ITEMS} WHERE {name} IN ? AND {IN_FORCE}"
                found = matcher.read_items(bulk.column(query, objects))
                equal += [item.id for item in found if item.key in keys]
        items.match_again(equal)
