"""Statements and the transparency report, as PDF and as tables."""

from collections.abc import Iterator
from contextlib import AbstractContextManager
from datetime import date
from decimal import Decimal

from reportlab.platypus import Flowable
from trytond.ir.action import ActionReport
from trytond.model import ModelSQL
from trytond.modules.collecting_society.common.batching import batches
from trytond.modules.collecting_society.common.tables.writing import as_csv
from trytond.modules.collecting_society.common.values import Values
from trytond.pool import Pool
from trytond.report import Report
from trytond.transaction import Transaction, without_check_access

from ..books.documents import word
from ..common import pdf
from ..common.amounts import from_units
from ..licensing.tariff import show
from ..runs.plan import DEDUCTIONS
from .figures import flat
from .statement import grouped
from .sums import in_cents, worded

PRINTED = 300


def _in_language_of(statement: ModelSQL) -> AbstractContextManager[object]:
    language = statement.payee.party.lang
    return Transaction().set_context(language=language and language.code)


def _section(
    title: str, head: list[str], rows: list[list[object]], widths: list[int]
) -> list[Flowable]:
    note = [pdf.text(word("more_rows", count=len(rows)), pdf.SMALL)] * (len(rows) > PRINTED)
    table = pdf.table(head, rows[:PRINTED], widths)
    return [pdf.text(word(title), pdf.HEADING), table, *note] if rows else []


def statement_pdf(statement: ModelSQL) -> bytes:
    with _in_language_of(statement):
        statement = type(statement)(statement.id)
        company, lines = Pool().get("royalties.configuration")(1).company, statement.lines()
        unit, totals = company.currency.code, statement.totals(lines)

        def amount(row: Values) -> str:
            return pdf.money(in_cents(row["units"]))

        def period(row: Values) -> str:
            days = dict.fromkeys(row[name] for name in ("start_date", "end_date"))
            return " – ".join(pdf.day(date.fromisoformat(each)) for each in days)

        summary = [(word("gross"), totals["gross"])]
        summary += [(worded("kind", x), -totals[x]) for x in DEDUCTIONS if totals[x]]
        summary.append((worded("kind", "credited"), totals["credited"]))
        if before := totals["balance"] - totals["credited"]:
            summary.append((word("balance_before"), before))
        summary.append((word("balance"), totals["balance"]))
        rows = [(label, pdf.money(value)) for label, value in summary]
        body: list[Flowable] = [pdf.table([word("item"), unit], rows, [4, 1], totals=1)]
        body.append(
            pdf.text(word("owed_back" if totals["balance"] < 0 else "statement_note"), pdf.SMALL)
        )
        held = [
            [x["title"], x["holder_name"], worded("reason", x["reason"]), amount(x)]
            for x in statement.held()
        ]
        body += _section(
            "held_for_you",
            [word("title"), word("holder"), word("reason"), unit],
            held,
            [4, 3, 3, 2],
        )
        keys = ("creation", "title", "contribution", "holder_name", "share")
        works = [
            [
                f"{x['title'] or ''}\n{x['creation']}",
                x["holder_name"],
                worded("contribution", x["contribution"]),
            ]
            + [f"{show(Decimal(x['share'] or 0))}%", amount(x)]
            for x in grouped(lines, keys)
        ]
        head = [word(name) for name in ("title", "holder", "right", "share")]
        body += _section("by_work", [*head, unit], works, [4, 3, 3, 2, 2])
        for title, keys_, label in (
            ("right", ("contribution",), lambda x: worded("contribution", x["contribution"])),
            ("use", ("category_name",), lambda x: x["category_name"]),
            ("country", ("country",), lambda x: x["country"]),
            ("period", ("start_date", "end_date"), period),
        ):
            sums = [[label(row), amount(row)] for row in grouped(lines, keys_)]
            body += _section(f"by_{title}", [word(title), unit], sums, [4, 1])
        payee = statement.payee
        facts = [(word("date"), pdf.day(statement.day)), (word("payee"), payee.code)]
        facts.append((word("money_until"), pdf.day(statement.run.until)))
        title = f"{word('statement')} {statement.code}"
        return pdf.letter(company, title, body, payee.party, payee.address, facts)


def _numbers(model: str, field: str, codes: set[str]) -> dict[str, str | None]:
    """A draft's number is not public, so these are the last revisions'."""
    Model = Pool().get(f"repertoire.{model}")
    found = (x for batch in batches(codes) for x in Model.search([("code", "in", batch)]))
    return {x.code: x.revision_entry and x.revision_entry.read_facts().get(field) for x in found}


