"""The calls about money that was shared out: statements, what is held, and what is published."""

from trytond.model import ModelSQL
from trytond.modules.collecting_society.common.entered import (
    check_page,
    read_search_text,
    require_validated,
)
from trytond.modules.collecting_society.common.errors import quoted
from trytond.modules.collecting_society.common.paging import page_of
from trytond.modules.collecting_society.common.text import fold
from trytond.modules.collecting_society.common.values import Answer, Domain, Page, Values, WebUser
from trytond.modules.collecting_society.portal.facade import PAGE, Facade, reads
from trytond.pool import Pool, PoolMeta

from ..common.amounts import from_units, plain
from ..common.errors import RoyaltiesError
from ..reporting import documents
from ..reporting.behind import uses_behind
from ..reporting.statement import DETAILS, VIEWS, grouped, held_sums, with_names
from ..runs.allocation import public_names
from . import reading
from .licensing import as_file, by_code

SHOWN = (
    *("creation", "title", "holder", "holder_name", "right", "contribution", "role", "share"),
    *("category", "country", "start_date", "end_date", "year", "release", "amount"),
)
HELD = ("creation", "title", "holder", "holder_name", "reason", "amount")
NAMED = {"title", "holder_name", "share", "amount"}
# All ways to sum a statement up follow from these, but that by works.
COARSE = ("receipt", "country", "contribution")


def _paged(rows: list[Values], offset: int, limit: int) -> Page:
    check_page(offset, limit)
    return {"total": len(rows), "items": rows[offset : offset + limit]}


def _held(sums: list[Values], offset: int, limit: int) -> Page:
    page = _paged(sums, offset, limit)
    page["items"] = [{key: row[key] for key in HELD} for row in with_names(page["items"])]
    return page


def _theirs(user: WebUser) -> Domain:
    require_validated(user)
    return [("payee.web_user", "=", user.id)]


def _own(user: WebUser, code: object) -> ModelSQL:
    return by_code("royalties.statement", code, _theirs(user))


def _format(format: object) -> str:
    return reading.choice({"format": format}, "format", ("pdf", "csv"), "pdf")


class Statement(Facade):
    __name__ = "portal.statement"

    @classmethod
    @reads
    def find(cls, user: WebUser, offset: int = 0, limit: int = PAGE) -> Page:
        return Pool().get("royalties.statement").page(user, _theirs(user), offset, limit)

    @classmethod
    @reads
    def get(cls, user: WebUser, code: str) -> Answer:
        """It has the first page of each way to sum it up."""
        statement = _own(user, code)
        sums = statement.sums(COARSE)
        totals = {name: str(amount) for name, amount in statement.totals(sums).items()}
        views = {name: _summed(sums, VIEWS[name], 0, PAGE) for name in VIEWS if name != "works"}
        views["works"] = _works(statement, 0, PAGE)
        holds = _held(statement.held_sums(), 0, PAGE)
        return statement.describe(user) | totals | views | {"holds": holds}

    @classmethod
    @reads
    def sums(cls, user: WebUser, code: str, by: str, offset: int = 0, limit: int = PAGE) -> Page:
        by = reading.choice({"by": by}, "by", VIEWS, "works")
        if by == "works":
            return _works(_own(user, code), offset, limit)
        return _summed(_own(user, code).sums(COARSE), VIEWS[by], offset, limit)

    @classmethod
    @reads
    def lines(
        cls,
        user: WebUser,
        code: str,
        offset: int = 0,
        limit: int = PAGE,
        only: Values | None = None,
    ) -> Page:
        """`only` has values that a line must have, as a row of `sums` gives them."""
        wanted, rows = reading.keys(only, SHOWN, "only"), _own(user, code).sums(DETAILS)
        for key, value in wanted.items():
            rows = [x for x in (with_names(rows) if key in NAMED else rows) if x[key] == value]
        page, Revision = _paged(rows, offset, limit), Pool().get("repertoire.revision")
        page["items"] = [
            {key: row[key] for key in SHOWN}
            | {"line": row["id"], "revision": row["revision"] and Revision(row["revision"]).hash}
            | {"source": _source(row)}
            for row in with_names(page["items"])
        ]
        return page

    @classmethod
    @reads
    def uses(cls, user: WebUser, code: str, line: int, offset: int = 0, limit: int = PAGE) -> Page:
        check_page(offset, limit)
        for row in (each for each in _own(user, code).sums(DETAILS) if each["id"] == line):
            allocation = Pool().get("royalties.allocation")(row["id"])
            return uses_behind(allocation, row["units"], offset, limit)
        raise RoyaltiesError("not_found", "line", "unknown_code", value=quoted(line))

    @classmethod
    @reads
    def file(cls, user: WebUser, code: str, format: str = "pdf") -> Answer:
        statement, format = _own(user, code), _format(format)
        make = documents.statement_pdf if format == "pdf" else documents.statement_table
        return as_file(f"{statement.code}.{format}", make(statement))

    @classmethod
    @reads
    def held(cls, user: WebUser, offset: int = 0, limit: int = PAGE) -> Page:
        """Return what is held today for the artists that they speak for, members or not."""
        require_validated(user)
        codes = [each.code for each in Pool().get("repertoire.artist").represented_by(user)]
        return _held(held_sums(codes), offset, limit)

    @classmethod
    @reads
    def unclaimed(
        cls, visitor: WebUser | None, text: str = "", offset: int = 0, limit: int = PAGE
    ) -> Page:
        """Members see what is listed, and everybody what is published."""
        pool, words = Pool(), fold(read_search_text(text)).split()
        theirs = [("web_user", "=", visitor and visitor.id), ("parts.split.state", "=", "in_force")]
        is_member = visitor and pool.get("royalties.payee").search(theirs, limit=1)
        Receipt, step = pool.get("royalties.receipt"), "listed_on" if is_member else "published_on"
        rows = Receipt.unclaimed_in(Receipt.search([(step, "!=", None)]))
        found = [x for x in rows if all(word in fold(" ".join(x.values())) for word in words)]
        return _paged(found, offset, limit)


