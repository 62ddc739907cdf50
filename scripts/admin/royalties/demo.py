"""The demo's company and tariffs, with a concert, a radio month and a streaming quarter."""

from datetime import date, timedelta
from functools import partial

from society_storage.paths import Home

from ..demo import ORGANISER, add_login
from ..pool import Pool, Record
from .demo_money import add_money
from .demo_monitoring import add_broadcast
from .demo_tariffs import GERMAN, TARIFFS
from .distribute import share_out
from .running import as_the_server_would

COMPANY, IBAN, VAT_NUMBER = "Sample Collecting Society", "DE02120300000000202051", "DE123456788"
STRANGERS = [("Neon Harbour", "The Far Lights"), ("Slow Orbit", "Marlow Quartet")]
# A title, its artist, and its ISRC.
Song = tuple[str, str, str]


def add(home: Home) -> None:
    add_paid_uses(home)
    as_the_server_would(home, add_broadcast)


def add_paid_uses(home: Home) -> None:
    as_the_server_would(home, add_company)
    as_the_server_would(home, add_tariffs)
    as_the_server_would(home, add_plan)
    as_the_server_would(home, _add_uses)
    as_the_server_would(home, partial(_add_organiser, home))
    if as_the_server_would(home, add_money):
        share_out(home, None, post=True)


def _add_organiser(home: Home, pool: Pool) -> None:
    Licensee = pool.get("royalties.licensee")
    for club in Licensee.search([("party.name", "=", "Hafenklub")], limit=1):
        if user := add_login(home, ORGANISER, pool):
            Licensee.write([club], {"web_users": [("add", [user.id])]})


def add_company(pool: Pool) -> None:
    from trytond.modules.royalties.books.founding import Founding, set_up

    if not pool.get("company.company").search([]):
        set_up(Founding(COMPANY, "DE", "EUR", VAT_NUMBER, IBAN))
        (address,) = pool.get("royalties.configuration")(1).company.party.addresses
        address.write([address], {"street": "Am Kai 1", "postal_code": "20457", "city": "Hamburg"})


def add_plan(pool: Pool) -> None:
    if not pool.get("royalties.plan").search([]):
        rules = [("create", [{"administration": 10}])]
        plan = {"name": "Sample plan", "start_date": date(2000, 1, 1), "rules": rules}
        pool.get("royalties.plan").create([plan])


def add_tariffs(pool: Pool) -> None:
    Tariff, Category = pool.get("royalties.tariff"), pool.get("repertoire.tariff_category")
    for code, (name, category, parameters, steps, more) in TARIFFS.items():
        if not Tariff.search([("code", "=", code), ("active", "in", [True, False])]):
            parts = {"parameters": [("create", parameters)], "steps": [("create", steps)]}
            version = {"start_date": date(2000, 1, 1)} | parts | more
            values = {"code": code, "name": name, "category": Category.named(category).id}
            values["staff_only"] = code == "ABROAD"
            (tariff,) = Tariff.create([values | {"versions": [("create", [version])]}])
            if "de" in pool.get("ir.lang").get_translatable_languages():
                _translate(tariff)


def _translate(tariff: Record) -> None:
    from trytond.transaction import Transaction

    (version,) = tariff.versions
    texts = [(each, "label", each.label) for each in (*version.parameters, *version.steps)]
    for record, field, text in (*texts, (tariff, "name", tariff.name)):
        with Transaction().set_context(language="de"):
            record.write([record], {field: GERMAN.get(text, text)})


def _add_uses(pool: Pool) -> None:
    creations = pool.get("repertoire.creation").search(
        [("commit_state", "=", "committed"), ("artist.name", "=", "Die Möwen")],
        order=[("id", "ASC")],
    )
    if not creations or pool.get("royalties.licensee").search([("active", "in", [True, False])]):
        return
    if pool.get("royalties.configuration")(1).is_incomplete:
        return
    songs = [(each.title, each.artist.name, each.isrc or "") for each in creations]
    today = pool.get("ir.date").today()
    month_end = today.replace(day=1) - timedelta(1)
    quarter_end = today.replace(month=(today.month - 1) // 3 * 3 + 1, day=1) - timedelta(1)
    night = month_end.replace(day=14)
    month, quarter = (
        month_end.replace(day=1),
        quarter_end.replace(quarter_end.year, quarter_end.month - 2, 1),
    )
    tickets = {"visitors": "420", "ticket_sales": "7560"}
    _use(
        pool,
        "Hafenklub",
        "venue",
        "CONCERT",
        (night, night),
        tickets,
        "set list.txt",
        _set_list(songs),
    )
    _use(
        pool,
        "Radio Küste",
        "station",
        "RADIO",
        (month, month_end),
        {},
        "playout.csv",
        _log(songs, month),
    )
    _use(
        pool,
        "Tidestream",
        "service",
        "STREAMING",
        (quarter, quarter_end),
        {},
        "sales.csv",
        _sales(songs),
    )


def _use(
    pool: Pool,
    name: str,
    kind: str,
    code: str,
    days: tuple[date, date],
    values: dict[str, str],
    file: str,
    text: str,
) -> Record:
    licensee = pool.get("royalties.licensee").named(name)
    licensee.write([licensee], {"kind": kind})
    address = licensee.invoice_address()
    address.write([address], {"street": "Deichweg 7", "postal_code": "24103", "city": "Kiel"})
    tariff, terms = (
        pool.get("royalties.tariff").named(code),
        {"start_date": days[0], "end_date": days[1]},
    )
    (charge,) = pool.get("royalties.license").grant(licensee, tariff, values, **terms).charges
    terms = charge.report_values() | {"charge": charge.id}
    pool.get("royalties.usage.report").receive(terms, [(file, text.encode())], at_once=True)
    return charge.bill([charge])[0]


def _set_list(songs: list[Song]) -> str:
    played = [*((title, artist) for title, artist, _ in songs), STRANGERS[0]]
    return "".join(f"{n}. {artist} – {title}\n" for n, (title, artist) in enumerate(played, 1))


def _log(songs: list[Song], first: date) -> str:
    """A playout system spells names in its own way."""
    pieces = [(f"{x.upper()} (Radio Edit)", artist.replace("ö", "oe")) for x, artist, _ in songs]
    pieces += STRANGERS
    rows = [
        f"{first + timedelta(day):%d.%m.%Y};{6 + at:02}:10:00;{title};{artist};"
        f"00:03:{10 + at * 7 % 50}"
        for day in range(28)
        for at, (title, artist) in enumerate(pieces[:17])
        if (day + at) % 3
    ]
    return "\n".join(["Datum;Uhrzeit;Titel;Interpret;Dauer", *rows])


def _sales(songs: list[Song]) -> str:
    pieces = [*songs, *((*each, "") for each in STRANGERS)]
    rows = [
        f'"{title}","{artist}",{isrc},{country},{streams},'
        f"{streams * 7 // 100}.{streams % 97:02},EUR"
        for at, (title, artist, isrc) in enumerate(pieces, 1)
        for country, streams in (("DE", 48_000 // at), ("AT", 5_200 // at), ("FR", 1_900 // at))
    ]
    return "\n".join(["Title,Artist,ISRC,Country,Quantity,Revenue,Currency", *rows])
