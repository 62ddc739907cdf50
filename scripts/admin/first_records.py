"""What a new database needs before anybody can work: countries, and two storehouses."""

import io
import os
from contextlib import redirect_stderr
from pathlib import Path
from typing import Any

from society_storage import durable
from society_storage.paths import Home
from society_storage.targets import Target, target_files

from ..configuration import DATABASE_NAME
from .database import in_transaction

STOREHOUSES = ("DÜ1", "HH1")


def import_countries(home: Home) -> None:
    if in_transaction(home, lambda pool: pool.get("country.country").search([], limit=1)):
        return
    from proteus.config import set_trytond
    from trytond.modules.country.scripts.import_countries import get_countries, update_countries

    os.environ["DB_NAME"] = DATABASE_NAME
    set_trytond()
    with redirect_stderr(io.StringIO()):
        update_countries(get_countries())


def create_storehouses(home: Home, pool: Any) -> None:
    Storehouse = pool.get("archiving.storehouse")
    durable.make_folder(home.targets)
    if Storehouse.search([], limit=1):
        return
    admin = pool.get("ir.model.data").get_id("res", "user_admin")
    for code in STOREHOUSES:
        folder = home.storehouses / code
        Storehouse.create([{"code": code, "admin": admin}])
        Target(code, folder).create()
        durable.write(home.targets / code, f"{folder}\n".encode())


def follow_moved_home(home: Home, former: Path) -> None:
    """Point the targets that lay inside a home at its new place."""
    for path in target_files(home).values():
        location = Path(path.read_text("utf-8-sig", "replace").strip())
        if location.is_relative_to(former) and not location.is_relative_to(home.path):
            durable.write(path, f"{home.path / location.relative_to(former)}\n".encode())


def skip_configuration_wizard(pool: Any) -> None:
    Item = pool.get("ir.module.config_wizard.item")
    Item.write(Item.search([("state", "=", "open")]), {"state": "done"})
