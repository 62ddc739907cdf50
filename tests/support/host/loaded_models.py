"""Loads a home's models once, for forks that serve other homes of the same kind."""

import gc
import sqlite3
from configparser import ConfigParser
from contextlib import closing

import psutil

# Tryton and our modules read these only when they use them.
READ_LATER = {"path", "listen", "home", "email_change_url", "reset_password_url"}
READ_LATER |= {"email_validation_url"}


def kind_of(home, environment):
    """Return all that loading depends on, or None where each program should load its own."""
    settings, file = ConfigParser(interpolation=None, strict=False), home / "society.sqlite"
    settings.read(home / "trytond.conf")
    is_usual = set(settings.options("society")) == {"home", "hostname"}
    is_usual &= settings["society"]["home"] == settings["database"]["path"] == str(home)
    is_usual &= settings["database"]["uri"] == "sqlite://" and file.exists()
    if not is_usual or any(name.startswith("TRYTOND_") for name in environment):
        return None
    with closing(sqlite3.connect(file)) as database:
        modules = database.execute("SELECT name, state FROM ir_module ORDER BY name").fetchall()
    options = [(name, *option) for name in settings for option in settings[name].items()]
    return *modules, *(option for option in options if option[1] not in READ_LATER)


def load(home):
    from trytond import config

    config.update_etc(f"{home}/trytond.conf")
    import trytond.wsgi  # noqa: F401
    from trytond.cache import Cache
    from trytond.pool import Pool

    def init(pool, **upgrade):
        assert not upgrade and pool.database_name == "society"

    Pool("society").init()
    Cache.drop("society")
    # An open one would keep that home's write-ahead log from ever being emptied.
    gc.collect()
    assert not [file for file in psutil.Process().open_files() if ".sqlite" in file.path]
    Pool.start, Pool.init = classmethod(lambda _: None), init
