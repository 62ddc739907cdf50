"""The calls of organisers and other licensees: tariffs, licences, reports and invoices."""

from base64 import b64encode
from collections.abc import Sequence
from datetime import date

from trytond.model import ModelSQL
from trytond.modules.collecting_society.common.entered import check_page, require_validated
from trytond.modules.collecting_society.common.errors import quoted
from trytond.modules.collecting_society.common.paging import page_of
from trytond.modules.collecting_society.common.text import fold
from trytond.modules.collecting_society.common.values import Answer, Domain, Entered, Page, WebUser
from trytond.modules.collecting_society.portal.facade import PAGE, Facade, reads, writes
from trytond.pool import Pool

from ..books.documents import einvoice
from ..books.founding import add_vat_number, country_named
from ..common.addresses import ADDRESS, replace_address
from ..common.errors import RoyaltiesError
from ..licensing.charge import measures_of
from ..licensing.license import MONTHS, ONCE, checked
from ..licensing.licensee import KINDS
from ..licensing.tariff import as_answer
from ..usage.intake.originals import Content
from ..usage.lines import MATCHED, PROPOSED, UNIDENTIFIED
from . import reading

# The way from each model to the web users who may see it.
OWNERS = {
    "royalties.licensee": "web_users",
    "royalties.license": "licensee.web_users",
    "royalties.charge": "license.licensee.web_users",
    "royalties.usage.report": "licensee.web_users",
    "account.invoice": "charge.license.licensee.web_users",
}


def theirs(model: str, user: WebUser) -> Domain:
    require_validated(user)
    return [(OWNERS[model], "=", user.id)]


def by_code(model: str, code: object, domain: Domain, field: str = "code") -> ModelSQL:
    """What lies outside the domain is refused as if it did not exist."""
    for record in Pool().get(model).with_codes([code], domain):
        return record
    raise RoyaltiesError("not_found", field, "unknown_code", value=quoted(code))


def owned(model: str, user: WebUser, code: object, field: str = "code") -> ModelSQL:
    return by_code(model, code, theirs(model, user), field)


def as_file(name: str, data: bytes) -> Answer:
    return {"name": name, "data": b64encode(data).decode()}


def _today() -> date:
    return Pool().get("ir.date").today()


def _own_values(version: ModelSQL, given: object) -> dict[str, str]:
    """What is measured, or has to be proved, is not the licensee's to say."""
    values = reading.keys(given)
    for parameter in map(version.parameter, values):
        if (parameter.staff_only or parameter.source) and values[parameter.name] not in (None, ""):
            raise RoyaltiesError(
                "forbidden", f"values.{parameter.name}", "staff_only", label=parameter.label
            )
    return checked(version, values)


class Tariff(Facade):
    __name__ = "portal.tariff"

    @classmethod
    @reads
    def find(cls, visitor: WebUser | None, offset: int = 0, limit: int = PAGE) -> Page:
        published = [("versions.start_date", "!=", None), ("staff_only", "=", False)]
        check_page(offset, limit)
        found = sorted(Pool().get("royalties.tariff").search(published), key=lambda x: fold(x.name))
        return {"total": len(found), "items": [x.describe() for x in found[offset:][:limit]]}

    @classmethod
    @reads
    def get(cls, visitor: WebUser | None, code: str) -> Answer:
        return Pool().get("royalties.tariff").named(code).describe()

    @classmethod
    @reads
    def quote(
        cls, visitor: WebUser | None, code: str, values: Entered, days: Entered | None = None
    ) -> Answer:
        """Under a pro rata tariff it is the most that can be charged."""
        days = reading.keys(days, ("start_date", "end_date"), "days")
        first = reading.day(days, "start_date") or _today()
        last = max(first, reading.day(days, "end_date") or first)
        version = Pool().get("royalties.tariff").named(code).version_on(first)
        stated = version.complete(checked(version, reading.keys(values)), measures_of(first, last))
        return as_answer(version.price(stated)) | {"sharing": version.sharing}


class Owned(Facade):
    _model: str

    @classmethod
    @reads
    def find(cls, user: WebUser, offset: int = 0, limit: int = PAGE) -> Page:
        return Pool().get(cls._model).page(user, theirs(cls._model, user), offset, limit)

    @classmethod
    @reads
    def get(cls, user: WebUser, code: str) -> Answer:
        return owned(cls._model, user, code).describe(user)


