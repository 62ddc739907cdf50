"""Freezes bases, and reads their lines."""

from collections import defaultdict
from datetime import date
from decimal import Decimal

from trytond.transaction import Transaction

from .catalogue import Musician, add_countries

YEAR = {"start_date": date(2026, 1, 1), "end_date": date(2026, 1, 10)}


def member(pool, name):
    """Return a musician whose artist is committed, and has an admitted mandate."""
    musician = Musician(pool, name)
    musician.commit(musician.artist)
    admit(musician)
    return musician


def admit(musician, artist=None, **values):
    Mandate = musician.pool.get("repertoire.mandate")
    answer = Mandate.web_request(musician.user, artist or musician.artist, values)
    if answer["state"] == "requested":
        Mandate.confirm(Mandate.with_codes([answer["code"]], []))
    return answer["code"]


def committed(musician, *rights, title="Rain", **values):
    code = musician.song(title, rights=rights, **values)
    musician.commit(code)
    return code


def freeze(pool, area="DE", category="online", **period):
    if not pool.get("country.country").search([("code", "=", "DE")]):
        add_countries(pool)
    kind, field = ("region", "code_numeric") if area.isdigit() else ("country", "code")
    (found,) = pool.get(f"country.{kind}").search([(field, "=", area)])
    values = {kind: found.id, "category": pool.get("repertoire.tariff_category").named(category).id}
    (basis,) = pool.get("repertoire.distribution").create([YEAR | period | values])
    with Transaction().set_context(_skip_warnings=True):
        basis.freeze([basis])
    return basis


def supplement(basis):
    draft = basis.draft_supplement()
    draft.freeze([draft])
    return draft


def lines(pool, basis, creation=None):
    chosen = [("creation", "=", creation)] if creation else []
    return pool.get("repertoire.distribution.line").search(
        [("distribution", "=", basis.id), *chosen]
    )


def split(pool, creation, basis=None, contribution="composition", countries=None):
    """Return the shares by name and, unless they are payable, reason: {"Bo unclaimed": 30}."""
    found = defaultdict(Decimal)
    for line in lines(pool, basis or freeze(pool), creation):
        if line.contribution in (None, contribution) and line.countries == countries:
            found[" ".join(filter(None, (line.holder_name, line.reason)))] += line.share or 0
    return dict(found)
