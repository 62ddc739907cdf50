"""The part of `society init` that sets up the books."""

import click
import pycountry

from society_storage.paths import Home

from ..database import in_transaction
from ..extensions import is_activated, require_activated


def check_founding(
    company: str | None, country: str | None, currency: str | None, *_: str | None
) -> None:
    """Before the minutes that the database takes."""
    if bool(company and company.strip()) != bool(country) or (currency and not company):
        raise click.UsageError("Give --company and --country together.")
    if country and not pycountry.countries.get(alpha_2=country):
        raise click.UsageError(f"{country} is no country. Give its two letters, such as DE.")
    if currency and not pycountry.currencies.get(alpha_3=currency):
        raise click.UsageError(f"{currency} is no currency. Give its three letters, such as EUR.")


def set_up_books(home: Home, founding: tuple[str | None, ...]) -> None:
    if any(founding):
        require_activated(home, "royalties")
    if is_activated(home, "royalties"):
        from trytond.modules.royalties.books.founding import Founding, set_up

        in_transaction(home, lambda pool: set_up(Founding(*founding)))