class Licensee(Owned):
    __name__ = "portal.licensee"
    _model = "royalties.licensee"

    @classmethod
    @writes
    def add(cls, user: WebUser, values: Entered) -> Answer:
        """It is always a new one. Only staff give a web user an existing licensee."""
        pool = Pool()
        require_validated(user)
        values = reading.keys(values, ("name", "kind", "country", "vat_number", *ADDRESS))
        pool.get("repertoire.request").count(user)
        party = {"name": reading.line(values, "name", required=True)}
        party["lang"] = user.party and user.party.lang and user.party.lang.id
        (party,) = pool.get("party.party").create([party])
        new = {"party": party.id, "web_users": [("add", [user.id])], "is_self_registered": True}
        new["kind"] = reading.choice(
            values, "kind", sorted(dict(KINDS).keys() - {"society"}), "organiser"
        )
        (licensee,) = pool.get(cls._model).create([new])
        _put_address(licensee, values)
        return cls.get(user, licensee.code)

    @classmethod
    @writes
    def edit(cls, user: WebUser, code: str, values: Entered) -> Answer:
        licensee = owned(cls._model, user, code)
        values = reading.keys(values, ("country", "vat_number", *ADDRESS))
        _put_address(licensee, licensee.describe(user) | values)
        return cls.get(user, code)


def _put_address(licensee: ModelSQL, values: Entered) -> None:
    address = {name: reading.line(values, name, required=True) for name in ADDRESS}
    country = reading.line(values, "country")
    home = Pool().get("royalties.license").default_country()
    address["country"] = country_named(country).id if country else home
    replace_address(licensee.party, address)
    if number := reading.line(values, "vat_number"):
        add_vat_number(licensee.party, number)


class License(Owned):
    __name__ = "portal.license"
    _model = "royalties.license"

    @classmethod
    @writes
    def add(cls, user: WebUser, licensee: str, values: Entered) -> Answer:
        pool, owner = Pool(), owned("royalties.licensee", user, licensee, "licensee")
        known = ("tariff", "name", "period", "start_date", "end_date", "country", "values")
        values = reading.keys(values, known)
        tariff = pool.get("royalties.tariff").named(reading.line(values, "tariff", required=True))
        if tariff.staff_only:
            raise RoyaltiesError("forbidden", "tariff", "staff_only", label=tariff.name)
        if not (first := reading.day(values, "start_date")):
            raise RoyaltiesError("required", "start_date", "value_required")
        country = reading.line(values, "country") or owner.describe(user)["country"]
        pool.get("repertoire.request").count(user)
        license = pool.get(cls._model).grant(
            owner,
            tariff,
            _own_values(tariff.version_on(first), values.get("values")),
            name=reading.line(values, "name"),
            period=reading.choice(values, "period", (ONCE, *MONTHS), ONCE),
            start_date=first,
            end_date=reading.day(values, "end_date"),
            country=country_named(country).id,
        )
        return license.describe(user)

    @classmethod
    @writes
    def state(cls, user: WebUser, charge: str, values: Entered) -> Answer:
        """State what only the day or the month shows, such as the ticket sales."""
        record = owned("royalties.charge", user, charge, "charge")
        _require_not_invoiced(record)
        record.state_values(_own_values(record.version, values))
        return type(record)(record.id).describe(user)

    @classmethod
    @writes
    def cancel(cls, user: WebUser, code: str) -> Answer:
        """Before its first day it is called off. Else a standing one ends with this period."""
        license = owned(cls._model, user, code)
        if _today() < license.start_date:
            _require_not_invoiced(*license.charges)
            license.write([license], {"is_cancelled": True})
        elif license.period == ONCE:
            raise RoyaltiesError("forbidden", None, "event_begun")
        elif last := next((last for _, last in license.periods() if last >= _today()), None):
            license.write([license], {"end_date": last})
        return cls.get(user, code)


def _require_not_invoiced(*charges: ModelSQL) -> None:
    Pool().get("archiving.turnstile").enter("royalties.books")
    for charge in charges:
        if type(charge)(charge.id).invoices:
            raise RoyaltiesError("forbidden", None, "invoiced", charge=charge.rec_name)