def _statement_rows(statement: ModelSQL) -> Iterator[list[object]]:
    lines = statement.lines()
    iswc = _numbers("creation", "iswc", {row["creation"] for row in lines})
    ipi = _numbers("artist", "ipi_name_number", {row["holder"] for row in lines})
    names = (
        "code",
        "title",
        "iswc",
        "holder",
        "ipi",
        "right",
        "share",
        "use",
        "country",
        "from",
        "to",
        "year",
    )
    yield [
        *map(word, names),
        *(worded("kind", x) for x in (*DEDUCTIONS, "credited", "held")),
        word("reason"),
    ]
    for x in lines:
        deducted = [
            round(from_units(round(x["units"] * x["deducted"].get(name, 0))), 6)
            for name in DEDUCTIONS
        ]
        yield [
            *(
                x["creation"],
                x["title"],
                iswc.get(x["creation"]),
                x["holder_name"],
                ipi.get(x["holder"]),
            ),
            *(
                worded("contribution", x["contribution"]),
                Decimal(x["share"] or 0),
                x["category_name"],
            ),
            *(x["country"], x["start_date"], x["end_date"], x["year"]),
            *(*deducted, Number(x["amount"]), None, None),
        ]
    for x in statement.held():
        start = [x["creation"], x["title"], None, x["holder_name"]]
        yield [*start, *[None] * 12, Number(x["amount"]), worded("reason", x["reason"])]


class Number(Decimal):
    """However small, it is written without an exponent."""

    def __str__(self) -> str:
        return f"{self:f}"


def statement_table(statement: ModelSQL) -> bytes:
    with _in_language_of(statement):
        return as_csv(_statement_rows(type(statement)(statement.id)))


def transparency_pdf(report: ModelSQL) -> bytes:
    body: list[Flowable] = []
    for name in ("activities", "delays", "funds"):
        if text := getattr(report, name):
            body += [pdf.text(report.__names__(name)["field"], pdf.HEADING), pdf.text(text)]
    for table in report.tables():
        texts, numbers = table["texts"], len(table["head"]) - table["texts"]
        rows = [
            [*row[:texts], *(x if x == "–" else pdf.money(Decimal(x)) for x in row[texts:])]
            for row in table["rows"]
        ]
        totals = int(bool(rows) and rows[-1][0] == word("total"))
        widths = [max([10, *map(len, name.split())]) for name in table["head"]]
        shown = pdf.table(table["head"], rows, widths, numbers, totals)
        body += [pdf.text(table["title"], pdf.HEADING), shown if rows else pdf.text("–")]
    title = f"{word('transparency')} {report.year}" + (
        "" if report.published_on else f" {word('draft')}"
    )
    return pdf.letter(Pool().get("royalties.configuration")(1).company, title, body)


def transparency_table(report: ModelSQL) -> bytes:
    return as_csv(flat(report.tables()))


class Made(Report):
    """Tryton has checked that the user may read the records."""

    @classmethod
    def _execute(
        cls, records: list[ModelSQL], header: object, data: object, action: ActionReport
    ) -> tuple[str, bytes]:
        with without_check_access():
            return cls.make(Pool().get(action.model).browse([each.id for each in records]))

    @classmethod
    def make(cls, records: list[ModelSQL]) -> tuple[str, bytes]:
        raise NotImplementedError


class StatementPdf(Made):
    __name__ = "royalties.statement"

    @classmethod
    def make(cls, records: list[ModelSQL]) -> tuple[str, bytes]:
        return "pdf", statement_pdf(*records)


class StatementTable(Made):
    __name__ = "royalties.statement.table"

    @classmethod
    def make(cls, records: list[ModelSQL]) -> tuple[str, bytes]:
        return "csv", statement_table(*records)


class UnclaimedTable(Made):
    __name__ = "royalties.receipt.unclaimed"

    @classmethod
    def make(cls, records: list[ModelSQL]) -> tuple[str, bytes]:
        head = [word(name) for name in ("title", "artist", "holder", "isrc", "code")]
        return "csv", as_csv([head, *(row.values() for row in records[0].unclaimed_in(records))])


class TransparencyPdf(Made):
    __name__ = "royalties.transparency"

    @classmethod
    def make(cls, records: list[ModelSQL]) -> tuple[str, bytes]:
        return "pdf", transparency_pdf(*records)


class TransparencyTable(Made):
    __name__ = "royalties.transparency.table"

    @classmethod
    def make(cls, records: list[ModelSQL]) -> tuple[str, bytes]:
        return "csv", transparency_table(*records)
