"""Sample data for a first look."""

from functools import partial

from society_storage.paths import Home

from ...configuration import read_ini, write_ini
from ..accounts import new_password, passwords_file
from ..database import in_transaction
from ..extensions import of_activated_modules
from ..pool import Pool, Record
from ..settings import set_option
from ..user import add_web_user
from .catalogue import add_catalogue
from .claims import add_claims
from .disks import add_disks
from .disputes import add_disputes
from .holders import add_holders
from .recordings import add_recordings

MUSICIAN, ORGANISER = "demo@example.org", "organiser@example.org"


def add_demo(home: Home) -> None:
    """Add what is missing, so that a second run changes nothing."""
    if MUSICIAN not in read_ini(passwords_file(home)):
        set_option(home, "society", "show_tokens", "1")
    in_transaction(home, partial(add_login, home, MUSICIAN))
    in_transaction(home, add_disks)
    add_recordings(
        home, MUSICIAN, read_ini(passwords_file(home)).get(MUSICIAN, "password", fallback="")
    )
    in_transaction(home, lambda pool: add_catalogue(pool, MUSICIAN))
    for add in (add_holders, add_disputes, add_claims):
        in_transaction(home, partial(add, email=MUSICIAN))
    for step in of_activated_modules(home, "society.demo"):
        step.load()(home)


def add_login(home: Home, email: str, pool: Pool) -> Record | None:
    """Return the web user, if they are new."""
    if pool.get("web.user").search([("email", "=", email)]):
        return None
    kept = read_ini(passwords_file(home))
    kept[email] = {"password": new_password()}
    user = add_web_user(pool, email, kept[email]["password"])
    write_ini(passwords_file(home), kept)
    return user
