"""What a new database needs before anybody can work: countries, and two storehouses."""

import gettext
import io
import os
from contextlib import redirect_stderr, suppress
from pathlib import Path

from society_storage import durable
from society_storage.errors import TargetUnavailable
from society_storage.paths import Home
from society_storage.targets import read_target, target_files
from society_storage.targets.local import Target

from .database import in_transaction
from .pool import Pool
from .settings import database_name

STOREHOUSES = ("DÜ1", "HH1")


def import_countries(home: Home) -> None:
    if in_transaction(home, lambda pool: pool.get("country.country").search([], limit=1)):
        return
    from proteus.config import set_trytond
    from trytond.modules.country.scripts.import_countries import get_countries, update_countries

    os.environ["DB_NAME"] = database_name(home)
    set_trytond()
    with redirect_stderr(io.StringIO()):
        update_countries(get_countries())


def translate_countries(pool: Pool) -> None:
    """Give the countries their names in each loaded language, unless somebody has."""
    import pycountry

    Translation, Country = pool.get("ir.translation"), pool.get("country.country")
    countries = {country.id: country.name for country in Country.search([])}
    field = "country.country,name"
    for language in pool.get("ir.lang").get_translatable_languages():
        if language == "en" or not gettext.find("iso3166-1", pycountry.LOCALES_DIR, [language]):
            continue
        names = gettext.translation("iso3166-1", pycountry.LOCALES_DIR, [language])
        known = Translation.search([("name", "=", field), ("lang", "=", language)])
        if ids := sorted(countries.keys() - {each.res_id for each in known if each.value}):
            texts = [names.gettext(countries[each]) for each in ids]
            Translation.set_ids(field, "model", language, ids, texts)


def create_storehouses(home: Home, pool: Pool) -> None:
    Storehouse = pool.get("archiving.storehouse")
    durable.make_folder(home.targets)
    if Storehouse.search([], limit=1):
        return
    admin = pool.get("ir.model.data").get_id("res", "user_admin")
    for code in STOREHOUSES:
        folder = home.storehouses / code
        Storehouse.create([{"code": code, "admin": admin}])
        # After the loss of a database, the operator's targets are still there.
        if code not in target_files(home):
            Target(code, folder).create()
            durable.write(home.targets / code, f"{folder}\n".encode())


def follow_moved_home(home: Home, former: Path) -> None:
    """Point the targets that lay inside a home at its new place."""
    for code, path in target_files(home).items():
        with suppress(TargetUnavailable):
            inbox = read_target(code, path)
            if not isinstance(inbox, Target) or not inbox.root.is_relative_to(former):
                continue
            if not (home.path.is_relative_to(former) and inbox.root.is_relative_to(home.path)):
                durable.write(path, f"{home.path / inbox.root.relative_to(former)}\n".encode())


def skip_configuration_wizard(pool: Pool) -> None:
    Item = pool.get("ir.module.config_wizard.item")
    Item.write(Item.search([("state", "=", "open")]), {"state": "done"})
