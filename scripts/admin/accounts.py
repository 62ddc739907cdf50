"""The Tryton users that a home needs, and where their passwords are kept."""

import itertools
import os
import secrets
from pathlib import Path

from society_storage.paths import Home

from ..configuration import read_ini, write_ini
from ..errors import CommandError
from .pool import Pool, Record
from .settings import database_name, local_url, read_settings

MINIMUM_LENGTH = 8
VARIABLES = {"admin": "SOCIETY_ADMIN_PASSWORD", "portal": "SOCIETY_PORTAL_PASSWORD"}
# Each is a section of the login file. Every storage host has users of its own for them.
SCRIPT_ROLES = ("processing", "storehouse")
GROUPS = {
    "portal": ("collecting_society", "group_portal"),
    "site": ("collecting_society", "group_portal"),
    "processing": ("collecting_society", "group_processing"),
    "storehouse": ("archiving", "group_storehouse"),
}


def passwords_file(home: Home) -> Path:
    return home.path / "passwords.conf"


def new_password() -> str:
    return secrets.token_urlsafe(18)


def check_given_passwords() -> None:
    """Refuse a short password before the long work of making a database."""
    for variable in VARIABLES.values():
        if 0 < len(os.environ.get(variable, "").encode()) < MINIMUM_LENGTH:
            raise CommandError(f"{variable} is too short. Use {MINIMUM_LENGTH} characters or more.")


def set_up_accounts(home: Home, pool: Pool) -> None:
    kept = read_ini(passwords_file(home))
    is_first_run = _find(pool, "portal") is None
    for login, variable in VARIABLES.items():
        if given := os.environ.get(variable):
            _set_password(pool, login, given)
            kept.remove_section(login)
        elif is_first_run:
            kept[login] = {"password": new_password()}
            _set_password(pool, login, kept[login]["password"])
    write_ini(passwords_file(home), kept)

    logins = read_ini(home.logins)
    hostname = read_settings(home)["society"]["hostname"]
    # An address that the operator set, such as that of a proxy, stays.
    if logins.get("server", "url", fallback="http://127.0.0.1:").startswith("http://127.0.0.1:"):
        logins["server"] = {"url": f"{local_url(home)}/{database_name(home)}"}
    for role in SCRIPT_ROLES:
        if not logins.has_section(role) or _find(pool, logins[role].get("login", "")) is None:
            login = role if is_first_run else f"{role}@{hostname}"
            logins[role] = {"login": login, "password": new_password()}
            _set_password(pool, login, logins[role]["password"], _name(role, hostname))
    write_ini(home.logins, logins)


def add_site_user(home: Home, pool: Pool, present: str) -> tuple[str, str] | None:
    """The site has a login of its own, since that of `portal` may be kept nowhere."""
    if _find(pool, present):
        return None
    hostname = read_settings(home)["society"]["hostname"]
    login, password = f"site@{hostname}", new_password()
    _set_password(pool, login, password, _name("site", hostname))
    return login, password


def _name(role: str, hostname: str) -> str:
    return f"{role.capitalize()} on {hostname}"


def free_hostname(wanted: str, pool: Pool) -> str:
    """Two homes of one name would take each other's jobs, and not find the files."""

    def is_free(name: str) -> bool:
        has_files = pool.get("archiving.content").search([("storage_hostname", "=", name)], limit=1)
        return not (
            has_files or pool.get("res.user").search([("name", "=", _name("processing", name))])
        )

    numbered = (f"{wanted}-{number}" for number in itertools.count(2))
    return next(filter(is_free, itertools.chain([wanted], numbered)))


def _find(pool: Pool, login: str) -> Record | None:
    users = pool.get("res.user").search([("login", "=", login), ("active", "in", [True, False])])
    return users[0] if users else None


def _set_password(pool: Pool, login: str, password: str, name: str = "") -> None:
    user = _find(pool, login)
    if user is None:
        group = pool.get("ir.model.data").get_id(*GROUPS[login.partition("@")[0]])
        user = pool.get("res.user")(name=name or login.capitalize(), login=login, groups=[group])
    user.password = password
    user.save()
