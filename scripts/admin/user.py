import click

from society_storage.paths import Home

from ..errors import CommandError
from ..options import home_option, web_user_password
from .database import in_transaction
from .pool import Pool, Record


@click.group()
def user() -> None:
    """Look after web users."""


@user.command()
@home_option
@click.argument("email")
def add(home: Home, email: str) -> None:
    """Add a web user whose email counts as validated.

    The password comes from SOCIETY_PASSWORD, or is asked for.
    """
    password = web_user_password(email, confirm=True)
    in_transaction(home, lambda pool: add_web_user(pool, email, password))
    click.echo(f"Added {email}.")


def add_web_user(pool: Pool, email: str, password: str) -> Record:
    WebUser = pool.get("web.user")
    email = email.strip().lower()
    if not all(email.partition("@")):
        raise CommandError(f"{email!r} is no email address. Give one such as ada@example.org.")
    if WebUser.search([("email", "=", email)]):
        raise CommandError(f"There is already a web user {email}.")
    web_user = WebUser(email=email, email_valid=True, password=password)
    # Tryton skips this check for root.
    pool.get("res.user").validate_password(password, [web_user])
    # Tryton erases a person through their party.
    (web_user.party,) = pool.get("party.party").create([{"name": email}])
    web_user.save()
    return web_user