def _summed(sums: list[Values], keys: tuple[str, ...], offset: int, limit: int) -> Page:
    page = _paged(grouped(sums, keys), offset, limit)
    for row in page["items"]:
        row["amount"] = plain(from_units(row.pop("units")))
    return page


def _works(statement: ModelSQL, offset: int, limit: int) -> Page:
    page = _summed(statement.sums(("creation",)), ("creation",), offset, limit)
    titles = public_names("creation", (row["creation"] for row in page["items"]))
    for row in page["items"]:
        row["title"] = titles.get(row["creation"])
    return page


def _source(row: Values) -> str | None:
    """An organiser may be a private person."""
    licensee = row["licensee"]
    return None if licensee.kind == "organiser" else licensee.rec_name


class Invoice(metaclass=PoolMeta):
    __name__ = "portal.invoice"

    @classmethod
    def domain(cls, user: WebUser) -> Domain:
        return ["OR", super().domain(user), [*_theirs(user), ("number", "!=", None)]]


class Transparency(Facade):
    __name__ = "portal.transparency"

    @classmethod
    def _published(cls, year: object) -> ModelSQL:
        domain = [("year", "=", year), ("published_on", "!=", None)]
        is_year = type(year) is int and 0 < year < 10_000
        for report in Pool().get("royalties.transparency").search(domain) if is_year else ():
            return report
        raise RoyaltiesError("not_found", "year", "unknown_code", value=quoted(year))

    @classmethod
    @reads
    def find(cls, visitor: WebUser | None, offset: int = 0, limit: int = PAGE) -> Page:
        published = [("published_on", "!=", None)]
        total, found = page_of(Pool().get("royalties.transparency"), published, offset, limit)
        return {
            "total": total,
            "items": [{"year": x.year, "published": str(x.published_on)} for x in found],
        }

    @classmethod
    @reads
    def get(cls, visitor: WebUser | None, year: int) -> Answer:
        return cls._published(year).describe()

    @classmethod
    @reads
    def file(cls, visitor: WebUser | None, year: int, format: str = "pdf") -> Answer:
        report, format = cls._published(year), _format(format)
        make = documents.transparency_pdf if format == "pdf" else documents.transparency_table
        return as_file(f"transparency-{report.year}.{format}", make(report))