def charge_for_report(user: WebUser, code: object) -> ModelSQL:
    charge = owned("royalties.charge", user, code, "charge")
    # Else whoever has paid could turn money that others were given to a friend.
    if any(each.state not in ("draft", "failed") for each in charge.reports):
        _require_not_invoiced(charge)
    return charge


def hand_in(
    user: WebUser, charge: ModelSQL, values: Entered, files: Sequence[tuple[str, Content]]
) -> Answer:
    pool, model = Pool(), "royalties.usage.report"
    terms = charge.report_values() | {"charge": charge.id}
    terms["is_separate"] = values.get("is_separate") is True
    if artist := values.get("artist"):
        terms["artist"] = pool.get("repertoire.artist").visible(None, artist, "artist").id
    if earlier := values.get("replaces"):
        terms["replaces"] = owned(model, user, earlier, "replaces").id
        if pool.get("royalties.gig").search([("report", "=", terms["replaces"])]):
            raise RoyaltiesError("forbidden", "replaces", "gig_fixed")
    pool.get("repertoire.request").count(user)
    return pool.get(model).receive(terms, files).describe(user)


class Usage(Owned):
    __name__ = "portal.usage"
    _model = "royalties.usage.report"

    @classmethod
    @writes
    def add(cls, user: WebUser, charge: str, values: Entered) -> Answer:
        """It is read after the answer, so ask for its state again."""
        record = charge_for_report(user, charge)
        values = reading.keys(values, ("files", "set_list", "artist", "replaces", "is_separate"))
        files, text = reading.files(values.get("files")), values.get("set_list")
        if not isinstance(text, str | None):
            raise RoyaltiesError("invalid", "set_list", "not_files")
        files += [("set list.txt", text.encode(errors="replace"))] if text else []
        return hand_in(user, record, values, files)

    @classmethod
    @reads
    def lines(cls, user: WebUser, code: str, offset: int = 0, limit: int = PAGE) -> Page:
        """Equal lines come as one. What staff have yet to decide is unidentified."""
        report, Item = owned(cls._model, user, code), Pool().get("royalties.usage.item")
        total, items = page_of(Item, [("report", "=", report.id)], offset, limit)
        return {"total": total, "items": list(map(_item, items))}


def _item(item: ModelSQL) -> Answer:
    found = (item.creation or item.release) if item.state == MATCHED else None
    return {name: getattr(item, name) for name in ("title", "artist", "isrc", "iswc", "count")} | {
        "state": UNIDENTIFIED if item.state == PROPOSED else item.state,
        "creation": found and found.code,
    }


class Invoice(Facade):
    __name__ = "portal.invoice"

    @classmethod
    def domain(cls, user: WebUser) -> Domain:
        return [theirs("account.invoice", user), ("number", "!=", None)]

    @classmethod
    def _numbered(cls, user: WebUser, number: object) -> ModelSQL:
        named = ("number", "=", quoted(number).strip().upper())
        for invoice in Pool().get("account.invoice").search([cls.domain(user), named]):
            return invoice
        raise RoyaltiesError("not_found", "number", "unknown_code", value=quoted(number))

    @classmethod
    @reads
    def find(
        cls, user: WebUser, offset: int = 0, limit: int = PAGE, only_open: bool = False
    ) -> Page:
        domain = [cls.domain(user), *[("state", "=", "posted")] * bool(only_open)]
        total, found = page_of(Pool().get("account.invoice"), domain, offset, limit)
        return {"total": total, "items": [each.describe(user) for each in found]}

    @classmethod
    @reads
    def get(cls, user: WebUser, number: str) -> Answer:
        return cls._numbered(user, number).describe(user)

    @classmethod
    @writes
    def file(cls, user: WebUser, number: str, format: str = "pdf") -> Answer:
        """`xml` is the e-invoice, and `csv` the table of works."""
        invoice = cls._numbered(user, number)
        offered = ["pdf", "xml", *["csv"] * bool(invoice.table_name)]
        format = reading.choice({"format": format}, "format", offered, "pdf")
        if format == "pdf":
            data = Pool().get("account.invoice", type="report").execute([invoice.id], {})[1]
        else:
            data = einvoice(invoice) if format == "xml" else invoice.table
        return as_file(f"{invoice.number}.{format}", bytes(data))
